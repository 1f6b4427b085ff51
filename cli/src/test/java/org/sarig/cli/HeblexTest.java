package org.sarig.cli;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.uima.UIMAException;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sarig.internal.io.formats.InputFormat;
import org.sarig.internal.lattice.Lattices;
import org.sarig.uima.SarigMorphAnalyzer;
import org.sarig.uima.SarigSegmenter;
import org.sarig.uima.type.TokenLattice;

class HeblexTest {
  private static final String WORDS =
      """
      גן :NN-M-S: גן :NNT-M-S: גן :UNK: גן
      גנו :NN-M-S:S_PP-M-S-3 גן
      הגן DEF:NN-M-S: גן :VB-M-S-3-PAST-HIFIL: הגן
      סגרתיה :VB-MF-S-1-PAST-PAAL:S_ANP-F-S-3 סגר
      אצלכן :IN:S_PRN-F-P-2 אצל
      """;
  private static final String PREFIXES =
      "ב ב PREPOSITION:: ב^ה PREPOSITION+DEF::\nש ש REL-SUBCONJ::\n";

  @TempDir Path folder;

  @BeforeEach
  void writeLexicon() throws IOException {
    Files.writeString(folder.resolve("bgulex.utf8.hr"), WORDS);
    Files.writeString(folder.resolve("bgupreflex_withdef.utf8.hr"), PREFIXES);
  }

  private static List<String> readings(String token, Object... options) {
    Run run =
        Run.withInput(
            token,
            Stream.concat(
                    Stream.of("analyze", "--from", "tokens", "--to", "conllul"), Stream.of(options))
                .toArray());
    assertThat(run.status()).as(run.err()).isZero();
    var lattice =
        InputFormat.CONLLUL
            .open(new StringReader(run.out()), "out")
            .read()
            .tokens()
            .get(0)
            .lattice();
    return Lattices.readings(lattice).stream()
        .map(
            path ->
                Lattices.words(lattice, path).stream()
                    .map(word -> (word.form() + "/" + word.upos() + " " + word.features()).strip())
                    .collect(Collectors.joining(" + ")))
        .toList();
  }

  private List<String> analyze(String token) {
    return readings(token, "--model", "spmrl", "--heblex", folder);
  }

  @Test
  void anEntryGivesTheWordsOfTheSpmrlScheme() {
    assertThat(analyze("גן")).containsExactlyInAnyOrder("גן/NN gen=M|num=S", "גן/NNT gen=M|num=S");
    assertThat(analyze("גנו")).containsExactly("גנו/NN gen=M|num=S|suf_gen=M|suf_num=S|suf_per=3");
    assertThat(analyze("הגן"))
        .containsExactlyInAnyOrder(
            "ה/DEF + גן/NN gen=M|num=S", "הגן/VB gen=M|num=S|per=3|tense=PAST");
    assertThat(analyze("סגרתיה"))
        .containsExactly(
            "סגר/VB gen=F|gen=M|num=S|per=1|tense=PAST + את/POS + היא/S_PRN gen=F|num=S|per=3");
    assertThat(analyze("אצלכן")).containsExactly("אצל/IN + אתן/S_PRN gen=F|num=P|per=2");
    assertThat(analyze("?")).containsExactly("?/yyQM");
    assertThat(analyze("1,200")).containsExactly("1,200/CD");
  }

  @Test
  void aTokenWithoutAnEntryMayBeANounOrAName() {
    assertThat(analyze("זזז")).hasSize(9).contains("זזז/NNP", "זזז/NN gen=M|num=P|num=S");
    assertThat(analyze("בגן"))
        .hasSize(9 + 2 * 2)
        .contains("ב/PREPOSITION + ה/DEF + גן/NNT gen=M|num=S");
    assertThat(analyze("שזזז")).hasSize(2 * 9).contains("ש/REL + זזז/NNP");
  }

  @Test
  void aTrainedModelHoldsTheLexicon() throws IOException {
    Path treebank =
        Files.writeString(
            folder.resolve("train.conllu"),
            "1-2\tבגן\t_\t_\t_\t_\t_\t_\t_\t_\n1\tב\tב\tPREPOSITION\tPREPOSITION\t_\t0\tROOT\t_\t_\n2\tגן\tגן\tNN\tNN\tgen=M|num=S\t1\tpobj\t_\t_\n\n"
                .repeat(20));
    Path model = folder.resolve("my.sarig");
    List<String> expected = analyze("בגנו");
    Run run =
        Run.sarig(
            "train",
            "--train",
            treebank,
            "--dev",
            treebank,
            "--out",
            model,
            "--heblex",
            folder,
            "--epochs",
            2);
    Files.delete(folder.resolve("bgulex.utf8.hr"));

    assertThat(run.err()).contains("LAS 100.00");
    assertThat(readings("בגנו", "--model", model)).isEqualTo(expected);
  }

  @Test
  void theAnnotatorTakesItToo() throws UIMAException {
    JCas jcas = JCasFactory.createText("גנו", "he");
    createEngine(SarigSegmenter.class).process(jcas);
    createEngine(
            SarigMorphAnalyzer.class, SarigMorphAnalyzer.PARAM_HEBLEX_LOCATION, folder.toString())
        .process(jcas);

    assertThat(jcas.select(TokenLattice.class).single().getArcs())
        .singleElement()
        .matches(arc -> arc.getFeatures().contains("suf_per=3"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bgulex.utf8.hr | גן :NN-M-S: | a line is a surface string and then pairs",
        "bgulex.utf8.hr | גן NN גן | an analysis is prefix:host:suffix",
        "bgupreflex_withdef.utf8.hr | וב ו^ב CONJ:: | a prefix is segments"
      })
  void aBadLineIsNamed(String file, String line, String cause) throws IOException {
    Files.writeString(folder.resolve(file), "\n" + line);
    Run run = Run.withInput("גן", "analyze", "--heblex", folder);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains(file + ", line 2: " + cause);
  }
}
