package org.sarig.uima.internal.cas;

import org.apache.uima.cas.Type;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.TOP;
import org.sarig.SarigException;

/** Asks what a CAS has: one that another tool made may lack Sarig's types, and some of DKPro's. */
public final class CasTypes {
  private CasTypes() {}

  public static boolean has(JCas jcas, Class<? extends TOP> type) {
    return jcas.getTypeSystem().getType(type.getName()) != null;
  }

  /** Throws if a type that cannot be done without is missing. */
  static void require(JCas jcas, Class<? extends TOP> type) {
    if (!has(jcas, type)) {
      throw new SarigException(
          "the CAS has no type "
              + type.getName()
              + ": import "
              + TypeNames.TYPE_SYSTEM
              + " into its type system");
    }
  }

  /** Returns the type of that name if the CAS has it below {@code general}, and else that one. */
  static Type subtype(JCas jcas, String name, Class<? extends TOP> general) {
    require(jcas, general);
    Type fallback = jcas.getCasType(general);
    Type type = jcas.getTypeSystem().getType(name);
    return type != null && jcas.getTypeSystem().subsumes(fallback, type) ? type : fallback;
  }
}
