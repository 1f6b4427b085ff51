package org.sarig.cli;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.model.Engine;
import org.sarig.internal.model.GivenWords;
import picocli.CommandLine.Command;

@Command(name = "analyze", description = "List every reading of every token, as lattices.")
final class AnalyzeCommand extends DecodingCommand {
  @Override
  UnaryOperator<Sentence> step(Engine engine, GivenWords given) {
    return input.goldMorphology() ? UnaryOperator.identity() : engine::analyze;
  }

  @Override
  String format(@Nullable String requested) {
    return requested == null ? "lattice" : requested;
  }

  @Override
  XmiFiles.Result result() {
    return XmiFiles.Result.LATTICES;
  }
}
