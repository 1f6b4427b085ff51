package org.sarig.internal.corpus;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.sarig.SarigException;
import org.sarig.internal.lattice.Morpheme;

/**
 * A phrase-structure tree. A leaf is a word under its tag. A {@link Sentence} carries its tree as
 * the comment {@code # constituency = (TOP ...)}, so the tree survives in CoNLL-U, and code that
 * knows only dependencies need not know of it.
 *
 * @param word the word of a leaf; empty for a phrase
 */
public record PhraseTree(String label, String word, List<PhraseTree> children) {
  public static final String ROOT = "TOP";

  private static final String COMMENT = "# constituency = ";

  public PhraseTree {
    children = List.copyOf(children);
  }

  public static PhraseTree leaf(String tag, String word) {
    return new PhraseTree(tag, word, List.of());
  }

  public static PhraseTree phrase(String label, List<PhraseTree> children) {
    return new PhraseTree(label, "", children);
  }

  /**
   * Returns the tree that the sentence carries. A comment that is no tree, or one over another
   * number of words, is only a comment.
   */
  public static Optional<PhraseTree> of(Sentence sentence) {
    try {
      return sentence.comments().stream()
          .filter(PhraseTree::isComment)
          .findFirst()
          .map(comment -> Brackets.parse(comment.substring(COMMENT.length()), "comment"))
          .filter(tree -> !tree.children().isEmpty())
          .filter(tree -> tree.leaves().size() == leavesOf(sentence).size());
    } catch (SarigException e) {
      return Optional.empty();
    }
  }

  static boolean isComment(String comment) {
    return comment.startsWith(COMMENT);
  }

  /** Returns the tree that the sentence carries, or else a root without children. */
  public static PhraseTree orEmpty(Sentence sentence) {
    return of(sentence).orElse(phrase(ROOT, List.of()));
  }

  /** Returns a leaf for each word, or for the token where it has no words yet. */
  public static List<PhraseTree> leavesOf(Sentence sentence) {
    List<PhraseTree> leaves = new ArrayList<>();
    for (Token token : sentence.tokens()) {
      if (token.words().isEmpty()) {
        leaves.add(leaf("_", token.form()));
      }
      for (Morpheme word : token.morphemes()) {
        leaves.add(leaf(tagOf(word), word.form().isEmpty() ? "_" : word.form()));
      }
    }
    return leaves;
  }

  /** Returns the tag that the word has in a tree: the treebank's own, if there is one. */
  public static String tagOf(Morpheme word) {
    return word.xpos().isEmpty() ? word.upos() : word.xpos();
  }

  /** Returns the sentence with this tree in place of any that it had. */
  public Sentence addTo(Sentence sentence) {
    List<String> comments = new ArrayList<>(sentence.comments());
    comments.removeIf(PhraseTree::isComment);
    comments.add(COMMENT + Brackets.format(this));
    return new Sentence(
        sentence.id(), sentence.text(), sentence.tokens(), comments, sentence.emptyNodes());
  }

  public boolean isLeaf() {
    return !word.isEmpty();
  }

  public List<PhraseTree> leaves() {
    List<PhraseTree> leaves = new ArrayList<>();
    collectLeaves(leaves);
    return leaves;
  }

  /** Returns the same phrases over other leaves, of which there must be as many. */
  public PhraseTree withLeaves(List<PhraseTree> leaves) {
    return replaceLeaves(leaves.iterator());
  }

  private void collectLeaves(List<PhraseTree> leaves) {
    if (isLeaf()) {
      leaves.add(this);
    }
    for (PhraseTree child : children) {
      child.collectLeaves(leaves);
    }
  }

  private PhraseTree replaceLeaves(Iterator<PhraseTree> leaves) {
    if (isLeaf()) {
      return leaves.next();
    }
    List<PhraseTree> replaced = new ArrayList<>();
    for (PhraseTree child : children) {
      replaced.add(child.replaceLeaves(leaves));
    }
    return phrase(label, replaced);
  }
}
