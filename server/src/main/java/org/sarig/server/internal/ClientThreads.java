package org.sarig.server.internal;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * Gives each exchange a thread of its own, so that a slow client holds up no other, and hangs up on
 * a client that keeps its thread waiting. Interrupting a thread closes the socket that it waits on.
 */
final class ClientThreads implements Executor, AutoCloseable {
  /** Past this many exchanges at once, the JDK's server closes a new connection. */
  static final int MAX = 1000;

  private final ExecutorService threads =
      new ThreadPoolExecutor(0, MAX, 1, TimeUnit.MINUTES, new SynchronousQueue<>());
  private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
  private final Future<?> watch;
  private final Map<Thread, Long> deadlines = new HashMap<>();
  private final long patience;

  ClientThreads(Duration patience) {
    this.patience = patience.toNanos();
    long period = this.patience / 10;
    watch = clock.scheduleWithFixedDelay(this::interruptLate, period, period, TimeUnit.NANOSECONDS);
  }

  @Override
  public void execute(Runnable exchange) {
    threads.execute(
        () -> {
          restartClock();
          try {
            exchange.run();
          } finally {
            stopClock();
          }
        });
  }

  /** Gives this thread's client its full time again. */
  synchronized void restartClock() {
    deadlines.put(Thread.currentThread(), System.nanoTime() + patience);
  }

  /** Says that this thread no longer waits for its client. */
  synchronized void stopClock() {
    deadlines.remove(Thread.currentThread());
  }

  private synchronized void interruptLate() {
    long now = System.nanoTime();
    deadlines.forEach(
        (thread, deadline) -> {
          if (now - deadline > 0) {
            thread.interrupt();
          }
        });
  }

  @Override
  public void close() {
    watch.cancel(false);
    clock.shutdown();
    threads.shutdownNow();
  }
}
