package org.sarig.internal.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;

/**
 * Guesses an encoding from a sample, which it leaves unread.
 *
 * <p>Text in an 8-bit encoding is almost never valid UTF-8. But Greek, Cyrillic, Arabic and
 * accented Latin letters have the same codes as Hebrew ones, so an 8-bit sample must also be spelt
 * like Hebrew: final letters end words, their other forms do not, and Latin letters stand apart.
 */
final class EncodingDetector {
  /** Also decodes ISO-8859-8, whose letters and direction marks have the same codes. */
  static final String HEBREW = "windows-1255";

  /** The one character of ISO-8859-8 that windows-1255 lacks. */
  static final byte DOUBLE_LOW_LINE = (byte) 0xDF;

  private static final String FINAL_LETTERS = "ךםןףץ";

  /** Pe and tsadi are left out, as they do end loan words. */
  private static final String NON_FINAL_LETTERS = "כמנ";

  private EncodingDetector() {}

  static @Nullable Charset byOrderMark(ByteBuffer head) {
    if (startsWith(head, 0xEF, 0xBB, 0xBF)) {
      return StandardCharsets.UTF_8;
    }
    if (startsWith(head, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(head, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    if (startsWith(head, 0xFF, 0xFE)) {
      return StandardCharsets.UTF_16LE;
    }
    return startsWith(head, 0xFE, 0xFF) ? StandardCharsets.UTF_16BE : null;
  }

  /** In UTF-16, spaces and the letters of most alphabets put a tiny byte at every other place. */
  static @Nullable Charset unmarkedUtf16(ByteBuffer head) {
    int units = head.remaining() / 2;
    int[] tiny = new int[2];
    for (int i = 0; i < 2 * units; i++) {
      int b = head.get(head.position() + i);
      tiny[i % 2] += (b >= 0 && b <= 6) || b == 0x0B ? 1 : 0;
    }
    int most = Math.max(tiny[0], tiny[1]);
    boolean frequent = units < 32 ? most * 2 > units : most * 5 > units;
    if (!frequent || Math.min(tiny[0], tiny[1]) * 4 > most) {
      return null;
    }
    return tiny[0] > tiny[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  /** Chooses between UTF-8 and 8-bit Hebrew for a sample that starts at a byte above ASCII. */
  static Charset beyondAscii(ByteBuffer sample, Function<String, SarigException> fault) {
    if (isMostlyUtf8(sample)) {
      return StandardCharsets.UTF_8;
    }
    Charset hebrew = Charset.forName(HEBREW);
    CharBuffer text = hebrew.decode(sample.duplicate());
    for (int i = 0; i < text.length(); i++) {
      if (sample.get(sample.position() + i) == DOUBLE_LOW_LINE) {
        text.put(i, '‗');
      }
    }
    String doubt = doubtAboutHebrew(text.toString());
    if (doubt != null) {
      throw fault.apply(
          "the encoding cannot be detected safely: the text is not UTF-8, and "
              + doubt
              + "; name the encoding with --encoding");
    }
    return hebrew;
  }

  /** Damaged UTF-8 counts too, so that the error names the bad byte. */
  private static boolean isMostlyUtf8(ByteBuffer sample) {
    CharBuffer text = StandardCharsets.UTF_8.decode(sample.duplicate());
    int balance = 0;
    boolean anyValid = false;
    while (text.hasRemaining()) {
      char c = text.get();
      if (c == 0xFFFD) {
        balance--;
      } else if (c >= 0x80) {
        balance++;
        anyValid = true;
      }
      // A good start settles it: what follows in another encoding must not be misread either.
      if (balance >= 8) {
        return true;
      }
    }
    return (anyValid && balance >= 0) || startsWith(sample, 0xEF, 0xBF, 0xBD);
  }

  private static @Nullable String doubtAboutHebrew(String sample) {
    String text = " " + withoutPoints(sample) + " ";
    int words = 0;
    int misspelt = 0;
    int reversed = 0;
    for (int begin = 1; begin < text.length(); begin++) {
      int end = begin;
      while (isBeyondAsciiLetter(text.charAt(end))) {
        end++;
      }
      if (end > begin) {
        words += end - begin > 1 ? 1 : 0;
        misspelt += isMisspelt(text, begin, end) ? 1 : 0;
        reversed += end - begin > 1 && FINAL_LETTERS.indexOf(text.charAt(begin)) >= 0 ? 1 : 0;
        begin = end;
      }
    }
    if (words > 0 && misspelt * 10 <= words) {
      return null;
    }
    return reversed > 0 && reversed * 2 > misspelt
        ? "as Hebrew it would be in visual (reversed) order"
        : "it does not read as Hebrew in windows-1255 or ISO-8859-8";
  }

  private static boolean isMisspelt(String text, int begin, int end) {
    for (int i = begin; i < end; i++) {
      char c = text.charAt(i);
      if (c < 'א' || c > 'ת' || (i < end - 1 && FINAL_LETTERS.indexOf(c) >= 0)) {
        return true;
      }
    }
    char next = text.charAt(end);
    return Character.isLetter(text.charAt(begin - 1))
        || Character.isLetter(next)
        || (end - begin > 2
            && Character.isWhitespace(next)
            && NON_FINAL_LETTERS.indexOf(text.charAt(end - 1)) >= 0);
  }

  private static boolean isBeyondAsciiLetter(char c) {
    return c >= 0x80 && (c == 0xFFFD || Character.isLetter(c) || isPoint(c));
  }

  /** Drops the points that follow a Hebrew letter; any others are a sign of another script. */
  private static String withoutPoints(String sample) {
    StringBuilder text = new StringBuilder(sample.length());
    char last = ' ';
    for (int i = 0; i < sample.length(); i++) {
      char c = sample.charAt(i);
      if (!isPoint(c) || last < 'א' || last > 'ת') {
        text.append(c);
        last = c;
      }
    }
    return text.toString();
  }

  private static boolean isPoint(char c) {
    return Character.getType(c) == Character.NON_SPACING_MARK;
  }

  private static boolean startsWith(ByteBuffer bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.remaining() || bytes.get(bytes.position() + i) != (byte) prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
