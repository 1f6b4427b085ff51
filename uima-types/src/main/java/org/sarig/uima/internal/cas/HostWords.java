package org.sarig.uima.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Stem;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.FeatureStructure;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.TypeSystem;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.apache.uima.jcas.cas.TOP;
import org.sarig.internal.lattice.Morpheme;

/**
 * When a token is split, its host word takes its place: it gets the id, the Stem and the features
 * that others gave the Token, and what referred to the Token refers to it.
 */
final class HostWords {
  private static final Set<String> CLITIC_TAGS =
      Set.of("ADP", "CCONJ", "DET", "PART", "PRON", "PUNCT", "SCONJ");

  /** The features that belong to one analysis of the token. */
  private static final Set<String> NOT_INHERITED =
      Set.of(
          "sofa",
          "begin",
          "end",
          "order",
          "form",
          "pos",
          "lemma",
          "morph",
          "parent",
          "syntacticFunction");

  private final IndexEdits edits;
  private final IdentityHashMap<Token, Token> heirs = new IdentityHashMap<>();

  HostWords(IndexEdits edits) {
    this.edits = edits;
  }

  /** Finds the longest content word, or else the longest word. */
  static int indexOfHost(List<Morpheme> words) {
    Comparator<Morpheme> weight =
        Comparator.comparing(
                (Morpheme word) -> !CLITIC_TAGS.contains(PosTypes.universal(word.upos())))
            .thenComparingInt(word -> word.form().replace("_", "").length());
    return words.indexOf(Collections.max(words, weight));
  }

  /** Makes the host word of a token that consisted of the {@code old} words. */
  Token create(List<Token> old, int begin, int end) {
    Token before = old.get(indexOfHost(old.stream().map(MorphologyMapping::read).toList()));
    Token host = (Token) edits.jcas().getCas().createAnnotation(before.getType(), begin, end);
    for (Feature feature : before.getType().getFeatures()) {
      if (NOT_INHERITED.contains(feature.getShortName())) {
        continue;
      }
      if (feature.getRange().isPrimitive()) {
        host.setFeatureValueFromString(feature, before.getFeatureValueAsString(feature));
      } else {
        host.setFeatureValue(feature, before.getFeatureValue(feature));
      }
    }
    for (Token word : old) {
      heirs.put(word, host);
      if (host.getId() == null) {
        host.setId(word.getId());
      }
      if (host.getStem() == null) {
        host.setStem(word.getStem());
      } else if (!host.getStem().equals(word.getStem())) {
        edits.remove(word.getStem());
      }
    }
    Stem stem = host.getStem();
    if (stem != null) {
      edits.move(stem, begin, end);
    }
    return host;
  }

  /** Points the user's own layers, such as relations between tokens, at the hosts. */
  void redirectReferences() {
    if (heirs.isEmpty()) {
      return;
    }
    JCas jcas = edits.jcas();
    TypeSystem types = jcas.getTypeSystem();
    Type token = jcas.getCasType(Token.class);
    for (Type type : types) {
      if (type.getName().startsWith("uima.") || type.getName().startsWith(TypeNames.DKPRO)) {
        continue;
      }
      for (Feature feature : type.getFeatures()) {
        Type range =
            feature.getRange().isArray()
                ? feature.getRange().getComponentType()
                : feature.getRange();
        if (types.subsumes(range, token) || types.subsumes(token, range)) {
          List.copyOf(jcas.getIndexRepository().<TOP>getIndexedFSs(type))
              .forEach(holder -> redirect(holder, feature));
        }
      }
    }
    heirs.clear();
  }

  private void redirect(TOP holder, Feature feature) {
    FeatureStructure value = holder.getFeatureValue(feature);
    if (value instanceof Token word) {
      holder.setFeatureValue(feature, heirs.getOrDefault(word, word));
    } else if (value instanceof FSArray<?> array) {
      TOP[] items = array._getTheArray();
      for (int i = 0; i < items.length; i++) {
        if (items[i] instanceof Token word) {
          items[i] = heirs.getOrDefault(word, word);
        }
      }
    }
  }
}
