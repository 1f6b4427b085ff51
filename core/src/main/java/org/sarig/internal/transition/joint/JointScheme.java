package org.sarig.internal.transition.joint;

import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;
import org.sarig.internal.transition.dependency.ArcScheme;
import org.sarig.internal.transition.dependency.TreeRules;
import org.sarig.internal.transition.disambiguation.MorphScheme;

/** A joint system without its weights. */
public record JointScheme(MorphScheme morph, ArcScheme arcs, Strategy strategy) {
  public JointScheme with(TreeRules rules) {
    return new JointScheme(morph, arcs.with(rules), strategy);
  }

  void write(SectionWriter out) {
    morph.write(out);
    arcs.write(out);
    out.writeString(strategy.kind().name());
    out.writeCount(strategy.lookahead() - 1);
  }

  static JointScheme read(SectionReader in) {
    return new JointScheme(
        MorphScheme.read(in),
        ArcScheme.read(in),
        new Strategy(in.readEnum(Strategy.Kind.class), in.readIndex(Integer.MAX_VALUE) + 1));
  }
}
