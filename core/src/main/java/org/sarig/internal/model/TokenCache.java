package org.sarig.internal.model;

import java.lang.ref.SoftReference;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.analyzer.Analyzer;
import org.sarig.internal.analyzer.heblex.HeblexAnalyzer;
import org.sarig.internal.analyzer.lexicon.WordList;
import org.sarig.internal.base.Hashing;
import org.sarig.internal.text.Rules;

/**
 * The analyses of recent and frequent tokens, in bounded memory and without locks. A token may sit
 * in any of four slots, if it is seen more often than one that is there. Otherwise it gets a place
 * among a few passing ones. So rare words neither push the frequent ones out, nor live long enough
 * to burden the collector.
 */
final class TokenCache {
  private static final int WAYS = 4;
  private static final int PASSING = 256;
  private static final int MAX_LENGTH = 64;

  private static final int LEAST_SETS = 1 << 8;
  private static final int MOST_SETS = 1 << 13;

  // What an entry takes without its lattice. A network chooses among more readings.
  private static final int ENTRY_BYTES = 3_700;
  private static final int NETWORK_ENTRY_BYTES = 6_700;

  /** What its neighbours show a token to be. */
  enum Role {
    ORDINARY,
    DETACHED_PREFIX,
    CLAUSE_NUMERAL
  }

  private final Rules rules;
  private final Map<Role, Analyzer> analyzers = new EnumMap<>(Role.class);
  private final int sets;

  /** Held softly, since the caches of several models may together be more than the heap holds. */
  private volatile SoftReference<AtomicReferenceArray<@Nullable AnalyzedToken>> entries =
      new SoftReference<>(null);

  /** Threads race on these, which at worst costs a miss or evicts the wrong token. */
  private final int[] hashes;

  private final Sightings sightings;

  /**
   * Makes a cache that takes at most two sevenths of the heap. With more, collections are frequent.
   */
  TokenCache(Model model, WordList userWords) {
    long entryBytes = model.decoder().hasNetwork() ? NETWORK_ENTRY_BYTES : ENTRY_BYTES;
    long fitting = Runtime.getRuntime().maxMemory() / 7 * 2 / (WAYS * entryBytes);
    sets = (int) Math.max(LEAST_SETS, Math.min(MOST_SETS, fitting));
    hashes = new int[PASSING + WAYS * sets];
    sightings = new Sightings(WAYS * sets);
    rules = model.segmenter().rules();
    Analyzer own = model.analyzer();
    Analyzer full = userWords.equals(WordList.NONE) ? own : own.with(userWords);
    Analyzer analyzer = rules.isEveryday() ? new GluedPrefixAnalyzer(full) : full;
    analyzers.put(Role.ORDINARY, analyzer);
    analyzers.put(Role.DETACHED_PREFIX, new PrefixAnalyzer(analyzer));
    analyzers.put(Role.CLAUSE_NUMERAL, new NumeralAnalyzer(analyzer));
    if (own instanceof HeblexAnalyzer) {
      // Its lattices are to be the paper's.
      analyzers.replaceAll((role, filtered) -> full);
    }
  }

  private AtomicReferenceArray<@Nullable AnalyzedToken> entries() {
    AtomicReferenceArray<@Nullable AnalyzedToken> tokens = entries.get();
    if (tokens == null) {
      tokens = new AtomicReferenceArray<>(hashes.length);
      entries = new SoftReference<>(tokens);
    }
    return tokens;
  }

  /**
   * Analyzes a token, or finds it.
   *
   * @param wantedAgain whether a later stage will ask for it, so that it is kept however rare
   */
  AnalyzedToken get(String typed, Role role, boolean wantedAgain) {
    Analyzer wanted = Objects.requireNonNull(analyzers.get(role));
    if (typed.length() > MAX_LENGTH) {
      return new AnalyzedToken(typed, wanted, rules);
    }
    int hash = Hashing.combine(Hashing.of(typed), role == Role.ORDINARY ? 0 : 1);
    sightings.add(hash);
    AtomicReferenceArray<@Nullable AnalyzedToken> tokens = entries();
    int first = PASSING + WAYS * (int) (((hash & 0xffffffL) * sets) >>> 24);
    for (int slot = first; slot < first + WAYS; slot++) {
      AnalyzedToken token = hashes[slot] == hash ? tokens.get(slot) : null;
      if (token != null && token.is(typed, wanted)) {
        return token;
      }
    }
    int passing = hash & (PASSING - 1);
    AnalyzedToken token = hashes[passing] == hash ? tokens.get(passing) : null;
    if (token == null || !token.is(typed, wanted)) {
      token = new AnalyzedToken(typed, wanted, rules);
    }
    int slot = passing;
    int fewest = wantedAgain ? Integer.MAX_VALUE : sightings.of(hash);
    for (int own = first; own < first + WAYS; own++) {
      int seen = tokens.get(own) == null ? -1 : sightings.of(hashes[own]);
      if (seen < fewest) {
        fewest = seen;
        slot = own;
      }
    }
    tokens.set(slot, token);
    hashes[slot] = hash;
    return token;
  }
}
