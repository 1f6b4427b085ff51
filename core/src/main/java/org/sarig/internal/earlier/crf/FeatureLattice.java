package org.sarig.internal.earlier.crf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sarig.internal.earlier.crf.FactorTemplates.Template;
import org.sarig.internal.earlier.trellis.Keys;
import org.sarig.internal.earlier.trellis.Trellis;
import org.sarig.internal.lattice.Reading;
import org.sarig.internal.lattice.Readings;

/**
 * Some readings of each token of a sentence, as one factor's templates see them: each word is the
 * row of its attributes' values. It yields the features of each cell of a {@link Trellis}.
 */
final class FeatureLattice {
  interface FeatureSink {
    void accept(int cell, long feature);
  }

  private static final class Encoded {
    final long[][] words;
    final int host;

    Encoded(long[][] words, int host) {
      this.words = words;
      this.host = host;
    }

    boolean looksLike(Encoded other) {
      return host == other.host && Arrays.deepEquals(words, other.words);
    }
  }

  private final Template[] templates;
  private final Encoded[][] readings;
  private final int[][] numbers;
  private final Encoded boundary;

  /**
   * Encodes a sentence.
   *
   * @param kept for each token, the indexes of the readings to take
   * @param project whether readings that the templates cannot tell apart become one
   */
  FeatureLattice(FactorTemplates factor, List<Readings> sentence, int[][] kept, boolean project) {
    templates = factor.all.toArray(new Template[0]);
    readings = new Encoded[kept.length][];
    numbers = new int[kept.length][];
    long[] outside = new long[factor.attributes.size()];
    Arrays.fill(outside, Attribute.OUTSIDE);
    boundary = new Encoded(new long[][] {outside}, 0);
    for (int token = 0; token < kept.length; token++) {
      List<Encoded> distinct = new ArrayList<>();
      numbers[token] = new int[kept[token].length];
      for (int i = 0; i < kept[token].length; i++) {
        Encoded encoded = encode(factor, sentence, token, kept[token][i]);
        int number = project ? 0 : distinct.size();
        while (number < distinct.size() && !distinct.get(number).looksLike(encoded)) {
          number++;
        }
        if (number == distinct.size()) {
          distinct.add(encoded);
        }
        numbers[token][i] = number;
      }
      readings[token] = distinct.toArray(new Encoded[0]);
    }
  }

  static int[][] everyReading(List<Readings> sentence) {
    return sentence.stream()
        .map(token -> IntStream.range(0, token.all().size()).toArray())
        .toArray(int[][]::new);
  }

  /** Returns which reading of the trellis the token's {@code i}th kept reading became. */
  int numberOf(int token, int i) {
    return numbers[token][i];
  }

  Trellis trellis(int order) {
    return new Trellis(order, Arrays.stream(readings).mapToInt(all -> all.length).toArray());
  }

  /** Gives the features of every cell, in the order of the cells. */
  void forEachFeature(Trellis trellis, FeatureSink sink) {
    Encoded[] window = new Encoded[Trellis.MAX_ORDER + 1];
    trellis.forEachCell(
        (cell, token, depth, earlier, previous, current) -> {
          window[0] = at(token, current);
          window[1] = at(token - 1, previous);
          window[2] = at(token - 2, earlier);
          for (Template template : templates) {
            if (template.overHeads && template.reach == depth) {
              sink.accept(cell, overHeads(template, window));
            } else if (!template.overHeads && template.reach >= depth) {
              for (int word = 0; word < window[0].words.length; word++) {
                if (Trellis.depthOf(word, template.reach, window[1].words.length) == depth) {
                  sink.accept(cell, overWords(template, window, word));
                }
              }
            }
          }
        });
  }

  private Encoded at(int token, int reading) {
    return token < 0 || token == readings.length ? boundary : readings[token][reading];
  }

  private static long overHeads(Template template, Encoded[] window) {
    long feature = template.seed;
    for (int atom = 0; atom < template.distances.length; atom++) {
      Encoded reading = window[template.distances[atom]];
      feature = Keys.join(feature, reading.words[reading.host][template.attributes[atom]]);
    }
    return feature;
  }

  private static long overWords(Template template, Encoded[] window, int word) {
    long feature = template.seed;
    for (int atom = 0; atom < template.distances.length; atom++) {
      int position = word - template.distances[atom];
      int back = 0;
      while (position < 0) {
        position += window[++back].words.length;
      }
      feature = Keys.join(feature, window[back].words[position][template.attributes[atom]]);
    }
    return feature;
  }

  private static Encoded encode(
      FactorTemplates factor, List<Readings> sentence, int token, int index) {
    Reading reading = sentence.get(token).all().get(index);
    long[][] words = new long[reading.words().size()][factor.attributes.size()];
    for (int word = 0; word < words.length; word++) {
      Attribute.Site site = new Attribute.Site(sentence, token, reading, reading.words().get(word));
      for (int i = 0; i < words[word].length; i++) {
        if (word == reading.host() || factor.ofEveryWord.get(i)) {
          words[word][i] = factor.attributes.get(i).valueAt(site);
        }
      }
    }
    return new Encoded(words, reading.host());
  }
}
