package org.sarig.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sarig.internal.analyzer.lexicon.WordList;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.formats.InputFormat;

/**
 * A model that was stored in a released format must go on giving what it gave. Never write these
 * files anew: if this fails, a change has broken users' models, and needs a new format version.
 */
class StoredModelTest {
  @Test
  void aModelOfFormatOneParsesAsItDid() throws IOException {
    List<Sentence> expected;
    try (InputStream in = getClass().getResourceAsStream("/format-1/parsed.conllu")) {
      expected =
          InputFormat.CONLLU
              .open(
                  new StringReader(new String(in.readAllBytes(), StandardCharsets.UTF_8)), "parsed")
              .readAll();
    }
    Engine engine =
        new Engine(Models.load(getClass().getResource("/format-1/joint.sarig")), WordList.NONE, 0);
    assertThat(expected)
        .isNotEmpty()
        .allSatisfy(
            sentence ->
                assertThat(engine.parse(sentence.bare()).words()).isEqualTo(sentence.words()));
  }
}
