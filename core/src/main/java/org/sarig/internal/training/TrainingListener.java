package org.sarig.internal.training;

/** Hears how a training run goes. */
public interface TrainingListener {
  TrainingListener SILENT = new TrainingListener() {};

  /** A task of so many steps begins; the one before it is over. */
  default void begin(String task, int steps) {}

  default void step() {}

  /** A line for the user, such as an epoch's dev scores. */
  default void message(String line) {}
}
