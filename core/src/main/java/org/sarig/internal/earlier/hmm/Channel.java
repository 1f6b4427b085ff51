package org.sarig.internal.earlier.hmm;

import java.util.List;
import java.util.Locale;
import org.sarig.internal.corpus.Example;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;
import org.sarig.internal.lattice.Reading;

/**
 * The channel of Smith, Smith and Tromble 2005: how well a reading fits its token, estimated apart
 * from the source model, which scores the sequence of words.
 */
public final class Channel {
  public static final Channel UNIFORM = new Channel(Kind.UNIFORM, new WordModel());

  private static final double LOWEST_PRIOR = 1e-5;

  /** The source counts the same words as the prior does, so the prior gets less than a full say. */
  private static final double PRIOR_WEIGHT = 0.5;

  /** What a model knows of a token besides its readings. */
  public enum Kind {
    /** Nothing, except in the first pass of a CRF, which prunes by the evidence. */
    UNIFORM,
    /** Nothing, not even there. */
    FLAT,
    /** The probability of the token given the reading's sequence of tags. */
    TAG,
    /** What the analyzer knows in favour of the reading. The paper has no such channel. */
    EVIDENCE;

    /** Returns the name that users give it. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Kind kind;
  private final WordModel tokens;

  private Channel(Kind kind, WordModel tokens) {
    this.kind = kind;
    this.tokens = tokens;
  }

  public static Channel learn(Kind kind, List<Example> examples) {
    WordModel tokens = new WordModel();
    if (kind == Kind.TAG) {
      for (Example example : examples) {
        for (int token = 0; token < example.lattices().size(); token++) {
          long tags = Tags.of(example.gold().tokens().get(token).morphemes());
          tokens.add(tags, example.lattices().get(token).key());
        }
      }
    }
    return new Channel(kind, tokens);
  }

  /** Returns the logarithm of the fit, up to a constant of the token. */
  public double score(String key, Reading reading) {
    return switch (kind) {
      case UNIFORM, FLAT -> 0;
      case TAG -> tokens.logProbability(Tags.of(reading.words()), key);
      case EVIDENCE -> PRIOR_WEIGHT * Math.log(reading.evidence().prior() + LOWEST_PRIOR);
    };
  }

  public void write(SectionWriter out) {
    out.writeEnum(kind);
    tokens.write(out);
  }

  public static Channel read(SectionReader in) {
    return new Channel(in.readEnum(Kind.class), WordModel.read(in));
  }
}
