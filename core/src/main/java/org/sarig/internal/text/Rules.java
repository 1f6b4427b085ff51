package org.sarig.internal.text;

import java.util.function.ToDoubleFunction;

/**
 * The edition of the built-in rules by which a model cuts and spells. A model stores the name, so a
 * released edition never changes: a better rule goes into a new one.
 */
public enum Rules {
  /** The rules of all models of format 1. */
  ORIGINAL,
  /** Adds informal writing, pasted text, subtitles and chats, and more kinds of sentence end. */
  EVERYDAY;

  public boolean isEveryday() {
    return this == EVERYDAY;
  }

  /**
   * Gives the spelling under which a token is looked up.
   *
   * @param familiarity as for {@link Spelling#best}
   */
  public Spelling lookUp(String typed, ToDoubleFunction<String> familiarity) {
    return isEveryday()
        ? InformalSpelling.best(typed, familiarity)
        : Spelling.best(typed, familiarity);
  }

  /** Gives the spelling by which a chunk is cut. */
  Spelling spell(String typed) {
    return isEveryday() ? Markup.spell(typed) : Spelling.of(typed);
  }
}
