package org.sarig.internal.analyzer;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.analyzer.lexicon.Lexicon;
import org.sarig.internal.base.Hashing;
import org.sarig.internal.base.Numbering;
import org.sarig.internal.base.Strings;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;

/**
 * Finds the lemma of a new host, given its template. Rules are voted for by the hosts with that
 * template and similar letters, and one that leads to a known lemma is much preferred.
 */
final class Lemmatizer {

  /** By {@link Paradigms.Uses#fit}. */
  private static final float[] BOOST = {1, 2, 6, 40};

  private static final float LEXICON_BOOST = 8;

  private final Alphabet alphabet;
  private final Paradigms paradigms;
  private final List<LemmaRule> rules;
  private final BackoffTable table;

  private Lemmatizer(
      Alphabet alphabet, Paradigms paradigms, List<LemmaRule> rules, BackoffTable table) {
    this.alphabet = alphabet;
    this.paradigms = paradigms;
    this.rules = rules;
    this.table = table;
  }

  /** The outcome 0 stands for no lemma; the others are rules, from 1. */
  static Lemmatizer learn(Alphabet alphabet, Paradigms paradigms, HostDictionary dictionary) {
    Numbering<LemmaRule> rules = new Numbering<>();
    BackoffTable.Builder builder = new BackoffTable.Builder();
    dictionary.forEach(
        (lower, entry) -> {
          String text = Guesser.usualCase(lower, entry);
          int outcome =
              entry.lemma().isEmpty()
                  ? 0
                  : 1
                      + rules.id(
                          LemmaRule.between(alphabet.fold(text), alphabet.fold(entry.lemma())));
          String upos = dictionary.template(entry).tags().upos();
          Letters letters = new Letters(text, alphabet.pattern(text));
          builder.add(letters.chain(entry.template(), Hashing.of(upos)), outcome, 1);
        });
    return new Lemmatizer(alphabet, paradigms, rules.items(), builder.build());
  }

  /** What the contexts of a vote know of a host, whatever its template. */
  record Letters(int capitalized, int pattern, int lastTwo, int lastThree, int lastFour) {
    Letters(String text, int pattern) {
      this(
          Strings.isCapitalized(text) ? 1 : 0,
          pattern,
          Hashing.last(text, 2),
          Hashing.last(text, 3),
          Hashing.last(text, 4));
    }

    private int[] chain(int template, int upos) {
      int base = Hashing.combine(template, capitalized);
      return new int[] {
        Hashing.combine(1, base, lastFour),
        Hashing.combine(2, base, pattern),
        Hashing.combine(3, base, lastThree),
        Hashing.combine(4, base, lastTwo),
        base,
        Hashing.combine(5, upos, lastTwo)
      };
    }
  }

  /** Returns the shares of the outcomes for a host under a template. */
  Votes vote(Letters letters, HostCandidate.Kind kind) {
    Votes votes = new Votes();
    table.vote(letters.chain(kind.id(), kind.uposCode()), 1, votes);
    return votes;
  }

  /** Returns the lemma that an outcome makes of a text, or null if its rule does not fit. */
  @Nullable String apply(int outcome, String text) {
    if (outcome == 0) {
      return "";
    }
    LemmaRule rule = rules.get(outcome - 1);
    if (rule.after().isEmpty()) {
      // An ending that the rule leaves alone stays as it was written.
      return rule.apply(text);
    }
    String lemma = rule.apply(alphabet.fold(text));
    return lemma == null ? null : alphabet.unfold(lemma);
  }

  /** Lemmatizes one host under several templates, for a model without a {@link LemmaRanker}. */
  final class Host {
    private final String text;
    private final Letters letters;
    private final List<Lexicon.Entry> known;
    private final int rulesTried;

    Host(String text, int pattern, List<Lexicon.Entry> known, int rulesTried) {
      this.rulesTried = rulesTried;
      this.text = text;
      letters = new Letters(text, pattern);
      this.known = known;
    }

    String lemma(HostCandidate.Kind kind) {
      Votes votes = vote(letters, kind).top(rulesTried);
      String best = text;
      float bestScore = 0;
      for (int i = 0; i < votes.size(); i++) {
        // Even a known lemma could not make up for so few votes.
        if (votes.weight(i) * BOOST[Paradigms.FITS] < bestScore) {
          break;
        }
        String lemma = apply(votes.id(i), text);
        if (lemma != null) {
          float score =
              votes.weight(i) * BOOST[paradigms.uses(lemma).fit(kind.upos(), kind.inherent())];
          score *= isInLexicon(lemma) ? LEXICON_BOOST : 1;
          if (score > bestScore) {
            best = lemma;
            bestScore = score;
          }
        }
      }
      return best;
    }

    private boolean isInLexicon(String lemma) {
      for (Lexicon.Entry entry : known) {
        if (entry.lemma().equals(lemma)) {
          return true;
        }
      }
      return false;
    }
  }

  void write(SectionWriter out) {
    out.writeList(rules, rule -> rule.write(out));
    table.write(out);
  }

  static Lemmatizer read(SectionReader in, Alphabet alphabet, Paradigms paradigms) {
    List<LemmaRule> rules = in.readList(() -> LemmaRule.read(in));
    return new Lemmatizer(alphabet, paradigms, rules, BackoffTable.read(in, rules.size() + 1));
  }
}
