package org.sarig.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sarig.SarigException;
import org.sarig.internal.analyzer.lexicon.Lexicons;
import org.sarig.internal.io.modelfile.Container;
import org.sarig.internal.io.modelfile.ModelFile;
import org.sarig.internal.io.modelfile.SectionWriter;
import org.sarig.internal.model.Model;
import org.sarig.internal.model.Models;
import org.sarig.internal.testing.Mutations;

/** A model only names a bundled lexicon, so the name must always mean the same words. */
class BundledLexiconTest {
  @Test
  void hspellIsTheOneThatWasReleased() {
    assertThat(Lexicons.load("hspell").checksum())
        .isEqualTo(Lexicons.releasedChecksum("hspell"))
        .isEqualTo(0x039186f5);
  }

  @Test
  void aModelThatWasTrainedWithAnotherHspellIsRefused() {
    int checksum = Lexicons.releasedChecksum("hspell");

    assertThat(readWithChecksum(checksum).formatVersion()).isEqualTo(2);
    assertThatThrownBy(() -> readWithChecksum(checksum + 1))
        .isInstanceOf(SarigException.class)
        .hasMessageContainingAll("my.sarig", "another lexicon 'hspell'", "039186f6", "039186f5");
  }

  private static Model readWithChecksum(int checksum) {
    byte[] formatTwo = Models.load("released/hspell.sarig").toBytes();
    Map<String, byte[]> sections = Mutations.sectionsOf(Container.Kind.MODEL, formatTwo);
    SectionWriter section = new SectionWriter();
    section.writeInt(checksum);
    assertThat(sections.put("lexicon-checksum", section.toBytes())).isNotNull();
    return Model.read("my.sarig", new ByteArrayInputStream(ModelFile.toBytes(sections)));
  }
}
