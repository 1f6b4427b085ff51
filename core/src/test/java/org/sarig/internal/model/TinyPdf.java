package org.sarig.internal.model;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Writes a PDF whose Hebrew lines are drawn as a word processor draws them, in visual order. */
final class TinyPdf {
  private static final int ALEF_CODE = 0xE0;

  private TinyPdf() {}

  /** Makes a page of each list of lines. */
  static byte[] of(List<List<String>> pages) {
    List<String> objects = new ArrayList<>(List.of("<</Type/Catalog/Pages 2 0 R>>", "", font()));
    StringBuilder kids = new StringBuilder();
    for (List<String> lines : pages) {
      String content = content(lines);
      objects.add("<</Length " + content.length() + ">>\nstream\n" + content + "\nendstream");
      objects.add(
          "<</Type/Page/Parent 2 0 R/MediaBox[0 0 600 800]/Resources<</Font<</F 3 0 R>>>>/Contents "
              + objects.size()
              + " 0 R>>");
      kids.append(objects.size()).append(" 0 R ");
    }
    objects.set(1, "<</Type/Pages/Count " + pages.size() + "/Kids[" + kids + "]>>");

    int size = objects.size() + 1;
    StringBuilder file = new StringBuilder("%PDF-1.4\n");
    StringBuilder index = new StringBuilder("xref\n0 " + size + "\n0000000000 65535 f \n");
    for (int i = 1; i < size; i++) {
      index.append(String.format(Locale.ROOT, "%010d 00000 n \n", file.length()));
      file.append(i).append(" 0 obj\n").append(objects.get(i - 1)).append("\nendobj\n");
    }
    String trailer = "trailer\n<</Size " + size + "/Root 1 0 R>>\nstartxref\n" + file.length();
    return (file.toString() + index + trailer + "\n%%EOF\n").getBytes(US_ASCII);
  }

  private static String font() {
    StringBuilder names = new StringBuilder();
    for (char letter = 'א'; letter <= 'ת'; letter++) {
      names.append("/afii").append(57664 + letter - 'א');
    }
    return "<</Type/Font/Subtype/Type1/BaseFont/Courier/FirstChar 0/LastChar 255/Widths["
        + "600 ".repeat(256)
        + ("]/Encoding<</Differences[" + ALEF_CODE + names + "]>>>>");
  }

  private static String content(List<String> lines) {
    StringBuilder content = new StringBuilder("BT /F 10 Tf");
    int y = 700;
    for (String line : lines) {
      y -= 12;
      content
          .append(" 1 0 0 1 ")
          .append(550 - 6 * line.length())
          .append(' ')
          .append(y)
          .append(" Tm <");
      for (char c : visual(line)) {
        content.append(Integer.toHexString(c >= 'א' ? ALEF_CODE + c - 'א' : c));
      }
      content.append("> Tj");
    }
    return content.append(" ET").toString();
  }

  private static Character[] visual(String line) {
    Bidi bidi = new Bidi(line, Bidi.DIRECTION_RIGHT_TO_LEFT);
    Character[] characters = new Character[line.length()];
    byte[] levels = new byte[line.length()];
    for (int i = 0; i < levels.length; i++) {
      characters[i] = line.charAt(i);
      levels[i] = (byte) bidi.getLevelAt(i);
    }
    Bidi.reorderVisually(levels, 0, characters, 0, levels.length);
    return characters;
  }
}
