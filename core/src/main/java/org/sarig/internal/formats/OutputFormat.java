package org.sarig.internal.formats;

import java.io.Writer;
import java.util.Locale;

/** The formats that Sarig writes. */
public enum OutputFormat {
  CONLLU;

  /** Starts a document. The caller ends it with {@link SentenceWriter#finish}. */
  public SentenceWriter open(Writer out) {
    return switch (this) {
      case CONLLU -> new ConlluWriter(out);
    };
  }

  /** Returns the name that users give it, which is also the extension of its files. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
