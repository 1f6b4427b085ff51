package org.sarig.internal.io.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

/**
 * Turns the rows of CoNLL-U Plus, whose columns a comment names, into those of CoNLL-U. A column
 * that CoNLL-U lacks becomes an item of MISC.
 */
final class PlusColumns {
  private static final String KEY = "global.columns";
  private static final List<String> STANDARD =
      List.of("ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC");
  private static final int MISC = STANDARD.indexOf("MISC");

  private List<String> names = STANDARD;

  /** Returns the block in the standard columns, and without the comment that names others. */
  Block standardize(Block block) {
    for (Iterator<String> comments = block.comments().iterator(); comments.hasNext(); ) {
      String declared = Comments.value(comments.next(), KEY);
      if (declared != null) {
        names = List.of(declared.split("\\s+"));
        if (!names.contains("FORM")) {
          throw block.rows().get(0).error(KEY + " names no column FORM");
        }
        if (!names.equals(STANDARD)) {
          comments.remove();
        }
      }
    }
    if (names.equals(STANDARD)) {
      return block;
    }
    List<Row> rows = new ArrayList<>();
    block.rows().forEach(row -> rows.add(standardize(row, rows.size() + 1)));
    return new Block(block.comments(), rows);
  }

  private Row standardize(Row row, int number) {
    row.requireColumns(names.size(), names.size(), "CoNLL-U Plus");
    List<String> cells = new ArrayList<>(Collections.nCopies(STANDARD.size(), "_"));
    cells.set(0, Integer.toString(number));
    String misc = names.contains("MISC") ? row.value(names.indexOf("MISC")) : "";
    for (int column = 0; column < names.size(); column++) {
      int standard = STANDARD.indexOf(names.get(column));
      if (standard >= 0) {
        cells.set(standard, row.cell(column));
      } else if (!row.value(column).isEmpty()) {
        misc = Misc.with(misc, names.get(column) + "=" + row.value(column).replace("|", "\\p"));
      }
    }
    cells.set(MISC, misc.isEmpty() ? "_" : misc);
    return row.withCells(cells);
  }
}
