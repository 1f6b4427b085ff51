package org.sarig.internal.text;

import java.util.regex.Pattern;

/** The sentence ends of {@link Rules#ORIGINAL}, which look at one chunk ahead. */
final class OriginalStops implements Stops {
  private static final Pattern FOOTNOTES = Pattern.compile("(?:\\[\\d{1,3}]){1,9}");

  private final Upcoming upcoming;
  private boolean endsHere;

  /** A stop was seen, and the sentence only waits for what trails it. */
  private boolean stopped;

  OriginalStops(Upcoming upcoming) {
    this.upcoming = upcoming;
  }

  @Override
  public Period begin(Chunk chunk) {
    endsHere = stopped && !Characters.isWordPart(chunk.key().codePointAt(0));
    return Period.USUAL;
  }

  @Override
  public void see(Chunk chunk, int from, int to, boolean enclosed) {
    String stop = chunk.key().substring(from, to);
    String following = upcoming.key(0);
    // Before an emoji the question is put off to the first chunk that can start a sentence.
    boolean waits = WholeTokens.isPictograph(following.codePointAt(0));
    endsHere =
        endsAfter(stop, chunk.key().substring(to), waits ? stop + "next" : following, enclosed);
  }

  @Override
  public boolean ends(Chunk chunk, boolean finalWord) {
    stopped = endsHere || finalWord;
    return stopped && canStart(upcoming.key(0));
  }

  @Override
  public void reset() {
    stopped = false;
  }

  private static boolean endsAfter(String stop, String rest, String following, boolean enclosed) {
    int closers = SentenceEnds.closers(rest);
    boolean onlyTrimmings =
        closers == rest.length()
            || WholeTokens.isPictograph(rest.codePointAt(closers))
            || FOOTNOTES.matcher(rest.substring(closers)).matches();
    if (!onlyTrimmings || !canStart(following)) {
      return false;
    }
    if (stop.equals(".") || Character.isUpperCase(following.codePointAt(0))) {
      return true;
    }
    // A question in quotes or brackets is mostly followed by who asked it, or by the main clause.
    return closers == 0 && !(enclosed && stop.charAt(0) == '.');
  }

  /** Emoji and stray punctuation after a stop still belong to the sentence before them. */
  private static boolean canStart(String key) {
    return !SentenceEnds.trails(key)
        && !SentenceEnds.isSmallWord(key)
        && !WholeTokens.isPictograph(key.codePointAt(0));
  }
}
