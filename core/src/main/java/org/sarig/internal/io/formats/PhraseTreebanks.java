package org.sarig.internal.io.formats;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;
import org.sarig.internal.corpus.PhraseTree;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.CompressedInput;
import org.sarig.internal.io.IoErrors;
import org.sarig.internal.io.TextInput;

/**
 * Reads whole phrase-structure treebanks. Brackets do not say which words make up a surface token,
 * so {@code x.ptb} and {@code x.conllu} side by side are one treebank, sentence for sentence.
 * Either may stand alone: then each leaf is a token, or the trees are the {@code constituency}
 * comments.
 */
public final class PhraseTreebanks {
  private static final String TREES = ".ptb";
  private static final String TOKENS = ".conllu";

  private PhraseTreebanks() {}

  public static boolean isBracketed(Path file) {
    String name = CompressedInput.plainName(file.toString());
    return name.endsWith(TREES) || name.endsWith(".mrg");
  }

  /** Reads a treebank by the name of either file. Sentences carry their {@link PhraseTree}. */
  public static List<Sentence> read(Path file, @Nullable Charset charset) {
    Path trees = isBracketed(file) ? file : sibling(file, TREES);
    Path tokens = isBracketed(file) ? sibling(file, TOKENS) : file;
    if (isBracketed(file) && !Files.exists(tokens)) {
      return readTrees(file, charset).stream()
          .filter(tree -> !tree.children().isEmpty())
          .map(BracketedReader::sentenceOf)
          .toList();
    }
    List<Sentence> sentences = Treebanks.read(tokens, charset);
    if (!isBracketed(file) && !Files.exists(trees)) {
      return sentences;
    }
    List<PhraseTree> all = readTrees(trees, charset);
    if (all.size() != sentences.size()) {
      throw new SarigException(
          "%s has %d trees, but %s has %d sentences"
              .formatted(trees, all.size(), tokens, sentences.size()));
    }
    List<Sentence> joined = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      joined.add(all.get(i).addTo(sentences.get(i)));
    }
    return joined;
  }

  /** Reads bracketed trees, the empty ones too, which stand for sentences without a parse. */
  public static List<PhraseTree> readTrees(Reader in, String name) {
    BracketedReader reader = new BracketedReader(new Lines(in, name));
    List<PhraseTree> trees = new ArrayList<>();
    for (PhraseTree tree = reader.readTree(); tree != null; tree = reader.readTree()) {
      trees.add(tree);
    }
    return trees;
  }

  private static List<PhraseTree> readTrees(Path file, @Nullable Charset charset) {
    try (Reader in = TextInput.open(file, charset)) {
      return readTrees(in, file.toString());
    } catch (IOException e) {
      throw IoErrors.cannotRead(file.toString(), e);
    }
  }

  /** Finds the file of the same name with another extension, compressed or not. */
  private static Path sibling(Path file, String extension) {
    String plain =
        CompressedInput.plainName(file.toString()).replaceFirst("\\.[^./\\\\]*$", "") + extension;
    return Stream.concat(Stream.of(""), CompressedInput.ENDINGS.stream())
        .map(ending -> Path.of(plain + ending))
        .filter(Files::exists)
        .findFirst()
        .orElse(Path.of(plain));
  }
}
