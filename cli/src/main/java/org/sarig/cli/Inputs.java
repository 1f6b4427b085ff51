package org.sarig.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.io.TextInput;
import org.sarig.internal.io.formats.InputFormat;
import org.sarig.internal.io.formats.LongSentences;
import org.sarig.internal.io.formats.SentenceReader;
import org.sarig.internal.io.formats.SurfaceTokens;
import org.sarig.internal.lattice.TokenLattice;

/** The sentences of all input files in turn, cut down to what a model should be given. */
final class Inputs implements SentenceReader, AutoCloseable {
  /** Makes sentences of a file's text. The id names the document in CoNLL-U, if it is not empty. */
  interface Format {
    SentenceReader open(Reader text, String name, String id);
  }

  private final InputOptions options;
  private final @Nullable Charset charset;
  private final InputStream standardInput;
  private final Format format;
  private final Iterator<Path> files;
  private final List<Reader> opened = new ArrayList<>();
  private SentenceReader current = () -> null;
  private String name = "";
  private long sentencesOfFile;

  Inputs(
      InputOptions options, @Nullable Charset charset, InputStream standardInput, Format format) {
    this.options = options;
    this.charset = charset;
    this.standardInput = standardInput;
    this.format = format;
    this.files = options.files().iterator();
  }

  /** Finds a mistyped name before hours go into the files in front of it. */
  static void requireFiles(InputOptions options) {
    for (Path file : options.files()) {
      if (!file.equals(InputOptions.STANDARD) && Files.notExists(file)) {
        throw new SarigException(file + ": cannot read: no such file or directory");
      }
    }
  }

  @Override
  public @Nullable Sentence read() {
    Sentence sentence = current.read();
    while (sentence == null && files.hasNext()) {
      close();
      current = new LongSentences(open(files.next()));
      sentence = current.read();
    }
    if (sentence == null) {
      return null;
    }
    if (++sentencesOfFile == 1 && options.files().size() > 1) {
      sentence = startingDocument(sentence);
    }
    return options.goldMorphology() ? requireWords(sentence) : withoutWords(sentence);
  }

  @Override
  public void close() {
    for (Reader reader : opened) {
      try {
        reader.close();
      } catch (IOException e) {
        // All of it that was wanted has been read.
      }
    }
    opened.clear();
  }

  /** Names the sentence that was read last. */
  String place() {
    return name + ", sentence " + sentencesOfFile;
  }

  static String name(Path file) {
    return file.equals(InputOptions.STANDARD) ? "standard input" : file.toString();
  }

  private SentenceReader open(Path file) {
    name = name(file);
    sentencesOfFile = 0;
    boolean nameless = file.equals(InputOptions.STANDARD) && options.files().size() == 1;
    SentenceReader reader = format.open(text(file, name), name, nameless ? "" : name);
    Path tokens = options.tokens();
    if (tokens == null) {
      return reader;
    }
    String tokensName = tokens.toString();
    return new SurfaceTokens(
        reader, InputFormat.TOKENS.open(text(tokens, tokensName), tokensName), tokensName);
  }

  Reader text(Path file, String fileName) {
    if (file.equals(InputOptions.STANDARD)) {
      return TextInput.open(standardInput, fileName, charset);
    }
    Reader text = TextInput.open(file, charset);
    opened.add(text);
    return text;
  }

  private Sentence startingDocument(Sentence first) {
    List<String> comments = new ArrayList<>(first.comments());
    if (comments.stream().noneMatch(comment -> comment.startsWith("# newdoc"))) {
      comments.add(0, "# newdoc id = " + name);
    }
    return new Sentence(first.id(), first.text(), first.tokens(), comments, first.emptyNodes());
  }

  private Sentence requireWords(Sentence sentence) {
    if (options.isXmi()) {
      // A CAS does not tell a token from a word that has no tags yet.
      return sentence.withTokens(
          sentence.tokens().stream().map(token -> token.withWords(token.wordsOrWhole())).toList());
    }
    for (Token token : sentence.tokens()) {
      if (token.words().isEmpty()) {
        throw new SarigException(
            name
                + ", sentence "
                + sentencesOfFile
                + ": has no words for --gold-morphology to keep");
      }
    }
    return sentence;
  }

  /** Drops an earlier analysis, but not the lattices, which the decoder is to choose from. */
  private static Sentence withoutWords(Sentence sentence) {
    List<Token> tokens = new ArrayList<>(sentence.tokens().size());
    for (Token token : sentence.tokens()) {
      TokenLattice lattice = token.lattice();
      tokens.add(
          token.words().isEmpty()
              ? token
              : token
                  .withWords(List.of())
                  .withLattice(lattice == null ? null : lattice.withChosen(List.of())));
    }
    return new Sentence(
        sentence.id(), sentence.text(), tokens, sentence.bare().comments(), List.of());
  }
}
