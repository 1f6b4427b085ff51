package org.sarig.internal.io.formats;

import java.util.ArrayList;
import java.util.List;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.lattice.LatticeArc;
import org.sarig.internal.lattice.TokenLattice;

/**
 * Lays out YAP's lattices and mappings, and CoNLL-UL. Where a token has no lattice, its words do.
 */
final class LatticeLayouts {
  private LatticeLayouts() {}

  static void appendLattice(StringBuilder rows, Sentence sentence) {
    appendYap(rows, sentence, false);
  }

  static void appendMapping(StringBuilder rows, Sentence sentence) {
    appendYap(rows, sentence, true);
  }

  private static void appendYap(StringBuilder rows, Sentence sentence, boolean wordsOnly) {
    int node = 0;
    int position = 0;
    for (Token token : sentence.tokens()) {
      TokenLattice lattice = wordsOnly ? path(token) : lattice(token);
      position++;
      for (LatticeArc arc : lattice.arcs()) {
        appendArc(rows, arc, node);
        rows.append('\t').append(position).append('\n');
      }
      node += lattice.last();
    }
    rows.append('\n');
  }

  static void appendConllul(StringBuilder rows, Sentence sentence, long number) {
    Comments.append(rows, sentence, number);
    int node = 0;
    int words = 0;
    for (Token token : sentence.tokens()) {
      TokenLattice lattice = lattice(token);
      Cells.next(rows.append(node).append('-').append(node + lattice.last()), token.form());
      Cells.next(rows, Misc.withSpacing(token.misc(), token.spaceAfter()));
      rows.append('\n');
      for (int i = 0; i < lattice.arcs().size(); i++) {
        LatticeArc arc = lattice.arcs().get(i);
        appendArc(rows, arc, node);
        String source = arc.source().isEmpty() ? "" : Misc.SOURCE + arc.source().replace('|', ',');
        Cells.next(rows, Misc.withProbability(source, arc.probability()));
        int word = lattice.chosen().indexOf(i);
        Cells.next(rows, word < 0 ? "" : "goldId=" + (words + word + 1));
        rows.append('\n');
      }
      node += lattice.last();
      words += Math.max(1, lattice.chosen().size());
    }
    rows.append('\n');
  }

  private static void appendArc(StringBuilder rows, LatticeArc arc, int firstNode) {
    rows.append(firstNode + arc.from()).append('\t').append(firstNode + arc.to());
    Cells.morpheme(rows, arc.morpheme());
  }

  private static TokenLattice lattice(Token token) {
    TokenLattice lattice = token.lattice();
    return lattice == null ? path(token) : lattice;
  }

  private static TokenLattice path(Token token) {
    List<LatticeArc> arcs = new ArrayList<>();
    List<Integer> chosen = new ArrayList<>();
    for (Word word : token.wordsOrWhole()) {
      chosen.add(arcs.size());
      arcs.add(
          new LatticeArc(arcs.size(), arcs.size() + 1, word.morpheme(), "", word.probability()));
    }
    return new TokenLattice(arcs, arcs.size(), token.words().isEmpty() ? List.of() : chosen);
  }
}
