package org.sarig.uima.internal.cas;

/** What an annotator may be told not to write of a word. */
public enum Layer {
  PART_OF_SPEECH,
  LEMMA,
  FEATURES
}
