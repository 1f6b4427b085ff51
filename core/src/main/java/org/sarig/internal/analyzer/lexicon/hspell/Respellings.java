package org.sarig.internal.analyzer.lexicon.hspell;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.sarig.internal.analyzer.lexicon.Lexicon.Entry;

/**
 * Common spellings that hspell rejects, such as תוכנית for its תכנית. The list gives one pair of
 * lemmas; the letters that differ are carried over to each inflected form.
 */
final class Respellings {
  private static final String VERB = "פ";

  private final Map<String, String> usualSpelling = new HashMap<>();

  Respellings() {
    try (InputStream in = Respellings.class.getResourceAsStream("respellings.txt")) {
      new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> line.split(" ", 2))
          .forEach(pair -> usualSpelling.put(pair[0], pair[1]));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Passes on the word's other spelling and its lemma, if it has one. Verbs have none. */
  void respell(String word, Entry entry, BiConsumer<String, String> formAndLemma) {
    String lemma = entry.lemma();
    String usual = usualSpelling.get(lemma);
    if (usual == null || entry.tag().startsWith(VERB)) {
      return;
    }
    int shared = Arrays.mismatch(reversed(lemma), reversed(usual));
    String oldStart = lemma.substring(0, lemma.length() - shared);
    String newStart = usual.substring(0, usual.length() - shared);
    if (word.startsWith(oldStart)) {
      formAndLemma.accept(newStart + word.substring(oldStart.length()), usual);
    }
  }

  private static char[] reversed(String text) {
    return new StringBuilder(text).reverse().toString().toCharArray();
  }
}
