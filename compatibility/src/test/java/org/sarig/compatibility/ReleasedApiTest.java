package org.sarig.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ReleasedApiTest {
  @Test
  void nothingThatWasReleasedIsGone() throws Exception {
    List<String> released = Files.readAllLines(Path.of("released/api.txt"));
    Set<String> today = PublicSurface.list();

    assertThat(released).isNotEmpty();
    assertThat(
            released.stream()
                .filter(fact -> !today.contains(fact))
                .filter(fact -> !today.contains(fact.replaceFirst("^protected ", "public "))))
        .as("released, and now gone")
        .isEmpty();
  }
}
