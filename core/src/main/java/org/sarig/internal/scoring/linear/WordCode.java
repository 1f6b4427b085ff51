package org.sarig.internal.scoring.linear;

import org.sarig.internal.base.Hashing;

/** A word as the ints that templates read, made once so that no string is touched in a search. */
public final class WordCode {
  /** What templates may ask of a word. The page on templates describes each. */
  public enum Attribute {
    FORM,
    LEMMA,
    TAG,
    XTAG,
    FEATURES,
    MSR,
    DLEX,
    LTAG,
    KIND,
    GENDER,
    NUMBER,
    PERSON,
    CASE,
    DEFINITE,
    FIRST1,
    LAST1,
    LAST2,
    LAST3,
    SHAPE,
    BEFORE,
    AFTER
  }

  /** Stands for a word that is not there. */
  public static final WordCode NONE =
      new WordCode(new int[Attribute.values().length], FeatureCode.of(""), false);

  private final int[] values;
  private final FeatureCode features;
  private final boolean open;
  private final int identity;

  WordCode(int[] values, FeatureCode features, boolean open) {
    this.values = values;
    this.features = features;
    this.open = open;
    identity =
        Hashing.combine(
            get(Attribute.FORM) + 31 * get(Attribute.LEMMA),
            get(Attribute.MSR),
            get(Attribute.BEFORE) + 31 * get(Attribute.AFTER));
  }

  /**
   * Returns the values in the order of {@link Attribute}. The array is shared: do not change it.
   */
  public int[] values() {
    return values;
  }

  public int get(Attribute attribute) {
    return Attributes.get(values, attribute);
  }

  /** Returns a hash of all the values: the others follow from form, lemma, tags and neighbours. */
  public int identity() {
    return identity;
  }

  /** Returns a hash of each feature. */
  public int[] eachFeature() {
    return features.pairs;
  }

  public boolean isOpenClass() {
    return open;
  }

  /** Says for gender, number, person and case whether two words agree, differ, or lack it. */
  public int agreement(WordCode other) {
    return features.agreement(other.features);
  }
}
