package org.sarig.internal.training;

import java.util.List;
import java.util.function.Predicate;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.lattice.Features;
import org.sarig.internal.scoring.linear.TemplateFile;

/** Chooses the parser's templates by what a treebank marks. Each set costs time, so not all do. */
final class ParserTemplates {
  private static final double MANY_WORDS = 0.2;

  private ParserTemplates() {}

  static TemplateFile suiting(List<List<Word>> sentences) {
    TemplateFile templates = TemplateFile.bundled("dep-", "sarig");
    if (manyHave(sentences, pair -> Features.name(pair).equals("Case"))) {
      return templates.plus(TemplateFile.bundled("dep-", "cases"));
    }
    return manyHave(sentences, pair -> true)
        ? templates
        : templates.plus(TemplateFile.bundled("dep-", "endings"));
  }

  private static boolean manyHave(List<List<Word>> sentences, Predicate<String> feature) {
    long words = sentences.stream().mapToLong(List::size).sum();
    long having =
        sentences.stream()
            .flatMap(List::stream)
            .filter(word -> Features.split(word.morpheme().features()).stream().anyMatch(feature))
            .count();
    return having >= MANY_WORDS * words;
  }
}
