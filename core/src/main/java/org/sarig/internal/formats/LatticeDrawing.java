package org.sarig.internal.formats;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.lattice.LatticeArc;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.lattice.TokenLattice;

/**
 * Draws each token's lattice as a chart: the nodes are the lines of a CSS grid, and an arc is a bar
 * between two of them. The chosen path takes the first row. Arcs that differ only in lemma or
 * features share a bar, whose tooltip lists them.
 */
final class LatticeDrawing {
  private record Bar(int from, int to, String form, String tag) {
    Bar(LatticeArc arc) {
      this(arc.from(), arc.to(), arc.morpheme().form(), Html.tag(arc.morpheme()));
    }
  }

  private LatticeDrawing() {}

  static void append(StringBuilder page, Sentence sentence) {
    page.append("<details open><summary><bdi>Lattice</bdi></summary><div class=\"lattices\">\n");
    for (Token token : sentence.tokens()) {
      page.append("<figure><figcaption>").append(Html.escape(Html.clip(token.form())));
      page.append("</figcaption><div class=\"lattice\">");
      TokenLattice lattice = token.lattice();
      if (lattice != null) {
        appendBars(page, lattice);
      }
      page.append("</div></figure>\n");
    }
    page.append("</div></details>\n");
  }

  private static void appendBars(StringBuilder page, TokenLattice lattice) {
    Map<Bar, List<LatticeArc>> bars = new LinkedHashMap<>();
    List<Integer> order = new ArrayList<>(lattice.chosen());
    for (int i = 0; i < lattice.arcs().size(); i++) {
      if (!lattice.chosen().contains(i)) {
        order.add(i);
      }
    }
    for (int index : order) {
      LatticeArc arc = lattice.arcs().get(index);
      bars.computeIfAbsent(new Bar(arc), bar -> new ArrayList<>()).add(arc);
    }
    List<BitSet> rows = new ArrayList<>();
    Map<Integer, BitSet> rowsOfNodes = new TreeMap<>();
    int drawn = 0;
    for (Map.Entry<Bar, List<LatticeArc>> entry : bars.entrySet()) {
      Bar bar = entry.getKey();
      boolean chosen = drawn++ < lattice.chosen().size();
      int row = freeRow(rows, bar);
      rowsOfNodes.computeIfAbsent(bar.from(), node -> new BitSet()).set(row);
      rowsOfNodes.computeIfAbsent(bar.to(), node -> new BitSet()).set(row);
      page.append("<div class=\"").append(chosen ? "bar chosen" : "bar");
      page.append("\" style=\"grid-area:" + row + '/' + (bar.from() + 1));
      page.append("/auto/" + (bar.to() + 1) + "\"");
      appendContent(page, entry.getValue(), chosen);
    }
    rowsOfNodes.forEach((node, touching) -> appendNode(page, node, touching));
  }

  /** Joins the ends of all bars that meet at a node, by a line down the rows that they are in. */
  private static void appendNode(StringBuilder page, int node, BitSet rows) {
    if (rows.cardinality() > 1) {
      page.append("<div class=\"node\" style=\"grid-area:" + (rows.nextSetBit(0) + 1));
      page.append("/" + (node + 1) + '/' + rows.length() + "\"></div>");
    }
  }

  /** Takes the first row, from 1, with room for the bar. */
  private static int freeRow(List<BitSet> rows, Bar bar) {
    for (int row = 0; ; row++) {
      if (row == rows.size()) {
        rows.add(new BitSet());
      }
      int taken = rows.get(row).nextSetBit(bar.from());
      if (taken < 0 || taken >= bar.to()) {
        rows.get(row).set(bar.from(), bar.to());
        return row + 1;
      }
    }
  }

  private static void appendContent(StringBuilder page, List<LatticeArc> arcs, boolean chosen) {
    StringJoiner tooltip = new StringJoiner("\n", chosen ? "chosen: " : "", "");
    double probability = 0;
    for (LatticeArc arc : arcs) {
      tooltip.add(Html.describe(arc.morpheme(), arc.source(), arc.probability()));
      probability += arc.probability();
    }
    Morpheme word = arcs.get(0).morpheme();
    page.append(" title=\"").append(Html.escape(tooltip.toString())).append("\"><span>");
    page.append(Html.escape(Html.clip(word.form()))).append("</span> <small dir=\"ltr\">");
    page.append(Html.escape(Html.clip(Html.tag(word))));
    if (arcs.size() > 1) {
      page.append(" <i>×").append(arcs.size()).append("</i>");
    }
    if (!Double.isNaN(probability)) {
      page.append(" <i>").append(Math.round(100 * probability)).append("%</i>");
    }
    page.append("</small></div>");
  }
}
