package org.sarig.internal.analyzer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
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
 * treebank's dictionary, model-labelled text, the lexicon unless the host is frequent, and the
 * guesser if it is rare.
 */
final class HostFinder {

  /** A user's word counts as one that the treebank has this often, under this analysis alone. */
  static final int USER_COUNT = 30;

  /** How much a lemma's {@link Paradigms.Uses#fit} speaks for an analysis. */
  private static final float[] FIT_BOOST = {1, 1.5f, 0.7f, 6};

  private static final int NO_NUMBER = -1;
  private static final Set<String> NUMBER_TAGS = Set.of("NUM", "CD", "NCD");
  private static final Pattern ROMAN_NUMERAL = Pattern.compile("[IVX]+");

  private final AnalyzerTables tables;
  private final Tuning tuning;
  private final Lexicon lexicon;
  private final WordList userWords;
  private final SignTemplates signs;
  private final HostCandidate.Kind[] kinds;
  private final HostCandidate.Kind[] labelledKinds;
  private final LemmaOptions.Sources lemmaSources;
  private final boolean checked;
  private final Map<HostTemplate, HostCandidate.Kind> kindByTemplate = new ConcurrentHashMap<>();

  /** A word of the lexicon costs most to analyze, and comes again after other prefixes. */
  private final Recent<Hosts> recent = new Recent<>();

  HostFinder(AnalyzerTables tables, Lexicon lexicon, WordList userWords) {
    this.tables = tables;
    this.tuning = tables.tuning();
    this.lexicon = lexicon;
    this.userWords = userWords;
    signs = new SignTemplates(tables.dictionary());
    checked = tuning.isOn(Setting.CHECKED_READINGS, false);
    lemmaSources =
        new LemmaOptions.Sources(
            tables.alphabet(),
            tables.lemmatizer(),
            tables.paradigms(),
            lexicon,
            tables.labelled(),
            tables.slips());
    List<HostTemplate> templates = tables.dictionary().templates();
    kinds = new HostCandidate.Kind[templates.size()];
    for (int id = 0; id < kinds.length; id++) {
      kinds[id] = kind(id, templates.get(id));
    }
    labelledKinds =
        tables.labelled().templates().stream()
            .map(template -> kind(NO_NUMBER, template))
            .toArray(HostCandidate.Kind[]::new);
  }

  /** A template that the treebank has keeps its own number. */
  private HostCandidate.Kind kind(int id, HostTemplate template) {
    return kindByTemplate.computeIfAbsent(
        template,
        unused ->
            HostCandidate.Kind.of(
                id,
                template,
                tables.paradigms(),
                tables.prefixes().lastWordShares(template.tags()),
                checked));
  }

  double familiarity(String text) {
    int count = HostDictionary.count(tables.dictionary().lookup(Strings.lower(text)));
    boolean listed = !lexicon.lookup(text).isEmpty() || !userWords.lookup(text).isEmpty();
    double labelled = tuning.number(Setting.LABELLED_WEIGHT) * tables.labelled().count(text);
    return (listed ? 1 : 0)
        + (count == 0 ? 0 : 1 + Math.log(count))
        + (labelled < 1 ? 0 : Math.log(labelled));
  }

  /** Returns what all sources but the guesser know of a text. */
  Hosts find(String text) {
    Hosts before = recent.get(text);
    if (before != null) {
      return new Hosts(before);
    }
    Hosts hosts = new Hosts(text);
    hosts.consultLexicon();
    hosts.consultLabelledText();
    if (hosts.inLexicon && !hosts.seenEnough) {
      recent.put(text, new Hosts(hosts));
    }
    return hosts;
  }

  /** The analyses of one text. */
  final class Hosts {
    final List<HostCandidate> candidates = new ArrayList<>();
    private final String text;
    private final int pattern;
    private final boolean seenEnough;
    private final HostLemmas lemmas;
    private int count;
    private int countInThisCase;
    private boolean inLexicon;
    private int lexiconClass;

    /** Starts with what the user and the treebank know. */
    private Hosts(String text) {
      this.text = text;
      this.pattern = tables.alphabet().pattern(text);
      seenEnough = tables.labelled().count(text) >= tuning.count(Setting.LABELLED_ENOUGH);
      lemmas = new HostLemmas(tables, lemmaSources, text);
      for (Morpheme word : userWords.lookup(text)) {
        addUserWord(word);
      }
      boolean capitalized = Strings.isCapitalized(text);
      for (HostDictionary.Entry entry : tables.dictionary().lookup(Strings.lower(text))) {
        HostCandidate.Kind kind = kinds[entry.template()];
        if (!kind.shape().form().test(text)) {
          continue;
        }
        HostCandidate candidate =
            checked && lemmas.isSlip(entry, kind)
                ? candidate(kind)
                : candidate(kind, entry.lemma());
        if (candidate == null) {
          continue;
        }
        int inThisCase = capitalized ? entry.capitalized() : entry.count() - entry.capitalized();
        candidate.entry = entry;
        candidate.weight += inThisCase + 0.1f * (entry.count() - inThisCase);
        count += entry.count();
        countInThisCase += inThisCase;
      }
    }

    /** Copies the analyses, without what was needed to find them. */
    private Hosts(Hosts other) {
      text = other.text;
      pattern = other.pattern;
      seenEnough = other.seenEnough;
      lemmas = new HostLemmas(tables, lemmaSources, text);
      count = other.count;
      countInThisCase = other.countInThisCase;
      inLexicon = other.inLexicon;
      lexiconClass = other.lexiconClass;
      other.candidates.forEach(candidate -> candidates.add(new HostCandidate(candidate)));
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

    private HostCandidate candidate(HostCandidate.Kind kind, String lemma) {
      HostCandidate candidate = find(kind);
      if (candidate == null) {
        candidate =
            new HostCandidate(
                kind, lemma, tables.paradigms().uses(lemma).fit(kind.upos(), kind.inherent()));
        candidates.add(candidate);
      }
      return candidate;
    }

    /** Finds a lemma for the analysis; null if it can have none. */
    private @Nullable HostCandidate candidate(HostCandidate.Kind kind) {
      HostCandidate candidate = find(kind);
      if (candidate != null) {
        return candidate;
      }
      String lemma = lemmas.choose(kind, inLexicon);
      return lemma == null ? null : candidate(kind, lemma);
    }

    int length() {
      return text.length();
    }

    /** Returns whether any source but the guesser knows the text. */
    boolean isKnown() {
      return count > 0 || inLexicon;
    }

    private void consultLabelledText() {
      tables
          .labelled()
          .forEach(
              text,
              (template, bare, prefixed) -> {
                HostCandidate.Kind kind = labelledKinds[template];
                HostCandidate candidate = canBe(kind) ? candidate(kind) : null;
                if (candidate != null) {
                  candidate.labelledBare = bare;
                  candidate.labelledPrefixed = prefixed;
                }
              });
    }

    /**
     * In a language of another script, a word in Latin letters is a name or a term, not a number.
     */
    private boolean canBe(HostCandidate.Kind kind) {
      return kind.fits(text)
          && !(checked
              && NUMBER_TAGS.contains(kind.upos())
              && text.charAt(0) < 0x80
              && tables.alphabet().isForeign(text)
              && !ROMAN_NUMERAL.matcher(text).matches());
    }

    private void consultLexicon() {
      if (count >= tuning.count(Setting.LEXICON_BELOW)) {
        return;
      }
      inLexicon = !lemmas.listed().isEmpty();
      if (seenEnough) {
        return;
      }
      List<Lexicon.Entry> entries = new ArrayList<>(lemmas.listed());
      // Where two lemmas lead to one template the first wins, so the treebank's come first.
      entries.sort(Comparator.comparingInt(e -> -tables.paradigms().uses(e.lemma()).fit("", "")));
      for (Lexicon.Entry entry : entries) {
        int tag = Hashing.of(entry.tag());
        lexiconClass += tag;
        Votes outcomes =
            tables.mapping().outcomes(text, entry, tuning.count(Setting.PER_LEXICON_ENTRY));
        for (int i = 0;
            i < outcomes.size() && outcomes.weight(i) >= tuning.number(Setting.MIN_HOST_SHARE);
            i++) {
          HostCandidate.Kind kind = kinds[outcomes.id(i) / 2];
          HostCandidate candidate = fromLexicon(kind, entry, outcomes.id(i) % 2 == 1);
          if (candidate != null) {
            addLexiconShare(candidate, tag, outcomes.weight(i));
            HostCandidate variant = withUsualInherent(candidate);
            if (variant != null) {
              addLexiconShare(variant, tag, outcomes.weight(i));
            }
          }
        }
      }
    }

    private @Nullable HostCandidate fromLexicon(
        HostCandidate.Kind kind, Lexicon.Entry entry, boolean hasItsLemma) {
      if (!kind.fits(text)
          || !kind.shape().lemma().test(entry.lemma())
          || (checked
              && hasItsLemma
              && tables.slips().isInflectedAgainst(kind, text, entry.lemma()))) {
        return null;
      }
      return hasItsLemma && tables.ranker() == null
          ? candidate(kind, entry.lemma())
          : candidate(kind);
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
      } else if (!seenEnough && countInThisCase < tuning.count(Setting.GUESS_BELOW)) {
        boolean few = inLexicon || (tokenIsKnown && count == 0);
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
        HostCandidate candidate = canBe(kind) ? candidate(kind) : null;
        if (candidate != null) {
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
      HostCandidate.Kind kind = kind(0, template.withFeatures(features));
      return kind.shape().form().test(text) && kind.shape().lemma().test(candidate.lemma)
          ? candidate(kind, candidate.lemma)
          : null;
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
          userCount + tables.paradigms().uses(candidate.lemma).count(candidate.kind.upos()),
          tables.alphabet().pattern(candidate.lemma),
          candidate.fromUser);
    }
  }
}
