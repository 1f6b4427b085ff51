package org.sarig.internal.transition.disambiguation;

import static org.sarig.internal.scoring.linear.Attributes.set;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.scoring.linear.Templates;
import org.sarig.internal.scoring.linear.Vocabulary;
import org.sarig.internal.scoring.linear.WordCode;

/** Shows the disambiguator's readings and configurations to its templates. */
final class MorphFeatures {
  private enum Guide {
    DEFICIT,
    OPTIONS,
    AGREENEXT,
    AGREEPREVIOUS
  }

  private enum State {
    ARC,
    N,
    AGREE1,
    AGREE2,
    AGREEOPEN,
    AGREEHOST,
    DEPTH
  }

  /**
   * The parts of a configuration's past, each with how the names of the atoms that read it begin.
   */
  @SuppressWarnings("ImmutableEnumChecker") // The lists are immutable.
  enum Past {
    LAST("m1.", "agree1"),
    SECOND_LAST("m2.", "agree2"),
    THIRD_LAST("m3."),
    LAST_OPEN_CLASS("open.", "agreeopen"),
    LAST_READING("p1.", "h1.", "agreehost"),
    SECOND_LAST_READING("p2.", "h2.");

    private final List<String> atoms;

    Past(String... atoms) {
      this.atoms = List.of(atoms);
    }

    static Set<Past> seenBy(List<Templates> sections) {
      Set<Past> seen = EnumSet.allOf(Past.class);
      seen.removeIf(part -> sections.stream().noneMatch(part::isSeenBy));
      return seen;
    }

    private boolean isSeenBy(Templates section) {
      return section.atoms().stream().anyMatch(name -> atoms.stream().anyMatch(name::startsWith));
    }
  }

  private static final int REACH = 2;
  private static final int TOKENS = 0;
  private static final int LIKELIEST = TOKENS + 2 * REACH + 1;
  private static final int READING = LIKELIEST + 2 * REACH + 1;
  private static final int HOST = READING + 1;
  private static final int HOST_FEATURES = HOST + 1;
  private static final int GUIDE = HOST_FEATURES + 1;
  private static final int M0 = GUIDE + 1;
  private static final int M1 = M0 + 1;
  private static final int M2 = M1 + 1;
  private static final int M3 = M2 + 1;
  private static final int OPEN = M3 + 1;
  private static final int P1 = OPEN + 1;
  private static final int P2 = P1 + 1;
  private static final int H1 = P2 + 1;
  private static final int H2 = H1 + 1;
  private static final int M0_FEATURES = H2 + 1;
  private static final int STATE = M0_FEATURES + 1;

  /** For the sections reading, context, transition, endtoken and idle. */
  static final List<Vocabulary> VOCABULARIES = vocabularies();

  private final int[][] sources = new int[STATE + 1][];
  private final int[] guide = new int[Guide.values().length];
  private final int[] state = new int[State.values().length];

  private static List<Vocabulary> vocabularies() {
    Vocabulary own =
        withReading(new Vocabulary()).add("t0", TOKENS + REACH, CodedToken.Attribute.values());
    Vocabulary context = withTokens(withReading(new Vocabulary())).add("r", GUIDE, Guide.values());
    Vocabulary arc =
        withHistory(withTokens(new Vocabulary()))
            .add("m0", M0, WordCode.Attribute.values())
            .addList("m0.feature", M0_FEATURES)
            .add("", STATE, State.values());
    Vocabulary end = withReading(withHistory(withTokens(new Vocabulary())));
    return List.of(own, context, arc, end, withHistory(new Vocabulary()));
  }

  private static Vocabulary withReading(Vocabulary vocabulary) {
    return vocabulary
        .add("r", READING, CodedReading.Attribute.values())
        .add("host", HOST, WordCode.Attribute.values())
        .addList("host.feature", HOST_FEATURES);
  }

  private static Vocabulary withTokens(Vocabulary vocabulary) {
    for (int offset = -REACH; offset <= REACH; offset++) {
      String name = (offset > 0 ? "t+" : "t") + offset;
      vocabulary.add(name, TOKENS + REACH + offset, CodedToken.Attribute.values());
      vocabulary.add(name + ".host", LIKELIEST + REACH + offset, WordCode.Attribute.values());
    }
    return vocabulary;
  }

  private static Vocabulary withHistory(Vocabulary vocabulary) {
    WordCode.Attribute[] word = WordCode.Attribute.values();
    return vocabulary
        .add("m1", M1, word)
        .add("m2", M2, word)
        .add("m3", M3, word)
        .add("open", OPEN, word)
        .add("h1", H1, word)
        .add("h2", H2, word)
        .add("p1", P1, CodedReading.Attribute.values())
        .add("p2", P2, CodedReading.Attribute.values());
  }

  MorphFeatures() {
    sources[GUIDE] = guide;
    sources[STATE] = state;
  }

  /** Shows a reading with nothing around it. */
  int[][] alone(CodedToken token, CodedReading coded) {
    sources[TOKENS + REACH] = token.values;
    return reading(coded);
  }

  int[][] reading(CodedReading coded) {
    sources[READING] = coded.values;
    sources[HOST] = coded.host.values();
    sources[HOST_FEATURES] = coded.host.eachFeature();
    return sources;
  }

  /** Shows a token's neighbours. They stay until the next call. */
  void around(SentenceLattice lattice, int token) {
    for (int offset = -REACH; offset <= REACH; offset++) {
      int at = token + offset;
      sources[TOKENS + REACH + offset] =
          at < 0 || at >= lattice.size() ? CodedToken.NONE : lattice.token(at).values;
      sources[LIKELIEST + REACH + offset] = likeliestHost(lattice, at).values();
    }
  }

  private static WordCode likeliestHost(SentenceLattice lattice, int token) {
    return token < 0 || token >= lattice.size()
        ? WordCode.NONE
        : lattice.token(token).likeliestHost;
  }

  int[][] inContext(SentenceLattice lattice, int token, int reading) {
    CodedReading coded = lattice.coded(token, reading);
    set(guide, Guide.DEFICIT, (int) Math.ceil(2 * lattice.deficit(token, reading)));
    set(guide, Guide.OPTIONS, Math.min(lattice.readings(token), 4));
    set(guide, Guide.AGREENEXT, coded.host.agreement(likeliestHost(lattice, token + 1)));
    set(guide, Guide.AGREEPREVIOUS, coded.host.agreement(likeliestHost(lattice, token - 1)));
    return reading(coded);
  }

  /** Shows what has been chosen. It stays until the next call. */
  int[][] history(MorphConfiguration configuration) {
    sources[M1] = configuration.last.values();
    sources[M2] = configuration.secondLast.values();
    sources[M3] = configuration.thirdLast.values();
    sources[OPEN] = configuration.lastOpenClass.values();
    MorphConfiguration.Chosen first = configuration.chosen;
    MorphConfiguration.Chosen second = first == null ? null : first.previous();
    sources[P1] = first == null ? CodedReading.NONE : first.coded().values;
    sources[P2] = second == null ? CodedReading.NONE : second.coded().values;
    sources[H1] = host(first).values();
    sources[H2] = host(second).values();
    return sources;
  }

  private static WordCode host(MorphConfiguration.@Nullable Chosen chosen) {
    return chosen == null ? WordCode.NONE : chosen.coded().host;
  }

  /** Shows a transition: its projection, its word, and the projections of all arcs beside it. */
  int[][] transition(
      MorphConfiguration configuration, int projection, WordCode word, int outgoing) {
    sources[M0] = word.values();
    sources[M0_FEATURES] = word.eachFeature();
    set(state, State.ARC, projection);
    set(state, State.N, outgoing);
    set(state, State.AGREE1, word.agreement(configuration.last));
    set(state, State.AGREE2, word.agreement(configuration.secondLast));
    set(state, State.AGREEOPEN, word.agreement(configuration.lastOpenClass));
    set(state, State.AGREEHOST, word.agreement(host(configuration.chosen)));
    set(state, State.DEPTH, configuration.depth);
    return sources;
  }
}
