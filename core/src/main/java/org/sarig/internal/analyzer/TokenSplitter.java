package org.sarig.internal.analyzer;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.sarig.internal.base.Counter;
import org.sarig.internal.base.Strings;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.text.ReadingRules;

/**
 * Splits gold tokens into prefix words, a host and suffix words, knowing no language. A prefix word
 * is a frequent word that has been seen before rare words within a token. The host is the first
 * word that is no prefix.
 */
final class TokenSplitter {
  private static final int RARE = 3;
  private static final int MIN_RARE_HOSTS = 2;

  /** A gold token in parts. The two texts together spell it. */
  record Split(
      String prefixText,
      List<Morpheme> prefixes,
      String hostText,
      Morpheme host,
      List<Morpheme> suffixes) {}

  private final Set<String> prefixWords = new HashSet<>();
  private final Map<Morpheme, Counter<String>> lemmas = new HashMap<>();

  TokenSplitter(Collection<GoldToken> tokens, ToIntFunction<GoldToken> count) {
    Counter<String> frequency = new Counter<>();
    for (GoldToken token : tokens) {
      for (Morpheme word : token.words()) {
        frequency.add(identity(word), count.applyAsInt(token));
        lemmas
            .computeIfAbsent(word.withLemma(""), unused -> new Counter<>())
            .add(word.lemma(), count.applyAsInt(token));
      }
    }
    Counter<String> beforeRare = new Counter<>();
    for (GoldToken token : tokens) {
      List<Morpheme> words = token.words();
      int host = ForeignReadings.longest(words);
      if (frequency.get(identity(words.get(host))) <= RARE) {
        for (Morpheme word : words.subList(0, host)) {
          beforeRare.add(identity(word));
        }
      }
    }
    for (String word : beforeRare.items()) {
      if (beforeRare.get(word) >= MIN_RARE_HOSTS) {
        prefixWords.add(word);
      }
    }
  }

  private static String identity(Morpheme word) {
    return word.form() + '\t' + word.upos();
  }

  Split split(GoldToken token) {
    List<Morpheme> words = token.words();
    int host = 0;
    while (host < words.size() - 1 && prefixWords.contains(identity(words.get(host)))) {
      host++;
    }
    int cut = cut(token.key(), words, host);
    if (cut == 0) {
      host = 0;
    }
    return new Split(
        token.key().substring(0, cut),
        withUsualLemmas(words.subList(0, host)),
        token.key().substring(cut),
        words.get(host),
        withUsualLemmas(words.subList(host + 1, words.size())).stream()
            .map(ReadingRules::suffix)
            .toList());
  }

  /** Finds where the host starts. A prefix word may be unwritten, so each end of one is tried. */
  private static int cut(String key, List<Morpheme> words, int host) {
    String hostForm = words.get(host).form();
    int best = 0;
    int bestShared = -1;
    int cut = 0;
    for (Morpheme word : words.subList(0, host)) {
      if (key.startsWith(word.form(), cut) && cut + word.form().length() < key.length()) {
        cut += word.form().length();
        int shared = Strings.commonPrefix(key.substring(cut), hostForm);
        if (shared >= bestShared) {
          best = cut;
          bestShared = shared;
        }
      }
    }
    return best;
  }

  /** An affix with a stray lemma would otherwise count as one more affix. */
  private List<Morpheme> withUsualLemmas(List<Morpheme> affixes) {
    List<Morpheme> usual = new ArrayList<>();
    for (Morpheme word : affixes) {
      Counter<String> seen = lemmas.get(word.withLemma(""));
      usual.add(seen == null ? word : word.withLemma(seen.top()));
    }
    return List.copyOf(usual);
  }
}
