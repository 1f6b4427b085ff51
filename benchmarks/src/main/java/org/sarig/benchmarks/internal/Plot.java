package org.sarig.benchmarks.internal;

import java.util.List;
import java.util.Locale;

/** Labelled points, in SVG. */
final class Plot {
  private static final int WIDTH = 640;
  private static final int HEIGHT = 400;
  private static final int LEFT = 64;
  private static final int RIGHT = WIDTH - 32;
  private static final int TOP = 32;
  private static final int BOTTOM = HEIGHT - 56;
  private static final String INK = "#1f5fa8";

  record Point(String label, double x, double y) {}

  /** A range that starts and ends at round numbers, and its place in the picture. */
  record Axis(double low, double step, int steps, int from, int to) {
    private static final int MOST_STEPS = 6;
    private static final double NARROWEST_RANGE = 1;

    static Axis covering(double least, double most, int from, int to) {
      double rough = Math.max(most - least, NARROWEST_RANGE) / MOST_STEPS;
      double power = Math.pow(10, Math.floor(Math.log10(rough)));
      double step = power * (rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
      double low = Math.floor(least / step) * step;
      return new Axis(low, step, (int) Math.floor((most - low) / step) + 1, from, to);
    }

    double place(double value) {
      return from + (value - low) / (step * steps) * (to - from);
    }

    double tick(int number) {
      return low + number * step;
    }

    String label(int number) {
      return Table.number(tick(number), step < 1 ? 1 : 0);
    }
  }

  private final List<Point> points;
  private final Axis across;
  private final Axis up;
  private final StringBuilder svg = new StringBuilder();

  Plot(List<Point> points) {
    this.points = points;
    var ys = points.stream().mapToDouble(Point::y).summaryStatistics();
    across = Axis.covering(0, points.stream().mapToDouble(Point::x).max().orElse(0), LEFT, RIGHT);
    up = Axis.covering(ys.getMin(), ys.getMax(), BOTTOM, TOP);
  }

  String svg(String xTitle, String yTitle) {
    svg.setLength(0);
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' width='%1$d'"
            + " font-family='sans-serif' font-size='13' text-anchor='middle'>",
        WIDTH, HEIGHT);
    add("<rect width='100%%' height='100%%' fill='white'/>");
    text((LEFT + RIGHT) / 2.0, HEIGHT - 14, xTitle);
    add("<text transform='translate(18 %d) rotate(-90)'>%s</text>", (TOP + BOTTOM) / 2, yTitle);
    drawGrid();
    drawPoints();
    add("</svg>");
    return svg.toString();
  }

  private void drawGrid() {
    for (int i = 0; i <= across.steps(); i++) {
      double x = across.place(across.tick(i));
      add("<path d='M%.1f %dV%d' stroke='#ddd'/>", x, TOP, BOTTOM);
      text(x, BOTTOM + 18, across.label(i));
    }
    for (int i = 0; i <= up.steps(); i++) {
      double y = up.place(up.tick(i));
      add("<path d='M%d %.1fH%d' stroke='#ddd'/>", LEFT, y, RIGHT);
      text(LEFT - 20, y + 4, up.label(i));
    }
  }

  private void drawPoints() {
    for (Point point : points) {
      double x = across.place(point.x());
      double y = up.place(point.y());
      add("<circle cx='%.1f' cy='%.1f' r='4' fill='%s'/>", x, y, INK);
      text(x + 4, y - 9, point.label());
    }
  }

  private void text(double x, double y, String text) {
    add("<text x='%.1f' y='%.1f'>%s</text>", x, y, text);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void add(String element, Object... values) {
    svg.append(String.format(Locale.ROOT, element, values)).append('\n');
  }
}
