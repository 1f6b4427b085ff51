package org.sarig.internal.text.hebrew;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.lattice.Reading;
import org.sarig.internal.text.language.Attachment;
import org.sarig.internal.text.language.Insertion;
import org.sarig.internal.text.language.Language;
import org.sarig.internal.text.language.Pieces;
import org.sarig.internal.text.language.WordClass;
import org.sarig.internal.text.language.WordShape;

/** How Hebrew is written. */
public final class Hebrew implements Language {
  @Override
  public boolean isLetter(int c) {
    return Letters.isLetter(c);
  }

  @Override
  public boolean isPoint(int c) {
    return Letters.isPoint(c);
  }

  @Override
  public boolean isFinalForm(char c) {
    return Letters.isFinalForm(c);
  }

  @Override
  public char finalForm(char c) {
    return Letters.finalForm(c);
  }

  @Override
  public @Nullable String plain(int c) {
    return Letters.plain(c);
  }

  @Override
  public boolean is(WordClass kind, String word) {
    return Words.is(kind, word);
  }

  @Override
  public @Nullable Attachment attachment(Pieces pieces, int mark, boolean inSingleQuotes) {
    return Geresh.attachment(pieces, mark, inSingleQuotes);
  }

  @Override
  public List<Insertion> insertions(String key, List<String> typed, boolean everyday) {
    return new VowelLetters(key, typed, everyday).insertions();
  }

  @Override
  public WordShape shape(List<String> features) {
    return Binyans.shape(features);
  }

  @Override
  public List<String> suffixFeatures(String letters, List<String> features) {
    return PronounSuffixes.corrected(letters, features);
  }

  @Override
  public Predicate<Reading> allowedByPoints(String key, List<String> typed) {
    return new PointedToken(key, typed)::allows;
  }
}
