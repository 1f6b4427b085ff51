package org.sarig.internal.lattice;

/**
 * What the analyzer knows in favour of a reading.
 *
 * @param host what it knows of the host, whatever the prefix
 * @param count how often the treebank has the whole token with this reading
 * @param tokenCount how often the treebank has the whole token
 * @param prior the reading's share of the analyzer's belief, without context
 */
public record Evidence(HostEvidence host, int count, int tokenCount, float prior) {
  /** Names the best source of the reading, for the lattice. */
  public String source() {
    if (host.fromUser()) {
      return "user";
    }
    return host.count() > 0 ? "treebank" : host.lexiconShare() > 0 ? "lexicon" : "guess";
  }
}
