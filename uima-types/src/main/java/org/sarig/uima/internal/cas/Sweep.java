package org.sarig.uima.internal.cas;

import java.util.ArrayList;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;

/** One pass over the annotations of a type, for a caller that moves through the text in order. */
final class Sweep<T extends Annotation> {
  private final List<T> annotations = new ArrayList<>();
  private int next;

  Sweep(JCas jcas, Class<T> type) {
    if (CasTypes.has(jcas, type)) {
      jcas.getAnnotationIndex(type).forEach(annotations::add);
    }
  }

  /** Takes those that start in a stretch of text. None is handed out twice. */
  List<T> startingIn(int begin, int end) {
    skipTo(begin);
    int first = next;
    skipTo(end);
    return annotations.subList(first, next);
  }

  /** Takes the first that has exactly this span. */
  @Nullable T at(int begin, int end) {
    skipTo(begin);
    while (next < annotations.size() && annotations.get(next).getBegin() == begin) {
      T annotation = annotations.get(next++);
      if (annotation.getEnd() == end) {
        return annotation;
      }
    }
    return null;
  }

  private void skipTo(int offset) {
    while (next < annotations.size() && annotations.get(next).getBegin() < offset) {
      next++;
    }
  }
}
