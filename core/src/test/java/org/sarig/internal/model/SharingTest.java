package org.sarig.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.lattice.TokenLattice;
import org.sarig.internal.testing.TinyModels;

class SharingTest {
  @TempDir Path folder;

  /** A cached token gives the very same lattice again. */
  private static TokenLattice lattice(Engine engine) {
    return engine.analyze(Sentence.ofForms(List.of("בצקרף"))).tokens().get(0).lattice();
  }

  @Test
  void enginesOfOneModelAndWordListShareOneCache() throws IOException {
    List<Path> words = List.of(Files.writeString(folder.resolve("words.tsv"), "צקרף\tצקרף\tADJ\n"));
    Engine plain = Engine.shared(TinyModels.joint(), List.of(), null, 0);
    Engine listed = Engine.shared(TinyModels.joint(), words, null, 0);
    assertThat(lattice(plain.withBeam(1))).isSameAs(lattice(plain)).isNotEqualTo(lattice(listed));
    assertThat(lattice(Engine.shared(TinyModels.joint(), words, null, 2)))
        .isSameAs(lattice(listed));
  }

  @Test
  void aModelThatNothingUsesIsFreed() {
    Path first = folder.resolve("first.sarig");
    Path second = folder.resolve("second.sarig");
    TinyModels.joint().save(first);
    TinyModels.joint().save(second);
    WeakReference<Model> dropped =
        new WeakReference<>(
            Engine.shared(Models.load(first.toString()), List.of(), null, 0).model());
    Model kept = Models.load(second.toString());
    System.gc();
    assertThat(dropped.get()).isNull();
    assertThat(Models.load(second.toString())).isSameAs(kept);
  }
}
