package org.sarig.internal.text.language;

/** The classes of words, and of parts of words, that decide a cut or a key. */
public enum WordClass {
  /** Letters that could be proclitics and nothing more. */
  PREFIX,
  /** One word of a prefix, as a treebank spells it. */
  PROCLITIC,
  /** The word for "and", where it is written as a prefix. */
  CONJUNCTION,
  /** What may follow a slash to give a word's other gender, by the original rules. */
  GENDER_ENDING,
  /** The same after any sign, by the everyday rules. */
  INCLUSIVE_ENDING,
  /** The one of these that gives the masculine plural. */
  MASCULINE_PLURAL,
  /** A doubled letter that ends no word. */
  STRETCHED_END,
  /** Letters that stay in one token with the digits before them, as in a house number. */
  NUMBER_ENDING,
  /** Letters that number a clause or a chapter. */
  NUMERAL,
  /** Those of them that are more often a number than an initial. */
  LOW_NUMERAL,
  /** "First", "second" and so on. */
  ORDINAL,
  /** A noun that starts a numbered heading, such as "chapter". */
  HEADING,
  /** A noun for things that are told apart by a letter, such as "grade" or "entrance". */
  LABELLED,
  /** An abbreviation that is no word, and ends no sentence. */
  ABBREVIATION,
  /** One that may be a word too, and comes before a name. */
  TITLE,
  /** One that may be a word too, and comes before a number, such as "tel." or "no.". */
  NUMBER_LABEL,
  /** A noun that comes between that and its number, such as "account". */
  NUMBERED,
  /** A pronoun, a preposition, a particle or the like. */
  FUNCTION_WORD,
  /** A word that seems to have the definite article. */
  DEFINITE,
  /** A word that looks like a family name. */
  SURNAME,
  /** A verb that reports direct speech. */
  SPEECH_VERB,
  /** A word that carries a sentence on after a quotation, such as "and" or "while". */
  CONTINUATION
}
