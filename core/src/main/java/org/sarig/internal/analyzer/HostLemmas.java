package org.sarig.internal.analyzer;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.analyzer.lexicon.Lexicon;
import org.sarig.internal.base.Strings;
import org.sarig.internal.io.modelfile.Setting;

/** Chooses and checks the lemmas of one host. A frequent host needs none of this, so it is lazy. */
final class HostLemmas {
  private final AnalyzerTables tables;
  private final LemmaOptions.Sources sources;
  private final String text;
  private @Nullable List<Lexicon.Entry> listed;
  private @Nullable LemmaOptions options;
  private Lemmatizer.@Nullable Host byRules;

  HostLemmas(AnalyzerTables tables, LemmaOptions.Sources sources, String text) {
    this.tables = tables;
    this.sources = sources;
    this.text = text;
  }

  /** Returns the host's entries in the lexicon. */
  List<Lexicon.Entry> listed() {
    if (listed == null) {
      List<Lexicon.Entry> entries = sources.lexicon().lookup(text);
      listed =
          entries.isEmpty() && Strings.isCapitalized(text)
              ? sources.lexicon().lookup(Strings.lower(text))
              : entries;
    }
    return listed;
  }

  /** Returns null if a word of this kind can have no lemma. */
  @Nullable String choose(HostCandidate.Kind kind, boolean inLexicon) {
    if (tables.ranker() != null) {
      options = options != null ? options : new LemmaOptions(sources, text, listed());
      return tables.ranker().choose(options, kind);
    }
    if (byRules == null) {
      int pattern = tables.alphabet().pattern(text);
      int rules = tables.tuning().count(Setting.LEMMA_RULES);
      byRules =
          tables.lemmatizer().new Host(text, pattern, inLexicon ? listed() : List.of(), rules);
    }
    return byRules.lemma(kind);
  }

  /** A treebank has slips too, but what it says often is meant. */
  boolean isSlip(HostDictionary.Entry entry, HostCandidate.Kind kind) {
    int often = tables.tuning().count(Setting.NO_SLIP);
    String lemma = entry.lemma();
    return entry.count() < often
        && (!kind.shape().lemma().test(lemma)
            || (tables.paradigms().uses(lemma).count(kind.upos()) < often
                && tables.slips().isWrongLemma(text, listed(), kind, lemma)));
  }
}
