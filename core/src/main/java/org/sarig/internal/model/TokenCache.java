package org.sarig.internal.model;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.analyzer.Analyzer;
import org.sarig.internal.search.Hashing;
import org.sarig.internal.search.Tune;

/**
 * The analyses of recent and frequent tokens, in bounded memory and without locks. A token may sit
 * in either of two slots. A newcomer takes the less used one and ages the other, so a stream of
 * rare words does not push the frequent ones out.
 */
final class TokenCache {
  private static final int SLOTS = Tune.i("cache", 1 << 13);
  private static final int MAX_USES = 8;
  private static final int MAX_LENGTH = 64;

  private final Analyzer analyzer;
  private final AtomicReferenceArray<@Nullable AnalyzedToken> tokens =
      new AtomicReferenceArray<>(SLOTS);

  /** Threads race on these, which at worst evicts the wrong token. */
  private final byte[] uses = new byte[SLOTS];

  TokenCache(Analyzer analyzer) {
    this.analyzer = analyzer;
  }

  AnalyzedToken get(String typed) {
    int first = Hashing.of(typed) & (SLOTS - 2);
    for (int slot = first; slot <= first + 1; slot++) {
      AnalyzedToken token = tokens.get(slot);
      if (token != null && token.typed.equals(typed)) {
        if (uses[slot] < MAX_USES) {
          uses[slot]++;
        }
        return token;
      }
    }
    AnalyzedToken token = new AnalyzedToken(typed, analyzer);
    if (typed.length() <= MAX_LENGTH) {
      int slot = uses[first] <= uses[first + 1] ? first : first + 1;
      tokens.set(slot, token);
      uses[slot] = 1;
      uses[slot ^ 1] = (byte) Math.max(0, uses[slot ^ 1] - 1);
    }
    return token;
  }
}
