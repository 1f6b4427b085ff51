package org.sarig.uima.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.Type;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.lattice.Morpheme;

/** Maps a word's lemma, tags and features between core and DKPro's annotations. */
final class MorphologyMapping {
  /** The features of MorphologicalFeatures that are not simply named as in UD, in lower case. */
  private static final Map<String, String> FEATURE_NAMES =
      Map.of(
          "Definite", "definiteness",
          "Poss", "possessive",
          "Polarity", "negative",
          "gen", "gender",
          "num", "number",
          "per", "person");

  private final IndexEdits edits;
  private final JCas jcas;
  private final Map<String, Type> posTypes = new HashMap<>();
  private final Map<String, Map<Feature, String>> featureValues = new HashMap<>();

  MorphologyMapping(IndexEdits edits) {
    this.edits = edits;
    this.jcas = edits.jcas();
  }

  static boolean isAnalyzed(Token word) {
    return word.getPos() != null || word.getLemma() != null || word.getMorph() != null;
  }

  static Morpheme read(Token word) {
    POS pos = word.getPos();
    MorphologicalFeatures features = word.getMorph();
    return new Morpheme(
        word.getText(),
        Values.orEmpty(word.getLemmaValue()),
        pos == null ? "" : coarseTag(pos),
        Values.orEmpty(word.getPosValue()),
        features == null ? "" : Values.orEmpty(features.getValue()));
  }

  private static String coarseTag(POS pos) {
    String coarse = pos.getCoarseValue();
    return coarse != null ? coarse : PosTypes.tag(pos.getType().getName());
  }

  /** Replaces what the word had in the given layers. */
  void write(Token word, Morpheme morpheme, Set<Layer> layers) {
    if (layers.contains(Layer.PART_OF_SPEECH)) {
      edits.remove(word.getPos());
      word.setPos(pos(word, morpheme));
    }
    if (layers.contains(Layer.LEMMA)) {
      edits.remove(word.getLemma());
      word.setLemma(lemma(word, morpheme.lemma()));
    }
    if (layers.contains(Layer.FEATURES)) {
      edits.remove(word.getMorph());
      word.setMorph(features(word, morpheme.features()));
    }
  }

  private @Nullable POS pos(Token word, Morpheme morpheme) {
    if (morpheme.upos().isEmpty() && morpheme.xpos().isEmpty()) {
      return null;
    }
    Type type = posTypes.computeIfAbsent(morpheme.upos(), this::posType);
    POS pos = (POS) jcas.getCas().createAnnotation(type, word.getBegin(), word.getEnd());
    pos.setCoarseValue(Values.orNull(morpheme.upos()));
    pos.setPosValue(Values.orNull(morpheme.xpos()));
    return edits.add(pos);
  }

  private Type posType(String tag) {
    return CasTypes.subtype(jcas, PosTypes.typeName(tag), POS.class);
  }

  private @Nullable Lemma lemma(Token word, String value) {
    if (value.isEmpty()) {
      return null;
    }
    Lemma lemma = new Lemma(jcas, word.getBegin(), word.getEnd());
    lemma.setValue(value);
    return edits.add(lemma);
  }

  private @Nullable MorphologicalFeatures features(Token word, String value) {
    if (value.isEmpty()) {
      return null;
    }
    MorphologicalFeatures features =
        new MorphologicalFeatures(jcas, word.getBegin(), word.getEnd());
    features.setValue(value);
    featureValues.computeIfAbsent(value, this::split).forEach(features::setStringValue);
    return edits.add(features);
  }

  private Map<Feature, String> split(String features) {
    Type type = jcas.getCasType(MorphologicalFeatures.class);
    Map<Feature, String> values = new HashMap<>();
    for (String pair : features.split("\\|", -1)) {
      int equals = pair.indexOf('=');
      if (equals < 1) {
        continue;
      }
      String name = pair.substring(0, equals);
      String lowered = Character.toLowerCase(name.charAt(0)) + name.substring(1);
      Feature feature = type.getFeatureByBaseName(FEATURE_NAMES.getOrDefault(name, lowered));
      if (feature != null && feature.getRange().isStringOrStringSubtype()) {
        values.merge(feature, pair.substring(equals + 1), (first, more) -> first + "," + more);
      }
    }
    values.remove(type.getFeatureByBaseName("value"));
    return values;
  }
}
