package org.sarig.uima.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sarig.internal.analyzer.lexicon.WordList;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.model.Engine;
import org.sarig.internal.testing.TinyModels;

class PartwiseDecodingTest {
  @Test
  void thePartsOfALongSentenceFormOneTree() {
    Engine engine = new Engine(TinyModels.joint(), WordList.NONE, 0);
    List<String> part = List.of("הילד", "קרא", "בבית");
    List<Word> alone = engine.parse(Sentence.ofForms(part)).words();
    int root = alone.stream().map(Word::head).toList().indexOf(0) + 1;
    Sentence twice = Sentence.ofForms(Stream.concat(part.stream(), part.stream()).toList());

    Sentence parsed = PartwiseDecoding.decode(twice, engine::parse, part.size());

    List<Word> expected = new ArrayList<>(alone);
    for (Word word : alone) {
      expected.add(
          word.head() == 0
              ? word.attached(root, "dep")
              : word.attached(word.head() + alone.size(), word.relation()));
    }
    assertThat(parsed.words()).isEqualTo(expected);
    assertThat(parsed.bare()).isEqualTo(twice);
  }
}
