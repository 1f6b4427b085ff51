package org.sarig.uima.internal.cas;

import org.apache.uima.UIMAException;
import org.apache.uima.fit.factory.TypeSystemDescriptionFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.CasCreationUtils;

/** Makes a CAS of Sarig's type system, without the time that a classpath scan takes. */
public final class EmptyCas {
  private EmptyCas() {}

  public static JCas create() {
    return create(typeSystem());
  }

  /** Makes a CAS of a type system that includes Sarig's. */
  public static JCas create(TypeSystemDescription types) {
    try {
      return CasCreationUtils.createCas(types, null, null).getJCas();
    } catch (UIMAException e) {
      throw new IllegalStateException("Sarig's type system is not on the classpath", e);
    }
  }

  /** Returns a description that imports the type system by name. */
  public static TypeSystemDescription typeSystem() {
    return TypeSystemDescriptionFactory.createTypeSystemDescription(TypeNames.TYPE_SYSTEM);
  }
}
