package org.sarig.benchmarks.internal;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.HashMap;
import java.util.Map;
import java.util.Timer;
import java.util.TimerTask;

/**
 * Adds up the CPU time of all Java threads, which leaves out the compiler and the collector. A
 * thread's time is gone once it ends, so the clock reads them all as they run.
 */
final class ThreadClock implements AutoCloseable {
  private static final long PERIOD_MILLISECONDS = 10;
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private final Map<Long, Long> nanosByThread = new HashMap<>();
  private final Timer timer = new Timer(true);
  private final long start;

  ThreadClock() {
    start = read();
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            read();
          }
        },
        PERIOD_MILLISECONDS,
        PERIOD_MILLISECONDS);
  }

  private synchronized long read() {
    for (long thread : THREADS.getAllThreadIds()) {
      nanosByThread.merge(thread, Math.max(0, THREADS.getThreadCpuTime(thread)), Math::max);
    }
    return nanosByThread.values().stream().mapToLong(Long::longValue).sum();
  }

  double seconds() {
    return (read() - start) / 1e9;
  }

  @Override
  public void close() {
    timer.cancel();
  }
}
