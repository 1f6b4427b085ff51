package org.sarig.internal.model;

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
 * in any of four slots. A newcomer takes the least used one and ages another, so a stream of rare
 * words does not push the frequent ones out.
 */
final class TokenCache {
  private static final int WAYS = 4;
  private static final int MAX_USES = 8;
  private static final int MAX_LENGTH = 64;

  /** An entry takes about 4 KB, and more with its lattice; a full cache fits half the heap. */
  private static final int SLOTS =
      (int)
          Long.highestOneBit(
              Math.max(1 << 10, Math.min(1 << 15, Runtime.getRuntime().maxMemory() / 12000)));

  /** What its neighbours show a token to be. */
  enum Role {
    ORDINARY,
    DETACHED_PREFIX,
    CLAUSE_NUMERAL
  }

  private final Rules rules;
  private final Map<Role, Analyzer> analyzers = new EnumMap<>(Role.class);
  private final AtomicReferenceArray<@Nullable AnalyzedToken> tokens =
      new AtomicReferenceArray<>(SLOTS);

  // Threads race on these two, which at worst costs a miss or evicts the wrong token.
  private final int[] hashes = new int[SLOTS];
  private final byte[] uses = new byte[SLOTS];

  TokenCache(Analyzer own, Rules rules, WordList userWords) {
    this.rules = rules;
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

  /** Analyzes a token, or finds it. */
  AnalyzedToken get(String typed, Role role) {
    Analyzer wanted = Objects.requireNonNull(analyzers.get(role));
    int hash = Hashing.of(typed) + (role == Role.ORDINARY ? 0 : WAYS);
    int first = hash & (SLOTS - WAYS);
    int leastUsed = first;
    for (int slot = first; slot < first + WAYS; slot++) {
      AnalyzedToken token = hashes[slot] == hash ? tokens.get(slot) : null;
      if (token != null && token.is(typed, wanted)) {
        if (uses[slot] < MAX_USES) {
          uses[slot]++;
        }
        return token;
      }
      leastUsed = uses[slot] < uses[leastUsed] ? slot : leastUsed;
    }
    AnalyzedToken token = new AnalyzedToken(typed, wanted, rules);
    if (typed.length() <= MAX_LENGTH) {
      int aged = first + (hash >>> 30);
      if (uses[aged] > 1) {
        uses[aged]--;
      }
      tokens.set(leastUsed, token);
      hashes[leastUsed] = hash;
      uses[leastUsed] = 1;
    }
    return token;
  }
}
