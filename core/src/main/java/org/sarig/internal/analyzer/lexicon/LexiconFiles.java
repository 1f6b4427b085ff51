package org.sarig.internal.analyzer.lexicon;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;
import org.sarig.internal.io.CompressedInput;
import org.sarig.internal.io.IoErrors;
import org.sarig.internal.io.TextInput;
import org.sarig.internal.io.formats.LexiconReader;
import org.sarig.internal.io.modelfile.Container;
import org.sarig.internal.text.Spelling;

/** Reads a lexicon file of any kind, by its content: a word list, CoNLL-UL, or a compiled one. */
public final class LexiconFiles {
  private static final int HEAD_BYTES = 16;

  private LexiconFiles() {}

  /**
   * Compiles word lists and CoNLL-UL lexicons into one lexicon.
   *
   * @param charset their encoding, or null to detect it
   * @param properties facts to record, such as the "licence"
   */
  public static CompiledLexicon compile(
      List<Path> files, @Nullable Charset charset, Map<String, String> properties) {
    LexiconBuilder builder = new LexiconBuilder();
    properties.forEach(builder::property);
    for (Path file : files) {
      if (read(file, charset, entry -> add(entry, builder)) != null) {
        throw new SarigException(file + ": is compiled already");
      }
    }
    return build(builder, String.join(", ", files.stream().map(Path::toString).toList()));
  }

  /** Throws if a file is missing or malformed. */
  public static void check(Path file, @Nullable Charset charset) {
    read(file, charset, entry -> {});
  }

  static CompiledLexicon load(Path file) {
    LexiconBuilder builder = new LexiconBuilder();
    CompiledLexicon compiled = read(file, null, entry -> add(entry, builder));
    return compiled == null ? build(builder, file.toString()) : compiled;
  }

  private static void add(LexiconReader.Entry entry, LexiconBuilder builder) {
    String key = Spelling.key(entry.form());
    String lemma = ColumnTags.host(entry.words()).lemma();
    builder.add(key, lemma.isEmpty() ? key : Spelling.key(lemma), ColumnTags.of(entry.words()));
  }

  private static CompiledLexicon build(LexiconBuilder builder, String place) {
    if (builder.isEmpty()) {
      throw new SarigException(place + ": the lexicon has no entries");
    }
    return builder.property(ColumnTags.PROPERTY, ColumnTags.COLUMNS).build();
  }

  /** Returns a compiled file's lexicon; or passes on a text file's entries, and returns null. */
  static @Nullable CompiledLexicon read(
      Path file, @Nullable Charset charset, Consumer<LexiconReader.Entry> entries) {
    return read(file.toString(), () -> Files.newInputStream(file), charset, entries);
  }

  static @Nullable CompiledLexicon read(
      String name,
      WordLists.Source source,
      @Nullable Charset charset,
      Consumer<LexiconReader.Entry> entries) {
    try (InputStream in = CompressedInput.unpack(source.open())) {
      byte[] head = CompressedInput.peek(in, HEAD_BYTES);
      if (Container.Kind.LEXICON.begins(head) || Container.Kind.MODEL.begins(head)) {
        return CompiledLexicon.fromBytes(name, in.readAllBytes());
      }
      LexiconReader reader = new LexiconReader(TextInput.open(in, name, charset), name);
      for (LexiconReader.Entry entry = reader.read(); entry != null; entry = reader.read()) {
        entries.accept(entry);
      }
      return null;
    } catch (IOException e) {
      throw IoErrors.cannotRead(name, e);
    }
  }
}
