package org.sarig.internal.analyzer;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.base.Hashing;
import org.sarig.internal.lattice.Features;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.text.ReadingRules;
import org.sarig.internal.text.language.WordShape;

/** One analysis of a host, while the sources add their evidence to it. */
final class HostCandidate {
  /**
   * A template with what is needed of it for every word.
   *
   * @param codes hashes of its part of speech, and of that with: its inherent features, all its
   *     tags, its suffix, and each feature
   */
  @SuppressWarnings("ArrayRecordComponent") // Compared by identity.
  record Kind(
      int id,
      HostTemplate template,
      String inherent,
      float[] lastWordShares,
      WordShape shape,
      int[] codes) {
    /** Makes a kind, which fits only words of the right shape if it is {@code checked}. */
    static Kind of(
        int id,
        HostTemplate template,
        Paradigms paradigms,
        float[] lastWordShares,
        boolean checked) {
      Morpheme tags = template.tags();
      String inherent = paradigms.inherent(tags);
      List<String> parts =
          new ArrayList<>(
              List.of(
                  "", "\t" + inherent, "\n" + tags.features(), "+" + template.suffixes().size()));
      parts.addAll(Features.split(tags.features()));
      return new Kind(
          id,
          template,
          inherent,
          lastWordShares,
          checked ? ReadingRules.shape(tags) : WordShape.ANY,
          parts.stream().mapToInt(part -> Hashing.of(tags.upos() + part)).toArray());
    }

    boolean fits(String text) {
      return template.fits(text) && shape.form().test(text);
    }

    int uposCode() {
      return codes[0];
    }

    /** Returns the hash of its part of speech with its inherent features. */
    int paradigmCode() {
      return codes[1];
    }

    String upos() {
      return template.tags().upos();
    }
  }

  final Kind kind;
  final String lemma;

  /** See {@link Paradigms.Uses#fit}. */
  final int fit;

  HostDictionary.@Nullable Entry entry;
  boolean fromUser;
  float lexiconShare;
  int lexiconTag;
  float guessShare;

  // How often model-labelled text has this analysis alone, and after a prefix.
  int labelledBare;
  int labelledPrefixed;

  /** How often the treebank would be expected to have this host with this analysis. */
  float weight;

  HostCandidate(HostCandidate other) {
    this(other.kind, other.lemma, other.fit);
    entry = other.entry;
    fromUser = other.fromUser;
    lexiconShare = other.lexiconShare;
    lexiconTag = other.lexiconTag;
    guessShare = other.guessShare;
    labelledBare = other.labelledBare;
    labelledPrefixed = other.labelledPrefixed;
    weight = other.weight;
  }

  HostCandidate(Kind kind, String lemma, int fit) {
    this.fit = fit;
    this.kind = kind;
    this.lemma = lemma;
  }
}
