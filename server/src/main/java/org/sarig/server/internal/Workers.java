package org.sarig.server.internal;

import java.time.Duration;
import java.util.concurrent.Semaphore;

/**
 * Bounds the work. A few requests run, some more wait, and the rest are refused. Those admitted
 * take turns, so a short request does not wait for the end of a long one.
 */
final class Workers {
  /** A larger body is read into memory only when one of the few places for such is free. */
  private static final long LARGE_BYTES = 256 << 10;

  private static final long TURN_NANOS = Duration.ofMillis(50).toNanos();

  private final Semaphore admitted;
  private final Semaphore large;
  private final Semaphore running;

  Workers(int threads, int queue) {
    admitted = new Semaphore(threads + queue);
    large = new Semaphore(threads, true);
    running = new Semaphore(threads, true);
  }

  /** Waits for a request's first turn, or refuses the request if the queue is full. */
  Turn admit(long bodyBytes) {
    if (!admitted.tryAcquire()) {
      throw new Refusal(Refusal.UNAVAILABLE, "the server is busy; try again shortly");
    }
    return new Turn(bodyBytes > LARGE_BYTES);
  }

  /** One request's right to run. */
  final class Turn implements AutoCloseable {
    private final boolean isLarge;
    private long started;

    private Turn(boolean isLarge) {
      this.isLarge = isLarge;
      if (isLarge) {
        large.acquireUninterruptibly();
      }
      take();
    }

    private void take() {
      running.acquireUninterruptibly();
      started = System.nanoTime();
    }

    /** Lets the waiting requests run first, if this one has had its time. */
    void share() {
      if (System.nanoTime() - started > TURN_NANOS) {
        running.release();
        take();
      }
    }

    @Override
    public void close() {
      running.release();
      if (isLarge) {
        large.release();
      }
      admitted.release();
    }
  }
}
