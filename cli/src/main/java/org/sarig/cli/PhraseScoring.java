package org.sarig.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;
import org.sarig.internal.corpus.PhraseTree;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.evaluation.Parseval;
import picocli.CommandLine.Option;

/** The part of {@code sarig evaluate} that scores phrase-structure trees. */
final class PhraseScoring {
  @Option(
      names = "--max-words",
      paramLabel = "N",
      converter = Count.class,
      description = "With bracketed trees: score only the sentences of up to N surface words.")
  @Nullable Integer maxWords;

  /** Scores a tree for each gold sentence; {@code files} names both sides in errors. */
  Parseval score(List<Sentence> gold, List<PhraseTree> system, String files) {
    if (gold.size() != system.size()) {
      throw new SarigException(
          "%s: the gold has %d trees, and the system %d"
              .formatted(files, gold.size(), system.size()));
    }
    Parseval parseval = new Parseval();
    for (int i = 0; i < gold.size(); i++) {
      String place = files + ", sentence " + (i + 1);
      PhraseTree expected =
          PhraseTree.of(gold.get(i))
              .orElseThrow(
                  () -> new SarigException(place + ": the gold has no tree over its words"));
      if (maxWords == null || Parseval.length(gold.get(i)) <= maxWords) {
        Parseval.requireSameSentence(expected, system.get(i), place);
        parseval.add(expected, system.get(i));
      }
    }
    return parseval;
  }
}
