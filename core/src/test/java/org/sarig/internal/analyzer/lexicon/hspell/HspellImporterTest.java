package org.sarig.internal.analyzer.lexicon.hspell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sarig.SarigException;
import org.sarig.internal.analyzer.lexicon.Lexicon;
import org.sarig.internal.analyzer.lexicon.Lexicon.Entry;

class HspellImporterTest {
  private static final Entry PAST = new Entry("הגיע", "פ,ז,3,יחיד,עבר");
  private static final Entry INFINITIVE = new Entry("הגיע", "פ,מקור");

  private static Lexicon withFreeWord(String word, String lemma, String tag) {
    return HspellImporter.compile(
        List.of(word), Map.of(word, List.of(new Entry(lemma, tag))), Map.of(), Map.of());
  }

  @Test
  void unpacksTheWordList() {
    assertThat(HspellProgram.unpack("abc0d2x3abcdefghijkl11z"))
        .containsExactly("abc", "abcd", "abx", "abcdefghijkl", "az");
  }

  @Test
  void takesOnlyTheSplitAfterThePrefixThatWasAsked() throws IOException {
    String output =
        """
        מילה חוקית: לחם
        \tלחם(ע,ז,יחיד)
        צירוף חוקי: ל+חם
        \tחם(ת,ז,יחיד)
        """;

    assertThat(HspellProgram.parse("", new BufferedReader(new StringReader(output))))
        .isEqualTo(Map.of("לחם", List.of(new Entry("לחם", "ע,ז,יחיד"))));
    assertThat(HspellProgram.parse("ל", new BufferedReader(new StringReader(output))))
        .isEqualTo(Map.of("חם", List.of(new Entry("חם", "ת,ז,יחיד"))));
  }

  @Test
  void anInfinitiveIsAWholeWordAndItsStemIsBound() {
    Map<String, List<Entry>> afterPrefix = Map.of("הגיע", List.of(INFINITIVE));

    Lexicon lexicon =
        HspellImporter.compile(
            List.of("הגיע"), Map.of("הגיע", List.of(PAST)), afterPrefix, afterPrefix);

    assertThat(lexicon.lookup("להגיע")).containsExactly(INFINITIVE);
    assertThat(lexicon.lookup("הגיע")).containsExactly(PAST, new Entry("הגיע", "פ,מקור+bound"));
  }

  @Test
  void aWordWithThePlaceholderIsItsOwnLemma() {
    assertThat(withFreeWord("צה\"ל", "שונות", "ע,פרטי").lookup("צה\"ל"))
        .containsExactly(new Entry("צה\"ל", "ע,פרטי+nolemma"));
    assertThat(withFreeWord("שונותם", "שונות", "ע").lookup("שונותם"))
        .containsExactly(new Entry("שונות", "ע"));
  }

  @Test
  void addsTheSpellingsThatHspellRejects() {
    assertThat(withFreeWord("תכניות", "תכנית", "ע,נ,רבים").lookup("תוכניות"))
        .containsExactly(new Entry("תוכנית", "ע,נ,רבים"));
    assertThat(withFreeWord("ועדות", "ועדה", "ע,נ,רבים").lookup("וועדות"))
        .containsExactly(new Entry("ועדה", "ע,נ,רבים"));
  }

  @Test
  void namesThePackageToInstall(@TempDir Path folder) {
    String missing = folder.resolve("missing").toString();

    assertThatThrownBy(() -> HspellImporter.compile("hspell", Path.of(missing)))
        .isInstanceOf(SarigException.class)
        .hasMessageContaining("Debian package hspell");
    assertThatThrownBy(() -> new HspellProgram(missing, folder).analyze("", List.of("a")))
        .isInstanceOf(SarigException.class)
        .hasMessageContaining("Debian package hspell");
  }
}
