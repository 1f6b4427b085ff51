package org.sarig.internal.analyzer.lexicon;

import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Carries what is doubtful in a word list, which is loaded deep inside a model, to whoever asked
 * for it. Where nobody listens, it goes to the platform's log.
 */
public final class LexiconWarnings {
  private static final ThreadLocal<Consumer<String>> LISTENER = new ThreadLocal<>();

  private LexiconWarnings() {}

  /** Does something that may load word lists on this thread. */
  public static <T> T sendingTo(Consumer<String> listener, Supplier<T> loading) {
    LISTENER.set(listener);
    try {
      return loading.get();
    } finally {
      LISTENER.remove();
    }
  }

  static void warn(String message) {
    Consumer<String> listener = LISTENER.get();
    if (listener == null) {
      System.getLogger("org.sarig").log(System.Logger.Level.WARNING, message);
    } else {
      listener.accept(message);
    }
  }
}
