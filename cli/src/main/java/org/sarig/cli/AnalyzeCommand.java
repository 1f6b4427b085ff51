package org.sarig.cli;

import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.analyzer.heblex.BguFiles;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.model.Engine;
import org.sarig.internal.model.GivenWords;
import org.sarig.internal.model.Model;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "analyze", description = "List every reading of every token, as lattices.")
final class AnalyzeCommand extends DecodingCommand {
  @Option(
      names = "--heblex",
      paramLabel = "FOLDER",
      description =
          "Analyze with the two files of the BGU lexicon, as the 2016 paper does. Suits --model spmrl.")
  private @Nullable Path heblex;

  @Override
  Model load() {
    return heblex == null ? super.load() : super.load().withAnalyzer(BguFiles.load(heblex));
  }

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
