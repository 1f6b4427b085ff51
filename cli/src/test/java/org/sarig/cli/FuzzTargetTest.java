package org.sarig.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A fuzzer whose seeds are refused never gets past the first check. */
class FuzzTargetTest {
  static Set<String> names() {
    return FuzzTarget.all().keySet();
  }

  @ParameterizedTest
  @MethodSource("names")
  void theSeedsAreSoundAndGarbageIsNot(String name, @TempDir Path scratch) throws IOException {
    FuzzTarget target = FuzzTarget.all().get(name).make(scratch);

    assertThat(target.seeds()).isNotEmpty();
    for (byte[] seed : target.seeds()) {
      target.use().accept(seed);
    }
    assertThat(target.accepts(new byte[] {0, 1, -1, 0, 0, 2, -2})).isFalse();
  }
}
