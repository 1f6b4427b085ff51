package org.sarig;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.io.formats.OutputFormat;
import org.sarig.internal.io.formats.SentenceReader;
import org.sarig.internal.io.formats.TextReaders;
import org.sarig.internal.lattice.Lattices;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.lattice.TokenLattice;
import org.sarig.internal.model.Engine;
import org.sarig.internal.text.SentenceStream;
import org.sarig.internal.text.Span;

/** Converts between the public records, which stay as they are, and the internal ones. */
final class Results {
  private Results() {}

  static Sentence checked(List<String> tokens) {
    if (tokens.isEmpty() || tokens.size() > Engine.MAX_TOKENS) {
      throw new IllegalArgumentException(
          "a sentence has from 1 to " + Engine.MAX_TOKENS + " tokens, not " + tokens.size());
    }
    if (tokens.stream().anyMatch(String::isBlank)) {
      throw new IllegalArgumentException("a token cannot be blank");
    }
    return Sentence.ofForms(tokens);
  }

  static List<Sarig.Sentence> of(
      String text, List<List<Span>> segmented, UnaryOperator<Sentence> decoder) {
    List<Sarig.Sentence> results = new ArrayList<>();
    for (Sentence sentence : TextReaders.sentences(text, segmented)) {
      results.add(of(decoder.apply(sentence), segmented.get(results.size()).get(0).begin()));
    }
    return List.copyOf(results);
  }

  static Stream<Sarig.Sentence> stream(SentenceStream segmented, UnaryOperator<Sentence> decoder) {
    return StreamSupport.stream(
        new Spliterators.AbstractSpliterator<Sarig.Sentence>(
            Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL) {
          private final SentenceReader reader = TextReaders.of(segmented);
          private long origin;

          @Override
          public boolean tryAdvance(Consumer<? super Sarig.Sentence> action) {
            Sentence next = reader.read();
            if (next == null) {
              return false;
            }
            if (segmented.begin() + next.text().length() - origin > Integer.MAX_VALUE) {
              origin = segmented.begin();
            }
            action.accept(of(decoder.apply(next), (int) (segmented.begin() - origin)));
            return true;
          }
        },
        false);
  }

  static Sarig.Sentence of(Sentence sentence, int offset) {
    List<Sarig.Token> tokens = new ArrayList<>();
    int id = 0;
    for (Token token : sentence.tokens()) {
      List<Sarig.Word> words = new ArrayList<>();
      for (Word word : token.words()) {
        words.add(of(word, ++id));
      }
      tokens.add(
          new Sarig.Token(token.form(), offset + token.begin(), offset + token.end(), words));
    }
    return new Sarig.Sentence(sentence.text(), offset, offset + sentence.text().length(), tokens);
  }

  /** Lists the readings of a sentence's first token. */
  static List<List<Sarig.Word>> readings(Sentence analyzed) {
    TokenLattice lattice = Objects.requireNonNull(analyzed.tokens().get(0).lattice());
    List<List<Sarig.Word>> readings = new ArrayList<>();
    for (List<Integer> path : Lattices.readings(lattice)) {
      List<Sarig.Word> words = new ArrayList<>();
      for (int arc : path) {
        words.add(of(new Word(lattice.arcs().get(arc).morpheme()), words.size() + 1));
      }
      readings.add(List.copyOf(words));
    }
    return List.copyOf(readings);
  }

  static String toConllu(List<Sarig.Sentence> sentences) {
    List<Sentence> internal = new ArrayList<>();
    for (int i = 0; i < sentences.size(); i++) {
      boolean spaceAtEnd =
          i + 1 == sentences.size() || sentences.get(i).end() != sentences.get(i + 1).begin();
      internal.add(internal(sentences.get(i), spaceAtEnd));
    }
    StringWriter out = new StringWriter();
    try {
      OutputFormat.CONLLU.open(out).writeAll(internal);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }

  private static Sarig.Word of(Word word, int id) {
    Morpheme morpheme = word.morpheme();
    double probability = word.probability();
    return new Sarig.Word(
        id,
        morpheme.form(),
        morpheme.lemma(),
        morpheme.upos(),
        morpheme.xpos(),
        morpheme.features(),
        word.head(),
        word.relation(),
        Double.isNaN(probability) ? OptionalDouble.empty() : OptionalDouble.of(probability));
  }

  private static Sentence internal(Sarig.Sentence sentence, boolean spaceAtEnd) {
    List<Token> tokens = new ArrayList<>();
    for (Sarig.Token token : sentence.tokens()) {
      int next = tokens.size() + 1;
      boolean spaceAfter =
          next == sentence.tokens().size()
              ? spaceAtEnd
              : token.end() < sentence.tokens().get(next).begin();
      List<Word> words = token.words().stream().map(Results::internal).toList();
      tokens.add(
          new Token(token.form(), token.begin() - sentence.begin(), spaceAfter).withWords(words));
    }
    return new Sentence("", sentence.text(), tokens);
  }

  private static Word internal(Sarig.Word word) {
    Morpheme morpheme =
        new Morpheme(word.form(), word.lemma(), word.upos(), word.xpos(), word.features());
    return new Word(
        morpheme, word.head(), word.relation(), "", "", word.probability().orElse(Double.NaN));
  }
}
