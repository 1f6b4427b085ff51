package org.sarig.internal.training;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;
import org.sarig.internal.base.Hashing;
import org.sarig.internal.base.Strings;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.AtomicOutput;
import org.sarig.internal.io.IoErrors;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;
import org.sarig.internal.model.ModelLexicon;

/**
 * The folder in which a run keeps a file for each stage. A file has a fingerprint of the data and
 * the options, the {@link Checkpoint}, the perceptron, and a CRC-32. It is not compressed, as that
 * would take as long as an epoch, and it is good for the release that wrote it alone.
 */
public final class Checkpoints {
  static final Checkpoints NONE = new Checkpoints(null, 0, TrainingListener.SILENT);

  private static final String ENDING = ".stage";

  private final @Nullable Path folder;
  private final long fingerprint;
  private final TrainingListener listener;

  private Checkpoints(@Nullable Path folder, long fingerprint, TrainingListener listener) {
    this.folder = folder;
    this.fingerprint = fingerprint;
    this.listener = listener;
  }

  static Checkpoints open(
      TrainingOptions options,
      List<Sentence> train,
      List<Sentence> dev,
      ModelLexicon lexicon,
      LabelledText labelled,
      TrainingListener listener) {
    Path folder = options.checkpoints;
    if (folder == null) {
      return NONE;
    }
    if (!options.resume) {
      delete(folder);
    } else if (!Files.isDirectory(folder)) {
      listener.message(folder + ": nothing is saved here, so training starts from the beginning");
    }
    long fingerprint =
        Hashing.of(options.fingerprint() + lexicon.checksums() + labelled.fingerprint());
    for (List<Sentence> sentences : List.of(train, dev)) {
      for (Sentence sentence : sentences) {
        fingerprint = Hashing.extend(fingerprint, Hashing.of(sentence.tokens().toString()));
      }
    }
    return new Checkpoints(folder, fingerprint, listener);
  }

  /** Removes what a run saved, and the folder unless it holds anything else. */
  public static void delete(Path folder) {
    if (!Files.isDirectory(folder)) {
      return;
    }
    try (Stream<Path> listing = Files.list(folder)) {
      List<Path> files = listing.toList();
      List<Path> own =
          files.stream()
              .filter(file -> file.toString().endsWith(ENDING) || AtomicOutput.isTemporary(file))
              .toList();
      for (Path file : own) {
        Files.delete(file);
      }
      if (own.size() == files.size()) {
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw IoErrors.cannotWrite(folder.toString(), e);
    }
  }

  private static Path file(Path folder, String stage) {
    return folder.resolve(Strings.lower(stage).replace(' ', '-') + ENDING);
  }

  void save(String stage, Checkpoint checkpoint, Perceptron perceptron) {
    if (folder == null) {
      return;
    }
    SectionWriter progress = new SectionWriter();
    checkpoint.write(progress);
    byte[] bytes = progress.toBytes();
    try {
      Files.createDirectories(folder);
      try (AtomicOutput file = AtomicOutput.open(file(folder, stage))) {
        CRC32 crc = new CRC32();
        DataOutputStream out = new DataOutputStream(new CheckedOutputStream(file.stream(), crc));
        out.writeLong(fingerprint);
        out.writeInt(bytes.length);
        out.write(bytes);
        perceptron.write(out);
        out.writeInt((int) crc.getValue());
        file.commit();
      }
    } catch (IOException e) {
      throw IoErrors.cannotWrite(folder.toString(), e);
    }
  }

  /** Puts a new perceptron into its saved state, if there is one. */
  Checkpoint restore(String stage, Perceptron perceptron) {
    if (folder == null || !Files.exists(file(folder, stage))) {
      return Checkpoint.START;
    }
    Path file = file(folder, stage);
    ByteBuffer in = checked(file);
    if (in.getLong() != fingerprint) {
      throw new SarigException(
          file
              + ": it was saved with other data or options; give those again, or leave out --resume");
    }
    byte[] progress = new byte[in.getInt()];
    in.get(progress);
    Checkpoint checkpoint = Checkpoint.read(new SectionReader(file.toString(), progress));
    perceptron.restore(in);
    listener.message(stage + ": going on after epoch " + checkpoint.epochs());
    return checkpoint;
  }

  private static ByteBuffer checked(Path file) {
    byte[] bytes;
    try {
      bytes = Files.readAllBytes(file);
    } catch (IOException e) {
      throw IoErrors.cannotRead(file.toString(), e);
    }
    int end = bytes.length - Integer.BYTES;
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, Math.max(0, end));
    ByteBuffer in = ByteBuffer.wrap(bytes);
    if (end < Long.BYTES || in.getInt(end) != (int) crc.getValue()) {
      throw new SarigException(file + ": the file is damaged; delete it to train that stage again");
    }
    return in;
  }
}
