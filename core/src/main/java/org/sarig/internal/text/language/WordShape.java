package org.sarig.internal.text.language;

import java.util.function.Predicate;

/** What a word's tags demand of the letters of its form and of its lemma. */
public record WordShape(Predicate<String> form, Predicate<String> lemma) {
  public static final WordShape ANY = new WordShape(form -> true, lemma -> true);
}
