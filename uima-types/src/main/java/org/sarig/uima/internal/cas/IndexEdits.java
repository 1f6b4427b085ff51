package org.sarig.uima.internal.cas;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.apache.uima.cas.Type;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.text.Span;

/**
 * Collects changes to a CAS's indexes and makes them all at once.
 *
 * <p>An index is a sorted array, so replacing tokens one by one in the middle of a document takes
 * quadratic time. Refilling the index in order takes linear time.
 */
final class IndexEdits {
  private static final Comparator<Annotation> INDEX_ORDER =
      Comparator.comparingInt(Annotation::getBegin)
          .thenComparingInt(annotation -> -annotation.getEnd())
          .thenComparingInt(Annotation::_id);

  private final JCas jcas;
  private final List<Annotation> added = new ArrayList<>();
  private final Set<Annotation> removed = Collections.newSetFromMap(new IdentityHashMap<>());
  private final IdentityHashMap<Annotation, Span> moved = new IdentityHashMap<>();
  private final Set<Type> shrunkTypes = Collections.newSetFromMap(new IdentityHashMap<>());

  IndexEdits(JCas jcas) {
    this.jcas = jcas;
  }

  JCas jcas() {
    return jcas;
  }

  <T extends Annotation> T add(T annotation) {
    added.add(annotation);
    return annotation;
  }

  void remove(@Nullable Annotation annotation) {
    if (annotation != null) {
      removed.add(annotation);
      shrunkTypes.add(annotation.getType());
    }
  }

  /** Gives an annotation another span, at a moment when no index has to be sorted for that. */
  void move(Annotation annotation, int begin, int end) {
    moved.put(annotation, new Span(begin, end));
    shrunkTypes.add(annotation.getType());
  }

  void apply() {
    List<Annotation> refill = new ArrayList<>();
    for (Type type : shrunkTypes) {
      for (Annotation annotation : jcas.<Annotation>getAnnotationIndex(type)) {
        if (annotation.getType().equals(type)) {
          refill.add(annotation);
        }
      }
      jcas.getIndexRepository().removeAllExcludingSubtypes(type);
    }
    moved.forEach(
        (annotation, span) -> {
          annotation.setBegin(span.begin());
          annotation.setEnd(span.end());
        });
    for (Annotation annotation : added) {
      if (shrunkTypes.contains(annotation.getType())) {
        refill.add(annotation);
      } else {
        annotation.addToIndexes(jcas);
      }
    }
    refill.removeIf(removed::contains);
    refill.sort(INDEX_ORDER);
    refill.forEach(annotation -> annotation.addToIndexes(jcas));
    added.clear();
    moved.clear();
    removed.clear();
    shrunkTypes.clear();
  }
}
