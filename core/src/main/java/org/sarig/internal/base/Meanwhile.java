package org.sarig.internal.base;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Does a piece of work on a thread of its own, while the caller does another. */
public final class Meanwhile {
  private Meanwhile() {}

  /** Starts the work. The result waits for it, and throws what it threw. */
  public static <T> Supplier<T> start(String name, Supplier<T> work) {
    CompletableFuture<T> future =
        CompletableFuture.supplyAsync(
            work,
            task -> {
              Thread thread = new Thread(task, name);
              thread.setDaemon(true);
              thread.start();
            });
    return () -> {
      try {
        return future.join();
      } catch (CompletionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e.getCause() instanceof RuntimeException cause ? cause : e;
      }
    };
  }
}
