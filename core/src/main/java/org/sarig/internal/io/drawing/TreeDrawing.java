package org.sarig.internal.io.drawing;

import java.util.ArrayList;
import java.util.List;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.lattice.Morpheme;

/**
 * Draws a sentence as SVG: a box for each token, a column in it for each word, and the arcs above.
 * Positions run in reading order, and {@link #x} mirrors them for a right-to-left script. The
 * reader's fonts are unknown, so the widths of text are generous estimates.
 */
public final class TreeDrawing {
  private static final int MARGIN = 4;
  private static final int TOKEN_GAP = 8;
  private static final int LEVEL_HEIGHT = 25;
  private static final int CORNER = 9;
  private static final int FORM_SIZE = 21;
  private static final int LEMMA_SIZE = 14;
  private static final int LABEL_SIZE = 12;
  private static final int FEATURE_SIZE = 11;
  private static final int FEATURE_HEIGHT = 13;
  private static final int FEATURES_TOP = 83;

  private final Sentence sentence;
  private final boolean rightToLeft;
  private final List<Word> words = new ArrayList<>();
  private final TreeLayout layout;
  private final int[] starts;
  private final int[] ends;
  private final int width;
  private final int boxTop;
  private final int boxHeight;

  public TreeDrawing(Sentence sentence, boolean rightToLeft) {
    this.sentence = sentence;
    this.rightToLeft = rightToLeft;
    sentence.tokens().forEach(token -> words.addAll(token.wordsOrWhole()));
    layout = new TreeLayout(words);
    starts = new int[words.size()];
    ends = new int[words.size()];
    int position = MARGIN;
    int word = 0;
    int features = 0;
    for (Token token : sentence.tokens()) {
      for (int i = token.wordsOrWhole().size(); i > 0; i--, word++) {
        starts[word] = position;
        position += columnWidth(word);
        ends[word] = position;
        features = Math.max(features, featureValues(words.get(word).morpheme()).size());
      }
      position += TOKEN_GAP;
    }
    width = position - TOKEN_GAP + MARGIN;
    boxTop = layout.height() == 0 ? MARGIN : layout.height() * LEVEL_HEIGHT + 20;
    boxHeight = FEATURES_TOP - 4 + features * FEATURE_HEIGHT;
  }

  public void appendTo(StringBuilder page) {
    int height = boxTop + boxHeight + 26;
    page.append("<div class=\"tree\"><svg width=\"" + width + "\" height=\"" + height);
    page.append("\" viewBox=\"0 0 " + width + ' ' + height + "\" style=\"min-width:");
    page.append(width * 3 / 4).append("px\">\n");
    int first = 0;
    for (Token token : sentence.tokens()) {
      int last = first + token.wordsOrWhole().size() - 1;
      appendToken(page, token, first, last);
      first = last + 1;
    }
    for (int word = 0; word < words.size(); word++) {
      page.append("<g class=\"word\">");
      if (layout.level(word) > 0) {
        appendArc(page, word);
      }
      appendWord(page, word);
      page.append("</g>\n");
    }
    page.append("</svg></div>\n");
  }

  private int columnWidth(int index) {
    Morpheme word = words.get(index).morpheme();
    int text = Math.max(textWidth(word.form(), FORM_SIZE), textWidth(word.lemma(), LEMMA_SIZE));
    text = Math.max(text, textWidth(Html.tag(word), LABEL_SIZE));
    for (String value : featureValues(word)) {
      text = Math.max(text, textWidth(value, FEATURE_SIZE));
    }
    // An arc between neighbours runs over half of each column, and its label must fit on it.
    for (int near = Math.max(0, index - 1); near <= index + 1 && near < words.size(); near++) {
      int head = words.get(near).head() - 1;
      if (Math.abs(head - near) == 1 && (near == index || head == index)) {
        text = Math.max(text, textWidth(words.get(near).relation(), LABEL_SIZE) + 14);
      }
    }
    return Math.max(text, 24) + 16;
  }

  private void appendToken(StringBuilder page, Token token, int first, int last) {
    int left = Math.min(x(starts[first]), x(ends[last]));
    page.append("<rect class=\"token\" rx=\"8\" x=\"" + left + "\" y=\"" + boxTop + "\" width=\"");
    page.append((ends[last] - starts[first]) + "\" height=\"" + boxHeight + "\"/>");
    for (int word = first; word < last; word++) {
      page.append("<path class=\"cut\" d=\"M" + x(ends[word]) + ' ' + (boxTop + 8));
      page.append("v" + (boxHeight - 16) + "\"/>");
    }
    if (last > first) {
      int middle = x((starts[first] + ends[last]) / 2);
      appendText(page, "surface", middle, boxTop + boxHeight + 19, token.form());
    }
    page.append('\n');
  }

  private void appendWord(StringBuilder page, int index) {
    Word word = words.get(index);
    Morpheme morpheme = word.morpheme();
    String tooltip = morpheme.form() + '\n' + Html.describe(morpheme, "", word.probability());
    page.append("<title>").append(Html.escape(tooltip)).append("</title>");
    int middle = middle(index);
    appendText(page, "form", middle, boxTop + 27, morpheme.form());
    appendText(page, "lemma", middle, boxTop + 47, morpheme.lemma());
    appendText(page, "tag " + Html.tagClass(morpheme), middle, boxTop + 66, Html.tag(morpheme));
    int y = boxTop + FEATURES_TOP;
    for (String value : featureValues(morpheme)) {
      appendText(page, "feature", middle, y, value);
      y += FEATURE_HEIGHT;
    }
  }

  private void appendArc(StringBuilder page, int index) {
    Word word = words.get(index);
    int top = boxTop - 8 - layout.level(index) * LEVEL_HEIGHT;
    int tip = boxTop - 2;
    int to = middle(index);
    int from = to;
    page.append("<path class=\"arc\" d=\"M");
    if (word.head() == 0) {
      page.append(to + " " + top);
    } else {
      int turn = Integer.signum(to - middle(word.head() - 1));
      from = middle(word.head() - 1) + turn * Math.min(7 + 4 * layout.outerSiblings(index), 19);
      page.append(from + " " + boxTop + "V" + (top + CORNER));
      page.append("Q" + from + ' ' + top + ' ' + (from + turn * CORNER) + ' ' + top);
      page.append("H" + (to - turn * CORNER) + "Q" + to + ' ' + top + ' ' + to + ' ');
      page.append(top + CORNER);
    }
    page.append(
        "V" + (tip - 6) + "\"/><path class=\"tip\" d=\"M" + to + ' ' + tip + "l-4-8h8z\"/>");
    appendText(page, "relation", (from + to) / 2, top - 5, word.relation());
  }

  private static void appendText(StringBuilder page, String style, int x, int y, String text) {
    if (!text.isEmpty()) {
      page.append("<text class=\"" + style + "\" x=\"" + x + "\" y=\"" + y + "\">");
      page.append(Html.escape(Html.clip(text))).append("</text>");
    }
  }

  /** A feature's value mostly says what it is; "Yes" and its like need the name. */
  private static List<String> featureValues(Morpheme word) {
    List<String> values = new ArrayList<>();
    for (String feature : word.features().split("\\|", -1)) {
      int equals = feature.indexOf('=');
      String value = feature.substring(equals + 1);
      if (!value.isEmpty()) {
        values.add(equals > 0 && value.equals("Yes") ? feature.substring(0, equals) : value);
      }
    }
    return values;
  }

  private static int textWidth(String text, int size) {
    return (int) (size * Html.clip(text).codePoints().mapToDouble(TreeDrawing::ems).sum());
  }

  private static double ems(int character) {
    int type = Character.getType(character);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return 0;
    }
    // From the Indic scripts up, and for emoji, a character is about a square.
    return character >= 0x900 ? 1.1 : type == Character.UPPERCASE_LETTER ? 0.74 : 0.58;
  }

  private int middle(int word) {
    return x((starts[word] + ends[word]) / 2);
  }

  private int x(int position) {
    return rightToLeft ? width - position : position;
  }
}
