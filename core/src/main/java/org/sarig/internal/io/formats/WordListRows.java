package org.sarig.internal.io.formats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.sarig.internal.lattice.Morpheme;

/** The rows of a user's word list, as editors and spreadsheets save them. */
final class WordListRows {
  private static final int FORM = 0;
  private static final int LEMMA = 1;
  private static final int TAG = 2;
  private static final int FEATURES = 3;

  private static final Set<String> LEMMA_TITLES = Set.of("lemma", "base", "למה", "ערך");
  private static final Set<String> TAG_TITLES =
      Set.of("tag", "upos", "pos", "upostag", "postag", "part of speech", "תג", "חלק דיבר");

  /** Editors of right-to-left text leave direction marks at the edges of cells. */
  private static final Pattern PADDING =
      Pattern.compile("[\\s\\p{Z}\\u200e\\u200f\\u202a-\\u202e\\u2066-\\u2069\\ufeff]");

  private WordListRows() {}

  static boolean isHeader(Row row) {
    return LEMMA_TITLES.contains(cell(row, LEMMA).toLowerCase(Locale.ROOT))
        && TAG_TITLES.contains(cell(row, TAG).toLowerCase(Locale.ROOT));
  }

  static Morpheme word(Row row) {
    if (row.size() == 1) {
      throw row.error(
          "expected form, lemma, tag and features with tabs between them, found "
              + Row.quoted(row.line()));
    }
    row.requireColumns(TAG + 1, FEATURES + 1, "word list");
    String form = cell(row, FORM);
    String lemma = value(row, LEMMA);
    String tag = value(row, TAG);
    if (form.isEmpty() || tag.isEmpty()) {
      throw row.error("the " + (form.isEmpty() ? "form" : "tag") + " is empty");
    }
    return new Morpheme(form, lemma.isEmpty() ? form : lemma, tag, "", features(row));
  }

  /** Returns the features in the order of CoNLL-U. */
  private static String features(Row row) {
    String cell = value(row, FEATURES);
    List<String> features = new ArrayList<>();
    for (String typed : cell.isEmpty() ? new String[0] : cell.split("\\|", -1)) {
      String feature = trim(typed);
      int equals = feature.indexOf('=');
      if (equals <= 0
          || equals != feature.lastIndexOf('=')
          || equals == feature.length() - 1
          || PADDING.matcher(feature).find()) {
        throw row.error("features are Name=Value, joined by \"|\"; found " + Row.quoted(cell));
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
    return column < row.size() ? trim(unquote(trim(row.cell(column)))) : "";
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
