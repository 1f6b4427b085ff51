package org.sarig.internal.analyzer;

import org.jspecify.annotations.Nullable;

/** One analysis of a host, while the sources add their evidence to it. */
final class HostCandidate {
  /** A template with what is needed of it for every word. */
  @SuppressWarnings("ArrayRecordComponent") // Compared by identity.
  record Kind(int id, HostTemplate template, String inherent, float[] lastWordShares) {
    String upos() {
      return template.tags().upos();
    }
  }

  final Kind kind;
  final String lemma;

  /** See {@link Paradigms#fit}. */
  final int fit;

  HostDictionary.@Nullable Entry entry;
  boolean fromUser;
  float lexiconShare;
  int lexiconTag;
  float guessShare;

  /** How often the treebank would be expected to have this host with this analysis. */
  float weight;

  HostCandidate(Kind kind, String lemma, int fit) {
    this.fit = fit;
    this.kind = kind;
    this.lemma = lemma;
  }
}
