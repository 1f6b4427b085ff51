package org.sarig.internal.io.formats;

import java.util.ArrayList;
import java.util.List;
import org.sarig.SarigException;
import org.sarig.internal.lattice.Morpheme;

/** A line of tab-separated cells that knows its place, for error messages. */
final class Row {
  private static final int MAX_DIGITS = 9;
  private static final int MAX_QUOTED = 40;

  private final Lines source;
  private final long number;
  private final String line;
  private final List<String> cells = new ArrayList<>(10);

  Row(Lines source, String line) {
    this.source = source;
    this.number = source.number();
    this.line = line;
    int start = 0;
    // A line that is all tabs must not become millions of cells.
    for (int tab; cells.size() < 64 && (tab = line.indexOf('\t', start)) >= 0; start = tab + 1) {
      cells.add(line.substring(start, tab));
    }
    cells.add(line.substring(start).stripTrailing());
  }

  private Row(Row original, String line, List<String> cells) {
    this.source = original.source;
    this.number = original.number;
    this.line = line;
    this.cells.addAll(cells);
  }

  /** Returns a row of other cells that stands at the same place. */
  Row withCells(List<String> newCells) {
    return new Row(this, String.join("\t", newCells), newCells);
  }

  String line() {
    return line;
  }

  int size() {
    return cells.size();
  }

  /** Checks the number of columns. Empty ones at the end, as spreadsheets leave, do not count. */
  void requireColumns(int least, int most, String format) {
    int size = cells.size();
    while (size > most && cells.get(size - 1).isBlank()) {
      size--;
    }
    if (size < least || size > most) {
      String expected = least == most ? "" + least : least + " to " + most;
      throw error(
          "a " + format + " row has " + expected + " tab-separated columns, this one has " + size);
    }
  }

  String cell(int column) {
    return cells.get(column);
  }

  /** Returns a cell's value, which is empty where the cell is "_" or missing. */
  String value(int column) {
    return column >= cells.size() || cells.get(column).equals("_") ? "" : cells.get(column);
  }

  /** Returns a form. It cannot lack a value, so "_" is the underscore itself. */
  String form(int column) {
    if (cell(column).isBlank()) {
      throw error("FORM is empty");
    }
    return cell(column);
  }

  /** Reads five columns: form, lemma, coarse tag, fine tag and features. */
  Morpheme morpheme(int first) {
    String form = form(first);
    String lemma = form.equals("_") ? cell(first + 1) : value(first + 1);
    return new Morpheme(form, lemma, value(first + 2), value(first + 3), value(first + 4));
  }

  int number(int column, String what) {
    return number(cell(column), what);
  }

  int number(String digits, String what) {
    boolean valid = !digits.isEmpty() && digits.length() <= MAX_DIGITS;
    for (int i = 0; valid && i < digits.length(); i++) {
      valid = digits.charAt(i) >= '0' && digits.charAt(i) <= '9';
    }
    if (!valid) {
      throw error(what + " must be a number, not " + quoted(digits));
    }
    return Integer.parseInt(digits);
  }

  String place() {
    return source.place(number);
  }

  SarigException error(String cause) {
    return source.error(number, cause);
  }

  /** Quotes input for a message: short, and with nothing that a terminal would obey. */
  static String quoted(String text) {
    String start = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
    return '"' + start.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", "?") + '"';
  }
}
