package org.sarig.uima.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.apache.uima.cas.Type;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.corpus.PhraseTree;
import org.sarig.internal.corpus.Sentence;

/**
 * Maps a sentence's phrase-structure tree to DKPro's Constituents. As there, the leaves are the
 * Tokens, each points at its parent, and the root is a ROOT. A label that DKPro has a subtype for,
 * such as NP, gets it.
 */
final class PhraseMapping {
  private static final String ROOT = "ROOT";
  private static final String PACKAGE = Constituent.class.getPackageName() + ".";

  private PhraseMapping() {}

  /** Returns the phrases above the words. It is empty, at no cost, where there are none. */
  static Set<Constituent> above(List<Token> words) {
    Set<Constituent> phrases = Set.of();
    for (Token word : words) {
      Annotation node = word.getParent();
      if (node != null && phrases.isEmpty()) {
        phrases = Collections.newSetFromMap(new IdentityHashMap<>());
      }
      while (node instanceof Constituent phrase && phrases.add(phrase)) {
        node = phrase.getParent();
      }
    }
    return phrases;
  }

  static void remove(Set<Constituent> phrases, List<Token> words, IndexEdits edits) {
    phrases.forEach(edits::remove);
    for (Token word : words) {
      if (word.getParent() instanceof Constituent) {
        word.setParent(null);
      }
    }
  }

  /** Adds a tree that has a leaf for each of the words. */
  static void write(PhraseTree tree, List<Token> words, IndexEdits edits) {
    write(ROOT, tree.children(), words.iterator(), edits);
  }

  private static Constituent write(
      String label, List<PhraseTree> children, Iterator<Token> words, IndexEdits edits) {
    JCas jcas = edits.jcas();
    Type type = CasTypes.subtype(jcas, PACKAGE + label, Constituent.class);
    Constituent phrase = (Constituent) jcas.getCas().createAnnotation(type, 0, 0);
    phrase.setConstituentType(label);
    FSArray<Annotation> nodes = new FSArray<>(jcas, children.size());
    phrase.setChildren(nodes);
    for (int i = 0; i < nodes.size(); i++) {
      PhraseTree child = children.get(i);
      if (child.isLeaf()) {
        Token word = words.next();
        word.setParent(phrase);
        nodes.set(i, word);
      } else {
        Constituent inner = write(child.label(), child.children(), words, edits);
        inner.setParent(phrase);
        nodes.set(i, inner);
      }
      phrase.setEnd(Math.max(phrase.getEnd(), phrase.getChildren(i).getEnd()));
    }
    phrase.setBegin(phrase.getChildren(0).getBegin());
    return edits.add(phrase);
  }

  /** Returns the sentence with the tree over its words, if the CAS has exactly one. */
  static Sentence read(Sentence sentence, List<Token> words) {
    Set<Constituent> phrases = above(words);
    List<Constituent> roots = phrases.stream().filter(each -> each.getParent() == null).toList();
    List<Token> reached = new ArrayList<>();
    PhraseTree tree = roots.size() == 1 ? read(roots.get(0), phrases, reached) : null;
    if (tree == null || !reached.equals(words)) {
      return sentence;
    }
    List<PhraseTree> top = tree.label().equals(ROOT) ? tree.children() : List.of(tree);
    PhraseTree rooted =
        PhraseTree.phrase(PhraseTree.ROOT, top).withLeaves(PhraseTree.leavesOf(sentence));
    return rooted.equals(PhraseTree.orEmpty(sentence)) ? sentence : rooted.addTo(sentence);
  }

  /** Takes each phrase out of {@code unvisited}, so that a cycle cannot trap it. */
  private static @Nullable PhraseTree read(
      Annotation node, Set<Constituent> unvisited, List<Token> reached) {
    if (node instanceof Token word) {
      reached.add(word);
      return PhraseTree.leaf("_", "_");
    }
    if (!(node instanceof Constituent phrase)
        || !unvisited.remove(phrase)
        || phrase.getChildren() == null) {
      return null;
    }
    List<PhraseTree> children = new ArrayList<>();
    for (Annotation child : phrase.getChildren()) {
      PhraseTree read = read(child, unvisited, reached);
      if (read != null) {
        children.add(read);
      }
    }
    return PhraseTree.phrase(Values.orEmpty(phrase.getConstituentType()), children);
  }
}
