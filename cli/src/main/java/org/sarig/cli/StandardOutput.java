package org.sarig.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.io.IoErrors;

/**
 * Standard output that, unlike {@code System.out}, reports a failed write, and tells a full disk
 * from a reader that has seen enough, such as {@code head}.
 */
final class StandardOutput extends OutputStream {
  static final String NAME = "standard output";

  /** The reader of the pipe has gone, which is no error. */
  static final class ClosedPipeException extends IOException {
    private static final long serialVersionUID = 1L;

    ClosedPipeException(IOException cause) {
      super(cause);
    }
  }

  private final FileOutputStream out = new FileOutputStream(FileDescriptor.out);
  private @Nullable IOException failure;

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      failure = isPipe(e) ? new ClosedPipeException(e) : e;
      throw failure;
    }
  }

  /** Reports a failed write that a {@code PrintWriter} has swallowed, and gives the exit code. */
  int status(PrintWriter messages) {
    return failure == null ? 0 : Failures.report(IoErrors.cannotWrite(NAME, failure), messages);
  }

  /** The system's message may be translated, but in any language a pipe has no position. */
  private boolean isPipe(IOException writeFailure) {
    try {
      out.getChannel().position();
      return String.valueOf(writeFailure.getMessage()).contains("pipe");
    } catch (IOException e) {
      return true;
    }
  }
}
