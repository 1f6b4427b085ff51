package org.sarig.benchmarks.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Accuracy against speed, for each width of the beam. */
final class BeamSweep {
  private static final int[] WIDTHS = {1, 2, 4, 8, 16, 32, 64};

  private BeamSweep() {}

  static String measure(Setup setup) throws Exception {
    FreshText text = new FreshText(setup.text());
    Command command = new Command(setup.model());
    command.time(text.take(setup.lines()));
    List<String> warmUp = text.take(setup.lines());
    List<String> lines = text.take(setup.lines());
    command.with("--beam", 1).time(warmUp);

    Table table = new Table("Beam", "LAS", "Words a second", "By thread CPU time");
    List<Plot.Point> points = new ArrayList<>();
    for (int width : WIDTHS) {
      Command narrowed = command.with("--beam", width);
      double las = narrowed.las(setup.dev());
      Timing timing = narrowed.time(lines).timing();
      table.row(
          Integer.toString(width),
          Table.number(las, 2),
          Table.number(timing.speed(), 0),
          Table.number(timing.threadSpeed(), 0));
      points.add(new Plot.Point(Integer.toString(width), timing.speed(), las));
    }
    Path plot = Setup.WORK.resolve("beams.svg");
    Files.writeString(plot, new Plot(points).svg("Words a second", "LAS", "by beam width"));
    return table + "\nThe plot is in " + plot + "\n";
  }
}
