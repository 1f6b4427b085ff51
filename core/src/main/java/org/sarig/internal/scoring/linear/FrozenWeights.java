package org.sarig.internal.scoring.linear;

import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;

/** Read-only weights, quantized to a byte each and safe to share between threads. */
public final class FrozenWeights implements Weights {
  private final ScalarTable scalars;
  private final TripleTable triples;
  private final RowTable rows;

  FrozenWeights(ScalarTable scalars, TripleTable triples, RowTable rows) {
    this.scalars = scalars;
    this.triples = triples;
    this.rows = rows;
  }

  @Override
  public float sum(int[] keys, int count) {
    return scalars.sum(keys, count);
  }

  @Override
  public void sumTriples(int[] keys, int count, float[] scores) {
    triples.sum(keys, count, scores);
  }

  @Override
  public void addRows(int[] keys, int count, float[] scores) {
    rows.addRows(keys, count, scores);
  }

  public void write(SectionWriter out) {
    scalars.write(out);
    triples.write(out);
    rows.write(out);
  }

  public static FrozenWeights read(SectionReader in, int outcomes) {
    return new FrozenWeights(
        ScalarTable.read(in), TripleTable.read(in), RowTable.read(in, outcomes));
  }
}
