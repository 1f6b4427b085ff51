package org.sarig.internal.lattice;

/**
 * What the analyzer knows of one analysis of a token's part after the prefixes.
 *
 * @param text that part of the token
 * @param pattern a hash of its pattern of root and affix letters
 * @param count how often the treebank has it with this analysis
 * @param textCount how often the treebank has it with any analysis
 * @param lexiconShare how likely the lexicon makes this analysis
 * @param lexiconTag a hash of the lexicon's tag behind it, or 0
 * @param lexiconClass a hash of all the lexicon's tags for the text, or 0
 * @param guessShare how likely its letters make this analysis
 * @param lemmaFit how the lemma fits what the treebank knows
 * @param lemmaCount how often the treebank has the lemma with this part of speech
 * @param lemmaPattern a hash of the lemma's pattern
 * @param fromUser whether a user's word list has it
 */
public record HostEvidence(
    String text,
    int pattern,
    int count,
    int textCount,
    float lexiconShare,
    int lexiconTag,
    int lexiconClass,
    float guessShare,
    int lemmaFit,
    int lemmaCount,
    int lemmaPattern,
    boolean fromUser) {

  /** Makes the evidence of an analysis of which only counts are known. */
  public static HostEvidence counted(String text, int count, int textCount) {
    return new HostEvidence(text, 0, count, textCount, 0, 0, 0, 0, 0, 0, 0, false);
  }

  /** Keeps what is known of the text, for an analysis that the analyzer did not think of. */
  public HostEvidence unsupported() {
    return new HostEvidence(
        text, pattern, 0, textCount, 0, 0, lexiconClass, 0.01f, 0, 0, lemmaPattern, false);
  }
}
