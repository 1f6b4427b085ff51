package org.sarig.internal.text;

import java.util.regex.Pattern;

/** Recognizes the lines that start with a time: in subtitles, and in the export of a chat. */
final class Stamps {
  private static final String CUE_TIME = "\\d{1,2}(?::\\d\\d){1,2}[.,]\\d{1,3}";
  private static final Pattern TIME_CODE = Pattern.compile(CUE_TIME + "(?: ?-+> ?|,)" + CUE_TIME);

  private static final String DATE = "\\d{1,4}[./-]\\d{1,2}[./-]\\d{1,4}";
  private static final String TIME = "\\d{1,2}(?::\\d\\d){1,2}(?: ?[AaPp]\\.?[Mm]\\.?)?";
  private static final String BOTH = "(?:" + DATE + ",? " + TIME + "|" + TIME + ",? " + DATE + ")";
  private static final String SENDER = "(?:[^ :]++ ){0,3}[^ :]++: ";

  /** Without brackets, a time may start a wrapped line by chance, so more must follow it. */
  private static final Pattern MESSAGE =
      Pattern.compile(
          "\\[(?:%1$s|%2$s)] |%1$s(?: -|:) |(?:%1$s|%2$s) (?:- )?%3$s"
              .formatted(BOTH, TIME, SENDER));

  private static final int CHUNKS = 8;
  private static final int LONGEST_CHUNK = 40;

  private Stamps() {}

  static boolean isTimeCode(Line line) {
    return mayBeStamped(line) && TIME_CODE.matcher(start(line)).lookingAt();
  }

  static boolean isMessage(Line line) {
    return mayBeStamped(line) && MESSAGE.matcher(start(line)).lookingAt();
  }

  private static boolean mayBeStamped(Line line) {
    char first = line.first().key().charAt(0);
    return first == '[' || (first >= '0' && first <= '9');
  }

  private static String start(Line line) {
    StringBuilder start = new StringBuilder();
    for (Chunk chunk : line.chunks().subList(0, Math.min(CHUNKS, line.chunks().size()))) {
      start.append(chunk.key(), 0, Math.min(chunk.key().length(), LONGEST_CHUNK)).append(' ');
    }
    return start.toString();
  }
}
