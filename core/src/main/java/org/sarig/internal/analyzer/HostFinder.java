package org.sarig.internal.analyzer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.analyzer.lexicon.Lexicon;
import org.sarig.internal.analyzer.lexicon.WordList;
import org.sarig.internal.base.Hashing;
import org.sarig.internal.base.Strings;
import org.sarig.internal.io.modelfile.Setting;
import org.sarig.internal.io.modelfile.Tuning;
import org.sarig.internal.lattice.HostEvidence;
import org.sarig.internal.lattice.Morpheme;

/**
 * Finds the analyses of a token's part after the prefixes. They come from the user's words, the
 * treebank's dictionary, the lexicon unless the host is frequent, and the guesser if it is rare.
 */
final class HostFinder {

  /** A user's word counts as one that the treebank has this often, under this analysis alone. */
  static final int USER_COUNT = 30;

  /** How much a lemma's {@link Paradigms#fit} speaks for an analysis. */
  private static final float[] FIT_BOOST = {1, 1.5f, 0.7f, 6};

  private final AnalyzerTables tables;
  private final Tuning tuning;
  private final Lexicon lexicon;
  private final WordList userWords;
  private final SignTemplates signs;
  private final HostCandidate.Kind[] kinds;
  private final Map<HostTemplate, HostCandidate.Kind> kindByTemplate = new ConcurrentHashMap<>();

  HostFinder(AnalyzerTables tables, Lexicon lexicon, WordList userWords) {
    this.tables = tables;
    this.tuning = tables.tuning();
    this.lexicon = lexicon;
    this.userWords = userWords;
    signs = new SignTemplates(tables.dictionary());
    List<HostTemplate> templates = tables.dictionary().templates();
    kinds = new HostCandidate.Kind[templates.size()];
    for (int id = 0; id < kinds.length; id++) {
      kinds[id] = kind(id, templates.get(id));
    }
  }

  /** A template that the treebank lacks borrows the number of the one that it was made from. */
  private HostCandidate.Kind kind(int id, HostTemplate template) {
    return kindByTemplate.computeIfAbsent(
        template,
        unused ->
            new HostCandidate.Kind(
                id,
                template,
                tables.paradigms().inherent(template.tags()),
                tables.prefixes().lastWordShares(template.tags())));
  }

  double familiarity(String text) {
    int count = HostDictionary.count(tables.dictionary().lookup(Strings.lower(text)));
    boolean listed = !lexicon.lookup(text).isEmpty() || !userWords.lookup(text).isEmpty();
    return (listed ? 1 : 0) + (count == 0 ? 0 : 1 + Math.log(count));
  }

  /** The analyses of one text. */
  final class Hosts {
    final List<HostCandidate> candidates = new ArrayList<>();
    private final String text;
    private final int pattern;
    private int count;
    private int countInThisCase;
    private List<Lexicon.Entry> known = List.of();
    private int lexiconClass;
    private Lemmatizer.@Nullable Host lemmatizer;

    /** Starts with what the user and the treebank know. */
    Hosts(String text) {
      this.text = text;
      this.pattern = tables.alphabet().pattern(text);
      for (Morpheme word : userWords.lookup(text)) {
        addUserWord(word);
      }
      boolean capitalized = Strings.isCapitalized(text);
      for (HostDictionary.Entry entry : tables.dictionary().lookup(Strings.lower(text))) {
        HostCandidate candidate = candidate(kinds[entry.template()], entry.lemma());
        int inThisCase = capitalized ? entry.capitalized() : entry.count() - entry.capitalized();
        candidate.entry = entry;
        candidate.weight += inThisCase + 0.1f * (entry.count() - inThisCase);
        count += entry.count();
        countInThisCase += inThisCase;
      }
    }

    private void addUserWord(Morpheme word) {
      HostTemplate template = HostTemplate.plain(word);
      for (HostCandidate.Kind kind : kinds) {
        // Word lists seldom give the language-specific tag, so take the treebank's.
        Morpheme tags = kind.template().tags();
        if (word.xpos().isEmpty() && tags.upos().equals(word.upos())) {
          template =
              HostTemplate.plain(new Morpheme("", "", word.upos(), tags.xpos(), word.features()));
          if (tags.features().equals(word.features())) {
            break;
          }
        }
      }
      HostCandidate candidate = candidate(kind(0, template), word.lemma());
      candidate.fromUser = true;
      candidate.weight += USER_COUNT;
      count += USER_COUNT;
      countInThisCase += USER_COUNT;
    }

    private @Nullable HostCandidate find(HostCandidate.Kind kind) {
      for (int i = 0; i < candidates.size(); i++) {
        @SuppressWarnings("ReferenceEquality") // Kinds are interned.
        boolean same = candidates.get(i).kind == kind;
        if (same) {
          return candidates.get(i);
        }
      }
      return null;
    }

    private HostCandidate candidate(HostCandidate.Kind kind, @Nullable String lemma) {
      HostCandidate candidate = find(kind);
      if (candidate == null) {
        String chosen = lemma != null ? lemma : guessLemma(kind);
        candidate =
            new HostCandidate(
                kind, chosen, tables.paradigms().fit(chosen, kind.upos(), kind.inherent()));
        candidates.add(candidate);
      }
      return candidate;
    }

    private String guessLemma(HostCandidate.Kind kind) {
      if (lemmatizer == null) {
        lemmatizer =
            tables.lemmatizer().new Host(text, pattern, known, tuning.count(Setting.LEMMA_RULES));
      }
      return lemmatizer.lemma(kind.id(), kind.upos(), kind.inherent());
    }

    int length() {
      return text.length();
    }

    /** Returns whether any source but the guesser knows the text. */
    boolean isKnown() {
      return count > 0 || !known.isEmpty();
    }

    void consultLexicon() {
      if (count >= tuning.count(Setting.LEXICON_BELOW)) {
        return;
      }
      known = lexicon.lookup(text);
      if (known.isEmpty() && Strings.isCapitalized(text)) {
        known = lexicon.lookup(Strings.lower(text));
      }
      List<Lexicon.Entry> entries = new ArrayList<>(known);
      // Where two lemmas lead to one template the first wins, so the treebank's come first.
      entries.sort(Comparator.comparingInt(e -> -tables.paradigms().fit(e.lemma(), "", "")));
      for (Lexicon.Entry entry : entries) {
        int tag = Hashing.of(entry.tag());
        lexiconClass += tag;
        Votes outcomes =
            tables.mapping().outcomes(text, entry, tuning.count(Setting.PER_LEXICON_ENTRY));
        for (int i = 0;
            i < outcomes.size() && outcomes.weight(i) >= tuning.number(Setting.MIN_HOST_SHARE);
            i++) {
          HostCandidate.Kind kind = kinds[outcomes.id(i) / 2];
          if (kind.template().fits(text)) {
            HostCandidate candidate =
                candidate(kind, outcomes.id(i) % 2 == 1 ? entry.lemma() : null);
            addLexiconShare(candidate, tag, outcomes.weight(i));
            HostCandidate variant = withUsualInherent(candidate);
            if (variant != null) {
              addLexiconShare(variant, tag, outcomes.weight(i));
            }
          }
        }
      }
    }

    private void addLexiconShare(HostCandidate candidate, int tag, float share) {
      if (share > candidate.lexiconShare) {
        candidate.lexiconTag = tag;
      }
      candidate.lexiconShare += share;
      candidate.weight += tuning.number(Setting.LEXICON_WEIGHT) * share * FIT_BOOST[candidate.fit];
    }

    void guess(boolean tokenIsKnown) {
      int sign = count == 0 ? signs.template(text) : -1;
      if (sign >= 0) {
        addGuessShare(candidate(kinds[sign], text), 1, 1);
      } else if (countInThisCase < tuning.count(Setting.GUESS_BELOW)) {
        boolean few = !known.isEmpty() || (tokenIsKnown && count == 0);
        int most = tuning.count(few ? Setting.GUESSES_BESIDE_LEXICON : Setting.GUESSES);
        addGuesses(tables.guesser().guess(text, most));
      }
    }

    /** Makes sure that there is an analysis. */
    void guessAnything() {
      addGuesses(tables.guesser().lastResort());
      if (candidates.isEmpty()) {
        candidate(kind(0, HostTemplate.plain(new Morpheme("", "", "X", "", ""))), text).weight = 1;
      }
    }

    private void addGuesses(Votes guesses) {
      // The longer a string, the less likely a new word is just that string.
      float weight = (float) Math.min(0.03, 0.006 * Math.pow(12, 5 - Math.min(text.length(), 20)));
      for (int i = 0;
          i < guesses.size() && guesses.weight(i) >= tuning.number(Setting.MIN_HOST_SHARE);
          i++) {
        HostCandidate.Kind kind = kinds[guesses.id(i)];
        if (kind.template().fits(text)) {
          HostCandidate candidate = candidate(kind, null);
          addGuessShare(candidate, guesses.weight(i), weight);
          HostCandidate variant = withUsualInherent(candidate);
          if (variant != null) {
            addGuessShare(variant, guesses.weight(i), weight);
          }
        }
      }
    }

    private void addGuessShare(HostCandidate candidate, float share, float weight) {
      int fit = candidate.fit;
      candidate.guessShare += share;
      candidate.weight +=
          share * (fit == Paradigms.FITS ? Math.max(0.1f, weight) : weight * FIT_BOOST[fit]);
    }

    /** Where the treebank has the lemma with other inherent features, proposes those too. */
    private @Nullable HostCandidate withUsualInherent(HostCandidate candidate) {
      if (candidate.fit != Paradigms.CONFLICT) {
        return null;
      }
      HostTemplate template = candidate.kind.template();
      String usual = tables.paradigms().usualInherent(candidate.lemma, candidate.kind.upos());
      String features =
          tables.paradigms().replaceInherent(template.tags(), Objects.requireNonNull(usual));
      return candidate(kind(0, template.withFeatures(features)), candidate.lemma);
    }

    Morpheme host(HostCandidate candidate) {
      return candidate.kind.template().host(text, candidate.lemma);
    }

    HostEvidence evidence(HostCandidate candidate) {
      int userCount = candidate.fromUser ? USER_COUNT : 0;
      return new HostEvidence(
          text,
          pattern,
          userCount + (candidate.entry == null ? 0 : candidate.entry.count()),
          count,
          candidate.lexiconShare,
          candidate.lexiconTag,
          lexiconClass,
          candidate.guessShare,
          candidate.fromUser ? Paradigms.FITS : candidate.fit,
          userCount + tables.paradigms().count(candidate.lemma, candidate.kind.upos()),
          tables.alphabet().pattern(candidate.lemma),
          candidate.fromUser);
    }
  }
}
