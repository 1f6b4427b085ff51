package org.sarig.cli;

import java.util.function.UnaryOperator;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.model.Engine;
import org.sarig.internal.model.GivenWords;
import picocli.CommandLine.Command;

@Command(name = "tag", description = "Find the words, lemmas, tags and features, without trees.")
final class TagCommand extends DecodingCommand {
  @Override
  UnaryOperator<Sentence> step(Engine engine, GivenWords given) {
    return input.goldMorphology() ? sentence -> withoutTree(given.tag(sentence)) : engine::tag;
  }

  private static Sentence withoutTree(Sentence sentence) {
    return sentence.mapWords(word -> word.attached(Word.NO_HEAD, ""));
  }
}
