package org.sarig.internal.analyzer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sarig.internal.base.Counter;
import org.sarig.internal.base.Numbering;
import org.sarig.internal.io.modelfile.Setting;
import org.sarig.internal.io.modelfile.Tuning;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.text.Shapes;

/**
 * The prefixes that a token may have, and how likely each is before a kind of host. Prefixes that
 * the treebank lacks are put together from two that it has, where it has the words at the seam in a
 * row.
 */
final class PrefixTable {
  private static final float COMPOSED_COUNT = 0.3f;
  private static final float SMOOTHING = 5;

  /**
   * A prefix as the analyzer uses it.
   *
   * @param lastWord the number of its last word; 0 for none
   * @param share its share among the prefixes with that last word
   * @param productive whether it may go with hosts that it was not seen with
   * @param signed whether it ends in a sign, such as a quote: that shows the cut, whatever the host
   */
  record Candidate(
      int id,
      List<Morpheme> words,
      int lastWord,
      float share,
      boolean productive,
      boolean signed) {}

  private final List<Prefix> seen;
  private final Map<String, List<Candidate>> byText = new HashMap<>();
  private final Map<String, float[]> lastWordByUpos = new HashMap<>();
  private final Map<Morpheme, float[]> lastWordByTags = new HashMap<>();
  private final float[] lastWordOverall;
  private int longest;

  PrefixTable(List<Prefix> seen, HostDictionary dictionary, Tuning tuning) {
    this.seen = seen;
    Numbering<List<Morpheme>> lastWords = new Numbering<>();
    lastWords.id(List.of());
    int[] lastWordOf = seen.stream().mapToInt(prefix -> lastWords.id(lastWord(prefix))).toArray();
    int size = lastWords.items().size();
    float[] counts = new float[seen.size()];
    lastWordOverall = new float[size];
    float[][] byTemplate = new float[dictionary.templates().size()][size];
    dictionary.forEach(
        (text, entry) -> {
          int[] pairs = entry.prefixCounts();
          for (int i = 0; i < pairs.length; i += 2) {
            counts[pairs[i]] += pairs[i + 1];
            lastWordOverall[lastWordOf[pairs[i]]] += pairs[i + 1];
            // Kinds of token are counted, as new hosts behave like the rare ones.
            byTemplate[entry.template()][lastWordOf[pairs[i]]]++;
          }
        });
    Map<Prefix, Float> all = withComposed(counts, tuning);
    Map<String, Float> textCounts = new HashMap<>();
    all.forEach((prefix, count) -> textCounts.merge(prefix.text(), count, Float::sum));
    int id = 0;
    for (Map.Entry<Prefix, Float> entry : all.entrySet()) {
      Prefix prefix = entry.getKey();
      int last = lastWords.id(lastWord(prefix));
      float count = entry.getValue();
      boolean productive =
          count
              >= tuning.number(Setting.MIN_PRODUCTIVE_SHARE)
                  * textCounts.getOrDefault(prefix.text(), 0f);
      byText
          .computeIfAbsent(prefix.text(), unused -> new ArrayList<>())
          .add(
              new Candidate(
                  id++,
                  prefix.words(),
                  last,
                  count / (lastWordOverall[last] + 1),
                  productive,
                  endsInSign(prefix.text())));
      longest = Math.max(longest, prefix.text().length());
    }
    estimate(dictionary.templates(), byTemplate);
  }

  private static boolean endsInSign(String text) {
    char last = text.isEmpty() ? 'a' : text.charAt(text.length() - 1);
    return !Character.isLetterOrDigit(last) && !Shapes.isMark(last);
  }

  private static List<Morpheme> lastWord(Prefix prefix) {
    List<Morpheme> words = prefix.words();
    return words.subList(Math.max(0, words.size() - 1), words.size());
  }

  private Map<Prefix, Float> withComposed(float[] counts, Tuning tuning) {
    Map<Prefix, Float> all = new LinkedHashMap<>();
    Counter<List<Morpheme>> seams = new Counter<>();
    List<Prefix> parts = new ArrayList<>();
    for (int i = 0; i < seen.size(); i++) {
      List<Morpheme> words = seen.get(i).words();
      all.put(seen.get(i), counts[i]);
      for (int w = 1; w < words.size(); w++) {
        seams.add(words.subList(w - 1, w + 1), (int) counts[i]);
      }
      if (counts[i] >= tuning.count(Setting.MIN_PREFIX_PART_COUNT) && !words.isEmpty()) {
        parts.add(seen.get(i));
      }
    }
    for (Prefix first : parts) {
      for (Prefix second : parts) {
        List<Morpheme> words = new ArrayList<>(first.words());
        words.addAll(second.words());
        int seam = first.words().size();
        if (words.size() <= tuning.count(Setting.COMPOSED_PREFIX_WORDS)
            && seams.get(words.subList(seam - 1, seam + 1)) > 1) {
          all.putIfAbsent(
              new Prefix(first.text() + second.text(), List.copyOf(words)), COMPOSED_COUNT);
        }
      }
    }
    return all;
  }

  private void estimate(List<HostTemplate> templates, float[][] byTemplate) {
    int size = lastWordOverall.length;
    for (int t = 0; t < templates.size(); t++) {
      Morpheme tags = templates.get(t).tags();
      float[] upos = lastWordByUpos.computeIfAbsent(tags.upos(), unused -> new float[size]);
      float[] exact = lastWordByTags.computeIfAbsent(tags, unused -> new float[size]);
      for (int w = 0; w < size; w++) {
        upos[w] += byTemplate[t][w];
        exact[w] += byTemplate[t][w];
      }
    }
    normalize(lastWordOverall, lastWordOverall, 0);
    for (float[] counts : lastWordByUpos.values()) {
      // Any word may stand alone.
      counts[0]++;
      normalize(counts, counts, 0);
    }
    lastWordByTags.forEach(
        (tags, counts) ->
            normalize(counts, Objects.requireNonNull(lastWordByUpos.get(tags.upos())), SMOOTHING));
  }

  private static void normalize(float[] counts, float[] prior, float priorWeight) {
    float total = priorWeight;
    for (float count : counts) {
      total += count;
    }
    for (int i = 0; i < counts.length; i++) {
      counts[i] = (counts[i] + priorWeight * prior[i]) / Math.max(total, 1);
    }
  }

  /** Returns the length of the longest prefix. */
  int longest() {
    return longest;
  }

  List<Candidate> candidates(String text) {
    return byText.getOrDefault(text, List.of());
  }

  /** Returns how likely each last prefix word is before a host with these tags. */
  float[] lastWordShares(Morpheme tags) {
    float[] shares = lastWordByTags.get(tags);
    return shares != null ? shares : lastWordByUpos.getOrDefault(tags.upos(), lastWordOverall);
  }

  List<Prefix> seen() {
    return seen;
  }
}
