package org.sarig.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sarig.internal.analyzer.lexicon.WordList;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.formats.TextReaders;
import org.sarig.internal.testing.TinyModels;
import org.sarig.internal.testing.TinyTreebank;

/** Text that was pasted or typed in haste gives the words of the clean text. */
class PastedTextTest {
  private static final Engine ENGINE = new Engine(TinyModels.joint(), WordList.NONE, 0);

  /** The ways to dirty a sentence that ends in a period. */
  enum Dirt {
    SPACE_BEFORE_STOP(text -> text.replace(".", " .")),
    DIRECTION_MARKS(text -> text.replace(".", "\u202a .\u202c")),
    LINE_BREAK_TAG(text -> text + "<br>"),
    PARAGRAPH_TAGS(text -> "<p dir=\"rtl\">" + text + "</p>"),
    INLINE_TAGS(text -> text.replaceFirst(" (\\p{L}+)", " <a href=\"x\"><b>$1</b></a>") + " "),
    BOLD_SENTENCE(text -> "**" + text + "** "),
    ITALIC_WORD(text -> text.replaceFirst(" (\\p{L}+)", " _$1_") + " "),
    STARRED_WORD(text -> text.replaceFirst("\\p{L}+", "*$0*") + " "),
    SPACE_ENTITY(text -> (text + " ").replace(" ", "&nbsp;")),
    LETTER_ENTITY(text -> text.replace("ה", "&#1492;") + " "),
    PAGE_BREAK(text -> text + "\n\n\f"),
    FOOTNOTE_NUMBER(text -> text + "7 "),
    SUPERSCRIPT(text -> text + "² "),
    FOOTNOTE_LIST(text -> text + "[1, 2] "),
    FOOTNOTE_STAR(text -> text + "* "),
    MIRRORED_BRACKETS(text -> ")" + text + "( ");

    @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
    private final UnaryOperator<String> spoil;

    Dirt(UnaryOperator<String> spoil) {
      this.spoil = spoil;
    }
  }

  private static List<Sentence> parse(String text) {
    return TextReaders.sentences(text, ENGINE.model().segmenter().segment(text)).stream()
        .map(ENGINE::parse)
        .toList();
  }

  /**
   * Footnote marks and brackets are tokens, and a PDF moves numbers, so only words are compared.
   */
  private static List<List<String>> lemmas(String text) {
    return parse(text).stream()
        .map(
            sentence ->
                sentence.words().stream()
                    .map(word -> word.morpheme().lemma())
                    .filter(lemma -> lemma.chars().anyMatch(Character::isLetter))
                    .toList())
        .toList();
  }

  @Property(seed = "5", tries = 300)
  void dirtChangesNeitherSentencesNorLemmas(
      @ForAll Dirt dirt, @ForAll @IntRange(max = 999) int seed) {
    StringBuilder clean = new StringBuilder();
    StringBuilder dirty = new StringBuilder();
    for (Sentence sentence : TinyTreebank.sentences(3, seed)) {
      clean.append(sentence.text()).append(' ');
      dirty.append(dirt.spoil.apply(sentence.text()));
    }
    assertThat(lemmas(dirty.toString())).hasSize(3).isEqualTo(lemmas(clean.toString()));

    StringBuilder forms = new StringBuilder();
    parse(dirty.toString()).forEach(s -> s.words().forEach(w -> forms.append(w.morpheme().form())));
    assertThat(forms.toString().replaceAll("\\s", ""))
        .isEqualTo(dirty.toString().replaceAll("\\s", ""));
  }

  @Test
  void theTextOfAPdfGivesTheSameSentencesAndLemmas(@TempDir Path folder) throws Exception {
    List<List<String>> pages =
        List.of(
            List.of(
                "הילד אכל עוגה בגינה. הכלב הגדול זרק 30 ספר",
                "לגן. הילדה סגרה דלת בדירה 12. הסוס אהב פרח,",
                "עץ, תמונה. החתול בדק צה\"ל ב-1990. הפרה הטובה"),
            List.of("פגשה נמר בסירה. הדג הירוק אכל תיק בגן 7.", "הנמר סגר צלחת. הילד פגש כלב."));
    Path pdf = Files.write(folder.resolve("text.pdf"), TinyPdf.of(pages));
    Path text = folder.resolve("text.txt");
    try {
      Process process =
          new ProcessBuilder("pdftotext", "-enc", "UTF-8", pdf.toString(), text.toString()).start();
      assertThat(process.waitFor()).isZero();
    } catch (IOException e) {
      abort("pdftotext is not installed");
    }
    List<String> lines = new ArrayList<>();
    pages.forEach(lines::addAll);
    String extracted = Files.readString(text);

    assertThat(extracted).contains("\u202a", "\f");
    assertThat(lemmas(extracted))
        .as(extracted)
        .hasSize(9)
        .isEqualTo(lemmas(String.join(" ", lines)));
    assertThat(parse(extracted).get(1).words())
        .anyMatch(word -> word.morpheme().lemma().equals("30"));
  }

  @ParameterizedTest
  @CsvSource({
    "ל4,ל|4,4",
    "ב9.90,ב|9.90,9.90",
    "לjobs@example.org,ל|jobs@example.org,jobs@example.org",
    "בגינהההה,ב|גינהההה,גינה",
    "לילד.ה,ל|ילד.ה,ילד"
  })
  void aPrefixIsCutFromWhatItIsTypedOnto(String token, String forms, String lemma) {
    var words = parse("הילד אכל " + token + ".").get(0).tokens().get(2).morphemes();
    assertThat(words).map(word -> word.form()).containsExactly(forms.split("\\|", -1));
    assertThat(words.get(1).lemma()).isEqualTo(lemma);
  }
}
