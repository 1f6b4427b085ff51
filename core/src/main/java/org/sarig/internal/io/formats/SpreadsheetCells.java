package org.sarig.internal.io.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Splits the rows that spreadsheets save. Unlike a CSV library it takes a stray quote for a letter,
 * as in a Hebrew acronym that was typed by hand, or an entry for the quotation mark itself.
 */
final class SpreadsheetCells {
  private static final int MAX_CELLS = 64;
  private static final int MAX_LINES_OF_CELL = 100;

  private SpreadsheetCells() {}

  /** Tells the separator from a table's first row. */
  static char separator(String line) {
    if (line.indexOf('\t') >= 0) {
      return '\t';
    }
    int commas = split(line, ',').size();
    int semicolons = split(line, ';').size();
    if (semicolons > 2 || semicolons > commas) {
      return ';';
    }
    return commas > 1 ? ',' : '\t';
  }

  /** Returns the cells of a line, still in their quotes. */
  static List<String> split(String line, char separator) {
    List<String> cells = new ArrayList<>();
    int start = 0;
    while (cells.size() < MAX_CELLS) {
      // No form or tag has a tab in it, so there a quote protects nothing.
      int from = separator == '\t' ? start : Math.max(start, closingQuote(line, start, separator));
      int end = line.indexOf(separator, from);
      if (end < 0) {
        break;
      }
      cells.add(line.substring(start, end));
      start = end + 1;
    }
    cells.add(line.substring(start));
    return cells;
  }

  /** Finds the quote that ends a quoted cell, or returns -1. */
  private static int closingQuote(String line, int start, char separator) {
    if (!line.startsWith("\"", start)) {
      return -1;
    }
    int quote = line.indexOf('"', start + 1);
    while (quote >= 0 && line.startsWith("\"\"", quote)) {
      quote = line.indexOf('"', quote + 2);
    }
    return quote >= 0 && (quote + 1 == line.length() || line.charAt(quote + 1) == separator)
        ? quote
        : -1;
  }

  /** Returns the row's cells, reading on where a quoted note has line breaks in it. */
  static List<String> read(Row row, char separator, IntPredicate isNote, Lines lines) {
    String text = row.line();
    for (int count = 0; count < MAX_LINES_OF_CELL; count++) {
      List<String> cells = split(text, separator);
      if (IntStream.range(0, cells.size()).filter(isNote).noneMatch(i -> isOpen(cells, i))) {
        return cells;
      }
      String more = lines.next();
      if (more == null) {
        break;
      }
      text += " " + more;
    }
    throw row.error("a quoted cell is never closed");
  }

  private static boolean isOpen(List<String> cells, int column) {
    return cells.get(column).length() > 1
        && cells.get(column).startsWith("\"")
        && String.join("", cells.subList(column, cells.size())).replace("\"\"", "").lastIndexOf('"')
            == 0;
  }
}
