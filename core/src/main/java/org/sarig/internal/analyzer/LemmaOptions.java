package org.sarig.internal.analyzer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sarig.internal.analyzer.lexicon.Lexicon;
import org.sarig.internal.base.Counter;
import org.sarig.internal.base.Hashing;
import org.sarig.internal.base.Strings;

/**
 * The lemmas that one host may have, and what speaks for each under a template: the lexicon lists
 * it, the treebank has it, words like this one change so, and it is a frequent word itself.
 */
final class LemmaOptions {
  private static final int MOST_RULES = 5;
  private static final float MIN_RULE_SHARE = 0.01f;

  /** A lemma, with the hashes of its features under a template. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
  record Option(String lemma, int[] features) {}

  /** What the options are drawn from. */
  record Sources(
      Alphabet alphabet,
      Lemmatizer lemmatizer,
      Paradigms paradigms,
      Lexicon lexicon,
      LabelledHosts labelled) {}

  /** What is known of a lemma, whatever the template. */
  private record Facts(
      String lemma,
      int change,
      int pattern,
      List<Lexicon.Entry> ofText,
      List<Lexicon.Entry> ofLemma) {}

  private final Sources sources;
  private final String text;
  private final int pattern;
  private final List<Lexicon.Entry> known;
  private final List<Facts> facts = new ArrayList<>();

  LemmaOptions(Sources sources, String text, List<Lexicon.Entry> known) {
    this.sources = sources;
    this.text = text;
    this.known = known;
    pattern = sources.alphabet.pattern(text);
  }

  /** Lists the lemmas that a word of this kind can have, with the share of the rules for each. */
  Map<String, Float> lemmas(HostCandidate.Kind kind) {
    Map<String, Float> shares = new LinkedHashMap<>();
    Votes votes = sources.lemmatizer.vote(text, pattern, kind.id(), kind.upos()).top(MOST_RULES);
    for (int i = 0; i < votes.size() && votes.weight(i) >= MIN_RULE_SHARE; i++) {
      String lemma = sources.lemmatizer.apply(votes.id(i), text);
      if (lemma != null) {
        shares.merge(lemma, votes.weight(i), Float::sum);
      }
    }
    known.forEach(entry -> shares.putIfAbsent(entry.lemma(), 0f));
    // A suffix may take digits away from the host, as in a range of years.
    String form = Strings.digits(text).isEmpty() ? text : kind.template().host(text, text).form();
    shares.putIfAbsent(form, 0f);
    String digits = Strings.digits(form);
    shares
        .keySet()
        .removeIf(
            lemma ->
                !lemma.isEmpty()
                    && !(kind.shape().lemma().test(lemma) && Strings.digits(lemma).equals(digits)));
    return shares;
  }

  Option describe(String lemma, float share, HostCandidate.Kind kind) {
    Facts own = facts(lemma);
    Keys keys = new Keys();
    int upos = kind.codes()[0];
    int paradigm = kind.codes()[1];
    int listed = known.isEmpty() ? 0 : own.ofText.isEmpty() ? 1 : 2;
    int fit = sources.paradigms.fit(lemma, kind.upos(), kind.inherent());
    int votes = share == 0 ? 1 : Math.getExponent(share);
    int isWord = own.ofLemma.isEmpty() ? 0 : 1;
    keys.add(1, votes, listed);
    keys.add(2, votes, upos);
    keys.add(3, fit, listed);
    keys.add(4, fit, upos);
    keys.add(5, 2 * listed + isWord, upos);
    keys.add(6, own.pattern, paradigm);
    keys.add(7, Hashing.last(lemma, 1), paradigm);
    keys.add(8, Hashing.last(lemma, 2), upos);
    keys.add(9, Counter.magnitude(sources.paradigms.count(lemma, kind.upos())), 0);
    keys.add(18, Math.min(own.ofText.size(), 3), Math.min(known.size(), 4));
    if (!lemma.equals(text)) {
      int seen =
          sources.labelled.count(
              lemma, other -> other.isPlain() && other.tags().upos().equals(kind.upos()));
      keys.add(10, Counter.magnitude(seen), upos);
      keys.add(11, Counter.magnitude(seen), listed);
    }
    for (int code : kind.codes()) {
      keys.add(12, own.change, code);
      keys.add(13, lemma.equals(text) ? 1 : 0, code);
      own.ofText.forEach(entry -> keys.add(14, entry.tag().hashCode(), code));
    }
    for (Lexicon.Entry entry : own.ofText) {
      keys.add(15, Hashing.first(entry.tag(), 3), upos);
    }
    for (Lexicon.Entry entry : own.ofLemma) {
      keys.add(entry.lemma().equals(lemma) ? 16 : 17, entry.tag().hashCode(), paradigm);
    }
    return new Option(lemma, keys.all.build().toArray());
  }

  private static final class Keys {
    final IntStream.Builder all = IntStream.builder();

    void add(int name, int value, int context) {
      all.add(Hashing.combine(name, value, context));
    }
  }

  private Facts facts(String lemma) {
    for (Facts own : facts) {
      if (own.lemma.equals(lemma)) {
        return own;
      }
    }
    int lemmaPattern = sources.alphabet.pattern(lemma);
    Facts made =
        new Facts(
            lemma,
            change(lemma, lemmaPattern),
            lemmaPattern,
            known.stream().filter(entry -> entry.lemma().equals(lemma)).toList(),
            lemma.equals(text)
                ? known
                : lemma.isEmpty() ? List.of() : sources.lexicon.lookup(lemma));
    facts.add(made);
    return made;
  }

  /** Names the way from the text to a lemma by their endings, or else by their patterns. */
  private int change(String lemma, int lemmaPattern) {
    String from = sources.alphabet.fold(text);
    String to = sources.alphabet.fold(lemma);
    int shared = Strings.commonPrefix(from, to);
    return shared >= 2 || from.equals(to)
        ? Hashing.combine(
            Hashing.of(from, shared, from.length()), Hashing.of(to, shared, to.length()))
        : Hashing.combine(pattern, lemmaPattern);
  }
}
