package org.sarig.internal.evaluation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.text.Span;

/** A word of a {@link Passage}, linked to its head and to its counterpart on the other side. */
final class ScoredWord {
  final Word word;
  final Morpheme morpheme;

  /** Its token's place in the passage's text. */
  final Span span;

  /** Whether it is a part of a multi-word token. */
  final boolean fused;

  /** The relation without its subtype. */
  final String relation;

  final List<ScoredWord> dependents = new ArrayList<>(0);
  @Nullable ScoredWord head;
  @Nullable ScoredWord aligned;

  ScoredWord(Word word, Span span, boolean fused) {
    this.word = word;
    this.morpheme = word.morpheme().withForm(Passage.withoutSpaces(word.morpheme().form()));
    this.span = span;
    this.fused = fused;
    int colon = word.relation().indexOf(':');
    this.relation = colon < 0 ? word.relation() : word.relation().substring(0, colon);
  }
}
