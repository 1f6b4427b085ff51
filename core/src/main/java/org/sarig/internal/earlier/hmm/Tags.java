package org.sarig.internal.earlier.hmm;

import java.util.List;
import java.util.function.ToLongFunction;
import org.sarig.internal.earlier.trellis.Keys;
import org.sarig.internal.lattice.Morpheme;

/** The {@link Keys} of full tags and of sequences of words. */
public final class Tags {
  private Tags() {}

  /** Returns the key of all that is said of a word but its form and lemma. */
  public static long of(Morpheme word) {
    return Keys.join(partOfSpeech(word), Keys.of(word.features()));
  }

  public static long of(List<Morpheme> words) {
    return sequence(words, Tags::of);
  }

  public static long partOfSpeech(Morpheme word) {
    return Keys.join(Keys.of(word.upos()), Keys.of(word.xpos()));
  }

  public static long forms(List<Morpheme> words) {
    return sequence(words, word -> Keys.of(word.form()));
  }

  /** Returns the key of all but the lemmas. */
  static long taggedForms(List<Morpheme> words) {
    return Keys.join(of(words), forms(words));
  }

  private static long sequence(List<Morpheme> words, ToLongFunction<Morpheme> keyOf) {
    long key = 0;
    for (Morpheme word : words) {
      key = Keys.join(key, keyOf.applyAsLong(word));
    }
    return key;
  }
}
