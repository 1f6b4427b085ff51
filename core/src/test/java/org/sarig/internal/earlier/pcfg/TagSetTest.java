package org.sarig.internal.earlier.pcfg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sarig.internal.analyzer.lexicon.Lexicon.Entry;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.testing.TinyTreebank;

class TagSetTest {
  private static final Map<String, List<Entry>> LEXICON =
      Map.of(
          "ביתם", List.of(new Entry("בית", "ע,ז,יחיד,כינוי/ז,3,רבים")),
          "ילדה", List.of(new Entry("ילד", "ע,ז,יחיד,כינוי/נ,3,יחיד"), new Entry("ילדה", "ע,נ")),
          "לכתוב", List.of(new Entry("כתב", "פ,מקור")));

  @ParameterizedTest
  @CsvSource({
    "A, NN NN VB VB NOUN",
    "B, NN+possessed NN VB VB NOUN+possessed",
    "C, NN+possessed NN VB+inf VB NOUN+possessed"
  })
  void marksComeFromFeaturesOrFromAnUnanimousLexicon(TagSet tagSet, String tags) {
    Sentence sentence =
        TinyTreebank.parse(
            "ביתם/NN/0/x ילדה/NN/0/x לכתוב/VB/0/x למד/VB/0/x evi/NOUN/0/x/Person[psor]=3");

    Sentence marked =
        new HspellMarks(key -> LEXICON.getOrDefault(key, List.of()), tagSet).mark(sentence);

    assertThat(marked.words().stream().map(word -> tagSet.tagOf(word.morpheme())))
        .containsExactly(tags.split(" "));
  }
}
