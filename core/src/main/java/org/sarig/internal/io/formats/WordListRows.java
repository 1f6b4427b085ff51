package org.sarig.internal.io.formats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.lattice.Morpheme;

/** The rows of a user's word list, as editors and spreadsheets save them. */
final class WordListRows {
  private static final int ABSENT = -1;
  private static final Set<String> FORM_TITLES =
      Set.of("form", "word", "token", "surface", "word form", "wordform", "צורה", "מילה", "מלה");
  private static final Set<String> FEATURE_TITLES =
      Set.of("features", "feats", "ufeats", "morph", "morphology", "תכוניות", "תכונות", "מאפיינים");
  private static final Pattern LIKE_FEATURES = Pattern.compile("[\\w|,]*[A-Za-z\\]]=\\S+");
  private static final Set<String> LEMMA_TITLES = Set.of("lemma", "base", "למה", "ערך");
  private static final Set<String> TAG_TITLES =
      Set.of("tag", "upos", "pos", "upostag", "postag", "part of speech", "תג", "חלק דיבר");

  /** Editors of right-to-left text leave direction marks at the edges of cells. */
  private static final Pattern PADDING =
      Pattern.compile("[\\s\\p{Z}\\u200e\\u200f\\u202a-\\u202e\\u2066-\\u2069\\ufeff]");

  private final Lines lines;
  private final char separator;
  private int formColumn = 0;
  private int lemmaColumn = 1;
  private int tagColumn = 2;
  private int featuresColumn = 3;
  private boolean started;

  /** A first row of one cell, which is the table's title if a header follows. */
  private @Nullable Row title;

  /** A header that does not name the features leaves open whether their usual column has notes. */
  private boolean featuresMayBeNotes;

  WordListRows(Lines lines, char separator) {
    this.lines = lines;
    this.separator = separator;
  }

  char separator() {
    return separator;
  }

  /** Returns the word in a row, or null if the row is empty or the header. */
  @Nullable Morpheme word(Row line) {
    Row row = line.withCells(SpreadsheetCells.read(line, separator, this::mayHoldNote, lines));
    List<String> cells =
        IntStream.range(0, row.size()).mapToObj(column -> cell(row, column)).toList();
    if (cells.stream().allMatch(String::isEmpty)) {
      return null;
    }
    if (!started && row.size() > 1 && cells.stream().filter(cell -> !cell.isEmpty()).count() == 1) {
      title = title == null ? row : title;
      return null;
    }
    if (!started) {
      started = true;
      if (readHeader(cells.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList())) {
        title = null;
        return null;
      }
      requireNoStrayTitle();
    }
    if (row.size() <= Math.max(formColumn, tagColumn)) {
      throw row.error(
          "expected form, lemma, tag and features with "
              + separatorName()
              + " between them, found "
              + Row.quoted(line.line()));
    }
    String form = cell(row, formColumn);
    String lemma = value(row, lemmaColumn);
    String tag = value(row, tagColumn);
    if (form.isEmpty() || tag.isEmpty()) {
      throw row.error("the " + (form.isEmpty() ? "form" : "tag") + " is empty");
    }
    return new Morpheme(form, lemma.isEmpty() ? form : lemma, tag, "", features(row));
  }

  void requireNoStrayTitle() {
    if (title != null) {
      throw title.error("the row has only one value; a word needs a form and a tag");
    }
  }

  private String separatorName() {
    return separator == '\t' ? "tabs" : separator == ',' ? "commas" : "semicolons";
  }

  private boolean mayHoldNote(int column) {
    return column != formColumn && column != lemmaColumn && column != tagColumn;
  }

  private boolean readHeader(List<String> titles) {
    int form = find(titles, FORM_TITLES);
    int lemma = find(titles, LEMMA_TITLES);
    // UPOS goes first, since a table that has it may call its XPOS "pos".
    int tag = titles.contains("upos") ? titles.indexOf("upos") : find(titles, TAG_TITLES);
    int features = find(titles, FEATURE_TITLES);
    if (tag == ABSENT || (form == ABSENT && lemma == ABSENT)) {
      return false;
    }
    lemmaColumn = lemma;
    tagColumn = tag;
    // Under a title that is not known, the form is in the first column that is free.
    formColumn =
        form != ABSENT
            ? form
            : IntStream.range(0, titles.size())
                .filter(column -> column != lemma && column != tag && column != features)
                .findFirst()
                .orElse(lemma);
    featuresMayBeNotes = features == ABSENT;
    featuresColumn = features == ABSENT && mayHoldNote(tag + 1) ? tag + 1 : features;
    return true;
  }

  private static int find(List<String> titles, Set<String> wanted) {
    return IntStream.range(0, titles.size())
        .filter(column -> wanted.contains(titles.get(column)))
        .findFirst()
        .orElse(ABSENT);
  }

  /** Returns the features in the order of CoNLL-U. */
  private String features(Row row) {
    String cell = value(row, featuresColumn);
    if (featuresMayBeNotes && !LIKE_FEATURES.matcher(cell).lookingAt()) {
      return "";
    }
    int next = featuresColumn + 1;
    if (mayHoldNote(next) && LIKE_FEATURES.matcher(cell(row, next)).matches()) {
      throw row.error(
          "the features belong in one cell, in quotes if they hold the separator; found "
              + Row.quoted(cell(row, next))
              + " after it");
    }
    List<String> features = new ArrayList<>();
    for (String typed : cell.isEmpty() ? new String[0] : cell.split("\\|", -1)) {
      String feature = trim(typed);
      int equals = feature.indexOf('=');
      if (equals <= 0
          || equals != feature.lastIndexOf('=')
          || equals == feature.length() - 1
          || PADDING.matcher(feature).find()) {
        throw row.error(
            "features are Name=Value, joined by \"|\"; found "
                + Row.quoted(cell)
                + " (notes go in the next column, or under a header)");
      }
      features.add(feature);
    }
    features.sort(Comparator.comparing(f -> f.split("=", 2)[0], String.CASE_INSENSITIVE_ORDER));
    return String.join("|", features);
  }

  private static String value(Row row, int column) {
    String cell = cell(row, column);
    return cell.equals("_") ? "" : cell;
  }

  private static String cell(Row row, int column) {
    return column != ABSENT && column < row.size() ? trim(unquote(trim(row.cell(column)))) : "";
  }

  /** A spreadsheet quotes a cell that has a quote in it, as every Hebrew acronym does. */
  private static String unquote(String cell) {
    if (cell.length() < 2 || !cell.startsWith("\"") || !cell.endsWith("\"")) {
      return cell;
    }
    String inner = cell.substring(1, cell.length() - 1);
    return inner.replace("\"\"", "").contains("\"") ? cell : inner.replace("\"\"", "\"");
  }

  private static String trim(String text) {
    int begin = 0;
    int end = text.length();
    while (begin < end && isPadding(text.charAt(begin))) {
      begin++;
    }
    while (begin < end && isPadding(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(begin, end);
  }

  private static boolean isPadding(char c) {
    return !Character.isLetter(c) && PADDING.matcher(String.valueOf(c)).matches();
  }
}
