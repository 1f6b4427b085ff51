package org.sarig.internal.training;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sarig.SarigException;
import org.sarig.internal.base.Counter;
import org.sarig.internal.base.Hashing;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.io.CompressedInput;
import org.sarig.internal.io.IoErrors;
import org.sarig.internal.io.TextInput;
import org.sarig.internal.io.formats.InputFormat;
import org.sarig.internal.io.formats.SentenceReader;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.model.TagSets;

/**
 * Text that another model has labelled. It is millions of tokens long, so each distinct token is
 * held once, and a sentence is put together when it is wanted.
 */
final class LabelledText {
  /**
   * The two halves take turns by so many sentences, as a rare word comes again within a document.
   */
  private static final int BLOCK = 64;

  @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
  private record Packed(Token[] tokens, int[] heads, String[] relations) {}

  private final List<Packed> sentences;

  private LabelledText(List<Packed> sentences) {
    this.sentences = sentences;
  }

  /** Reads CoNLL-U files, and folders of them. {@code treebank} is cleaned already. */
  static LabelledText read(
      List<Sentence> treebank, TrainingOptions options, TrainingListener listener) {
    List<Path> files = options.labelled.stream().flatMap(place -> filesIn(place).stream()).toList();
    List<Packed> sentences = new ArrayList<>();
    if (files.isEmpty()) {
      return new LabelledText(sentences);
    }
    Packer packer = new Packer(new Blanks(treebank), options.featuresLeftOut());
    listener.begin("Reading labelled text", files.size());
    for (Path file : files) {
      try (Reader in = TextInput.open(file, options.textCharset)) {
        SentenceReader reader = InputFormat.CONLLU.open(in, file.toString());
        for (Sentence sentence = reader.read(); sentence != null; sentence = reader.read()) {
          if (sentence.tokens().stream().noneMatch(token -> token.words().isEmpty())) {
            sentences.add(packer.pack(sentence));
          }
        }
      } catch (IOException e) {
        throw IoErrors.cannotRead(file.toString(), e);
      }
      listener.step();
    }
    LabelledText text = new LabelledText(sentences);
    text.requireSchemeOf(treebank, options.labelled.get(0));
    return text;
  }

  private static List<Path> filesIn(Path place) {
    if (!Files.isDirectory(place)) {
      return List.of(place);
    }
    try (Stream<Path> listing = Files.list(place)) {
      List<Path> files =
          listing
              .filter(
                  file ->
                      CompressedInput.plainName(file.getFileName().toString())
                          .matches("[^.].*\\.conllu"))
              .sorted()
              .toList();
      if (files.isEmpty()) {
        throw new SarigException(
            place + ": the folder has no file named *.conllu, compressed or not");
      }
      return files;
    } catch (IOException e) {
      throw IoErrors.cannotRead(place.toString(), e);
    }
  }

  private void requireSchemeOf(List<Sentence> treebank, Path place) {
    Set<String> tags = Set.copyOf(TagSets.of(treebank).upos());
    Counter<Token> tokens = tokens();
    long known =
        tokens.items().stream()
            .filter(
                token -> token.morphemes().stream().allMatch(word -> tags.contains(word.upos())))
            .mapToLong(tokens::get)
            .sum();
    if (known <= 0.9 * tokens.total()) {
      throw new SarigException(
          "%s: the text is not labelled in the treebank's scheme: %d of its %d tokens have the treebank's tags"
              .formatted(place, known, tokens.total()));
    }
  }

  /** Fills the lemmas and the XPOS that the labeller left empty with the treebank's usual ones. */
  private static final class Blanks {
    private final Map<List<String>, Counter<String>> usual = new HashMap<>();

    Blanks(List<Sentence> treebank) {
      for (Sentence sentence : treebank) {
        for (Word word : sentence.words()) {
          Morpheme own = word.morpheme();
          count(List.of("lemma", own.upos(), own.form()), own.lemma());
          count(List.of("xpos", own.upos(), own.features()), own.xpos());
          count(List.of("xpos", own.upos()), own.xpos());
        }
      }
    }

    private void count(List<String> context, String value) {
      usual.computeIfAbsent(context, unused -> new Counter<>()).add(value);
    }

    private String or(String value, String... context) {
      Counter<String> seen = value.isEmpty() ? usual.get(List.of(context)) : null;
      return seen == null ? value : seen.top();
    }

    Morpheme fill(Morpheme word) {
      return new Morpheme(
          word.form(),
          or(word.lemma(), "lemma", word.upos(), word.form()),
          word.upos(),
          or(or(word.xpos(), "xpos", word.upos(), word.features()), "xpos", word.upos()),
          word.features());
    }
  }

  private static final class Packer {
    private final Map<Token, Token> cleaned = new HashMap<>();
    private final Blanks blanks;
    private final Set<String> dropped;

    Packer(Blanks blanks, Set<String> dropped) {
      this.blanks = blanks;
      this.dropped = dropped;
    }

    Packed pack(Sentence sentence) {
      List<Word> words = sentence.words();
      return new Packed(
          sentence.tokens().stream()
              .map(
                  token ->
                      cleaned.computeIfAbsent(type(token, UnaryOperator.identity()), this::clean))
              .toArray(Token[]::new),
          words.stream().mapToInt(Word::head).toArray(),
          words.stream().map(word -> word.relation().intern()).toArray(String[]::new));
    }

    private Token clean(Token token) {
      return type(token, word -> blanks.fill(TreebankCleaner.normalize(word, dropped)));
    }

    private static Token type(Token token, UnaryOperator<Morpheme> change) {
      return new Token(token.form(), 0, true)
          .withWords(token.morphemes().stream().map(change).map(Word::new).toList());
    }
  }

  boolean isEmpty() {
    return sentences.isEmpty();
  }

  Counter<Token> tokens() {
    IdentityHashMap<Token, int[]> counts = new IdentityHashMap<>();
    List<Token> order = new ArrayList<>();
    for (Packed sentence : sentences) {
      for (Token token : sentence.tokens) {
        if (counts.computeIfAbsent(token, unused -> new int[1])[0]++ == 0) {
          order.add(token);
        }
      }
    }
    Counter<Token> tokens = new Counter<>();
    order.forEach(token -> tokens.add(token, Objects.requireNonNull(counts.get(token))[0]));
    return tokens;
  }

  int size() {
    return sentences.stream().mapToInt(sentence -> sentence.tokens.length).sum();
  }

  /** Returns half 0 or half 1, with its sentences in a seeded random order. */
  LabelledText half(int which, long seed) {
    List<Packed> own = new ArrayList<>();
    for (int s = 0; s < sentences.size(); s++) {
      if (s / BLOCK % 2 == which) {
        own.add(sentences.get(s));
      }
    }
    Collections.shuffle(own, new Random(seed));
    return new LabelledText(own);
  }

  /**
   * Returns the sentences of one epoch: about so many tokens, after those of the earlier epochs.
   */
  List<Sentence> slice(int epoch, int tokens) {
    int count =
        (int) Math.min(sentences.size(), (long) tokens * sentences.size() / Math.max(1, size()));
    return IntStream.range(0, count)
        .mapToObj(i -> unpack(sentences.get((int) (((epoch - 1L) * count + i) % sentences.size()))))
        .toList();
  }

  private static Sentence unpack(Packed packed) {
    int[] next = {0};
    return new Sentence("", "", List.of(packed.tokens))
        .mapWords(word -> word.attached(packed.heads[next[0]], packed.relations[next[0]++]));
  }

  long fingerprint() {
    long hash = 0;
    for (Packed sentence : sentences) {
      hash =
          Hashing.extend(
              hash, Arrays.hashCode(sentence.heads) + Arrays.hashCode(sentence.relations));
    }
    return Hashing.extend(hash, tokens().items().size());
  }
}
