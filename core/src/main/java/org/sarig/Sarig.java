package org.sarig;

import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.sarig.internal.model.Decoder;
import org.sarig.internal.model.Engine;
import org.sarig.internal.model.Models;
import org.sarig.internal.text.Segmenter;

/**
 * Turns text into words, lemmas, tags, features and dependency trees, without UIMA.
 *
 * <pre>{@code
 * Sarig sarig = Sarig.load();
 * for (Sarig.Sentence sentence : sarig.parse("הילדים שיחקו בגן.")) {
 *   for (Sarig.Word word : sentence.words()) {
 *     System.out.println(word.form() + " " + word.upos() + " " + word.head());
 *   }
 * }
 * }</pre>
 *
 * <p>An instance is immutable and safe to share between threads. Keep one and reuse it. All
 * instances of a model share it and the readings of frequent tokens, which are freed when the last
 * is gone.
 */
public final class Sarig {
  private final Engine engine;

  private Sarig(Engine engine) {
    this.engine = engine;
  }

  /**
   * Loads the default Hebrew model: {@code iahlt}, or {@code open} where only that is installed.
   *
   * @return an instance with that model
   * @throws SarigException if neither {@code sarig-model-iahlt} nor {@code sarig-model-open} is on
   *     the class path
   */
  public static Sarig load() {
    return load(Models.DEFAULT_VARIANT);
  }

  /**
   * Loads a bundled model or a model file.
   *
   * @param model {@code iahlt}, {@code open}, {@code fast}, {@code htb}, {@code spmrl}, or the path
   *     of a file
   * @return an instance with that model
   * @throws SarigException if the model is missing, damaged, or made by a newer Sarig
   */
  public static Sarig load(String model) {
    return new Sarig(Engine.shared(Models.load(model), List.of(), null, 0));
  }

  /**
   * Trades accuracy against speed.
   *
   * @param width how many analyses the search keeps; 1 is fastest
   * @return an instance with that beam, and this one's model and words
   * @throws IllegalArgumentException if the width is below 1
   */
  public Sarig withBeam(int width) {
    if (width < 1) {
      throw new IllegalArgumentException("the beam must be at least 1, not " + width);
    }
    return new Sarig(engine.withBeam(width));
  }

  /**
   * Adds your own words to the model's, with no training.
   *
   * @param files lists in TSV (form, lemma, tag, features), CoNLL-UL or compiled form; they replace
   *     any given before
   * @return an instance with those words, and this one's model and beam
   * @throws SarigException if a file is missing or malformed
   */
  public Sarig withLexicons(Path... files) {
    return new Sarig(engine.withWordLists(List.of(files)));
  }

  /**
   * Asks for each word's {@link Word#probability}, which a model with a network then gives.
   *
   * @return an instance that asks for them, with this one's model, beam and words
   */
  public Sarig withProbabilities() {
    return new Sarig(engine.withProbabilities());
  }

  /**
   * Finds the sentences of a text, and the words and the tree of each.
   *
   * @param text any text
   * @return its sentences in order; none if it is blank
   * @throws SarigException if the model has no parser
   */
  public List<Sentence> parse(String text) {
    return Results.of(text, segmenter().segment(text), this::withTree);
  }

  /**
   * Parses a text of any size, reading no further than the next sentence needs. Offsets count from
   * the reader's start, and begin again at 0 where a sentence would end past {@link
   * Integer#MAX_VALUE}.
   *
   * @param text any text; the caller closes it
   * @return its sentences in order, each parsed when it is asked for
   * @throws SarigException from the stream, if the model has no parser
   * @throws java.io.UncheckedIOException from the stream, if the reader fails
   */
  public Stream<Sentence> parseStream(Reader text) {
    return Results.stream(segmenter().segment(text), this::withTree);
  }

  /**
   * Finds the sentences of a text and their words, without trees. It is faster than parsing.
   *
   * @param text any text
   * @return its sentences in order; none if it is blank
   */
  public List<Sentence> tag(String text) {
    return Results.of(text, segmenter().segment(text), engine::tag);
  }

  /**
   * Tags a text of any size, as {@link #parseStream} parses one.
   *
   * @param text any text; the caller closes it
   * @return its sentences in order, each tagged when it is asked for
   * @throws java.io.UncheckedIOException from the stream, if the reader fails
   */
  public Stream<Sentence> tagStream(Reader text) {
    return Results.stream(segmenter().segment(text), engine::tag);
  }

  /**
   * Parses one sentence that is already cut into surface tokens.
   *
   * @param tokens from 1 to 20,000 tokens, none of them blank
   * @return the sentence, whose text is the tokens with a space between each two
   * @throws IllegalArgumentException if the tokens are not as described
   * @throws SarigException if the model has no parser
   */
  public Sentence parseTokens(List<String> tokens) {
    return Results.of(withTree(Results.checked(tokens)), 0);
  }

  /**
   * Lists what a token can mean, out of context.
   *
   * @param token one surface token
   * @return its readings, each a list of words without heads
   * @throws IllegalArgumentException if the token is blank
   */
  public List<List<Word>> analyze(String token) {
    return Results.readings(engine.analyze(Results.checked(List.of(token))));
  }

  /**
   * Formats results as the command does.
   *
   * @param sentences results of {@link #parse}, {@link #tag} or {@link #parseTokens}
   * @return a CoNLL-U document, with the sentences numbered from 1
   */
  public static String toConllu(List<Sentence> sentences) {
    return Results.toConllu(sentences);
  }

  private Segmenter segmenter() {
    return engine.model().segmenter();
  }

  private org.sarig.internal.corpus.Sentence withTree(org.sarig.internal.corpus.Sentence sentence) {
    engine.model().requiring(Decoder.Syntax.DEPENDENCIES, "use it to tag");
    return engine.parse(sentence);
  }

  /**
   * A sentence. All offsets count UTF-16 units in the whole text that was given, as {@link
   * String#substring(int, int)} does.
   *
   * @param text the sentence as typed
   * @param begin the offset of its first character
   * @param end the offset after its last character
   * @param tokens its surface tokens in order
   */
  public record Sentence(String text, int begin, int end, List<Token> tokens) {
    /** Copies the list of tokens. */
    public Sentence {
      tokens = List.copyOf(tokens);
    }

    /**
     * Lists the words of all tokens.
     *
     * @return the words in order, so that a word with the id {@code n} is at index {@code n - 1}
     */
    public List<Word> words() {
      List<Word> words = new ArrayList<>();
      tokens.forEach(token -> words.addAll(token.words()));
      return List.copyOf(words);
    }
  }

  /**
   * A surface token, which holds one word or several.
   *
   * @param form the token as typed
   * @param begin the offset of its first character
   * @param end the offset after its last character
   * @param words its words in order
   */
  public record Token(String form, int begin, int end, List<Word> words) {
    /** Copies the list of words. */
    public Token {
      words = List.copyOf(words);
    }
  }

  /**
   * A syntactic word: one row of CoNLL-U. Text without a value is the empty string.
   *
   * @param id its position among the sentence's words, from 1
   * @param form its letters as typed; in the {@code htb} and {@code spmrl} schemes it may have none
   *     in the text, and is then spelled as in the treebank
   * @param lemma its dictionary form
   * @param upos its part of speech
   * @param xpos its part of speech in the treebank's own tag set
   * @param features {@code Name=Value} pairs joined by "|"
   * @param head the id of its head; 0 for the root; -1 where there is no tree
   * @param relation its relation to its head
   * @param probability how likely the word is, from a CRF, or from a network after {@link
   *     #withProbabilities}
   */
  public record Word(
      int id,
      String form,
      String lemma,
      String upos,
      String xpos,
      String features,
      int head,
      String relation,
      OptionalDouble probability) {
    /**
     * Looks up one feature.
     *
     * @param name its name, such as {@code Gender}
     * @return its value, or its values joined by commas; empty if the word lacks it
     */
    public Optional<String> feature(String name) {
      List<String> values = new ArrayList<>();
      for (String pair : features.split("\\|", -1)) {
        if (pair.startsWith(name + '=')) {
          values.add(pair.substring(name.length() + 1));
        }
      }
      return values.isEmpty() ? Optional.empty() : Optional.of(String.join(",", values));
    }
  }
}
