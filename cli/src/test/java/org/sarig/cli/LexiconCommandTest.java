package org.sarig.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.sarig.internal.analyzer.lexicon.hspell.HspellImporter;

class LexiconCommandTest {
  @TempDir Path folder;

  @Test
  void compilesAListAndLooksIntoIt() throws IOException {
    Path list = Files.writeString(folder.resolve("words.tsv"), "פודקאסטים\tפודקאסט\tNOUN\n");
    Path out = folder.resolve("words.lexicon");

    Run compiled = Run.sarig("lexicon", "compile", list, "-o", out, "--licence", "CC0");

    assertThat(compiled.err()).contains("1 words, 1 analyses");
    assertThat(Run.sarig("lexicon", "info", out).out()).contains("licence: CC0\n");
    Run lookup = Run.sarig("lexicon", "lookup", out, "פודקאסטים", "רדיו");
    assertThat(lookup.out()).startsWith("פודקאסטים\tפודקאסט\tNOUN").hasLineCount(1);
    assertThat(lookup.err()).contains("רדיו: not in the lexicon");
  }

  @Test
  void aBadRowLeavesTheOldFile() throws IOException {
    Path list = Files.writeString(folder.resolve("words.tsv"), "a\ta\tNOUN\nb\n");
    Path out = Files.writeString(folder.resolve("words.lexicon"), "old");

    Run run = Run.sarig("lexicon", "compile", list, "-o", out);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("words.tsv, line 2").hasLineCount(1);
    assertThat(out).hasContent("old");
  }

  @Test
  void needsASubcommand() {
    assertThat(Run.sarig("lexicon").status()).isEqualTo(2);
  }

  @Test
  void theBundledLexiconKnowsInfinitivesAcronymsAndGereshWords() {
    assertThat(Run.sarig("lexicon", "lookup", "hspell", "ללכת", "צה״ל", "ג׳ירפות").out())
        .contains("ללכת\tהלך\tפ,מקור\n", "צה״ל\tצה\"ל\t", "ג׳ירפות\tג'ירפה\tע,נ,רבים\n");
  }

  @Test
  void theBundledLexiconIsWhatTheInstalledHspellGives() {
    assumeTrue(Files.exists(Path.of(HspellImporter.DEFAULT_DICTIONARY)));
    Path out = folder.resolve("hspell.lexicon");

    assertThat(Run.sarig("lexicon", "hspell", "-o", out).status()).isZero();

    assertThat(Run.sarig("lexicon", "info", out)).isEqualTo(Run.sarig("lexicon", "info", "hspell"));
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "SARIG_DATA", matches = ".+")
  void compilesALexiconOfUdLexicons() {
    Path source = Path.of(System.getenv("SARIG_DATA"), "formats/udlex-hebrew-apertium.conllul.bz2");
    Path out = folder.resolve("apertium.lexicon");

    assertThat(Run.sarig("lexicon", "compile", source, "-o", out).status()).isZero();

    assertThat(Run.sarig("lexicon", "lookup", out, "ספרים").out()).contains("ספר\tNOUN");
  }
}
