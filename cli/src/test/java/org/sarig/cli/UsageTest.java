package org.sarig.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class UsageTest {
  @Test
  void helpGoesToStandardOutput() {
    Run run = Run.sarig("--help");

    assertThat(run.status()).isZero();
    assertThat(run.out()).startsWith("Usage: sarig");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void noCommandIsWrongUsageAndListsTheCommands() {
    Run run = Run.sarig();

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("Commands:");
  }

  @Test
  void anUnknownCommandIsWrongUsage() {
    Run run = Run.sarig("pars");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("'pars'", "sarig --help");
  }
}
