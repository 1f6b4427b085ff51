package org.sarig.internal.lattice;

/**
 * What the analyzer knows in favour of a reading.
 *
 * @param host what it knows of the host, whatever the prefix
 * @param count how often the treebank has the whole token with this reading
 * @param tokenCount how often the treebank has the whole token
 * @param prior the reading's share of the analyzer's belief, without context
 * @param labelled about how often model-labelled text has the token with this reading
 * @param tokenLabelled about how often it has the token
 */
public record Evidence(
    HostEvidence host,
    int count,
    int tokenCount,
    float prior,
    float labelled,
    float tokenLabelled) {
  public Evidence(HostEvidence host, int count, int tokenCount, float prior) {
    this(host, count, tokenCount, prior, 0, 0);
  }

  public Evidence withPrior(float newPrior) {
    return new Evidence(host, count, tokenCount, newPrior, labelled, tokenLabelled);
  }

  /** Names the best source of the reading, for the lattice. */
  public String source() {
    if (host.fromUser()) {
      return "user";
    }
    if (host.count() > 0) {
      return "treebank";
    }
    return host.lexiconShare() > 0 ? "lexicon" : labelled >= 1 ? "text" : "guess";
  }
}
