package org.sarig.internal.transition.joint;

import java.util.List;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;
import org.sarig.internal.scoring.linear.FrozenWeights;
import org.sarig.internal.transition.Beam;
import org.sarig.internal.transition.BeamSearch;
import org.sarig.internal.transition.dependency.ArcScorer;
import org.sarig.internal.transition.dependency.LinearArcScorer;
import org.sarig.internal.transition.dependency.Tree;
import org.sarig.internal.transition.disambiguation.BeamDisambiguator;
import org.sarig.internal.transition.disambiguation.CodedToken;
import org.sarig.internal.transition.disambiguation.SentenceLattice;

/**
 * A trained joint parser. It is read-only and safe to share.
 *
 * @param pruning how far behind the standalone disambiguator's best a reading may be and stay in
 *     play, or {@link #UNPRUNED}
 * @param trust the weight of that deficit in the joint score
 */
public record JointParser(
    JointScheme scheme, FrozenWeights weights, Beam beam, float pruning, float trust) {
  public static final float UNPRUNED = -1;

  /** The index of each token's reading, and the tree over their words. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
  public record Parse(int[] readings, Tree tree) {}

  /** Says whether the search starts from all readings, and not from the disambiguator's best. */
  public boolean isUnpruned() {
    return pruning < 0;
  }

  /**
   * Prunes the lattice that the joint search starts from. A beam of one has no use for a choice.
   */
  public SentenceLattice prune(List<CodedToken> tokens, BeamDisambiguator first, int width) {
    return width == 1
        ? first.prune(tokens, 0, 1)
        : first.prune(tokens, pruning, first.beam().width());
  }

  public Parse parse(SentenceLattice lattice, int width) {
    return parse(lattice, new LinearArcScorer(scheme.arcs(), weights), width);
  }

  public Parse parse(SentenceLattice lattice, ArcScorer scorer, int width) {
    JointSystem system = new JointSystem(scheme, weights, scorer, lattice, trust, null);
    JointConfiguration best = new BeamSearch<>(system, beam.withWidth(width)).run().configuration();
    return new Parse(best.morph().readings(lattice), system.arcs.tree(best.arcs()));
  }

  public void write(SectionWriter out) {
    scheme.write(out);
    weights.write(out);
    beam.write(out);
    out.writeFloat(pruning);
    out.writeFloat(trust);
  }

  public static JointParser read(SectionReader in) {
    JointScheme scheme = JointScheme.read(in);
    FrozenWeights weights = FrozenWeights.read(in, scheme.arcs().outcomes());
    return new JointParser(scheme, weights, Beam.read(in), in.readFloat(), in.readFloat());
  }
}
