package org.sarig.internal.analyzer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.analyzer.lexicon.Lexicon;
import org.sarig.internal.base.Counter;
import org.sarig.internal.base.Hashing;
import org.sarig.internal.base.Strings;

/**
 * The lemmas that one host may have, and what speaks for each under a template: the lexicon lists
 * it, the treebank has it, words like this one change so, and it is a frequent word itself.
 *
 * <p>A new host is tried under dozens of templates, which lead to the same few lemmas. So each rule
 * is applied once, and each lemma looked up once.
 */
final class LemmaOptions {
  private static final int MOST_RULES = 5;
  private static final float MIN_RULE_SHARE = 0.01f;
  private static final int FAR_MORE_OFTEN = 8;

  /** What the options are drawn from. */
  record Sources(
      Alphabet alphabet,
      Lemmatizer lemmatizer,
      Paradigms paradigms,
      Lexicon lexicon,
      LabelledHosts labelled,
      Slips slips) {}

  /** One lemma. Its share of the rules holds for the template that was last asked about. */
  static final class Option {
    final String lemma;
    private final String digits;
    private float share;
    private @Nullable Facts facts;

    private Option(String lemma) {
      this.lemma = lemma;
      digits = Strings.digits(lemma);
    }
  }

  /** What is known of a lemma, whatever the template. */
  private record Facts(
      int change,
      int pattern,
      Paradigms.Uses uses,
      List<Lexicon.Entry> ofText,
      List<Lexicon.Entry> ofLemma) {}

  private record Applied(int rule, @Nullable Option result) {}

  private final Sources sources;
  private final String text;
  private final Lemmatizer.Letters letters;
  private final List<Lexicon.Entry> known;
  private final List<Option> all = new ArrayList<>();
  private final List<Option> listed = new ArrayList<>();
  private final List<Applied> applied = new ArrayList<>();
  private final Option itself;
  private int[] features = new int[64];
  private int size;

  LemmaOptions(Sources sources, String text, List<Lexicon.Entry> known) {
    this.sources = sources;
    this.text = text;
    this.known = known;
    letters = new Lemmatizer.Letters(text, sources.alphabet.pattern(text));
    itself = option(text);
    for (int i = 0; i < known.size(); i++) {
      addNew(option(known.get(i).lemma()), listed);
    }
  }

  private Option option(String lemma) {
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).lemma.equals(lemma)) {
        return all.get(i);
      }
    }
    Option made = new Option(lemma);
    all.add(made);
    return made;
  }

  private @Nullable Option byRule(int rule) {
    for (int i = 0; i < applied.size(); i++) {
      if (applied.get(i).rule == rule) {
        return applied.get(i).result;
      }
    }
    String lemma = sources.lemmatizer.apply(rule, text);
    Option result = lemma == null ? null : option(lemma);
    applied.add(new Applied(rule, result));
    return result;
  }

  private static void addNew(Option option, List<Option> options) {
    if (!options.contains(option)) {
      option.share = 0;
      options.add(option);
    }
  }

  /** Lists the lemmas that a word of this kind can have. */
  List<Option> of(HostCandidate.Kind kind) {
    List<Option> options = new ArrayList<>();
    Votes votes = sources.lemmatizer.vote(letters, kind).top(MOST_RULES);
    for (int i = 0; i < votes.size() && votes.weight(i) >= MIN_RULE_SHARE; i++) {
      Option option = byRule(votes.id(i));
      if (option != null) {
        addNew(option, options);
        option.share += votes.weight(i);
      }
    }
    for (int i = 0; i < listed.size(); i++) {
      addNew(listed.get(i), options);
    }
    // A suffix may take digits away from the host, as in a range of years.
    Option form =
        itself.digits.isEmpty() ? itself : option(kind.template().host(text, text).form());
    addNew(form, options);
    for (int i = options.size() - 1; i >= 0; i--) {
      Option option = options.get(i);
      if (!option.lemma.isEmpty()
          && !(option.digits.equals(form.digits) && kind.shape().lemma().test(option.lemma))) {
        options.remove(i);
      }
    }
    for (int i = options.size() - 1; i >= 0 && options.size() > 1; i--) {
      if (sources.slips.isWrongLemma(text, known, kind, options.get(i).lemma)) {
        options.remove(i);
      }
    }
    if (listed.size() > 1 && !sources.labelled.isEmpty()) {
      for (int i = options.size() - 1; i >= 0; i--) {
        if (isOutnumbered(options.get(i), options, kind.upos())) {
          options.remove(i);
        }
      }
    }
    return options;
  }

  /** Of two lemmas that the lexicon gives with one tag, the far rarer word is not the one meant. */
  private boolean isOutnumbered(Option option, List<Option> options, String upos) {
    for (Lexicon.Entry own : known) {
      if (!own.lemma().equals(option.lemma) || own.lemma().equals(text)) {
        continue;
      }
      for (Lexicon.Entry rival : known) {
        if (rival.tag().equals(own.tag())
            && !rival.lemma().equals(own.lemma())
            && !rival.lemma().equals(text)
            && options.contains(option(rival.lemma()))
            && sources.labelled.countPlain(rival.lemma(), upos)
                >= FAR_MORE_OFTEN * (1L + sources.labelled.countPlain(own.lemma(), upos))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the hashes of the features of one of the options that were last listed. */
  int[] describe(Option option, HostCandidate.Kind kind) {
    String lemma = option.lemma;
    Facts own = option.facts != null ? option.facts : facts(lemma);
    option.facts = own;
    int upos = kind.uposCode();
    int paradigm = kind.paradigmCode();
    int inLexicon = known.isEmpty() ? 0 : own.ofText.isEmpty() ? 1 : 2;
    int fit = own.uses.fit(kind.upos(), kind.inherent());
    int votes = option.share == 0 ? 1 : Math.getExponent(option.share);
    int isWord = own.ofLemma.isEmpty() ? 0 : 1;
    boolean unchanged = lemma.equals(text);
    int most = 12 + kind.codes().length * (2 + own.ofText.size());
    most += own.ofText.size() + own.ofLemma.size();
    features = features.length < most ? new int[2 * most] : features;
    size = 0;
    add(1, votes, inLexicon);
    add(2, votes, upos);
    add(3, fit, inLexicon);
    add(4, fit, upos);
    add(5, 2 * inLexicon + isWord, upos);
    add(6, own.pattern, paradigm);
    add(7, Hashing.last(lemma, 1), paradigm);
    add(8, Hashing.last(lemma, 2), upos);
    add(9, Counter.magnitude(own.uses.count(kind.upos())), 0);
    add(18, Math.min(own.ofText.size(), 3), Math.min(known.size(), 4));
    if (!unchanged) {
      int seen = Counter.magnitude(sources.labelled.countPlain(lemma, kind.upos()));
      add(10, seen, upos);
      add(11, seen, inLexicon);
    }
    for (int code : kind.codes()) {
      add(12, own.change, code);
      add(13, unchanged ? 1 : 0, code);
      for (int i = 0; i < own.ofText.size(); i++) {
        add(14, own.ofText.get(i).tag().hashCode(), code);
      }
    }
    for (int i = 0; i < own.ofText.size(); i++) {
      add(15, Hashing.first(own.ofText.get(i).tag(), 3), upos);
    }
    for (int i = 0; i < own.ofLemma.size(); i++) {
      Lexicon.Entry entry = own.ofLemma.get(i);
      add(entry.lemma().equals(lemma) ? 16 : 17, entry.tag().hashCode(), paradigm);
    }
    return Arrays.copyOf(features, size);
  }

  private void add(int name, int value, int context) {
    features[size++] = Hashing.combine(name, value, context);
  }

  private Facts facts(String lemma) {
    int lemmaPattern = sources.alphabet.pattern(lemma);
    List<Lexicon.Entry> ofText = new ArrayList<>();
    for (int i = 0; i < known.size(); i++) {
      if (known.get(i).lemma().equals(lemma)) {
        ofText.add(known.get(i));
      }
    }
    return new Facts(
        change(lemma, lemmaPattern),
        lemmaPattern,
        sources.paradigms.uses(lemma),
        ofText,
        lemma.equals(text) ? known : lemma.isEmpty() ? List.of() : sources.lexicon.lookup(lemma));
  }

  /** Names the way from the text to a lemma by their endings, or else by their patterns. */
  private int change(String lemma, int lemmaPattern) {
    String from = sources.alphabet.fold(text);
    String to = sources.alphabet.fold(lemma);
    int shared = Strings.commonPrefix(from, to);
    return shared >= 2 || from.equals(to)
        ? Hashing.combine(
            Hashing.of(from, shared, from.length()), Hashing.of(to, shared, to.length()))
        : Hashing.combine(letters.pattern(), lemmaPattern);
  }
}
