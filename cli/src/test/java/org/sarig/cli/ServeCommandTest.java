package org.sarig.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sarig.internal.model.Models;

@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ServeCommandTest {
  @Test
  void servesTheBundledModelsAndFinishesARequestAfterSigterm() throws Exception {
    Process sarig =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "serve",
                "--port",
                "0")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try {
      assumeTrue(sarig.supportsNormalTermination());
      String announced = sarig.inputReader(UTF_8).readLine();
      assertThat(announced).matches("Serving on http://127\\.0\\.0\\.1:\\d+/");
      URI address = URI.create(announced.substring("Serving on ".length()));
      assertThat(get(address, "/models"))
          .contains(Models.VARIANTS)
          .contains("\"default_model\":\"iahlt\"");

      try (Socket client = new Socket(address.getHost(), address.getPort())) {
        byte[] body = "{\"text\": \"הילד שיחק בגן .  \"}".getBytes(UTF_8);
        String head =
            "POST /yap/heb/joint HTTP/1.1\r\nConnection: close\r\nContent-Length: "
                + body.length
                + "\r\n\r\n";
        client.getOutputStream().write(head.getBytes(UTF_8));
        // A whole other request gives the server time to take up this one.
        assertThat(get(address, "/process?tokenizer&tagger&data=a"))
            .contains("\"model\":\"iahlt\"");
        sarig.toHandle().destroy();
        while (!get(address, "/models").contains("stopping")) {
          Thread.sleep(20);
        }
        client.getOutputStream().write(body);

        assertThat(new String(client.getInputStream().readAllBytes(), UTF_8))
            .startsWith("HTTP/1.1 200")
            .contains("\"dep_tree\":\"1\\tה\\tה\\tDEF\\tDEF\\t\\t2\\tdef\\t_\\t_\\n");
      }
      assertThat(sarig.waitFor()).isEqualTo(128 + 15);
    } finally {
      sarig.destroyForcibly();
    }
  }

  private static String get(URI server, String path) throws IOException {
    try (Socket client = new Socket(server.getHost(), server.getPort())) {
      client.getOutputStream().write(("GET " + path + " HTTP/1.0\r\n\r\n").getBytes(UTF_8));
      return new String(client.getInputStream().readAllBytes(), UTF_8);
    }
  }

  @Test
  void aBusyPortOrAMissingModelStopsTheStart(@TempDir Path folder) throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Run busy = Run.sarig("serve", "--port", taken.getLocalPort());
      Run missing = Run.sarig("serve", "--port", 0, "--model", folder.resolve("my.sarig"));

      assertThat(List.of(busy.status(), missing.status())).containsOnly(1);
      assertThat(busy.err()).startsWith("sarig: cannot listen on 127.0.0.1, port ").hasLineCount(1);
      assertThat(missing.err()).contains("my.sarig: no such model file").hasLineCount(1);
    }
  }

  @ParameterizedTest
  @CsvSource({"--port,70000", "--queue,-1", "--max-body,0", "--allow-origin,https://example.org/"})
  void aValueOutOfRangeIsWrongUsage(String flag, String value) {
    Run run = Run.sarig("serve", flag, value);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(flag, value);
  }
}
