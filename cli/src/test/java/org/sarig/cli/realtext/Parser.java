package org.sarig.cli.realtext;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.sarig.internal.analyzer.lexicon.WordList;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.model.Engine;
import org.sarig.internal.model.Models;
import org.sarig.internal.text.Spelling;
import org.sarig.internal.text.TokenizedText;

/** Takes raw text to trees with one bundled model. */
record Parser(String variant, Engine engine) {
  private static final Map<String, Parser> LOADED = new ConcurrentHashMap<>();

  static Parser of(String variant) {
    return LOADED.computeIfAbsent(
        variant, name -> new Parser(name, new Engine(Models.load(name), WordList.NONE, 0)));
  }

  static Stream<Parser> all() {
    return Models.VARIANTS.stream().map(Parser::of);
  }

  List<Sentence> parse(String text) {
    List<Sentence> sentences = new ArrayList<>();
    engine
        .model()
        .segmenter()
        .segment(new StringReader(text))
        .forEachRemaining(found -> sentences.add(engine.parse(sentence(found))));
    return sentences;
  }

  List<Token> tokens(String text) {
    return parse(text).stream().flatMap(sentence -> sentence.tokens().stream()).toList();
  }

  List<Word> words(String text) {
    return parse(text).stream().flatMap(sentence -> sentence.words().stream()).toList();
  }

  /** Gives each word's normalized form and its whole analysis, to compare two ways to type it. */
  List<String> analysis(String text) {
    return words(text).stream()
        .map(word -> normalized(word.morpheme()) + " " + word.head() + " " + word.relation())
        .toList();
  }

  /** A sign may be its own lemma, as it was typed. */
  private static Morpheme normalized(Morpheme word) {
    boolean isSign = word.form().length() == 1 && !Character.isLetterOrDigit(word.form().charAt(0));
    String lemma =
        isSign && word.lemma().equals(word.form()) ? Spelling.key(word.lemma()) : word.lemma();
    return new Morpheme(
        Spelling.key(word.form()), lemma, word.upos(), word.xpos(), word.features());
  }

  private static Sentence sentence(TokenizedText found) {
    String text = found.text();
    return new Sentence(
        "",
        text,
        found.tokens().stream()
            .map(span -> new Token(span.of(text), span.begin(), text.startsWith(" ", span.end())))
            .toList());
  }

  @Override
  public String toString() {
    return variant;
  }
}
