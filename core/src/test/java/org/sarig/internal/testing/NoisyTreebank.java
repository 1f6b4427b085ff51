package org.sarig.internal.testing;

import java.util.List;
import java.util.Random;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.lattice.Morpheme;

/**
 * A toy treebank that no model can learn perfectly, so that different decoders score differently.
 */
public final class NoisyTreebank {
  private NoisyTreebank() {}

  /**
   * Some nouns are tagged as names or adjectives, some relations are odd, and some quotes are
   * curly.
   */
  public static List<Sentence> sentences(int count, long seed) {
    Random random = new Random(seed);
    return TinyTreebank.sentences(count, seed).stream()
        .map(
            sentence ->
                sentence.withTokens(
                    sentence.tokens().stream()
                        .map(
                            token ->
                                token.withWords(
                                    token.words().stream()
                                        .map(word -> noisy(word, random))
                                        .toList()))
                        .toList()))
        .toList();
  }

  private static Word noisy(Word word, Random random) {
    Morpheme own = word.morpheme();
    if (!own.upos().equals("NOUN") || random.nextInt(5) < 3) {
      return word;
    }
    String tag = random.nextBoolean() ? "PROPN" : "ADJ";
    String lemma = own.lemma() + (random.nextBoolean() ? "׳" : "");
    return new Word(
        new Morpheme(own.form(), lemma, tag, tag, ""),
        word.head(),
        tag.equals("ADJ") ? "dep" : word.relation());
  }
}
