package org.sarig.lucene;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.util.QueryBuilder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.io.formats.Treebanks;
import org.sarig.internal.lattice.Morpheme;

/**
 * Measures finding the sentences that have a gold lemma, and prints the table of docs/lucene.md.
 */
@EnabledIfEnvironmentVariable(named = "SARIG_DATA", matches = ".+")
class SearchQualityTest {
  private static final Set<String> CONTENT = Set.of("NOUN", "PROPN", "VERB", "ADJ", "ADV");

  private record Score(double precision, double recall) {}

  private final List<String> texts = new ArrayList<>();
  private final Map<String, Set<Integer>> sentencesByLemma = new HashMap<>();

  /** Each content lemma, with the first token that has it in another form, if there is one. */
  private final Map<String, String> inflected = new TreeMap<>();

  private final Map<String, String> plain = new TreeMap<>();

  @BeforeEach
  void readDev() {
    for (Sentence sentence :
        Treebanks.read(Path.of(System.getenv("SARIG_DATA"), "he-iahlt/dev.conllu"), null)) {
      for (Token token : sentence.tokens()) {
        for (Morpheme word : token.morphemes()) {
          sentencesByLemma
              .computeIfAbsent(word.lemma(), lemma -> new HashSet<>())
              .add(texts.size());
          if (CONTENT.contains(word.upos())) {
            plain.put(word.lemma(), word.lemma());
            if (!token.form().equals(word.lemma())) {
              inflected.putIfAbsent(word.lemma(), token.form());
            }
          }
        }
      }
      texts.add(sentence.text());
    }
  }

  @Test
  void findsFarMoreThanTheStandardAnalyzer() throws IOException {
    SarigAnalyzer sarig = new SarigAnalyzer();
    Analyzer standard = new StandardAnalyzer();
    Index sarigIndex = new Index(sarig, texts);
    Index standardIndex = new Index(standard, texts);

    for (Map<String, String> queries : List.of(plain, inflected)) {
      Score ours = score(sarigIndex, sarig.forQueries(), queries);
      Score theirs = score(standardIndex, standard, queries);
      System.out.printf(
          Locale.ROOT,
          "| %s, %d queries | %.1f | %.1f | %.1f | %.1f |%n",
          queries.equals(plain) ? "the lemma" : "another form",
          queries.size(),
          ours.precision,
          ours.recall,
          theirs.precision,
          theirs.recall);

      assertThat(ours.precision).isGreaterThan(75);
      assertThat(ours.recall).isGreaterThan(80).isGreaterThan(theirs.recall + 15);
    }
  }

  private Score score(Index index, Analyzer analyzer, Map<String, String> queries)
      throws IOException {
    QueryBuilder builder = new QueryBuilder(analyzer);
    double precision = 0;
    double recall = 0;
    int answered = 0;
    for (Map.Entry<String, String> query : queries.entrySet()) {
      Set<Integer> gold = sentencesByLemma.get(query.getKey());
      List<Integer> hits = index.find(builder.createPhraseQuery(Index.FIELD, query.getValue()));
      double right = hits.stream().filter(gold::contains).count();
      answered += hits.isEmpty() ? 0 : 1;
      precision += hits.isEmpty() ? 0 : right / hits.size();
      recall += right / gold.size();
    }
    return new Score(100 * precision / answered, 100 * recall / queries.size());
  }
}
