package org.sarig.cli;

import java.util.function.UnaryOperator;
import org.sarig.SarigException;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.model.Decoder;
import org.sarig.internal.model.Engine;
import org.sarig.internal.model.GivenWords;
import picocli.CommandLine.Command;

@Command(
    name = "parse",
    description = "Find the words, lemmas, tags, features and trees of a text.")
final class ParseCommand extends DecodingCommand {
  @Override
  UnaryOperator<Sentence> step(Engine engine, GivenWords given) {
    if (engine.model().decoder().syntax() == Decoder.Syntax.NONE) {
      throw new SarigException(model.model() + ": this model has no parser; use 'sarig tag'");
    }
    return input.goldMorphology() ? given::parse : engine::parse;
  }
}
