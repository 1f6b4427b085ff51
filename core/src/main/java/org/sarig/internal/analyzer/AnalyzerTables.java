package org.sarig.internal.analyzer;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.analyzer.lexicon.Lexicon;
import org.sarig.internal.base.Counter;
import org.sarig.internal.base.Numbering;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;
import org.sarig.internal.io.modelfile.Tuning;

/** All that the learned analyzer takes from a treebank. */
record AnalyzerTables(
    Tuning tuning,
    Alphabet alphabet,
    PrefixTable prefixes,
    HostDictionary dictionary,
    Paradigms paradigms,
    Guesser guesser,
    Lemmatizer lemmatizer,
    LexiconMapping mapping,
    Slips slips,
    @Nullable LemmaRanker ranker,
    LabelledHosts labelled) {

  static AnalyzerTables learn(
      List<Sentence> sentences, Lexicon lexicon, Tuning tuning, LabelledHosts labelled) {
    Counter<GoldToken> tokens = GoldToken.count(sentences);
    TokenSplitter splitter = new TokenSplitter(tokens.items(), tokens::get);
    Counter<TokenSplitter.Split> splits = new Counter<>();
    for (GoldToken token : tokens.items()) {
      splits.add(splitter.split(token), tokens.get(token));
    }
    Numbering<Prefix> prefixes = new Numbering<>();
    prefixes.id(Prefix.NONE);
    HostDictionary dictionary = HostDictionary.learn(splits, prefixes);
    Set<Alphabet.Inflection> inflections = new LinkedHashSet<>();
    dictionary.forEach(
        (text, entry) -> inflections.add(new Alphabet.Inflection(text, entry.lemma())));
    Alphabet alphabet = Alphabet.learn(inflections);
    Numbering<HostTemplate> templates = new Numbering<>();
    dictionary.templates().forEach(templates::id);
    LexiconMapping mapping = LexiconMapping.learn(alphabet, dictionary, lexicon, templates);
    dictionary = dictionary.withTemplates(templates.items());
    Paradigms paradigms = Paradigms.learn(dictionary);
    Slips slips = new Slips(dictionary, mapping);
    return new AnalyzerTables(
        tuning,
        alphabet,
        new PrefixTable(prefixes.items(), dictionary, tuning),
        dictionary,
        paradigms,
        Guesser.learn(alphabet, dictionary),
        Lemmatizer.learn(alphabet, paradigms, dictionary),
        mapping,
        slips,
        LemmaRanker.learn(alphabet, dictionary, paradigms, lexicon, labelled, slips),
        labelled);
  }

  AnalyzerTables with(LabelledHosts other) {
    return new AnalyzerTables(
        tuning,
        alphabet,
        prefixes,
        dictionary,
        paradigms,
        guesser,
        lemmatizer,
        mapping,
        slips,
        ranker,
        other);
  }

  void write(SectionWriter out) {
    alphabet.write(out);
    out.writeList(prefixes.seen(), prefix -> prefix.write(out));
    dictionary.write(out);
    out.writeList(paradigms.inherentNames(), out::writeString);
    guesser.write(out);
    lemmatizer.write(out);
    mapping.write(out);
    out.writeBoolean(ranker != null);
    if (ranker != null) {
      ranker.write(out);
    }
    labelled.write(out);
  }

  static AnalyzerTables read(SectionReader in) {
    Alphabet alphabet = Alphabet.read(in);
    List<Prefix> prefixes = in.readList(() -> Prefix.read(in));
    if (prefixes.isEmpty() || !prefixes.get(0).equals(Prefix.NONE)) {
      throw in.damaged("the empty prefix is missing");
    }
    HostDictionary dictionary = HostDictionary.read(in, prefixes.size());
    int templates = dictionary.templates().size();
    Paradigms paradigms = new Paradigms(in.readList(in::readString), dictionary);
    Guesser guesser = new Guesser(alphabet, BackoffTable.read(in, templates));
    Lemmatizer lemmatizer = Lemmatizer.read(in, alphabet, paradigms);
    LexiconMapping mapping = new LexiconMapping(alphabet, BackoffTable.read(in, 2 * templates));
    return new AnalyzerTables(
        in.tuning(),
        alphabet,
        new PrefixTable(prefixes, dictionary, in.tuning()),
        dictionary,
        paradigms,
        guesser,
        lemmatizer,
        mapping,
        new Slips(dictionary, mapping),
        in.version() > 1 && in.readBoolean() ? LemmaRanker.read(in) : null,
        in.version() > 1 ? LabelledHosts.read(in) : LabelledHosts.NONE);
  }
}
