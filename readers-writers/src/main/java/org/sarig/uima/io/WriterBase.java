package org.sarig.uima.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.io.JCasFileWriter_ImplBase;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.dkpro.core.api.resources.CompressionMethod;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;
import org.sarig.internal.io.AtomicOutput;
import org.sarig.internal.io.IoErrors;
import org.sarig.uima.internal.cas.UimaErrors;

/** Opens the targets that DKPro's parameters describe. A plain file appears whole or not at all. */
public abstract class WriterBase extends JCasFileWriter_ImplBase {
  /** What is appended to the name of each file. By default, a dot and the name of the format. */
  public static final String PARAM_FILENAME_EXTENSION =
      ComponentParameters.PARAM_FILENAME_EXTENSION;

  @ConfigurationParameter(name = PARAM_FILENAME_EXTENSION, mandatory = false)
  private @Nullable String filenameExtension;

  /** An open file. Closing it without a commit abandons it. */
  record Target(Writer text, @Nullable AtomicOutput file) implements Closeable {
    Target(OutputStream bytes, @Nullable AtomicOutput file) {
      this(new BufferedWriter(new OutputStreamWriter(bytes, UTF_8)), file);
    }

    void commit() throws IOException {
      text.flush();
      if (file != null) {
        file.commit();
      }
    }

    @Override
    public void close() throws IOException {
      if (file != null) {
        file.close();
      } else {
        text.close();
      }
    }
  }

  WriterBase() {}

  /** Says whether all documents go to one file or to standard output. */
  boolean isOneStream() {
    return getTargetLocation() == null
        || (isSet(PARAM_SINGULAR_TARGET) && !getTargetLocation().startsWith(JAR_PREFIX));
  }

  Target open(JCas jcas, String format) throws IOException {
    String extension = filenameExtension == null ? "." + format : filenameExtension;
    return open(isOneStream() ? "" : getRelativePath(jcas), extension, isSet(PARAM_OVERWRITE));
  }

  Target open(String name, String extension, boolean overwrite) throws IOException {
    String location = getTargetLocation();
    if (location == null || location.startsWith(JAR_PREFIX) || isCompressed(location, extension)) {
      return new Target(getOutputStream(name, extension), null);
    }
    Path path = isOneStream() ? Path.of(location) : Path.of(location, name + extension);
    if (!overwrite && Files.exists(path)) {
      throw new SarigException(path + ": exists; set the parameter overwrite to replace it");
    }
    Path directory = path.toAbsolutePath().getParent();
    if (directory != null && !Files.isDirectory(directory)) {
      Files.createDirectories(directory);
    }
    AtomicOutput file = AtomicOutput.open(path);
    return new Target(file.stream(), file);
  }

  /** DKPro compresses by its parameter or by the file's name. */
  private boolean isCompressed(String location, String extension) {
    String name = isOneStream() ? location : extension;
    return getCompressionMethod() != CompressionMethod.NONE
        || name.matches("(?is).*\\.(gz|bz2|bzip2|xz)");
  }

  AnalysisEngineProcessException failure(IOException cause) {
    String name = Objects.requireNonNullElse(getTargetLocation(), "standard output");
    return UimaErrors.processing(IoErrors.cannotWrite(name, cause));
  }

  /** The base class keeps these parameters to itself. */
  private boolean isSet(String parameter) {
    return Boolean.TRUE.equals(getContext().getConfigParameterValue(parameter));
  }
}
