package org.sarig.internal.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.sarig.internal.corpus.PhraseTree;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.model.Method;
import org.sarig.internal.model.Model;
import org.sarig.internal.training.Trainer;
import org.sarig.internal.training.TrainingListener;
import org.sarig.internal.training.TrainingOptions;

/** {@link TinyTreebank} with phrase-structure trees, and parsers trained on it. */
public final class TinyPhrases {
  public static final String TEXT = "הילד אכל עוגה בגן.";
  public static final String TREE =
      "(TOP (S (NP (DET ה) (NOUN ילד)) (VERB אכל) (NP (NOUN עוגה))"
          + " (PP (ADP ב) (NP (NOUN גן))) (PUNCT .)))";

  private TinyPhrases() {}

  public static List<Sentence> sentences(int count, long seed) {
    return TinyTreebank.sentences(count, seed).stream()
        .map(sentence -> treeOf(sentence).addTo(sentence))
        .toList();
  }

  public static Model train(Consumer<TrainingOptions> choose) {
    TrainingOptions options = new TrainingOptions();
    options.method = Method.PCFG;
    options.jackknife = 1;
    choose.accept(options);
    return Trainer.train(sentences(150, 1), sentences(5, 2), options, TrainingListener.SILENT);
  }

  /**
   * All before the verb is the subject; after it, a noun is a phrase and a preposition takes one.
   */
  private static PhraseTree treeOf(Sentence sentence) {
    List<PhraseTree> leaves = PhraseTree.leavesOf(sentence);
    int verb = sentence.words().stream().map(Word::head).toList().indexOf(0);
    List<PhraseTree> parts = new ArrayList<>();
    parts.add(PhraseTree.phrase("NP", leaves.subList(0, verb)));
    for (PhraseTree leaf : leaves.subList(verb, leaves.size())) {
      PhraseTree part = leaf.label().equals("NOUN") ? PhraseTree.phrase("NP", List.of(leaf)) : leaf;
      if (parts.get(parts.size() - 1).label().equals("ADP")) {
        part = PhraseTree.phrase("PP", List.of(parts.remove(parts.size() - 1), part));
      }
      parts.add(part);
    }
    return PhraseTree.phrase(PhraseTree.ROOT, List.of(PhraseTree.phrase("S", parts)));
  }
}
