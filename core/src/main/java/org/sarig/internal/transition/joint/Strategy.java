package org.sarig.internal.transition.joint;

import java.util.Locale;
import org.sarig.SarigException;

/**
 * Says which of the two systems acts on a joint configuration (More et al. 2019, section 2.4).
 *
 * @param lookahead the parser acts once its buffer holds this many words, or all that are left
 */
public record Strategy(Kind kind, int lookahead) {
  /** The three strategies of the paper. */
  public enum Kind {
    /** The parser gets the standalone disambiguator's best path, and no choice. */
    PIPELINE,

    /** The whole lattice is walked first, and then every path in the beam is parsed. */
    MDFIRST,

    /** The parser acts as soon as it can see far enough ahead. */
    ARCGREEDY
  }

  /** All that the parser's templates can see. */
  private static final int FULL_VIEW = 4;

  public Strategy {
    if (lookahead < 1) {
      throw new SarigException("ArcGreedy needs a k of at least 1, not " + lookahead);
    }
  }

  public static Strategy of(Kind kind, int k) {
    return new Strategy(
        kind,
        switch (kind) {
          case PIPELINE -> FULL_VIEW;
          case MDFIRST -> Integer.MAX_VALUE;
          case ARCGREEDY -> k;
        });
  }

  @Override
  public String toString() {
    return kind.name().toLowerCase(Locale.ROOT) + (kind == Kind.ARCGREEDY ? "-" + lookahead : "");
  }
}
