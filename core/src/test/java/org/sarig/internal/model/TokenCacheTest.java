package org.sarig.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sarig.internal.analyzer.lexicon.WordList;
import org.sarig.internal.testing.TinyModels;

class TokenCacheTest {
  /** Several times what the largest cache holds. */
  private static final int FLOOD = 150_000;

  private final TokenCache cache = new TokenCache(TinyModels.joint(), WordList.NONE);

  private AnalyzedToken get(String typed) {
    return cache.get(typed, TokenCache.Role.ORDINARY, false);
  }

  private AnalyzedToken see(String typed, int times) {
    IntStream.range(1, times).forEach(time -> get(typed));
    return get(typed);
  }

  private void flood(int first, int count, int times) {
    IntStream.range(first, first + count).forEach(number -> see("" + number, times));
  }

  @Test
  void rareTokensDoNotPushAFrequentOneOut() {
    AnalyzedToken frequent = see("ספר", 20);
    flood(0, FLOOD, 1);
    assertThat(get("ספר")).isSameAs(frequent);
  }

  @Test
  void aFullCacheKeepsARareTokenBrieflyUnlessItIsWantedAgain() {
    flood(0, FLOOD, 3);
    AnalyzedToken rare = get("ספר");
    assertThat(get("ספר")).isSameAs(rare);
    AnalyzedToken wanted = cache.get("ילד", TokenCache.Role.ORDINARY, true);
    flood(FLOOD, 5_000, 1);
    assertThat(get("ילד")).isSameAs(wanted);
    assertThat(get("ספר")).isNotSameAs(rare);
  }

  @Test
  void theWordsOfANewTopicReplaceThoseOfAnOldOne() {
    flood(0, FLOOD / 2, 32);
    flood(FLOOD, 3 * FLOOD, 3);
    List<String> topic = IntStream.range(0, 100).mapToObj(number -> "w" + number).toList();
    List<AnalyzedToken> seen = topic.stream().map(word -> see(word, 32)).toList();
    flood(4 * FLOOD, 5_000, 1);
    assertThat(topic.stream().map(this::get)).containsExactlyElementsOf(seen);
  }
}
