package org.sarig.internal.io.formats;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.IoErrors;
import org.sarig.internal.io.TextInput;

/** Reads whole CoNLL-U files, for training and evaluation. */
public final class Treebanks {
  private Treebanks() {}

  /**
   * Reads a file. Faulty trees are kept; a malformed row is a {@link SarigException}.
   *
   * @param charset its encoding, or null to detect it
   */
  public static List<Sentence> read(Path file, @Nullable Charset charset) {
    try (Reader in = TextInput.open(file, charset)) {
      return InputFormat.CONLLU.open(in, file.toString()).readAll();
    } catch (IOException e) {
      throw IoErrors.cannotRead(file.toString(), e);
    }
  }
}
