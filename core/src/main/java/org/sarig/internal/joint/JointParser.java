package org.sarig.internal.joint;

import java.util.List;
import org.sarig.internal.dependency.Tree;
import org.sarig.internal.disambiguation.BeamDisambiguator;
import org.sarig.internal.disambiguation.CodedToken;
import org.sarig.internal.disambiguation.SentenceLattice;
import org.sarig.internal.modelfile.SectionReader;
import org.sarig.internal.modelfile.SectionWriter;
import org.sarig.internal.search.Beam;
import org.sarig.internal.search.BeamSearch;
import org.sarig.internal.search.FrozenWeights;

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

  /** Makes the lattice that the joint search starts from. A beam of one has no use for a choice. */
  public static SentenceLattice lattice(
      List<CodedToken> tokens, BeamDisambiguator first, float pruning, int width) {
    if (pruning < 0) {
      return SentenceLattice.whole(tokens);
    }
    return width == 1
        ? first.prune(tokens, 0, 1)
        : first.prune(tokens, pruning, first.beam().width());
  }

  public Parse parse(SentenceLattice lattice, int width) {
    JointSystem system = new JointSystem(scheme, weights, lattice, trust, null);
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
