package org.sarig.server.internal;

/** A request that is not served, with the status and the cause that its client gets. */
final class Refusal extends RuntimeException {
  static final int BAD_REQUEST = 400;
  static final int FORBIDDEN = 403;
  static final int NOT_FOUND = 404;
  static final int TOO_LARGE = 413;
  static final int INTERNAL_ERROR = 500;
  static final int UNAVAILABLE = 503;

  private static final long serialVersionUID = 1;
  private static final int MAX_QUOTED = 80;

  private final int status;

  Refusal(int status, String cause) {
    super(cause, null, false, false);
    this.status = status;
  }

  static Refusal badRequest(String cause) {
    return new Refusal(BAD_REQUEST, cause);
  }

  /** Quotes a client's value, which may be megabytes long. */
  static String quoted(String value) {
    return "'" + (value.length() > MAX_QUOTED ? value.substring(0, MAX_QUOTED) + "…" : value) + "'";
  }

  int status() {
    return status;
  }
}
