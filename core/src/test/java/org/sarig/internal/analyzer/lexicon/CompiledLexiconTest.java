package org.sarig.internal.analyzer.lexicon;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.sarig.internal.analyzer.lexicon.Lexicon.Entry;
import org.sarig.internal.io.modelfile.Container.Kind;
import org.sarig.internal.testing.Mutations;

class CompiledLexiconTest {
  private static final List<String> WORDS = List.of("ספר", "ספרים", "ספרייה", "לספור", "", "x");

  private static CompiledLexicon sample() {
    return new LexiconBuilder()
        .add("ספר", "ספר", "noun")
        .add("ספר", "סיפר", "verb")
        .add("ספר", "ספר", "noun")
        .add("ספרים", "ספר", "plural")
        .add("לספור", "ספר", "infinitive")
        .property("licence", "CC0")
        .build();
  }

  @Test
  void keepsEachAnalysisOnceAndInOrder() {
    assertThat(sample().lookup("ספר"))
        .containsExactly(new Entry("ספר", "noun"), new Entry("סיפר", "verb"));
    assertThat(sample().properties())
        .isEqualTo(Map.of("words", "3", "analyses", "4", "licence", "CC0"));
  }

  @Test
  void findsWholeWordsOnly() {
    assertThat(List.of("", "ספ", "ספרי", "ספריםם", "book", "ספר\0"))
        .allSatisfy(key -> assertThat(sample().lookup(key)).isEmpty());
    assertThat(new LexiconBuilder().build().lookup("ספר")).isEmpty();
  }

  @Test
  void theSameWordsGiveTheSameFile() {
    assertThat(sample().toBytes()).isEqualTo(sample().toBytes());
  }

  @Provide
  Arbitrary<Map<String, String>> lemmasByForm() {
    Arbitrary<String> words =
        Arbitraries.of("a", "b", "א", "\0", "\uffff", "😀", "😁", "𐐀")
            .list()
            .ofMinSize(1)
            .ofMaxSize(6)
            .map(letters -> String.join("", letters));
    return Arbitraries.maps(words, words).ofMaxSize(30);
  }

  @Property(tries = 100, seed = "1")
  void everyLemmaComesBack(@ForAll("lemmasByForm") Map<String, String> lemmas) {
    LexiconBuilder builder = new LexiconBuilder();
    lemmas.forEach((form, lemma) -> builder.add(form, lemma, "tag"));

    Lexicon lexicon = CompiledLexicon.fromBytes("test", builder.build().toBytes());

    lemmas.forEach(
        (form, lemma) -> assertThat(lexicon.lookup(form)).containsExactly(new Entry(lemma, "tag")));
  }

  @Test
  void servesManyThreadsInAScriptOfThousandsOfLetters() {
    LexiconBuilder builder = new LexiconBuilder();
    IntStream.range(0, 20_000).forEach(i -> builder.add(ideograph(i), "lemma", "tag" + i));
    Lexicon lexicon = builder.build();

    assertThat(
            IntStream.range(0, 20_000)
                .parallel()
                .filter(
                    i ->
                        !lexicon
                            .lookup(ideograph(i))
                            .equals(List.of(new Entry("lemma", "tag" + i)))))
        .isEmpty();
  }

  private static String ideograph(int number) {
    return Character.toString(0x4e00 + number);
  }

  @Test
  void aDamagedFileGivesAnErrorOfOneLineOrWorks() {
    byte[] file = sample().toBytes();
    Mutations mutations = new Mutations(1);
    int refused = 0;
    for (int i = 0; i < 2000; i++) {
      refused += isRefused(Mutations.withChecksumRepaired(mutations.mutate(file))) ? 1 : 0;
    }
    assertThat(refused).isGreaterThan(1000);
  }

  @Test
  void aDamagedSectionGivesAnErrorOfOneLineOrWorks() {
    Map<String, byte[]> sections = Mutations.sectionsOf(Kind.LEXICON, sample().toBytes());
    Mutations mutations = new Mutations(2);
    for (String name : sections.keySet()) {
      int refused = 0;
      for (int i = 0; i < 2000; i++) {
        refused += isRefused(mutations.mutateSection(Kind.LEXICON, sections, name)) ? 1 : 0;
      }
      assertThat(refused).as(name).isPositive();
    }
  }

  private static boolean isRefused(byte[] file) {
    return Mutations.isRefused(() -> WORDS.forEach(CompiledLexicon.fromBytes("f", file)::lookup));
  }
}
