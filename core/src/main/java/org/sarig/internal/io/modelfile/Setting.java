package org.sarig.internal.io.modelfile;

/**
 * The margins and caps that a model's output depends on. A model stores them as its {@link Tuning}.
 *
 * <p>Each has the value that holds for a model which does not name it, such as one of format 1, and
 * its range. Never change that value or the name: give new models another in {@link Tuning#USUAL}.
 */
public enum Setting {
  /** The most readings that the analyzer lists for a token. */
  READINGS(32, 1, 10_000),
  /** A reading with a lower prior is not listed. */
  MIN_PRIOR(0.0003f, 0, 1),
  /** A prefix that comes less often before a kind of host is not put there. */
  MIN_PREFIX_SHARE(0.001f, 0, 1),
  /** The share of a prefix that ends in a sign, such as a quote. */
  SIGNED_PREFIX_SHARE(0.5f, 0, 1),
  /** A token seen this often gets no guessed readings. */
  FAMILIAR(5, 0, 1e9),
  /** A host seen this often is not looked up in the lexicon. */
  LEXICON_BELOW(20, 0, 1e9),
  /** A host seen this often gets no guesses. */
  GUESS_BELOW(4, 0, 1e9),
  /** The most analyses that one entry of the lexicon gives. */
  PER_LEXICON_ENTRY(7, 1, 96),
  /** The most guesses for a host. */
  GUESSES(18, 1, 96),
  /** The same, where the token is known in some way. */
  GUESSES_BESIDE_LEXICON(6, 1, 96),
  /** A guess or a lexicon's analysis with a lower share is left out. */
  MIN_HOST_SHARE(0.008f, 0, 1),
  /** How many sightings in the treebank an entry of the lexicon is worth. */
  LEXICON_WEIGHT(0.15f, 0, 1e9),
  /** How many rules are tried for a new lemma. */
  LEMMA_RULES(8, 1, 96),
  /** 1 if the analyzer drops the readings and lemmas that a word's letters rule out. */
  CHECKED_READINGS(0, 0, 1),
  /** A lemma that the treebank gives so often is meant, even if it does not suit its tags. */
  NO_SLIP(5, 0, 1e9),
  /** How many sightings in the treebank one in model-labelled text is worth. */
  LABELLED_WEIGHT(0.05f, 0, 1e9),
  /** A token seen this often in model-labelled text gets no guessed readings. */
  LABELLED_FAMILIAR(12, 0, 1e9),
  /** A host seen this often there gets no further analyses from the lexicon or the guesser. */
  LABELLED_ENOUGH(1e9, 1, 1e9),
  /** The most words in a prefix that is put together from two. */
  COMPOSED_PREFIX_WORDS(4, 0, 100),
  /** How often each of the two must have been seen. */
  MIN_PREFIX_PART_COUNT(5, 0, 1e9),
  /** A prefix with less than this share of its letters' uses is taken for a slip. */
  MIN_PRODUCTIVE_SHARE(0.004f, 0, 1),
  /** A reading with a lower prior says nothing about its token to the neighbours. */
  LIKELY_PRIOR(0.1f, 0, 1),
  /** A reading this far behind without context is not scored in context. */
  OWN_MARGIN(1.5f, 0, 1e9),
  /** The same before a network has had its say. Readings further behind are not even cached. */
  CACHED_MARGIN(1.5f, 0, 1e9),
  /**
   * However unlikely a network finds a cut or a tag, its logarithm counts as no less than minus
   * this.
   */
  NETWORK_FLOOR(8, 0, 30),
  /** A network's LSTMs take an input of at most this size for zero, which costs no time. */
  NEGLIGIBLE_INPUT(0, 0, 1),
  /** The same for their own states. */
  NEGLIGIBLE_STATE(0, 0, 1),
  /** The own margin for a beam of one, which is chosen for speed. */
  GREEDY_MARGIN(0.8f, 0, 1e9),
  /** A reading this far behind in context cannot be saved by the words before it. */
  CONTEXT_MARGIN(2.5f, 0, 1e9),
  /** The most readings of a token that the search is offered. */
  OFFERED_READINGS(64, 1, 10_000),
  /** The most readings of a token that pruning keeps for the parser. */
  KEPT_READINGS(4, 1, 10_000),
  /** An arc's second label is offered if it is less than this behind the best. */
  SECOND_LABEL_MARGIN(1, 0, 1e9),
  /** What the linear parser takes off an arc that breaks a rule of its treebank. */
  BROKEN_RULE_COST(6, 0, 1e9),
  /** The same for a network, in wrong arcs. */
  BROKEN_RULE_ARCS(3, 0, 1e9),
  /** 1 if the head of a fixed expression gets the feature ExtPos. */
  EXTERNAL_TAGS(0, 0, 1),
  /** 1 if paths wait for each other at each token's end, 0 if not; -1 leaves it to the padding. */
  ALIGN(-1, -1, 1),
  /** The same for merging paths. With -1, ENDTOKEN and the joint search merge them. */
  MERGE(-1, -1, 1),
  /** Merged candidates take no place in a beam, so it looks at this many times its width. */
  MERGING_SURPLUS(3, 1, 100),
  /** The share of a token's probability that the CRF's first pass keeps. */
  CRF_FIRST_PASS_MASS(0.99, 0, 1),
  /** The share that each of several factors keeps, as in the paper. */
  CRF_FACTOR_MASS(0.9, 0, 1),
  /** The fewest arcs that each of them keeps. */
  CRF_FACTOR_ARCS(3, 1, 32),
  /** The most readings of a token that an HMM looks at. */
  HMM_READINGS(64, 1, 1000),
  /** The share of a token's probability under bigrams that goes on to trigrams. */
  HMM_BIGRAM_MASS(0.9999, 0, 1),
  /** The most readings that do. */
  HMM_TRIGRAM_READINGS(8, 2, 32),
  /** Model I sums a segmentation's probability over this many of the best analyses. */
  PCFG_SUMMED_ANALYSES(50, 1, 1024),
  /** Model III does not parse an analysis that is this far below the best, as a logarithm. */
  PCFG_HOPELESS(6, 0, 1e9),
  /** 1 for the plain treebank grammar, which has only whole rules that were seen. */
  PCFG_PLAIN(0, 0, 1),
  /** CKY is cubic, so a longer sentence is parsed in pieces, which the root then joins. */
  PCFG_WORDS(100, 2, 200);

  final double original;
  private final double least;
  private final double most;

  Setting(double original, double least, double most) {
    this.original = original;
    this.least = least;
    this.most = most;
  }

  boolean allows(double value) {
    return value >= least && value <= most;
  }
}
