package org.sarig.internal.analyzer.heblex;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.sarig.internal.analyzer.Analyzer;
import org.sarig.internal.analyzer.Morphemes;
import org.sarig.internal.analyzer.lexicon.CompiledLexicon;
import org.sarig.internal.analyzer.lexicon.Lexicon;
import org.sarig.internal.analyzer.lexicon.WordList;
import org.sarig.internal.base.Hashing;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;
import org.sarig.internal.lattice.Evidence;
import org.sarig.internal.lattice.Features;
import org.sarig.internal.lattice.HostEvidence;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.lattice.Reading;
import org.sarig.internal.lattice.Readings;

/**
 * A token has its own entries, and every listed prefix with every entry of the rest. A token
 * without an entry of its own may be a noun or a name, and if no split is known either, so may the
 * rest after each prefix. Punctuation and numbers go by rule.
 */
public final class HeblexAnalyzer implements Analyzer {
  private static final Pattern NUMBER = Pattern.compile("\\d[\\d,]{0,40}(?:\\.\\d+)?");

  private static final Map<String, String> PUNCTUATION =
      Map.ofEntries(
          Map.entry(",", "yyCM"),
          Map.entry(".", "yyDOT"),
          Map.entry("\"", "yyQUOT"),
          Map.entry("-", "yyDASH"),
          Map.entry(":", "yyCLN"),
          Map.entry(";", "yySCLN"),
          Map.entry("(", "yyLRB"),
          Map.entry(")", "yyRRB"),
          Map.entry("?", "yyQM"),
          Map.entry("!", "yyEXCL"),
          Map.entry("...", "yyELPS"));

  private static final List<String> OF_UNKNOWN_WORDS =
      List.of(
          ":NNP-M-S:",
          ":NN-M-SP:",
          ":NN-M-S:",
          ":NNP-F-S:",
          ":NNP-MF-S:",
          ":NNP:",
          ":NN-M-P:",
          ":NN-F-S:",
          ":NN-F-P:");

  /** A reading, before it has its share of the prior. */
  private record Analysis(List<Morpheme> words, int host, HostEvidence evidence) {}

  private final Map<String, List<List<Morpheme>>> prefixes;
  private final CompiledLexicon lexicon;
  private final WordList userWords;

  HeblexAnalyzer(
      Map<String, List<List<Morpheme>>> prefixes, CompiledLexicon lexicon, WordList userWords) {
    this.prefixes = prefixes;
    this.lexicon = lexicon;
    this.userWords = userWords;
  }

  @Override
  public Readings analyze(String key) {
    Map<List<Morpheme>, Analysis> found = new LinkedHashMap<>();
    String punctuation = PUNCTUATION.get(key);
    if (punctuation != null) {
      add(
          List.of(),
          key,
          List.of(BguTags.word(key, "", punctuation, List.of())),
          Source.LEXICON,
          found);
      return readings(key, found);
    }
    addKnown(List.of(), key, found);
    int own = found.size();
    forEachPrefix(key, (prefix, rest) -> addKnown(prefix, rest, found));
    boolean splitIsKnown = found.size() > own;
    if (own == 0) {
      addUnknown(List.of(), key, found);
      if (!splitIsKnown) {
        forEachPrefix(key, (prefix, rest) -> addUnknown(prefix, rest, found));
      }
    }
    return readings(key, found);
  }

  private void forEachPrefix(String key, BiConsumer<List<Morpheme>, String> action) {
    prefixes.forEach(
        (text, own) -> {
          if (key.length() > text.length() && key.startsWith(text)) {
            own.forEach(prefix -> action.accept(prefix, key.substring(text.length())));
          }
        });
  }

  private enum Source {
    USER,
    LEXICON,
    GUESS
  }

  private void addKnown(List<Morpheme> prefix, String text, Map<List<Morpheme>, Analysis> found) {
    for (Morpheme word : userWords.lookup(text)) {
      Morpheme tagged =
          word.xpos().isEmpty()
              ? BguTags.word(text, word.lemma(), word.upos(), Features.split(word.features()))
              : word;
      add(prefix, text, List.of(tagged), Source.USER, found);
    }
    for (Lexicon.Entry entry : lexicon.lookup(text)) {
      if (BguTags.fault(entry.tag()) == null) {
        add(prefix, text, BguTags.words(text, entry.lemma(), entry.tag()), Source.LEXICON, found);
      }
    }
    if (Character.isDigit(text.charAt(0))) {
      String tag = NUMBER.matcher(text).matches() ? "CD" : "NCD";
      add(prefix, text, List.of(BguTags.word(text, "", tag, List.of())), Source.LEXICON, found);
    }
  }

  private static void addUnknown(
      List<Morpheme> prefix, String text, Map<List<Morpheme>, Analysis> found) {
    OF_UNKNOWN_WORDS.forEach(
        analysis -> add(prefix, text, BguTags.words(text, text, analysis), Source.GUESS, found));
  }

  private static void add(
      List<Morpheme> prefix,
      String text,
      List<Morpheme> rest,
      Source source,
      Map<List<Morpheme>, Analysis> found) {
    List<Morpheme> words = new ArrayList<>(prefix);
    words.addAll(rest);
    boolean hasArticle = rest.size() > 1 && rest.get(0).upos().equals(BguTags.ARTICLE);
    HostEvidence evidence =
        new HostEvidence(
            text,
            0,
            0,
            0,
            source == Source.LEXICON ? 1 : 0,
            0,
            0,
            source == Source.GUESS ? 1 : 0,
            0,
            0,
            0,
            source == Source.USER);
    found.putIfAbsent(words, new Analysis(words, prefix.size() + (hasArticle ? 1 : 0), evidence));
  }

  private static Readings readings(String key, Map<List<Morpheme>, Analysis> found) {
    float prior = 1f / found.size();
    return new Readings(
        key,
        found.values().stream()
            .map(own -> new Reading(own.words, own.host, new Evidence(own.evidence, 0, 0, prior)))
            .toList());
  }

  @Override
  public double familiarity(String key) {
    return analyze(key).all().stream()
            .anyMatch(reading -> reading.evidence().host().guessShare() == 0)
        ? 1
        : 0;
  }

  @Override
  public Analyzer with(WordList words) {
    return new HeblexAnalyzer(prefixes, lexicon, words);
  }

  @Override
  public void write(SectionWriter out) {
    out.writeList(
        prefixes.entrySet(),
        prefix -> {
          out.writeString(prefix.getKey());
          out.writeList(prefix.getValue(), words -> Morphemes.writeAll(out, words));
        });
    out.writeBytes(lexicon.toBytes());
  }

  public static HeblexAnalyzer read(SectionReader in) {
    Map<String, List<List<Morpheme>>> prefixes = new LinkedHashMap<>();
    for (int left = in.readSize(); left > 0; left--) {
      prefixes.put(in.readString(), in.readList(() -> Morphemes.readAll(in)));
    }
    return new HeblexAnalyzer(
        prefixes, CompiledLexicon.fromBytes(in.place(), in.readBytes()), WordList.NONE);
  }

  /** Tells one lexicon from another. */
  public int checksum() {
    return Hashing.combine(lexicon.checksum(), Hashing.of(prefixes.toString()));
  }
}
