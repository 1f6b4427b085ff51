package org.sarig.internal.corpus;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A sentence at any stage, from bare tokens to a tree. Readers, decoders and writers exchange it.
 *
 * @param id its {@code sent_id}, or empty
 * @param text the text as typed; every token's form stands in it at the token's offset
 * @param comments the CoNLL-U comment lines as read, each with its "#"
 * @param emptyNodes the CoNLL-U rows of empty nodes, as read
 */
public record Sentence(
    String id, String text, List<Token> tokens, List<String> comments, List<String> emptyNodes) {
  public Sentence {
    tokens = List.copyOf(tokens);
    comments = List.copyOf(comments);
    emptyNodes = List.copyOf(emptyNodes);
  }

  public Sentence(String id, String text, List<Token> tokens) {
    this(id, text, tokens, List.of(), List.of());
  }

  /** Makes a sentence of bare tokens with a space between each two. */
  public static Sentence ofForms(List<String> forms) {
    List<Token> tokens = new ArrayList<>();
    int begin = 0;
    for (String form : forms) {
      tokens.add(new Token(form, begin, true));
      begin += form.length() + 1;
    }
    return new Sentence("", String.join(" ", forms), tokens);
  }

  public Sentence withTokens(List<Token> newTokens) {
    return new Sentence(id, text, newTokens, comments, emptyNodes);
  }

  /** Changes each word, in reading order. */
  public Sentence mapWords(UnaryOperator<Word> change) {
    List<Token> changed = new ArrayList<>(tokens.size());
    for (Token token : tokens) {
      List<Word> words = new ArrayList<>(token.words().size());
      token.words().forEach(word -> words.add(change.apply(word)));
      changed.add(token.withWords(words));
    }
    return withTokens(changed);
  }

  /** Drops the words, the lattices, and the empty nodes and phrases, which refer to words. */
  public Sentence bare() {
    List<Token> bare =
        tokens.stream().map(token -> token.withLattice(null).withWords(List.of())).toList();
    List<String> kept = comments.stream().filter(line -> !PhraseTree.isComment(line)).toList();
    return new Sentence(id, text, bare, kept, List.of());
  }

  public List<Word> words() {
    List<Word> words = new ArrayList<>();
    for (Token token : tokens) {
      words.addAll(token.words());
    }
    return words;
  }
}
