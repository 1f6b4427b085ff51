package org.sarig.internal.analyzer.lexicon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sarig.internal.io.modelfile.Container;
import org.sarig.internal.io.modelfile.SectionWriter;

/** Collects analyses and compiles them. The same analyses in the same order give the same file. */
public final class LexiconBuilder {
  private record Analysis(int rule, int tag) {}

  private final Map<String, String> properties = new TreeMap<>();
  private final Map<String, Integer> tags = new LinkedHashMap<>();
  private final Map<LemmaSpelling, Integer> rules = new LinkedHashMap<>();
  private final Map<String, List<Analysis>> words = new LinkedHashMap<>();

  /** Records a fact about the lexicon, such as its "source" or "licence". */
  public LexiconBuilder property(String name, String value) {
    properties.put(name, value);
    return this;
  }

  /** Adds an analysis of a word, given in its normalized spelling. A repeated one is dropped. */
  public LexiconBuilder add(String key, String lemma, String tag) {
    Analysis analysis =
        new Analysis(numberOf(LemmaSpelling.between(key, lemma), rules), numberOf(tag, tags));
    List<Analysis> known = words.computeIfAbsent(key, unused -> new ArrayList<>(2));
    if (!known.contains(analysis)) {
      known.add(analysis);
    }
    return this;
  }

  public boolean isEmpty() {
    return words.isEmpty();
  }

  private static <T> int numberOf(T item, Map<T, Integer> numbers) {
    return numbers.computeIfAbsent(item, unused -> numbers.size());
  }

  public CompiledLexicon build() {
    Map<List<Analysis>, Integer> groups = new LinkedHashMap<>();
    Map<String, Integer> groupOfWord = new HashMap<>();
    words.forEach((word, analyses) -> groupOfWord.put(word, numberOf(analyses, groups)));
    SectionWriter automaton = new SectionWriter();
    WordAutomaton.write(groupOfWord, automaton);
    Map<String, byte[]> sections =
        Map.of(
            CompiledLexicon.PROPERTIES, writeProperties(),
            CompiledLexicon.ANALYSES, writeAnalyses(List.copyOf(groups.keySet())),
            CompiledLexicon.WORDS, automaton.toBytes());
    return CompiledLexicon.fromBytes(
        "the new lexicon", Container.toBytes(Container.Kind.LEXICON, sections));
  }

  private byte[] writeProperties() {
    Map<String, String> all = new TreeMap<>(properties);
    all.put("words", Integer.toString(words.size()));
    all.put("analyses", Long.toString(words.values().stream().mapToLong(List::size).sum()));
    SectionWriter out = new SectionWriter();
    out.writeList(
        all.entrySet(),
        property -> {
          out.writeString(property.getKey());
          out.writeString(property.getValue());
        });
    return out.toBytes();
  }

  private byte[] writeAnalyses(List<List<Analysis>> groups) {
    SectionWriter out = new SectionWriter();
    out.writeList(tags.keySet(), out::writeString);
    out.writeList(rules.keySet(), rule -> rule.write(out));
    out.writeList(
        groups,
        group ->
            out.writeList(
                group,
                analysis -> {
                  out.writeCount(analysis.rule());
                  out.writeCount(analysis.tag());
                }));
    return out.toBytes();
  }
}
