package org.sarig.uima.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.DependencyFlavor;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.uima.jcas.tcas.Annotation;
import org.sarig.uima.type.ConllUWord;
import org.sarig.uima.type.WordProbability;

/** The annotations that point at a word: its dependencies, its probability, its CoNLL-U cells. */
final class WordLinks {
  private final IndexEdits edits;
  private final IdentityHashMap<Token, List<Annotation>> links = new IdentityHashMap<>();

  WordLinks(IndexEdits edits) {
    this.edits = edits;
    collect(Dependency.class, Dependency::getDependent);
    collect(WordProbability.class, WordProbability::getToken);
    collect(ConllUWord.class, ConllUWord::getToken);
  }

  private <T extends Annotation> void collect(Class<T> type, Function<T, Token> word) {
    if (!CasTypes.has(edits.jcas(), type)) {
      return;
    }
    for (T annotation : edits.jcas().getAnnotationIndex(type)) {
      links.computeIfAbsent(word.apply(annotation), key -> new ArrayList<>(1)).add(annotation);
    }
  }

  /** Returns what pointed at the word when the document was opened. */
  List<Annotation> of(Token word) {
    return links.getOrDefault(word, List.of());
  }

  void remove(Token word, Predicate<Annotation> which) {
    for (Annotation link : of(word)) {
      if (which.test(link)) {
        edits.remove(link);
      }
    }
  }

  static boolean isBasic(Annotation link) {
    return link instanceof Dependency dependency
        && !DependencyFlavor.ENHANCED.equals(dependency.getFlavor());
  }
}
