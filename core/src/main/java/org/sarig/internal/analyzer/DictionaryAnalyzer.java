package org.sarig.internal.analyzer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sarig.internal.analyzer.lexicon.WordList;
import org.sarig.internal.base.Counter;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;
import org.sarig.internal.lattice.Evidence;
import org.sarig.internal.lattice.HostEvidence;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.lattice.Reading;
import org.sarig.internal.lattice.Readings;

/**
 * The data-driven analyzer of More and Tsarfaty (2016): a token has the readings that the treebank
 * gives it, and an unknown one has the 50 most frequent analyses of the five parts of speech with
 * the most distinct words.
 */
public final class DictionaryAnalyzer implements Analyzer {
  private static final int OPEN_CLASSES = 5;
  private static final int OPEN_READINGS = 50;

  private final Map<String, Counter<List<Morpheme>>> tokens;
  private final List<Morpheme> openTags;
  private final WordList userWords;

  private DictionaryAnalyzer(
      Map<String, Counter<List<Morpheme>>> tokens, List<Morpheme> openTags, WordList userWords) {
    this.tokens = tokens;
    this.openTags = openTags;
    this.userWords = userWords;
  }

  /** Learns from sentences whose words are in normalized spelling. */
  public static DictionaryAnalyzer learn(List<Sentence> sentences) {
    Counter<GoldToken> gold = GoldToken.count(sentences);
    Map<String, Counter<List<Morpheme>>> tokens = new LinkedHashMap<>();
    Set<List<String>> distinct = new HashSet<>();
    Counter<String> forms = new Counter<>();
    Counter<Morpheme> tags = new Counter<>();
    for (GoldToken token : gold.items()) {
      tokens
          .computeIfAbsent(token.key(), unused -> new Counter<>())
          .add(token.words(), gold.get(token));
      for (Morpheme word : token.words()) {
        forms.add(word.upos(), distinct.add(List.of(word.form(), word.upos())) ? 1 : 0);
        tags.add(word.withForm("").withLemma(""), gold.get(token));
      }
    }
    List<String> open = forms.ranked().stream().limit(OPEN_CLASSES).toList();
    List<Morpheme> openTags =
        tags.ranked().stream()
            .filter(tag -> open.contains(tag.upos()))
            .limit(OPEN_READINGS)
            .toList();
    return new DictionaryAnalyzer(tokens, openTags, WordList.NONE);
  }

  @Override
  public Readings analyze(String key) {
    return analyze(key, false);
  }

  /**
   * Analyzes a token of the training set as the paper does. One that may be of an open class also
   * gets the readings of an unknown token, so that the disambiguator learns to choose among those.
   */
  public Readings analyzeInTraining(String key) {
    return analyze(key, true);
  }

  private Readings analyze(String key, boolean inTraining) {
    Counter<List<Morpheme>> seen = new Counter<>();
    userWords
        .lookup(key)
        .forEach(word -> seen.add(List.of(word.withForm(key)), HostFinder.USER_COUNT));
    Counter<List<Morpheme>> inTreebank = tokens.getOrDefault(key, new Counter<>());
    inTreebank.items().forEach(words -> seen.add(words, inTreebank.get(words)));
    int total = seen.total();
    if (total == 0
        || (inTraining
            && seen.items().stream().flatMap(List::stream).anyMatch(this::isOpenClass))) {
      for (Morpheme tags : openTags) {
        Morpheme word = tags.withForm(key).withLemma(key);
        if (total == 0
            || seen.items().stream()
                .noneMatch(own -> own.size() == 1 && own.get(0).withLemma(key).equals(word))) {
          seen.add(List.of(word), 0);
        }
      }
    }
    List<Reading> readings = new ArrayList<>();
    for (List<Morpheme> words : seen.ranked()) {
      int count = seen.get(words);
      int host = ForeignReadings.longest(words);
      HostEvidence evidence = HostEvidence.counted(words.get(host).form(), count, total);
      float prior = (count + 1f) / (total + seen.items().size());
      readings.add(new Reading(words, host, new Evidence(evidence, count, total, prior)));
    }
    return new Readings(key, readings);
  }

  private boolean isOpenClass(Morpheme word) {
    return openTags.stream().anyMatch(tags -> tags.upos().equals(word.upos()));
  }

  @Override
  public double familiarity(String key) {
    Counter<List<Morpheme>> seen = tokens.get(key);
    return seen == null ? 0 : 1 + Math.log(seen.total());
  }

  @Override
  public Analyzer with(WordList words) {
    return new DictionaryAnalyzer(tokens, openTags, words);
  }

  @Override
  public void write(SectionWriter out) {
    Morphemes.writeAll(out, openTags);
    out.writeList(
        tokens.entrySet(),
        token -> {
          out.writeString(token.getKey());
          out.writeList(
              token.getValue().items(),
              words -> {
                Morphemes.writeAll(out, words);
                out.writeCount(token.getValue().get(words));
              });
        });
  }

  public static DictionaryAnalyzer read(SectionReader in) {
    List<Morpheme> openTags = readWords(in);
    Map<String, Counter<List<Morpheme>>> tokens = new LinkedHashMap<>();
    for (int left = in.readSize(); left > 0; left--) {
      Counter<List<Morpheme>> seen = new Counter<>();
      tokens.put(in.readString(), seen);
      for (int readings = in.readSize(); readings > 0; readings--) {
        seen.add(readWords(in), in.readIndex(Integer.MAX_VALUE - seen.total()));
      }
    }
    return new DictionaryAnalyzer(tokens, openTags, WordList.NONE);
  }

  private static List<Morpheme> readWords(SectionReader in) {
    List<Morpheme> words = Morphemes.readAll(in);
    if (words.isEmpty()) {
      throw in.damaged("a reading has no words");
    }
    return words;
  }
}
