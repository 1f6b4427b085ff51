package org.sarig.internal.corpus;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.lattice.TokenLattice;

/**
 * A surface token, with what is known of it so far.
 *
 * @param form the token as typed
 * @param begin where it starts in its sentence's text
 * @param misc the MISC cell of its range line, without {@code SpaceAfter}
 * @param words empty until the token is disambiguated
 */
public record Token(
    String form,
    int begin,
    boolean spaceAfter,
    String misc,
    @Nullable TokenLattice lattice,
    List<Word> words) {
  public Token {
    words = List.copyOf(words);
  }

  public Token(String form, int begin, boolean spaceAfter) {
    this(form, begin, spaceAfter, "", null, List.of());
  }

  public int end() {
    return begin + form.length();
  }

  public Token withLattice(@Nullable TokenLattice newLattice) {
    return new Token(form, begin, spaceAfter, misc, newLattice, words);
  }

  public Token withWords(List<Word> newWords) {
    return new Token(form, begin, spaceAfter, misc, lattice, newWords);
  }

  /**
   * Returns whether a word has only underscores in place of its form, a fault of some treebanks.
   */
  public boolean hasPlaceholderWord() {
    return form.indexOf('_') < 0
        && words.stream().anyMatch(word -> word.morpheme().form().replace("_", "").isEmpty());
  }

  public List<Morpheme> morphemes() {
    return words.stream().map(Word::morpheme).toList();
  }

  /** Returns the words; a token that is not disambiguated yet is one word without tags. */
  public List<Word> wordsOrWhole() {
    return words.isEmpty() ? List.of(new Word(new Morpheme(form, "", "", "", ""))) : words;
  }
}
