package org.sarig.cli;

import java.io.PrintWriter;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.training.TrainingListener;

/** Shows a training run: its messages, and on a terminal a bar for the current task. */
final class TrainingProgress implements TrainingListener, AutoCloseable {
  private static final int WIDTH = 79;

  private final PrintWriter messages;

  @SuppressWarnings("SystemConsoleNull") // It is null without a terminal on Java 17.
  private final boolean onTerminal = System.console() != null;

  private @Nullable ProgressBar bar;

  TrainingProgress(PrintWriter messages) {
    this.messages = messages;
  }

  @Override
  public void begin(String task, int steps) {
    close();
    if (onTerminal) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(steps)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
              .build();
    }
  }

  private void draw(String line) {
    messages.print("\r" + line);
    messages.flush();
  }

  @Override
  public void step() {
    if (bar != null) {
      bar.step();
    }
  }

  @Override
  public void message(String line) {
    close();
    messages.println(line);
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      bar = null;
      draw(" ".repeat(WIDTH) + "\r");
    }
  }
}
