package org.sarig.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.model.Engine;
import picocli.CommandLine.Command;

@Command(name = "tag", description = "Find the words, lemmas, tags and features, without trees.")
final class TagCommand extends DecodingCommand {
  @Override
  UnaryOperator<Sentence> step(Engine engine) {
    return input.goldMorphology() ? TagCommand::withoutTree : engine::tag;
  }

  private static Sentence withoutTree(Sentence sentence) {
    List<Token> tokens = new ArrayList<>();
    for (Token token : sentence.tokens()) {
      tokens.add(
          token.withWords(
              token.words().stream().map(word -> word.attached(Word.NO_HEAD, "")).toList()));
    }
    return sentence.withTokens(tokens);
  }
}
