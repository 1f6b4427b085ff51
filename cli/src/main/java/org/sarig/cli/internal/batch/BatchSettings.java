package org.sarig.cli.internal.batch;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.io.formats.InputFormat;
import org.sarig.internal.io.formats.OutputFormat;
import org.sarig.internal.io.formats.TextMarks;
import org.sarig.uima.io.internal.TypeSystemFiles;

/**
 * What a batch is asked to do.
 *
 * @param from the format of the documents, or null for XMI
 * @param to the format of the results, or null for XMI
 * @param model a variant or a path
 * @param beam 0 for the model's default
 */
public record BatchSettings(
    Path input,
    Path output,
    @Nullable InputFormat from,
    @Nullable OutputFormat to,
    @Nullable Charset encoding,
    String model,
    List<Path> lexicons,
    int beam,
    boolean probabilities,
    int threads,
    boolean resume,
    TextMarks marks,
    List<Path> typeSystems) {
  String extension() {
    return to == null ? "xmi" : to.toString();
  }

  boolean needsLattices() {
    return to != null && to.showsLattices();
  }

  boolean isTypeSystem(Document file) {
    return from == null && file.problem() == null && TypeSystemFiles.isTypeSystem(file.input());
  }
}
