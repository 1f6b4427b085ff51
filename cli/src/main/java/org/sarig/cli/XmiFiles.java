package org.sarig.cli;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.io.AtomicOutput;
import org.sarig.internal.io.formats.SentenceReader;
import org.sarig.internal.io.formats.SentenceWriter;
import org.sarig.internal.io.formats.TextMarks;
import org.sarig.internal.model.Model;
import org.sarig.internal.text.Segmenter;
import org.sarig.uima.internal.PartwiseDecoding;
import org.sarig.uima.internal.cas.CasDocument;
import org.sarig.uima.internal.cas.CasLimits;
import org.sarig.uima.internal.cas.CasSentence;
import org.sarig.uima.internal.cas.Layer;
import org.sarig.uima.io.internal.TypeSystemFiles;
import org.sarig.uima.io.internal.Xmi;
import org.sarig.uima.io.internal.XmiDocument;
import org.sarig.uima.io.internal.XmiFormat;

/** What parse, tag and analyze do with XMI. Only this class needs UIMA, which is slow to load. */
final class XmiFiles {
  /** Writes a sentence's result into the CAS. */
  enum Result {
    LATTICES,
    WORDS,
    MISSING_TAGS
  }

  private final TypeSystemDescription types;
  private final Consumer<String> warnings;

  /** Reads the type systems that are named, and those next to the inputs if these are XMI. */
  XmiFiles(InputOptions input, List<Path> named, Consumer<String> warnings) {
    Set<Path> files = new LinkedHashSet<>(named);
    for (Path file : input.isXmi() ? input.files() : List.<Path>of()) {
      if (!file.equals(InputOptions.STANDARD)) {
        files.addAll(TypeSystemFiles.beside(file));
      }
    }
    this.types = TypeSystemFiles.read(files);
    this.warnings = warnings;
  }

  /** Reads a file as sentences. If they are to make new XMI, it says which layers that loses. */
  SentenceReader sentences(
      Reader text, String name, String id, Segmenter segmenter, TextMarks marks, boolean forXmi) {
    XmiDocument document = XmiDocument.read(text, name, types, segmenter);
    if (document == null) {
      return () -> null;
    }
    Set<String> lost = forXmi ? document.otherLayers() : Set.of();
    if (!lost.isEmpty()) {
      warnings.accept(
          name
              + ": several files make one new document, without "
              + String.join(", ", lost)
              + "; 'sarig batch' keeps them");
    }
    return document.sentences(name, id, marks);
  }

  SentenceWriter writer(Writer out, Model model) {
    return XmiFormat.writer(out, model.properties().get("language"), types);
  }

  /** Adds a step's results to a document, and writes it with all that it had. */
  void annotate(
      Reader text,
      String name,
      Segmenter segmenter,
      UnaryOperator<Sentence> step,
      Result result,
      Writer out)
      throws IOException {
    XmiDocument document = XmiDocument.read(text, name, types, segmenter);
    if (document == null) {
      return;
    }
    if (!document.origin().dropped().isEmpty()) {
      warnings.accept(document.origin().warning(name) + "; see --type-system");
    }
    JCas jcas = document.jcas();
    CasLimits.check(
        name, Objects.toString(jcas.getDocumentText(), "").length(), result == Result.LATTICES);
    CasDocument edited = new CasDocument(jcas);
    for (CasSentence sentence : XmiDocument.named(name, edited::sentences)) {
      Sentence done =
          XmiDocument.named(
              name,
              () ->
                  PartwiseDecoding.decode(
                      sentence.read(true, result == Result.MISSING_TAGS), step));
      put(done, sentence, result);
    }
    edited.commit();
    Xmi.write(jcas.getCas(), document.origin(), out);
  }

  private static void put(Sentence done, CasSentence sentence, Result result) {
    switch (result) {
      case LATTICES -> sentence.putLattices(done);
      case WORDS -> sentence.putWords(done, EnumSet.allOf(Layer.class));
      case MISSING_TAGS -> sentence.putMissingTags(done);
    }
    if (done.words().stream().anyMatch(word -> word.head() != Word.NO_HEAD)) {
      sentence.putTree(done);
    }
    sentence.putPhrases(done);
  }

  /** Checks that the type system can go next to an output, and returns what writes it there. */
  Runnable typeSystemBeside(Path output) {
    if (Files.exists(output) && !Files.isRegularFile(output, LinkOption.NOFOLLOW_LINKS)) {
      // Next to a device or a pipe is no place for a file.
      return () -> {};
    }
    Path file = output.resolveSibling(TypeSystemFiles.NAME);
    byte[] content = TypeSystemFiles.content(types, file);
    return () -> AtomicOutput.write(file, content);
  }
}
