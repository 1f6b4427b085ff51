package org.sarig.internal.io.formats;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lines of one sentence in a tabular format: comments and rows, up to an empty line. */
record Block(List<String> comments, List<Row> rows) {
  static final int MAX_LINES = 200_000;

  /** Returns the next block, or null at the end. Comments that stand alone join the next rows. */
  static @Nullable Block read(Lines lines) {
    Block block = new Block(new ArrayList<>(), new ArrayList<>());
    long characters = 0;
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (Lines.strip(line).isEmpty()) {
        if (!block.rows.isEmpty()) {
          return block;
        }
      } else if (line.charAt(0) == '#') {
        block.comments.add(line);
      } else {
        Row row = new Row(lines, line);
        if (row.size() == 1) {
          throw row.error("expected tab-separated columns, found " + Row.quoted(line));
        }
        block.rows.add(row);
      }
      characters += block.rows.isEmpty() && line.isBlank() ? 0 : line.length();
      if (block.rows.size() + block.comments.size() > MAX_LINES || characters > Lines.MAX_LENGTH) {
        throw lines.error(
            lines.number(),
            "the sentence is larger than "
                + MAX_LINES
                + " lines or "
                + Lines.MAX_LENGTH
                + " characters; an empty line must end each sentence");
      }
    }
    return block.rows.isEmpty() ? null : block;
  }
}
