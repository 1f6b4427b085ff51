package org.sarig;

/**
 * Bad input, a bad model or a missing one. The message is one line, fit to show to a user: it names
 * the file, the place and the cause where they are known.
 */
public class SarigException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Makes an exception with a message for the user. */
  public SarigException(String message) {
    super(oneLine(message));
  }

  /** Makes an exception with a message for the user and the failure behind it. */
  public SarigException(String message, Throwable cause) {
    super(oneLine(message), cause);
  }

  /** A message may quote a damaged file, which must not break the line or steer a terminal. */
  private static String oneLine(String message) {
    return message.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
  }
}
