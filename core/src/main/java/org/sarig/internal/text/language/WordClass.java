package org.sarig.internal.text.language;

/** The classes of words, and of parts of words, that decide a cut or a key. */
public enum WordClass {
  /** Letters that could be proclitics and nothing more. */
  PREFIX,
  /** One word of a prefix, as a treebank spells it. */
  PROCLITIC,
  /** The word for "and", where it is written as a prefix. */
  CONJUNCTION,
  /** What may follow a slash to give a word's other gender. */
  GENDER_ENDING
}
