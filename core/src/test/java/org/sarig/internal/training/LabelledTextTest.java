package org.sarig.internal.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sarig.internal.analyzer.lexicon.WordList;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.formats.OutputFormat;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.lattice.Reading;
import org.sarig.internal.model.Engine;
import org.sarig.internal.model.Model;
import org.sarig.internal.testing.TinyModels;
import org.sarig.internal.testing.TinyTreebank;

class LabelledTextTest {
  /** The treebank has neither this verb nor any adverb, except in one sentence. */
  private static final String NEW =
      "ה/DET/2/det+ילד/NOUN/3/nsubj/Gender=Masc|Number=Sing ברח/VERB/0/root/Gender=Masc|Number=Sing|Tense=Past לאט/ADV/3/advmod ./PUNCT/3/punct";

  private static final Sentence TEST = TinyTreebank.parse(NEW);

  @TempDir Path folder;

  private Path write(String name, List<Sentence> sentences) throws IOException {
    try (Writer out = Files.newBufferedWriter(folder.resolve(name))) {
      OutputFormat.CONLLU.open(out).writeAll(sentences);
    }
    return folder.resolve(name);
  }

  private static Model train(Consumer<TrainingOptions> choose) {
    List<Sentence> treebank = new ArrayList<>(TinyTreebank.sentences(150, 1));
    treebank.add(
        TinyTreebank.parse("אכל/VERB/0/root/Gender=Masc|Number=Sing|Tense=Past היטב/ADV/1/advmod"));
    byte[] saved =
        Trainer.train(
                treebank,
                TinyTreebank.sentences(20, 2),
                TinyModels.options(choose),
                TrainingListener.SILENT)
            .toBytes();
    return Model.read("saved", new ByteArrayInputStream(saved));
  }

  private void writeText() throws IOException {
    List<Sentence> text = new ArrayList<>();
    for (Sentence other : TinyTreebank.sentences(200, 7)) {
      // A labeller may leave lemmas out.
      text.addAll(
          List.of(other, TEST.mapWords(word -> word.withMorpheme(word.morpheme().withLemma("")))));
    }
    write("1.conllu", text.subList(0, 200));
    write("2.conllu", text.subList(200, 400));
    Files.writeString(folder.resolve("notes.json"), "{}");
  }

  @Test
  void theAnalyzerAndBothPerceptronsLearnFromIt() throws IOException {
    writeText();
    Model without = train(options -> {});
    Model with = train(options -> options.useLabelled(List.of(folder), 2));

    assertThat(new Engine(without, WordList.NONE, 0).parse(TEST.bare()).words())
        .isNotEqualTo(TEST.words());
    assertThat(new Engine(with, WordList.NONE, 0).parse(TEST.bare()).words())
        .isEqualTo(TEST.words());
    assertThat(with.properties().get("labelled text")).endsWith("model-labelled tokens");
    assertThat(train(options -> options.useLabelled(List.of(folder), 2)).toBytes())
        .isEqualTo(with.toBytes());
  }

  @Test
  void theAnalyzerAloneCan() throws IOException {
    writeText();
    Reading first =
        train(options -> options.useLabelled(List.of(folder), 0))
            .analyzer()
            .analyze("לאט")
            .all()
            .get(0);

    assertThat(first.words()).containsExactly(new Morpheme("לאט", "לאט", "ADV", "ADV", ""));
    assertThat(first.evidence().source()).isEqualTo("text");
  }

  @Test
  void aLeanAnalyzerGuessesNothingForAHostThatTheTextHasOften() throws IOException {
    writeText();
    Consumer<TrainingOptions> labelled = options -> options.useLabelled(List.of(folder), 2);
    Model lean = train(labelled.andThen(TrainingOptions::useLeanAnalyzer));

    assertThat(sourcesOfHost(train(labelled), "הלאט", "לאט")).contains("guess");
    assertThat(sourcesOfHost(lean, "הלאט", "לאט")).doesNotContain("guess");
    assertThat(sourcesOfHost(lean, "הלאס", "לאס")).contains("guess");
    assertThat(new Engine(lean, WordList.NONE, 0).parse(TEST.bare()).words())
        .isEqualTo(TEST.words());
  }

  private static List<String> sourcesOfHost(Model model, String token, String host) {
    return model.analyzer().analyze(token).all().stream()
        .filter(reading -> reading.words().get(reading.host()).form().equals(host))
        .map(reading -> reading.evidence().source())
        .toList();
  }

  @Test
  void anEmptyFolderAndAnotherSchemeAreRefused() throws IOException {
    assertThatThrownBy(() -> train(options -> options.useLabelled(List.of(folder), 2)))
        .hasMessageContaining("no file named *.conllu");
    Path other = write("other.conllu", List.of(TinyTreebank.parse("ילד/NN/0/ROOT")));
    assertThatThrownBy(() -> train(options -> options.useLabelled(List.of(other), 2)))
        .hasMessageContaining("other.conllu: the text is not labelled in the treebank's scheme");
  }
}
