package org.sarig.internal.earlier.pcfg;

/**
 * How a {@link PhraseParser} is put together.
 *
 * @param candidates how many of the tagger's analyses Model III parses
 * @param annotateParents whether a phrase's rules depend on the phrase above it
 */
public record PcfgOptions(
    Integration integration, TagSet tagSet, int candidates, boolean annotateParents) {
  public static final int MAX_CANDIDATES = 1024;
  public static final PcfgOptions DEFAULT = new PcfgOptions(Integration.II, TagSet.C, 10, true);

  /** Tsarfaty's models. */
  public enum Integration {
    /** The tagger segments; the parser tags and parses. */
    I,
    /** The tagger segments and tags; the parser parses. */
    II,
    /** The tagger proposes its best analyses; the parser chooses among them. */
    III
  }
}
