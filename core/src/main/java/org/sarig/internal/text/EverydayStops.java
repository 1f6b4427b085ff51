package org.sarig.internal.text;

import static org.sarig.internal.text.Languages.LANGUAGE;

import java.util.regex.Pattern;
import org.sarig.internal.text.language.WordClass;

/**
 * The sentence ends of {@link Rules#EVERYDAY}. At a stop it looks past what may trail a sentence,
 * such as footnote marks and emoji, and decides by the words that come after that.
 */
final class EverydayStops implements Stops {
  /** The place in its sentence of the last quotation or bracket. */
  private enum Quote {
    /** It opened the sentence, or an earlier one. */
    LEADING,
    /** It follows a colon or a verb of speech. */
    INTRODUCED,
    /** It is a part of a clause, as a title is. */
    EMBEDDED
  }

  private static final int GOES_ON = -1;

  /** The most chunks that are looked through for the end of a note or a left-to-right run. */
  private static final int NOTE_REACH = 6;

  private static final int MAX_TRAILING = 32;
  private static final int LONGEST_NOTE = 64;

  /** Whatever has no letters may follow a stop, and letters too in the brackets of a footnote. */
  private static final Pattern TRIMMINGS =
      Pattern.compile(
          "(?![,;:-])(?:\\[[^\\]]*+]|\\]\\d++\\[|\\(\\p{L}\\)|\\d{1,3}+(?!\\d)|[^\\p{L}\\d\\[])*+"
              + "(?<![,;:])");

  private static final Pattern SPACED_NOTE =
      Pattern.compile("(?:\\[\\^?\\d[\\d,-]*+])++|\\[\\d++,|[\\p{No}&&[^\\u2460-\\u27ff¼-¾]]++");
  private static final Pattern EMOTICON_OR_CLOSER = Pattern.compile("[:;]-?[()DP]++|<3|[)\\]}]++");
  private static final Pattern MOVED_NUMBER = Pattern.compile("[()\"]?\\d[\\d,.:/%]*+-?");

  private final Upcoming upcoming;
  private final Periods periods = new Periods();
  private String previous = "";
  private String beforePrevious = "";
  private int position;
  private Quote quote = Quote.LEADING;
  private boolean hasNativeWord;

  /** How many more chunks the sentence has. */
  private int left = GOES_ON;

  /** Whether the current chunk only trails a sentence whose end is settled. */
  private boolean trailing;

  EverydayStops(Upcoming upcoming) {
    this.upcoming = upcoming;
  }

  @Override
  public Period begin(Chunk chunk) {
    String key = chunk.key();
    char first = key.charAt(0);
    trailing = left >= 0;
    for (int i = 0; !hasNativeWord && i < key.length(); i++) {
      hasNativeWord = LANGUAGE.isLetter(key.charAt(i));
    }
    if (first == '"' || first == '\'' || first == '(') {
      quote = placeOfQuote(first);
    } else if (key.length() > 3 && key.charAt(1) == '"' && quote == Quote.LEADING) {
      quote = Quote.EMBEDDED;
    }
    int last = key.length() - 1;
    return key.charAt(last) != '.' || trailing
        ? Period.USUAL
        : periods.judge(previous, position, key.substring(0, last), upcoming.key(0));
  }

  private Quote placeOfQuote(char opener) {
    if (previous.isEmpty() || (position == 1 && previous.equals("-"))) {
      return Quote.LEADING;
    }
    boolean introduced =
        previous.endsWith(":") || LANGUAGE.is(WordClass.SPEECH_VERB, SentenceEnds.bare(previous));
    return introduced && opener != '(' ? Quote.INTRODUCED : Quote.EMBEDDED;
  }

  @Override
  public void see(Chunk chunk, int from, int to, boolean enclosed) {
    if (!trailing) {
      left = chunksLeft(chunk, from, to, enclosed);
    }
  }

  @Override
  public boolean ends(Chunk chunk, boolean finalWord) {
    if (finalWord && left == GOES_ON) {
      int more = trailingChunks(0);
      left = canStart(upcoming.key(more), chunk.key()) ? more : GOES_ON;
    }
    beforePrevious = previous;
    previous = chunk.key();
    position++;
    return left >= 0 && left-- == 0;
  }

  @Override
  public void reset() {
    previous = "";
    beforePrevious = "";
    position = 0;
    quote = Quote.LEADING;
    hasNativeWord = false;
    left = GOES_ON;
  }

  private int chunksLeft(Chunk chunk, int from, int to, boolean enclosed) {
    String key = chunk.key();
    String stop = key.substring(from, to);
    String rest = key.substring(to);
    if (from == SentenceEnds.closers(key) && stop.equals(".")) {
      if (rest.isEmpty() && isPartedFromItsWord()) {
        return GOES_ON;
      }
      int run = rest.isEmpty() ? GOES_ON : restOfMovedRun(chunk, rest);
      if (run != GOES_ON) {
        return position == 1 && LANGUAGE.is(WordClass.HEADING, previous) ? GOES_ON : run;
      }
    }
    int closers = SentenceEnds.closers(rest);
    int note = restOfNote(rest, 0);
    if (note == 0
        && closers < rest.length()
        && !WholeTokens.isPictograph(rest.codePointAt(closers))
        && !TRIMMINGS.matcher(rest.substring(closers)).matches()
        && !EMOTICON_OR_CLOSER.matcher(rest).matches()) {
      return GOES_ON;
    }
    int more = trailingChunks(note);
    String following = upcoming.key(more);
    if (following.isEmpty() || !canStart(following, key.substring(0, from))) {
      return GOES_ON;
    }
    if (stop.equals(".") || Character.isUpperCase(following.codePointAt(0))) {
      return more;
    }
    boolean ends = closers > 0 ? endsAfterQuote(more) : !(enclosed && stop.charAt(0) == '.');
    return ends ? more : GOES_ON;
  }

  /** Finds the period of an initial or an abbreviation, with a PDF's space before it. */
  private boolean isPartedFromItsWord() {
    Period period = periods.judge(beforePrevious, position - 1, previous, upcoming.key(0));
    return period == Period.USUAL
        ? previous.length() == 1 && LANGUAGE.isLetter(previous.charAt(0))
        : period != Period.STOP;
  }

  /** Counts the further chunks of a number or a Latin name that a PDF has after its stop. */
  private int restOfMovedRun(Chunk chunk, String rest) {
    if (chunk.typed().indexOf(PdfSpacing.RUN_END) >= 0 || MOVED_NUMBER.matcher(rest).matches()) {
      return LANGUAGE.isLetter(rest.charAt(0)) ? GOES_ON : 0;
    }
    for (int i = 0; i < NOTE_REACH; i++) {
      Chunk next = upcoming.peek(i);
      if (next == null || LANGUAGE.isLetter(next.key().charAt(0))) {
        break;
      }
      if (next.typed().indexOf(PdfSpacing.RUN_END) >= 0) {
        return i + 1;
      }
    }
    return GOES_ON;
  }

  /** Gives the distance past a square bracket that this text leaves open, or else {@code from}. */
  private int restOfNote(String text, int from) {
    if (text.lastIndexOf('[') > text.lastIndexOf(']') && !text.endsWith("[")) {
      for (int i = from; i < from + NOTE_REACH; i++) {
        if (upcoming.key(i).indexOf(']') >= 0) {
          return i + 1;
        }
      }
    }
    return from;
  }

  private int trailingChunks(int from) {
    int count = from;
    while (count < MAX_TRAILING && isTrimming(upcoming.key(count))) {
      count = restOfNote(upcoming.key(count), count + 1);
    }
    return count;
  }

  private static boolean isTrimming(String key) {
    if (key.isEmpty() || Character.isLetter(key.charAt(0))) {
      return false;
    }
    return WholeTokens.isPictograph(key.codePointAt(0))
        || (key.length() < LONGEST_NOTE
            && (SPACED_NOTE.matcher(key).matches() || EMOTICON_OR_CLOSER.matcher(key).matches()));
  }

  /** A small letter shows that a sentence goes on only in text whose script has capitals. */
  private boolean canStart(String key, String wordBefore) {
    if (key.isEmpty()) {
      return false;
    }
    if (SentenceEnds.isSmallWord(key)) {
      return hasNativeWord && !MarkSite.startsSmall(wordBefore);
    }
    boolean mirrored =
        key.length() > 1
            && ")]".indexOf(key.charAt(0)) >= 0
            && Characters.isWordPart(key.charAt(1));
    return mirrored || !SentenceEnds.trails(key);
  }

  /** A quoted question may be followed by who asked it, by the rest of a clause, or by neither. */
  private boolean endsAfterQuote(int distance) {
    String following = upcoming.key(distance);
    String first = SentenceEnds.bare(following);
    if (quote == Quote.EMBEDDED
        || "-(".indexOf(following.charAt(0)) >= 0
        || LANGUAGE.is(WordClass.CONTINUATION, first)) {
      return false;
    }
    if (quote == Quote.INTRODUCED || following.charAt(0) == '"') {
      return hasNativeWord;
    }
    String second = SentenceEnds.bare(upcoming.key(distance + 1));
    return !LANGUAGE.is(WordClass.SPEECH_VERB, first)
        && !LANGUAGE.is(WordClass.SPEECH_VERB, second)
        && (Periods.isCommon(first) || LANGUAGE.is(WordClass.FUNCTION_WORD, second));
  }
}
