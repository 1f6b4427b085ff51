package org.sarig.uima.internal.cas;

import java.util.ArrayList;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.uima.type.LatticeArc;
import org.sarig.uima.type.TokenLattice;

/** Maps a token's lattice between the CAS and core. */
final class LatticeMapping {
  private LatticeMapping() {}

  /** Reads a lattice as anyone may have left it: with holes in its array, or a stale choice. */
  static org.sarig.internal.lattice.TokenLattice read(TokenLattice lattice) {
    List<LatticeArc> stored = present(lattice.getArcs());
    List<org.sarig.internal.lattice.LatticeArc> arcs = new ArrayList<>(stored.size());
    for (LatticeArc arc : stored) {
      Morpheme morpheme = morpheme(arc);
      if (arc.getFrom() < 0 || arc.getTo() <= arc.getFrom() || morpheme.form().isEmpty()) {
        throw new SarigException(
            "the arc from node "
                + arc.getFrom()
                + " to node "
                + arc.getTo()
                + " of the lattice at offset "
                + lattice.getBegin()
                + " must have a form and lead to a higher node");
      }
      arcs.add(
          new org.sarig.internal.lattice.LatticeArc(
              arc.getFrom(),
              arc.getTo(),
              morpheme,
              Values.orEmpty(arc.getSource()),
              arc.getProbability()));
    }
    List<Integer> chosen = new ArrayList<>();
    for (LatticeArc arc : present(lattice.getChosen())) {
      chosen.add(stored.indexOf(arc));
    }
    return new org.sarig.internal.lattice.TokenLattice(
        arcs, lattice.getLastNode(), chosen.contains(-1) ? List.of() : chosen);
  }

  static TokenLattice create(
      JCas jcas, int begin, int end, org.sarig.internal.lattice.TokenLattice source) {
    CasTypes.require(jcas, TokenLattice.class);
    FSArray<LatticeArc> arcs = new FSArray<>(jcas, source.arcs().size());
    for (int i = 0; i < arcs.size(); i++) {
      arcs.set(i, create(jcas, source.arcs().get(i)));
    }
    TokenLattice lattice = new TokenLattice(jcas, begin, end);
    lattice.setArcs(arcs);
    lattice.setLastNode(source.last());
    if (!source.chosen().isEmpty()) {
      choose(jcas, lattice, source);
    }
    return lattice;
  }

  private static LatticeArc create(JCas jcas, org.sarig.internal.lattice.LatticeArc source) {
    Morpheme morpheme = source.morpheme();
    LatticeArc arc = new LatticeArc(jcas);
    arc.setFrom(source.from());
    arc.setTo(source.to());
    arc.setForm(morpheme.form());
    arc.setLemma(Values.orNull(morpheme.lemma()));
    arc.setUpos(Values.orNull(morpheme.upos()));
    arc.setXpos(Values.orNull(morpheme.xpos()));
    arc.setFeatures(Values.orNull(morpheme.features()));
    arc.setSource(Values.orNull(source.source()));
    arc.setProbability(source.probability());
    return arc;
  }

  /** Records the path and the probabilities of {@code decoded}, which was read from the lattice. */
  static void choose(
      JCas jcas, TokenLattice lattice, org.sarig.internal.lattice.TokenLattice decoded) {
    List<LatticeArc> arcs = present(lattice.getArcs());
    for (int i = 0; i < arcs.size(); i++) {
      double probability = decoded.arcs().get(i).probability();
      if (Double.compare(probability, arcs.get(i).getProbability()) != 0) {
        arcs.get(i).setProbability(probability);
      }
    }
    FSArray<LatticeArc> chosen = new FSArray<>(jcas, decoded.chosen().size());
    for (int i = 0; i < chosen.size(); i++) {
      chosen.set(i, arcs.get(decoded.chosen().get(i)));
    }
    lattice.setChosen(chosen);
  }

  private static Morpheme morpheme(LatticeArc arc) {
    return new Morpheme(
        Values.orEmpty(arc.getForm()),
        Values.orEmpty(arc.getLemma()),
        Values.orEmpty(arc.getUpos()),
        Values.orEmpty(arc.getXpos()),
        Values.orEmpty(arc.getFeatures()));
  }

  private static List<LatticeArc> present(@Nullable FSArray<LatticeArc> array) {
    int size = array == null ? 0 : array.size();
    List<LatticeArc> arcs = new ArrayList<>(size);
    for (int i = 0; array != null && i < size; i++) {
      LatticeArc arc = array.get(i);
      if (arc != null) {
        arcs.add(arc);
      }
    }
    return arcs;
  }
}
