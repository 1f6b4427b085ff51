package org.sarig.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import org.sarig.SarigException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns a failure into a message and an exit code. Only Sarig's own bugs get a stack trace. */
final class Failures {
  static final int BAD_INPUT = 1;
  static final int WRONG_USAGE = 2;

  private Failures() {}

  static int usage(ParameterException failure, PrintWriter messages) {
    CommandLine command = failure.getCommandLine();
    messages.println("sarig: " + failure.getMessage());
    if (command.getParent() == null && command.getParseResult().originalArgs().isEmpty()) {
      command.usage(messages);
    } else {
      UnmatchedArgumentException.printSuggestions(failure, messages);
      messages.println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
    }
    return WRONG_USAGE;
  }

  static int report(Throwable failure, PrintWriter messages) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof StandardOutput.ClosedPipeException) {
        return 0;
      }
      if (cause instanceof OutOfMemoryError) {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        messages.println(
            "sarig: out of memory in a heap of " + megabytes + " MB; raise -Xmx in JAVA_OPTS");
        return BAD_INPUT;
      }
    }
    if (failure instanceof SarigException
        || failure instanceof IOException
        || failure instanceof UncheckedIOException) {
      messages.println("sarig: " + String.valueOf(failure.getMessage()).replaceAll("\\R", " "));
    } else {
      messages.println("sarig: internal error; please report it with the lines below");
      failure.printStackTrace(messages);
    }
    return BAD_INPUT;
  }
}
