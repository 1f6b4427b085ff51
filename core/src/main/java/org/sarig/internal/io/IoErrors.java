package org.sarig.internal.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.sarig.SarigException;

/** Words the failures of the file system for users; Java often gives just the path. */
public final class IoErrors {
  private IoErrors() {}

  public static SarigException cannotRead(String name, IOException failure) {
    return new SarigException(name + ": cannot read: " + cause(failure), failure);
  }

  public static SarigException cannotWrite(String name, IOException failure) {
    return new SarigException(name + ": cannot write: " + cause(failure), failure);
  }

  private static String cause(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or directory";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
    return reason == null ? failure.getClass().getSimpleName() : reason;
  }
}
