package org.sarig.cli.internal.batch;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** Counts the documents, names those that fail, and shows how far the batch is. Thread-safe. */
final class BatchProgress {
  private static final long TERMINAL_INTERVAL = TimeUnit.MILLISECONDS.toNanos(200);
  private static final long LOG_INTERVAL = TimeUnit.SECONDS.toNanos(10);

  private final PrintWriter messages;

  @SuppressWarnings("SystemConsoleNull") // It is null without a terminal on Java 17.
  private final boolean terminal = System.console() != null;

  private final long total;
  private final long start = System.nanoTime();
  private long shown = start;
  private int shownLength;
  private long written;
  private long skipped;
  private long failed;
  private long words;

  BatchProgress(PrintWriter messages, long total) {
    this.messages = messages;
    this.total = total;
  }

  synchronized void written(int newWords) {
    written++;
    words += newWords;
    show();
  }

  synchronized void skipped() {
    skipped++;
    show();
  }

  synchronized void failed(String message) {
    failed++;
    print("sarig: " + message);
  }

  synchronized void warn(String message) {
    print("sarig: " + message);
  }

  synchronized long failures() {
    return failed;
  }

  synchronized long finished() {
    return written + skipped + failed;
  }

  synchronized void summarize(long hidden) {
    double seconds = (System.nanoTime() - start) / 1e9;
    print(
        String.format(
            Locale.ROOT,
            "%,d documents: %,d written, %,d already done, %,d failed; %,d words in %.1f s%s",
            finished(),
            written,
            skipped,
            failed,
            words,
            seconds,
            hidden == 0 ? "" : "; hidden files and directories left out: " + hidden));
  }

  private void show() {
    long now = System.nanoTime();
    if (now - shown < (terminal ? TERMINAL_INTERVAL : LOG_INTERVAL)) {
      return;
    }
    shown = now;
    double seconds = (now - start) / 1e9;
    double left = seconds * Math.max(0, total - finished()) / Math.max(1, written + failed);
    String line =
        String.format(
            Locale.ROOT,
            "%,d of %,d documents, %,.0f words a second, %d:%02d left",
            finished(),
            total,
            words / seconds,
            (long) left / 60,
            (long) left % 60);
    if (terminal) {
      erase();
      messages.print(line);
      messages.flush();
      shownLength = line.length();
    } else {
      print(line);
    }
  }

  private void print(String line) {
    erase();
    messages.println(line.replaceAll("\\R", " "));
    messages.flush();
  }

  private void erase() {
    if (shownLength > 0) {
      messages.print('\r' + " ".repeat(shownLength) + '\r');
      shownLength = 0;
    }
  }
}
