package org.sarig.internal.transition.disambiguation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;
import org.sarig.internal.io.modelfile.Setting;
import org.sarig.internal.io.modelfile.Tuning;
import org.sarig.internal.lattice.Readings;
import org.sarig.internal.scoring.linear.FrozenWeights;
import org.sarig.internal.scoring.linear.TemplateFile;
import org.sarig.internal.scoring.linear.WordCoder;
import org.sarig.internal.transition.Beam;
import org.sarig.internal.transition.BeamSearch;
import org.sarig.internal.transition.Hypothesis;

/** The standalone transition-based disambiguator. It also prunes lattices for the joint parser. */
public final class BeamDisambiguator implements Disambiguator {

  private final MorphScheme scheme;
  private final WordCoder coder;
  private final FrozenWeights weights;
  private final Beam beam;

  public BeamDisambiguator(MorphScheme scheme, WordCoder coder, FrozenWeights weights, Beam beam) {
    this.scheme = scheme;
    this.coder = coder;
    this.weights = weights;
    this.beam = beam;
  }

  /** Codes all readings of a token, for a search with any weights. */
  public CodedToken code(Readings readings) {
    return new CodedToken(readings, coder, scheme.tuning);
  }

  public TemplateFile templates() {
    return scheme.templates();
  }

  public Tuning tuning() {
    return scheme.tuning;
  }

  public Beam beam() {
    return beam;
  }

  /**
   * Does all the work on a token that no sentence changes. The result suits only searches with
   * these weights, and a joint search over what they {@linkplain #prune keep}.
   */
  public CodedToken prepare(Readings readings) {
    CodedToken token = code(readings);
    return token.size() == 1 ? token : ReadingScores.prepare(scheme, weights, token);
  }

  @Override
  public Choices choose(List<Readings> sentence) {
    return new Choices(choose(sentence.stream().map(this::prepare).toList(), beam.width()), null);
  }

  /** Returns the index of the best reading of each token. */
  public int[] choose(List<CodedToken> tokens, int width) {
    SentenceLattice lattice = lattice(tokens, width);
    return search(lattice, width).run().configuration().readings(lattice);
  }

  private SentenceLattice lattice(List<CodedToken> tokens, int width) {
    return width == 1
        ? SentenceLattice.narrow(tokens, scheme.tuning.number(Setting.GREEDY_MARGIN))
        : SentenceLattice.whole(tokens);
  }

  private BeamSearch<MorphConfiguration> search(SentenceLattice lattice, int width) {
    return new BeamSearch<>(new MorphSystem(scheme, weights, lattice, 0), beam.withWidth(width));
  }

  /**
   * Keeps the best reading of each token, and those whose best path through the whole sentence is
   * less than {@code margin} behind.
   */
  public SentenceLattice prune(List<CodedToken> tokens, float margin, int width) {
    SentenceLattice whole = lattice(tokens, width);
    BeamSearch<MorphConfiguration> search = search(whole, width);
    List<Hypothesis<MorphConfiguration>> all = margin > 0 ? search.runWithDeficits() : List.of();
    int[] best = search.run().configuration().chosen();
    int[][] offered = new int[best.length][];
    float[][] deficits = new float[best.length][];
    for (int token = 0; token < best.length; token++) {
      offered[token] = new int[] {whole.codedIndex(token, best[token])};
      deficits[token] = new float[1];
    }
    List<Hypothesis<MorphConfiguration>> close = new ArrayList<>();
    for (Hypothesis<MorphConfiguration> hypothesis : all) {
      MorphConfiguration c = hypothesis.configuration();
      if (hypothesis.deficit() < margin
          && c.depth == 0
          && c.chosen != null
          && c.chosen.reading() != best[c.token - 1]) {
        close.add(hypothesis);
      }
    }
    close.sort((a, b) -> Float.compare(a.deficit(), b.deficit()));
    for (Hypothesis<MorphConfiguration> hypothesis : close) {
      MorphConfiguration.Chosen chosen = Objects.requireNonNull(hypothesis.configuration().chosen);
      int token = chosen.token();
      int size = offered[token].length;
      int reading = whole.codedIndex(token, chosen.reading());
      if (size < scheme.tuning.count(Setting.KEPT_READINGS) && !contains(offered[token], reading)) {
        offered[token] = Arrays.copyOf(offered[token], size + 1);
        deficits[token] = Arrays.copyOf(deficits[token], size + 1);
        offered[token][size] = reading;
        deficits[token][size] = hypothesis.deficit();
      }
    }
    return new SentenceLattice(tokens, offered, deficits);
  }

  private static boolean contains(int[] values, int value) {
    for (int other : values) {
      if (other == value) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void write(SectionWriter out) {
    scheme.write(out);
    coder.write(out);
    weights.write(out);
    beam.write(out);
  }

  public static BeamDisambiguator read(SectionReader in) {
    return new BeamDisambiguator(
        MorphScheme.read(in), WordCoder.read(in), FrozenWeights.read(in, 1), Beam.read(in));
  }
}
