package org.sarig.internal.io.formats;

import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;
import org.sarig.internal.lattice.Morpheme;

/**
 * Reads a lexicon in text form: a CoNLL-UL lexicon, or a table of form, lemma, tag and features.
 * The first row tells which it is.
 */
public final class LexiconReader {
  private static final Pattern RANGE = Pattern.compile("\\d+-\\d+");
  private static final Pattern NODE = Pattern.compile("\\d+");
  private static final int FEWEST_ARC_COLUMNS = 7;

  private static final Pattern HASHTAG_ROW = Pattern.compile("#[^\\s,;]+[,;]\\S.*");

  /** The first line by which Excel names its separator. */
  private static final Pattern SEPARATOR_LINE = Pattern.compile("sep=[,;\t]");

  /**
   * One analysis of a token: a word, or in CoNLL-UL several.
   *
   * @param place the file and the line
   */
  public record Entry(String form, List<Morpheme> words, boolean conllul, Supplier<String> place) {
    /** Words an error in the first word's tag. */
    public SarigException tagError(String whatItIs) {
      return new SarigException(
          place.get() + ": the tag " + Row.quoted(words.get(0).upos()) + " is " + whatItIs);
    }
  }

  private final Lines lines;
  private boolean started;

  /** Null for CoNLL-UL. */
  private @Nullable WordListRows table;

  /** Starts to read; {@code name} is what error messages call the input. */
  public LexiconReader(Reader in, String name) {
    this.lines = new Lines(in, name);
  }

  /** Returns the next entry, or null at the end. */
  public @Nullable Entry read() {
    for (Row row = nextRow(); row != null; row = nextRow()) {
      if (!started) {
        started = true;
        if (SEPARATOR_LINE.matcher(row.line()).matches()) {
          table = new WordListRows(lines, row.line().charAt(row.line().length() - 1));
          continue;
        }
        table =
            isConllul(row) ? null : new WordListRows(lines, SpreadsheetCells.separator(row.line()));
      }
      if (table == null && RANGE.matcher(row.cell(0)).matches()) {
        return readRange(row);
      }
      Morpheme word = table == null ? arc(row, 0) : table.word(row);
      if (word != null) {
        return new Entry(word.form(), List.of(word), table == null, row::place);
      }
    }
    if (table != null) {
      table.requireNoStrayTitle();
    }
    return null;
  }

  /** A hashtag with its columns is an entry, not a comment. */
  private boolean isComment(String line) {
    boolean mayLackTabs = !started || (table != null && table.separator() != '\t');
    return line.startsWith("# ")
        || (line.startsWith("#")
            && line.strip().indexOf('\t') < 0
            && !(mayLackTabs && HASHTAG_ROW.matcher(line).matches()));
  }

  private @Nullable Row nextRow() {
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (!isComment(line) && !line.isBlank()) {
        return new Row(lines, line);
      }
    }
    return null;
  }

  private static boolean isConllul(Row row) {
    if (RANGE.matcher(row.cell(0)).matches()) {
      return row.size() > 1 && row.value(2).isEmpty();
    }
    return row.size() >= FEWEST_ARC_COLUMNS
        && NODE.matcher(row.cell(0)).matches()
        && NODE.matcher(row.cell(1)).matches()
        && !row.cell(2).isEmpty()
        && !row.cell(4).isEmpty();
  }

  private Entry readRange(Row range) {
    range.requireColumns(2, 10, "CoNLL-UL range");
    String nodes = range.cell(0);
    int last = range.number(nodes.substring(nodes.indexOf('-') + 1), "the end of a range");
    if (!nodes.startsWith("0-") || last == 0) {
      throw range.error("a range in a lexicon is 0-N, where N counts its words; found " + nodes);
    }
    List<Morpheme> words = new ArrayList<>();
    while (words.size() < last) {
      Row row = nextRow();
      if (row == null) {
        throw range.error("the file ends inside the range " + nodes);
      }
      words.add(arc(row, words.size()));
    }
    return new Entry(range.form(1), words, true, range::place);
  }

  private static Morpheme arc(Row row, int from) {
    row.requireColumns(FEWEST_ARC_COLUMNS, 10, "CoNLL-UL");
    if (row.number(0, "FROM") != from || row.number(1, "TO") != from + 1) {
      throw row.error("expected the lexicon's word from node " + from + " to node " + (from + 1));
    }
    Morpheme word = row.morpheme(2);
    // UDLexicons leaves XPOS out of the rows inside a range.
    return row.size() == FEWEST_ARC_COLUMNS && word.features().isEmpty() && isFeatures(word.xpos())
        ? new Morpheme(word.form(), word.lemma(), word.upos(), "", word.xpos())
        : word;
  }

  private static boolean isFeatures(String cell) {
    return cell.indexOf('=') > 0;
  }
}
