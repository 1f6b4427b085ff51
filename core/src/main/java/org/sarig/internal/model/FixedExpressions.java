package org.sarig.internal.model;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.lattice.Features;

/**
 * Gives the first word of a fixed expression the part of speech of the whole, in the feature
 * ExtPos. Universal Dependencies asks for it, and it follows from the expression's relation.
 */
public final class FixedExpressions {
  public static final String FEATURE = "ExtPos";

  private static final Map<String, String> BY_RELATION =
      Map.of("advmod", "ADV", "case", "ADP", "cc", "CCONJ", "det", "DET", "mark", "SCONJ");

  private FixedExpressions() {}

  public static boolean areMarkedIn(List<Sentence> treebank) {
    return treebank.stream()
        .flatMap(sentence -> sentence.words().stream())
        .anyMatch(FixedExpressions::isMarked);
  }

  private static boolean isMarked(Word word) {
    return word.morpheme().features().contains(FEATURE + "=");
  }

  static Sentence mark(Sentence parsed) {
    BitSet heads = new BitSet();
    for (Token token : parsed.tokens()) {
      for (Word word : token.words()) {
        if (word.head() > 0 && word.relation().equals("fixed")) {
          heads.set(word.head());
        }
      }
    }
    int[] position = {0};
    return heads.isEmpty()
        ? parsed
        : parsed.mapWords(word -> heads.get(++position[0]) ? marked(word) : word);
  }

  private static Word marked(Word word) {
    String tag = BY_RELATION.get(word.relation().split(":", -1)[0]);
    // UD's validator lets only other words stand in for a determiner.
    if (tag == null
        || isMarked(word)
        || (tag.equals("DET") && tag.equals(word.morpheme().upos()))) {
      return word;
    }
    List<String> features = Features.split(word.morpheme().features());
    features.add(FEATURE + "=" + tag);
    return word.withMorpheme(word.morpheme().withFeatures(Features.join(features)));
  }
}
