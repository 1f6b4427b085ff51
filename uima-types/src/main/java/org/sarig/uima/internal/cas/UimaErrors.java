package org.sarig.uima.internal.cas;

import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.collection.CollectionException;
import org.apache.uima.resource.ResourceInitializationException;
import org.sarig.SarigException;

/** Turns Sarig's one-line errors into UIMA's exceptions, and back. */
public final class UimaErrors {
  private static final String BUNDLE = "org.sarig.uima.internal.cas.messages";
  private static final String KEY = "message";

  private UimaErrors() {}

  public static ResourceInitializationException initializing(SarigException cause) {
    return new ResourceInitializationException(BUNDLE, KEY, arguments(cause), cause);
  }

  public static AnalysisEngineProcessException processing(SarigException cause) {
    return new AnalysisEngineProcessException(BUNDLE, KEY, arguments(cause), cause);
  }

  public static CollectionException reading(SarigException cause) {
    return new CollectionException(BUNDLE, KEY, arguments(cause), cause);
  }

  /** Returns the line that tells a user most: Sarig's own, or else the innermost cause. */
  public static String explain(Throwable failure) {
    Throwable cause = failure;
    while (!(cause instanceof SarigException) && cause.getCause() != null) {
      cause = cause.getCause();
    }
    String text = cause instanceof SarigException ? cause.getMessage() : cause.toString();
    return String.valueOf(text).lines().findFirst().orElse("");
  }

  private static Object[] arguments(SarigException cause) {
    return new Object[] {String.valueOf(cause.getMessage())};
  }
}
