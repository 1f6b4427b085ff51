package org.sarig.internal.corpus;

import java.util.ArrayList;
import java.util.List;
import org.sarig.internal.lattice.Morpheme;

/**
 * Turns morphemes that a treebank joins by "+" in LEMMA and XPOS, as Korean ones do, into words of
 * their own. Dependencies and UPOS describe whole tokens and are dropped; each word has its own tag
 * in both tag columns.
 */
public final class JoinedMorphemes {
  private JoinedMorphemes() {}

  /** Splits sentences to learn from. Each morpheme is its own lemma. */
  public static List<Sentence> forTraining(List<Sentence> treebank) {
    return treebank.stream().map(sentence -> split(sentence, true)).toList();
  }

  /** Splits sentences to score against. As in the 2005 paper, the first morpheme is the lemma. */
  public static List<Sentence> forScoring(List<Sentence> treebank) {
    return treebank.stream().map(sentence -> split(sentence, false)).toList();
  }

  private static Sentence split(Sentence sentence, boolean allLemmas) {
    List<Token> tokens = new ArrayList<>();
    for (Token token : sentence.tokens()) {
      tokens.add(
          token.withWords(
              token.morphemes().stream()
                  .flatMap(word -> split(word, allLemmas).stream())
                  .map(Word::new)
                  .toList()));
    }
    return sentence.bare().withTokens(tokens);
  }

  /** A word whose two columns do not match, such as a real plus sign, stays whole. */
  private static List<Morpheme> split(Morpheme word, boolean allLemmas) {
    String tag = PhraseTree.tagOf(word);
    List<String> tags = List.of(tag.split("\\+", -1));
    List<String> forms = List.of(word.lemma().split("\\+", -1));
    if (forms.size() != tags.size() || forms.size() == 1 || forms.contains("")) {
      return List.of(new Morpheme(word.form(), word.lemma(), tag, tag, word.features()));
    }
    List<Morpheme> words = new ArrayList<>();
    for (int i = 0; i < forms.size(); i++) {
      words.add(
          new Morpheme(
              forms.get(i), allLemmas || i == 0 ? forms.get(i) : "", tags.get(i), tags.get(i), ""));
    }
    return words;
  }
}
