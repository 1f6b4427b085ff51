package org.sarig.lucene;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.apache.lucene.util.AttributeFactory;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.io.formats.TextReaders;
import org.sarig.internal.text.SentenceStream;
import org.sarig.internal.text.Spelling;

/**
 * Emits each token as typed, and then its lemma at the same position and offsets. A token with
 * points or typographic marks also gets its plain spelling there. Punctuation is left out. The
 * input is read a sentence at a time, and no tree is built.
 */
public final class SarigTokenizer extends Tokenizer {
  /** The type of a token as typed, and of its plain spelling. */
  public static final String SURFACE_TYPE = TypeAttribute.DEFAULT_TYPE;

  /** The type of a lemma that differs from its token. */
  public static final String LEMMA_TYPE = "lemma";

  /** A longer token is cut, as by Lucene's standard tokenizer: an index refuses huge terms. */
  private static final int MAX_TERM_LENGTH = 255;

  /** What the text is, which decides how lemmas are found. */
  public enum Mode {
    /** A document: each token gets the one lemma that its sentence calls for. */
    INDEX,
    /** A query, which has no context: each token gets all its plausible lemmas. */
    QUERY
  }

  private record Term(String text, int begin, int end, int increment, String type) {}

  private final CharTermAttribute termAttribute = addAttribute(CharTermAttribute.class);
  private final OffsetAttribute offsetAttribute = addAttribute(OffsetAttribute.class);
  private final PositionIncrementAttribute incrementAttribute =
      addAttribute(PositionIncrementAttribute.class);
  private final TypeAttribute typeAttribute = addAttribute(TypeAttribute.class);

  private final Lemmas lemmas;
  private final Mode mode;
  private final Queue<Term> pending = new ArrayDeque<>();
  private @Nullable CountingReader counted;
  private @Nullable SentenceStream sentences;

  /** Makes a tokenizer for documents, with the default model. */
  public SarigTokenizer() {
    this(Mode.INDEX, Lemmas.DEFAULT_MODEL);
  }

  /**
   * Makes a tokenizer that reads the word lists for itself. Those that come from one {@link
   * SarigAnalyzer} or {@link SarigTokenizerFactory} share them.
   *
   * @param mode whether it reads documents or queries
   * @param model the name of a bundled model, or the path of a file
   * @param wordLists files of your own words
   * @throws org.sarig.SarigException if the model or a list is missing or malformed
   */
  public SarigTokenizer(Mode mode, String model, Path... wordLists) {
    this(DEFAULT_TOKEN_ATTRIBUTE_FACTORY, Lemmas.load(model, wordLists), mode);
  }

  SarigTokenizer(AttributeFactory attributes, Lemmas lemmas, Mode mode) {
    super(attributes);
    this.lemmas = lemmas;
    this.mode = mode;
  }

  @Override
  public boolean incrementToken() throws IOException {
    try {
      while (pending.isEmpty()) {
        if (!readSentence()) {
          return false;
        }
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    Term term = pending.remove();
    clearAttributes();
    termAttribute.append(term.text);
    offsetAttribute.setOffset(correctOffset(term.begin), correctOffset(term.end));
    incrementAttribute.setPositionIncrement(term.increment);
    typeAttribute.setType(term.type);
    return true;
  }

  private boolean readSentence() {
    if (sentences == null) {
      counted = new CountingReader(input);
      sentences = lemmas.sentences(counted);
    }
    Sentence sentence = TextReaders.of(sentences).read();
    if (sentence == null) {
      return false;
    }
    int start = Math.toIntExact(sentences.begin());
    List<List<String>> found =
        mode == Mode.INDEX ? lemmas.inContext(sentence) : lemmas.plausible(sentence);
    for (int t = 0; t < found.size(); t++) {
      Token token = sentence.tokens().get(t);
      if (token.form().codePoints().noneMatch(SarigTokenizer::isSearchable)) {
        continue;
      }
      if (token.form().length() > MAX_TERM_LENGTH) {
        addPieces(token.form(), start + token.begin());
      } else {
        addTerms(token.form(), start + token.begin(), found.get(t));
      }
    }
    return true;
  }

  private static boolean isSearchable(int c) {
    return Character.isLetterOrDigit(c) || Character.getType(c) == Character.OTHER_SYMBOL;
  }

  private void addTerms(String typed, int begin, List<String> tokenLemmas) {
    Map<String, String> types = new LinkedHashMap<>();
    types.put(typed, SURFACE_TYPE);
    types.put(Spelling.key(typed), SURFACE_TYPE);
    tokenLemmas.forEach(lemma -> types.putIfAbsent(lemma, LEMMA_TYPE));
    types.forEach(
        (text, type) -> {
          if (!text.isEmpty() && text.length() <= MAX_TERM_LENGTH) {
            pending.add(
                new Term(text, begin, begin + typed.length(), text.equals(typed) ? 1 : 0, type));
          }
        });
  }

  private void addPieces(String typed, int begin) {
    for (int from = 0, to; from < typed.length(); from = to) {
      to = Math.min(from + MAX_TERM_LENGTH, typed.length());
      if (to < typed.length() && Character.isLowSurrogate(typed.charAt(to))) {
        to--;
      }
      pending.add(new Term(typed.substring(from, to), begin + from, begin + to, 1, SURFACE_TYPE));
    }
  }

  @Override
  public void end() throws IOException {
    super.end();
    int last = correctOffset(counted == null ? 0 : counted.count());
    offsetAttribute.setOffset(last, last);
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    forgetInput();
  }

  @Override
  public void close() throws IOException {
    super.close();
    forgetInput();
  }

  private void forgetInput() {
    pending.clear();
    counted = null;
    sentences = null;
  }
}
