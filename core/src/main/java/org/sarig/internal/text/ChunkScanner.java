package org.sarig.internal.text;

import static org.sarig.internal.text.Languages.LANGUAGE;

import java.io.Reader;
import java.io.StringReader;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.text.Chunk.Break;

/**
 * Cuts a stream at white space.
 *
 * <p>An invisible mark that stands between spaces joins a neighbour on its line, space and all: as
 * a token of its own it would change the tree, and to drop it would lose a character. So does
 * {@link Markup}.
 */
final class ChunkScanner {
  /** Past this length a chunk ends at the next punctuation, so that minified text streams too. */
  private static final int LONG_CHUNK = 1 << 20;

  /** More white space than this ends a paragraph, and is not kept. */
  private static final int MAX_GAP = 1 << 12;

  private final CharacterStream in;
  private final boolean oneBlock;
  private final Rules rules;
  private final StringBuilder run = new StringBuilder();
  private boolean startsLine = true;
  private @Nullable Chunk ahead;

  ChunkScanner(Reader in, Rules rules) {
    this(new CharacterStream(in, 1 << 13), false, rules);
  }

  /** With {@code oneBlock}, line ends count as spaces. */
  ChunkScanner(String text, boolean oneBlock, Rules rules) {
    this(
        new CharacterStream(new StringReader(text), Math.min(text.length() + 1, 1 << 13)),
        oneBlock,
        rules);
  }

  private ChunkScanner(CharacterStream in, boolean oneBlock, Rules rules) {
    this.in = in;
    this.oneBlock = oneBlock;
    this.rules = rules;
  }

  @Nullable Chunk next() {
    Chunk chunk = ahead == null ? scan() : ahead;
    ahead = null;
    // The cap keeps the copying linear on a line of nothing but marks.
    for (int merges = 0; chunk != null && merges < 8 && mayMerge(chunk); merges++) {
      Chunk following = scan();
      if (following == null || !(isInvisible(chunk) || isInvisible(following))) {
        ahead = following;
        break;
      }
      String typed = chunk.typed() + chunk.gap() + following.typed();
      chunk =
          new Chunk(
              typed,
              rules.spell(typed),
              chunk.begin(),
              following.gap(),
              following.after(),
              following.touchesNext());
    }
    return chunk;
  }

  private boolean mayMerge(Chunk chunk) {
    if (chunk.after() != Break.SPACE || !(isInvisible(chunk) || mayBeInvisible(in.peek()))) {
      return false;
    }
    return !chunk.gap().isEmpty()
        && chunk.gap().chars().allMatch(c -> Character.getType(c) == Character.SPACE_SEPARATOR);
  }

  private boolean mayBeInvisible(int first) {
    return isMarkOrInvisible(first) || (rules.isEveryday() && (first == '<' || first == '&'));
  }

  private static boolean isMarkOrInvisible(int c) {
    return c >= 0 && !LANGUAGE.isLetter(c) && Characters.isDropped(c);
  }

  static boolean isInvisible(Chunk chunk) {
    // A token with nothing to see is its own key.
    return isMarkOrInvisible(chunk.key().charAt(0));
  }

  private @Nullable Chunk scan() {
    while (in.peek() >= 0 && Characters.isSpace(in.peek())) {
      in.take();
    }
    if (in.peek() < 0) {
      return null;
    }
    long begin = in.offset();
    run.setLength(0);
    int markedLineEnds = 0;
    if (rules.isEveryday()) {
      markedLineEnds = scanPasted();
    } else {
      while (goesOn(in.peek())) {
        run.append(in.take());
      }
    }
    String typed = run.toString();
    Break after = scanGap(markedLineEnds);
    String gap = run.length() == 1 && run.charAt(0) == ' ' ? " " : run.toString();
    boolean touchesNext = gap.isEmpty() && in.peek() >= 0;
    Chunk chunk = new Chunk(typed, rules.spell(typed), begin, gap, after, touchesNext);
    startsLine = after != Break.SPACE || (startsLine && isInvisible(chunk));
    return chunk;
  }

  private boolean goesOn(int c) {
    return c >= 0 && !Characters.isSpace(c) && !isOverlong((char) c);
  }

  /**
   * Reads a run that may also end after markup that parts words, or where a PDF lacks a space.
   * Gives the number of line ends that its markup stands for.
   */
  private int scanPasted() {
    boolean afterText = !startsLine;
    boolean afterLetter = true;
    boolean parted = false;
    int lineEnds = 0;
    for (int c = in.peek(); goesOn(c); c = in.peek()) {
      String markup = c == '<' || c == '&' ? markupAhead(c) : "";
      if (markup.isEmpty()) {
        boolean letter = LANGUAGE.isLetter(c);
        if (parted || (letter && !afterLetter && PdfSpacing.lacksSpace(run, startsLine))) {
          break;
        }
        run.append(in.take());
        afterText = afterText || !Characters.isInvisible(c);
        afterLetter = letter;
        continue;
      }
      Break separation = Markup.separation(markup);
      if (parted && separation == null && !markup.startsWith("</")) {
        break;
      }
      for (int i = 0; i < markup.length(); i++) {
        run.append(in.take());
      }
      if (separation == null) {
        afterText |= c == '&';
      } else if (afterText) {
        parted = true;
        lineEnds += separation == Break.BLOCK ? 2 : separation == Break.LINE ? 1 : 0;
      }
    }
    return lineEnds;
  }

  private String markupAhead(int first) {
    String text =
        first == '<'
            ? in.peekThrough('>', 1, Markup.LONGEST_TAG)
            : in.peekThrough(';', 1, Markup.LONGEST_ENTITY);
    if (text.equals("&amp;")) {
      String twice = in.peekThrough(';', text.length(), Markup.LONGEST_ENTITY);
      text = twice.isEmpty() ? text : twice;
    }
    return text.isEmpty() ? text : text.substring(0, Markup.end(text, 0));
  }

  private boolean isOverlong(char next) {
    if (run.length() < LONG_CHUNK || Character.isLowSurrogate(next)) {
      return false;
    }
    return run.length() >= Segmenter.MAX_TOKEN_LENGTH
        || (!Characters.isWordPart(next) && next != run.charAt(run.length() - 1));
  }

  /** Stops at an empty line, so that a paragraph typed into a pipe is answered at once. */
  private Break scanGap(int markedLineEnds) {
    run.setLength(0);
    int lineEnds = 0;
    char last = 0;
    while (in.peek() >= 0 && Characters.isSpace(in.peek())) {
      char c = in.take();
      run.append(c);
      if (c == '\f' && rules.isEveryday()) {
        // A page may end in the middle of a sentence, so with its line ends it counts as one.
        lineEnds = 1;
        c = '\r';
      } else if (c == '\f' || c == 0x2029) {
        lineEnds += 2;
      } else if (c == '\r'
          || (c == '\n' && last != '\r')
          || c == 0x0B
          || c == 0x85
          || c == 0x2028) {
        lineEnds++;
      }
      last = c;
      if (!oneBlock && ((lineEnds > 1 && !isPageBreakNext(c)) || run.length() > MAX_GAP)) {
        return Break.BLOCK;
      }
    }
    if (in.peek() < 0 || (markedLineEnds > 1 && !oneBlock)) {
      return Break.BLOCK;
    }
    return lineEnds + markedLineEnds == 0 || oneBlock ? Break.SPACE : Break.LINE;
  }

  private boolean isPageBreakNext(char last) {
    if (!rules.isEveryday()) {
      return false;
    }
    int next = in.peekWithoutWaiting(0);
    return next == '\f' || (last == '\r' && next == '\n' && in.peekWithoutWaiting(1) == '\f');
  }
}
