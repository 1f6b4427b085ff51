package org.sarig.internal.analyzer.lexicon;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sarig.SarigException;
import org.sarig.internal.analyzer.lexicon.Lexicon.Entry;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.testing.Mutations;

class LexiconFilesTest {
  private static final String ROW = "כטב\"מים\tכטב\"ם\tNOUN\tGender=Masc|Number=Plur\n";
  private static final Morpheme DRONES =
      new Morpheme("כטב\"מים", "כטב\"ם", "NOUN", "", "Gender=Masc|Number=Plur");
  private static final String CONLLUL =
      """
      0\t1\tעצים\tעץ\tNOUN\tNN\tNumber=Plur\t_
      0-3\tבעצו\t_\t_\t_\t_\t_\t_\t_\t_
      0\t1\tב\tב\tADP\t_\t_
      1\t2\tעץ\tעץ\tNOUN\tNumber=Sing\t_
      2\t3\tו\tהוא\tPRON\t_\t_
      """;

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return file(text.getBytes(UTF_8));
  }

  private Path file(byte[] bytes) throws IOException {
    return Files.write(Files.createTempFile(folder, "words", ".tsv"), bytes);
  }

  private static WordList words(Path... files) {
    return WordLists.load(List.of(files), null, List.of("NOUN", "VERB", "yyDOT"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ROW,
        "Form\tLemma\tTag\tFeatures\n" + ROW,
        "# my words\n\n\t\t\t\n" + ROW + "\n",
        "\ufeffכטב״מים\tכטב״ם\tNOUN\tGender=Masc|Number=Plur\r\n",
        "\"כטב\"\"מים\"\t\"כטב\"\"ם\"\tNOUN\t\"Gender=Masc|Number=Plur\"\t\t\r",
        " כטב\"מים \tכטב\"ם\u00a0\t\u200eNOUN\u200f\tNumber=Plur | Gender=Masc",
        ROW + ROW,
        "My words\t\t\n\nform\tlemma\ttag\tfeatures\n" + ROW,
        "\"כטב\"\"מים\",\"כטב\"\"ם\",noun,Gender=Masc|Number=Plur\r\n,,,\r\n",
        "#my words, mostly nouns, for now\nכטב\"מים;כטב\"ם;Noun;Gender=Masc|Number=Plur;new, rare, military\n",
        "sep=,\nכטב\"מים,כטב\"ם,NOUN,Gender=Masc|Number=Plur,\"a note, on\ntwo \"\"lines\"\"\"\n",
        "Notes\tPOS\tFeats\tWord\tLemma\nrare\tNOUN\tGender=Masc|Number=Plur\tכטב\"מים\tכטב\"ם\n",
        "תג;מילה;ערך;הערות;תכונות\nNOUN;כטב\"מים;כטב\"ם;נדיר;Gender=Masc|Number=Plur\n",
        "inflected\tlemma\ttag\tinflection\n" + ROW
      })
  void readsAListAsPeopleSaveIt(String text) throws IOException {
    assertThat(words(file(text)).lookup(DRONES.form())).containsExactly(DRONES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "windows-1255", "ISO-8859-8"})
  void detectsTheEncoding(String name) throws IOException {
    Path file = file(ROW.getBytes(Charset.forName(name)));

    assertThat(words(file).lookup(DRONES.form())).containsExactly(DRONES);
  }

  @Test
  void theLemmaAndTheFeaturesMayBeLeftOut() throws IOException {
    WordList words = words(file("#שבת\t\tPROPN\n"), file("3-4\t3-4\tNUM\t_\n"));

    assertThat(words.lookup("#שבת")).containsExactly(new Morpheme("#שבת", "#שבת", "PROPN", "", ""));
    assertThat(words.lookup("3-4")).containsExactly(new Morpheme("3-4", "3-4", "NUM", "", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "a,a,NOUN; with tabs between them",
        "a\ta; with tabs between them",
        "a\ta\tNOUN\tA=b\tC=d; the features belong in one cell",
        "a\ta\tNOUN\t_\t\"open; never closed",
        "a\ta\tNN; tags are NOUN, VERB, yyDOT",
        "a\tNOUN\tספר; the tag \"ספר\" is neither",
        "a\ta\t_\tA=b; the tag is empty",
        "a\ta\tNOUN\tplural; features are Name=Value",
        "a\ta\tNOUN\tA=b,C=d; features are Name=Value"
      })
  void namesTheLineOfABadRow(String row, String cause) throws IOException {
    Path file = file(ROW + row);

    assertThatThrownBy(() -> words(file))
        .isInstanceOf(SarigException.class)
        .hasMessageStartingWith(file + ", line 2: ")
        .hasMessageContaining(cause);
  }

  @Test
  void compilesConllulWithEntriesOfSeveralWords() throws IOException {
    Lexicon lexicon = Lexicons.load(file(CONLLUL).toString());

    assertThat(lexicon.lookup("עצים")).containsExactly(new Entry("עץ", "NOUN\tNN\tNumber=Plur"));
    assertThat(lexicon.lookup("בעצו"))
        .containsExactly(new Entry("עץ", "ADP\t\t\tNOUN\t\tNumber=Sing\tPRON\t\t"));
    assertThat(lexicon.lookup("ב")).isEmpty();
  }

  @Test
  void refusesARangeThatIsCutShort() throws IOException {
    Path file = file(CONLLUL.substring(0, CONLLUL.indexOf("2\t3")));

    assertThatThrownBy(() -> words(file)).hasMessageContaining("line 2: the file ends inside");
  }

  @Test
  void aCompiledListGivesTheSameWordsAsItsSources() throws IOException {
    Path[] sources = {file(ROW), file(CONLLUL)};
    Path compiled = file(LexiconFiles.compile(List.of(sources), null, Map.of()).toBytes());

    assertThat(words(compiled).lookup("עצים")).hasSize(1);
    for (String key : List.of(DRONES.form(), "עצים", "בעצו")) {
      assertThat(words(compiled).lookup(key)).isEqualTo(words(sources).lookup(key));
    }
  }

  @Test
  void readsCompressedFilesAndNoticesTheirTruncation() throws IOException {
    Path gzip = folder.resolve("words.gz");
    Path bzip2 = folder.resolve("words.bz2");
    try (OutputStream first = new GZIPOutputStream(Files.newOutputStream(gzip));
        OutputStream second = new BZip2CompressorOutputStream(Files.newOutputStream(bzip2))) {
      first.write(ROW.getBytes(UTF_8));
      second.write(ROW.getBytes(UTF_8));
    }
    for (Path file : List.of(gzip, bzip2)) {
      assertThat(words(file).lookup(DRONES.form())).containsExactly(DRONES);
      Path cut = file(Arrays.copyOf(Files.readAllBytes(file), 40));
      assertThatThrownBy(() -> words(cut)).hasMessageStartingWith(cut.toString());
    }
  }

  @Test
  void aLexiconWithItsOwnTagsIsNoWordList() throws IOException {
    Path own = file(new LexiconBuilder().add("a", "a", "n1").build().toBytes());

    assertThatThrownBy(() -> words(own)).hasMessageContaining("a tag set of its own");
  }

  @Test
  void loadsAFileOnceUntilItChanges() throws IOException {
    Path file = file(ROW);
    assertThat(Lexicons.load(file.toString())).isSameAs(Lexicons.load(file.toString()));

    Files.writeString(file, ROW + "a\ta\tX\n");

    assertThat(Lexicons.load(file.toString()).lookup("a")).hasSize(1);
  }

  @Test
  void saysWhatIsMissing() throws IOException {
    Path empty = file("");

    assertThat(words(empty).lookup("a")).isEmpty();
    assertThatThrownBy(() -> Lexicons.load(empty.toString())).hasMessageContaining("no entries");
    assertThatThrownBy(() -> Lexicons.load("hspel")).hasMessageContaining("no bundled lexicon");
    assertThatThrownBy(() -> Lexicons.load("hspell")).hasMessageContaining("sarig-lexicon-hspell");
  }

  @ParameterizedTest
  @ValueSource(strings = {ROW + ROW, CONLLUL})
  void damagedTextGivesAnErrorOfOneLineOrWorks(String text) throws IOException {
    Mutations mutations = new Mutations(1);
    Path file = folder.resolve("damaged");
    int refused = 0;
    for (int i = 0; i < 400; i++) {
      Files.write(file, mutations.mutate(text.getBytes(UTF_8)));
      refused +=
          Mutations.isRefused(() -> LexiconFiles.compile(List.of(file), null, Map.of())) ? 1 : 0;
    }
    assertThat(refused).isBetween(1, 399);
  }

  @Test
  void aHeaderTellsNotesFromFeatures() throws IOException {
    WordList words =
        words(
            file("form,tag,comment\n.,YYdot,the full stop\n\",\",punct\n#שבת,PROPN,\n"),
            file("#חג,,PROPN\n"));

    assertThat(words.lookup(".")).containsExactly(new Morpheme(".", ".", "yyDOT", "", ""));
    assertThat(words.lookup(",")).map(Morpheme::upos).containsExactly("PUNCT");
    assertThat(words.lookup("#חג")).hasSize(1);
    assertThat(words.lookup("#שבת")).hasSize(1);
  }

  @Test
  void otherTagsCompileAndThenLoadWithOneWarningAsConllulDoes() throws IOException {
    Path compiled =
        file(
            LexiconFiles.compile(List.of(file("a\ta\tNN\nb\tb\tVB\nc\tc\tNOUN\n")), null, Map.of())
                .toBytes());
    for (Path file :
        List.of(compiled, file("0\t1\ta\ta\tNN\t_\t_\t_\n0\t1\tb\tb\tVB\t_\t_\t_\n"))) {
      List<String> warnings = new ArrayList<>();

      WordList words = LexiconWarnings.sendingTo(warnings::add, () -> words(file));

      assertThat(words.lookup("a")).map(Morpheme::upos).containsExactly("NN");
      assertThat(warnings)
          .singleElement()
          .asString()
          .contains(file.toString(), "(NN, VB)", "NOUN, VERB");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ROW})
  void aFirstRowOfOneValueIsNoTitleWithoutAHeader(String rest) throws IOException {
    Path file = file("ספר\t\t\n" + rest);

    assertThatThrownBy(() -> words(file))
        .hasMessageContaining("line 1: the row has only one value");
  }
}
