package org.sarig.internal.io.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.lattice.LatticeArc;
import org.sarig.internal.lattice.Lattices;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.lattice.TokenLattice;

/**
 * Draws each token's lattice as rails that fork from its first node and all end at its last, so
 * that no lines cross. The chosen path is the top rail. Arcs that differ only in lemma or features
 * share a bar, whose tooltip lists them. Past the first few rails, the rest are folded away.
 */
public final class LatticeDrawing {
  private static final int OPEN_RAILS = 6;

  /** What a bar shows. A word that ends the token is another bar than one that does not. */
  private record Label(String form, String tag, boolean last) {}

  /** A bar, with the bars that may follow it. */
  private static final class Branch {
    final Set<Integer> arcs = new LinkedHashSet<>();
    final Map<Label, Branch> next = new LinkedHashMap<>();
  }

  private final StringBuilder page;
  private final TokenLattice lattice;

  private LatticeDrawing(StringBuilder page, TokenLattice lattice) {
    this.page = page;
    this.lattice = lattice;
  }

  public static void append(StringBuilder page, Sentence sentence) {
    page.append("<details open><summary><bdi>Lattice</bdi></summary><div class=\"lattices\">\n");
    for (Token token : sentence.tokens()) {
      page.append("<figure><figcaption>").append(Html.escape(Html.clip(token.form())));
      page.append("</figcaption>");
      TokenLattice lattice = token.lattice();
      if (lattice != null) {
        new LatticeDrawing(page, lattice).appendRails();
      }
      page.append("</figure>\n");
    }
    page.append("</div></details>\n");
  }

  private void appendRails() {
    List<List<Integer>> paths = new ArrayList<>(Lattices.readings(lattice));
    paths.sort(
        Comparator.comparing((List<Integer> path) -> !path.equals(lattice.chosen()))
            .thenComparingDouble(path -> -leastProbability(path)));
    Map<List<Label>, Integer> rails = new LinkedHashMap<>();
    Branch open = new Branch();
    Branch folded = new Branch();
    for (List<Integer> path : paths) {
      List<Label> labels = path.stream().map(this::label).toList();
      rails.putIfAbsent(labels, rails.size());
      Branch branch = rails.getOrDefault(labels, 0) < OPEN_RAILS ? open : folded;
      for (int arc : path) {
        branch = branch.next.computeIfAbsent(label(arc), label -> new Branch());
        branch.arcs.add(arc);
      }
    }
    appendFork(open, "fork lattice", !lattice.chosen().isEmpty());
    if (rails.size() > OPEN_RAILS) {
      page.append("<details><summary><bdi>").append(rails.size() - OPEN_RAILS);
      page.append(" more</bdi></summary>");
      appendFork(folded, "fork lattice", false);
      page.append("</details>");
    }
  }

  private double leastProbability(List<Integer> path) {
    return path.stream().mapToDouble(arc -> lattice.arcs().get(arc).probability()).min().orElse(0);
  }

  private Label label(int index) {
    LatticeArc arc = lattice.arcs().get(index);
    return new Label(arc.morpheme().form(), Html.tag(arc.morpheme()), arc.to() == lattice.last());
  }

  private void appendFork(Branch from, String style, boolean onChosenPath) {
    page.append("<div class=\"").append(style).append("\">");
    boolean chosen = onChosenPath;
    for (Branch branch : from.next.values()) {
      page.append("<div class=\"branch\">");
      appendBar(branch.arcs.stream().map(lattice.arcs()::get).toList(), chosen);
      if (!branch.next.isEmpty()) {
        appendFork(branch, "fork", chosen);
      }
      page.append("</div>");
      chosen = false;
    }
    page.append("</div>");
  }

  private void appendBar(List<LatticeArc> arcs, boolean chosen) {
    StringJoiner tooltip = new StringJoiner("\n", chosen ? "chosen: " : "", "");
    arcs.stream()
        .map(arc -> Html.describe(arc.morpheme(), arc.source(), arc.probability()))
        .distinct()
        .forEach(tooltip::add);
    Morpheme word = arcs.get(0).morpheme();
    page.append("<div class=\"").append(chosen ? "bar chosen" : "bar");
    page.append("\" title=\"").append(Html.escape(tooltip.toString())).append("\"><span>");
    page.append(Html.escape(Html.clip(word.form()))).append("</span> <small dir=\"ltr\">");
    page.append(Html.escape(Html.clip(Html.tag(word))));
    long variants = arcs.stream().map(LatticeArc::morpheme).distinct().count();
    if (variants > 1) {
      page.append(" <i>×").append(variants).append("</i>");
    }
    double probability = arcs.stream().mapToDouble(LatticeArc::probability).sum();
    if (!Double.isNaN(probability)) {
      page.append(" <i>").append(Math.round(100 * Math.min(1, probability))).append("%</i>");
    }
    page.append("</small></div>");
  }
}
