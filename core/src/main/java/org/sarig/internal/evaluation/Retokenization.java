package org.sarig.internal.evaluation;

import java.util.ArrayList;
import java.util.List;
import org.sarig.SarigException;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.corpus.Word;

/** Gives two sides a common text where a file format does not keep the surface tokens. */
public final class Retokenization {
  private Retokenization() {}

  public static boolean haveSameWords(List<Sentence> gold, List<Sentence> system) {
    return wordForms(gold).equals(wordForms(system));
  }

  private static List<List<String>> wordForms(List<Sentence> sentences) {
    return sentences.stream()
        .map(sentence -> sentence.words().stream().map(word -> word.morpheme().form()).toList())
        .toList();
  }

  /** Makes each word a token, as CoNLL-X does. */
  public static List<Sentence> byWord(List<Sentence> sentences) {
    return sentences.stream()
        .map(s -> s.withTokens(s.words().stream().map(Retokenization::tokenOf).toList()))
        .toList();
  }

  private static Token tokenOf(Word word) {
    return new Token(word.morpheme().form(), 0, true).withWords(List.of(word));
  }

  /** Gives the system's tokens the gold's forms, for formats that only number their tokens. */
  public static List<Sentence> spelledLike(List<Sentence> gold, List<Sentence> system) {
    requireSameCount("sentences", gold.size(), system.size());
    List<Sentence> respelled = new ArrayList<>();
    for (int i = 0; i < gold.size(); i++) {
      List<Token> expected = gold.get(i).tokens();
      List<Token> found = system.get(i).tokens();
      requireSameCount("tokens in sentence " + (i + 1), expected.size(), found.size());
      List<Token> tokens = new ArrayList<>();
      for (int t = 0; t < found.size(); t++) {
        tokens.add(
            expected.get(t).withLattice(found.get(t).lattice()).withWords(found.get(t).words()));
      }
      respelled.add(gold.get(i).withTokens(tokens));
    }
    return respelled;
  }

  static void requireSameCount(String what, int gold, int system) {
    if (gold != system) {
      throw new SarigException("the gold has " + gold + " " + what + ", the system's " + system);
    }
  }
}
