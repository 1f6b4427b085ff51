package org.sarig.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.sarig.SarigException;
import org.sarig.internal.io.modelfile.Container;
import org.sarig.internal.io.modelfile.ModelFile;
import org.sarig.internal.io.modelfile.SectionWriter;
import org.sarig.internal.io.modelfile.Setting;
import org.sarig.internal.io.modelfile.Tuning;
import org.sarig.internal.testing.Mutations;
import org.sarig.internal.testing.TinyModels;

/** What a model's file holds beyond its weights. */
class ModelFormatTest {
  private static Model read(byte[] file) {
    return Model.read("my.sarig", new ByteArrayInputStream(file));
  }

  private static byte[] withSection(Model model, String name, Consumer<SectionWriter> content) {
    Map<String, byte[]> sections =
        new HashMap<>(Mutations.sectionsOf(Container.Kind.MODEL, model.toBytes()));
    SectionWriter out = new SectionWriter();
    content.accept(out);
    sections.put(name, out.toBytes());
    return ModelFile.toBytes(sections);
  }

  @Test
  void aModelKeepsTheSettingsThatItWasTrainedWith() {
    Model narrow =
        read(TinyModels.train(o -> o.tuning = Tuning.USUAL.with(Setting.READINGS, 1)).toBytes());
    assertThat(narrow.formatVersion()).isEqualTo(2);
    assertThat(narrow.analyzer().analyze("בצקרף").all()).hasSize(1);
    assertThat(TinyModels.joint().analyzer().analyze("בצקרף").all()).hasSizeGreaterThan(1);
  }

  @Test
  void aSettingOutOfRangeIsRefused() {
    byte[] file =
        withSection(
            TinyModels.joint(),
            "tuning",
            out -> {
              out.writeCount(1);
              out.writeEnum(Setting.READINGS);
              out.writeDouble(Double.NaN);
            });
    assertThatThrownBy(() -> read(file)).hasMessageContaining("READINGS is out of range");
  }

  @Test
  void anUnknownSectionIsNotPassedOver() {
    byte[] file = withSection(TinyModels.joint(), "telepathy", out -> out.writeCount(1));
    assertThatThrownBy(() -> read(file))
        .isInstanceOf(SarigException.class)
        .hasMessageContainingAll("my.sarig", "'telepathy'", "newer Sarig");
  }
}
