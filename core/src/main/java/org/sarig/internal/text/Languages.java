package org.sarig.internal.text;

import org.sarig.internal.text.hebrew.Hebrew;
import org.sarig.internal.text.language.Language;

/** The one place that names a language. */
final class Languages {
  /** It speaks only of its own script, so it serves the models of every language. */
  static final Language LANGUAGE = new Hebrew();

  private Languages() {}
}
