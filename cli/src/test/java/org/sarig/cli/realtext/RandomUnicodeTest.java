package org.sarig.cli.realtext;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.text.Characters;

class RandomUnicodeTest {
  @Provide
  Arbitrary<String> texts() {
    Arbitrary<String> hebrew =
        Arbitraries.integers().between(0x591, 0x5F4).map(Character::toString);
    Arbitrary<String> any = Arbitraries.integers().between(0, 0x1FFFF).map(Character::toString);
    Arbitrary<String> common =
        Arbitraries.of(
            " ", " ", " ", "\n", "\t", "\u200f", ".", "\"", "'", "-", "%", "_", "|", "#", "/", "ו",
            "ב", "ה", "ש", "בית", "שלו", "לֻ", "7", "a", "👍");
    return Arbitraries.oneOf(common, common, hebrew, any)
        .list()
        .ofMaxSize(40)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "1", tries = 250)
  void anyTextGivesTreesThatSpellIt(@ForAll("texts") String text) {
    Parser.all().forEach(parser -> assertSound(text, parser.parse(text)));
  }

  @Example
  void aRunWithoutPunctuationIsCutIntoShortSentences() {
    String text = "הילד הלך לבית הספר ".repeat(300);
    List<Sentence> sentences = Parser.of("iahlt").parse(text);
    assertThat(sentences).allMatch(sentence -> sentence.tokens().size() <= 100);
    assertSound(text, sentences);
  }

  @Example
  void aHugeTokenIsOneWord() {
    String token = "ובה".repeat(50_000);
    Parser.all()
        .forEach(
            parser ->
                assertThat(
                        parser.words(token).stream().map(word -> word.morpheme().form().length()))
                    .containsExactly(token.length()));
  }

  private static void assertSound(String text, List<Sentence> sentences) {
    StringBuilder spelt = new StringBuilder();
    for (Sentence sentence : sentences) {
      for (Token token : sentence.tokens()) {
        spelt.append(token.form());
        assertThat(token.words()).isNotEmpty().noneMatch(word -> word.morpheme().form().isEmpty());
      }
      assertOneTree(sentence.words());
    }
    assertThat(withoutSpace(spelt)).isEqualTo(withoutSpace(text));
  }

  private static int[] withoutSpace(CharSequence text) {
    return text.chars().filter(c -> !Characters.isSpace(c)).toArray();
  }

  private static void assertOneTree(List<Word> words) {
    assertThat(words).filteredOn(word -> word.head() == 0).hasSize(1);
    for (Word word : words) {
      int head = word.head();
      for (int steps = 0; head != 0 && steps < words.size(); steps++) {
        head = words.get(head - 1).head();
      }
      assertThat(head).isZero();
    }
  }
}
