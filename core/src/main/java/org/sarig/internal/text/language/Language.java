package org.sarig.internal.text.language;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.lattice.Reading;

/**
 * What a treebank cannot teach about the way a language is written. Every answer concerns the
 * language's own script, which is called native here, so text in other scripts is not affected.
 */
public interface Language {
  boolean isLetter(int c);

  /** Says whether this is a sign on a letter that ordinary spelling leaves out. */
  boolean isPoint(int c);

  /** Says whether this form of a letter is written only at the end of a word. */
  boolean isFinalForm(char c);

  /** Gives the form that a character has at the end of a word. */
  char finalForm(char c);

  /** Gives what a key has for a native punctuation mark or ligature; null for anything else. */
  @Nullable String plain(int c);

  /** Says whether a word, in the spelling of a key, is of this class. */
  boolean is(WordClass kind, String word);

  /** Attaches a mark that is a part of a native word's spelling; null for any other mark. */
  @Nullable Attachment attachment(Pieces pieces, int mark, boolean inSingleQuotes);

  /**
   * Lists, from first to last, the letters that ordinary spelling may add to a word with points.
   *
   * @param typed what was typed for each character of the key
   * @param everyday whether to use the rules that models of format 1 lack
   */
  List<Insertion> insertions(String key, List<String> typed, boolean everyday);

  /** Says what a word with these features must look like. */
  WordShape shape(List<String> features);

  /**
   * Corrects the features of a pronoun that is written as a suffix, where its letters decide them.
   */
  List<String> suffixFeatures(String letters, List<String> features);

  /** Says which readings a token's points allow. {@code typed} is as for {@link #insertions}. */
  Predicate<Reading> allowedByPoints(String key, List<String> typed);
}
