package org.sarig.internal.analyzer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sarig.internal.analyzer.lexicon.LexiconBuilder;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.modelfile.Tuning;
import org.sarig.internal.testing.TinyTreebank;

/** A treebank with three corners of a paradigm, and a lexicon that also has the fourth. */
class TagAnalogiesTest {
  private static final List<String> STEMS =
      List.of("kat", "lom", "pir", "sug", "deb", "raf", "gol", "mib", "zed");

  private static Analyzer analyzer() {
    LexiconBuilder lexicon = new LexiconBuilder();
    List<Sentence> treebank = new ArrayList<>();
    for (String stem : STEMS) {
      lexicon
          .add(stem + "a", stem, "v,m,3")
          .add(stem + "e", stem, "v,f,3")
          .add(stem + "o", stem, "v,m,2")
          .add(stem + "i", stem, "v,f,2");
      lexicon
          .add(stem + "um", stem, "n,one,of/he")
          .add(stem + "un", stem, "n,one,of/she")
          .add(stem + "ysm", stem, "n,many,of/he")
          .add(stem + "ysn", stem, "n,many,of/she");
      Stream.of(
              "%sa/VERB/0/root/Gender=Masc|Person=3/%1$s",
              "%se/VERB/0/root/Gender=Fem|Person=3/%1$s",
              "%so/VERB/0/root/Gender=Masc|Person=2/%1$s",
              "%su/NOUN/0/root/Number=Sing/%1$s+m/PRON/1/nmod/Gender=Masc",
              "%su/NOUN/0/root/Number=Sing/%1$s+n/PRON/1/nmod/Gender=Fem",
              "%sys/NOUN/0/root/Number=Plur/%1$s+m/PRON/1/nmod/Gender=Masc")
          .forEach(word -> treebank.add(TinyTreebank.parse(word.formatted(stem))));
    }
    return LearnedAnalyzer.learn(treebank, lexicon.build(), Tuning.USUAL);
  }

  private static List<List<String>> fromTheLexicon(String token) {
    return analyzer().analyze(token).all().stream()
        .filter(reading -> reading.evidence().source().equals("lexicon"))
        .map(
            reading ->
                reading.words().stream()
                    .map(w -> w.form() + " " + w.lemma() + " " + w.features())
                    .toList())
        .toList();
  }

  @Test
  void aCombinationThatTheTreebankLacksGetsItsReadingAndNoOther() {
    assertThat(fromTheLexicon("kati")).containsExactly(List.of("kati kat Gender=Fem|Person=2"));
  }

  @Test
  void soDoesOneWithASuffix() {
    assertThat(fromTheLexicon("katysn"))
        .containsExactly(List.of("katys kat Number=Plur", "n n Gender=Fem"));
  }
}
