package org.sarig.internal.evaluation;

import java.util.ArrayList;
import java.util.List;
import org.sarig.SarigException;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.text.Span;

/** Sentences laid over their text without its spaces, where two tokenizations can be compared. */
final class Passage {
  private static final int EXCERPT_LENGTH = 20;

  final List<Span> sentenceSpans = new ArrayList<>();
  final List<Span> tokenSpans = new ArrayList<>();
  final List<Token> tokens = new ArrayList<>();
  final List<ScoredWord> words = new ArrayList<>();
  final List<List<ScoredWord>> wordsBySentence = new ArrayList<>();
  final List<List<ScoredWord>> wordsByToken = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();

  Passage(List<Sentence> sentences) {
    for (Sentence sentence : sentences) {
      if (!sentence.tokens().isEmpty()) {
        add(sentence);
      }
    }
  }

  private void add(Sentence sentence) {
    int begin = text.length();
    List<ScoredWord> tree = new ArrayList<>();
    for (Token token : sentence.tokens()) {
      tree.addAll(add(token));
    }
    for (ScoredWord word : tree) {
      int head = word.word.head();
      if (head > 0 && head <= tree.size()) {
        word.head = tree.get(head - 1);
        word.head.dependents.add(word);
      }
    }
    sentenceSpans.add(new Span(begin, text.length()));
    wordsBySentence.add(tree);
    words.addAll(tree);
  }

  private List<ScoredWord> add(Token token) {
    int begin = text.length();
    Span span = new Span(begin, text.append(withoutSpaces(token.form())).length());
    List<Word> parts =
        token.words().isEmpty()
            ? List.of(new Word(new Morpheme(token.form(), "", "", "", "")))
            : token.words();
    boolean fused = parts.size() > 1 || !parts.get(0).morpheme().form().equals(token.form());
    List<ScoredWord> scored = new ArrayList<>(parts.size());
    for (Word part : parts) {
      scored.add(new ScoredWord(part, span, fused));
    }
    tokens.add(token);
    tokenSpans.add(span);
    wordsByToken.add(scored);
    return scored;
  }

  static String withoutSpaces(String form) {
    for (int i = 0; i < form.length(); i++) {
      if (Character.getType(form.charAt(i)) == Character.SPACE_SEPARATOR) {
        return form.replaceAll("\\p{Zs}", "");
      }
    }
    return form;
  }

  boolean isTokenizedLike(Passage other) {
    return tokenSpans.equals(other.tokenSpans) && sentenceSpans.equals(other.sentenceSpans);
  }

  /** Checks that the system's passage spells this one, the gold. */
  void requireSameText(Passage system) {
    if (text.compareTo(system.text) == 0) {
      return;
    }
    int shorter = Math.min(text.length(), system.text.length());
    int at = 0;
    while (at < shorter && text.charAt(at) == system.text.charAt(at)) {
      at++;
    }
    throw new SarigException(
        "the texts differ: the gold " + describe(at) + ", the system's " + system.describe(at));
  }

  private String describe(int offset) {
    for (int i = 0; i < sentenceSpans.size(); i++) {
      if (offset < sentenceSpans.get(i).end()) {
        String excerpt = text.substring(offset, Math.min(text.length(), offset + EXCERPT_LENGTH));
        return "has \"" + excerpt.replaceAll("\\p{Cc}", "?") + "\" in sentence " + (i + 1);
      }
    }
    return sentenceSpans.isEmpty() ? "is empty" : "ends after sentence " + sentenceSpans.size();
  }
}
