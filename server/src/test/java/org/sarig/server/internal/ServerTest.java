package org.sarig.server.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sarig.server.internal.TestServer.Reply;

/** The limits, on routes that do no more than the test needs. A timeout only ends a hang. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ServerTest {
  private static final Duration FOREVER = Duration.ofHours(1);

  private final CountDownLatch entered = new CountDownLatch(1);
  private final CompletableFuture<Boolean> released = new CompletableFuture<>();

  private TestServer start(int queue, Duration patience, String... origins) {
    Route.Computed size = (request, json) -> json.writeNumberField("size", request.body().size());
    Route.Computed huge = (request, json) -> json.writeStringField("text", "a".repeat(32 << 20));
    Route.Computed held =
        (request, json) -> {
          entered.countDown();
          json.writeBooleanField("done", released.join());
        };
    Route.Computed lengthy =
        (request, json) -> {
          entered.countDown();
          while (!released.isDone()) {
            request.turn().share();
          }
        };
    Route.Computed broken =
        (request, json) -> {
          throw new IllegalStateException("a bug");
        };
    return new TestServer(
        TestServer.settings(1, queue, patience, origins),
        Map.of(
            "/size", size, "/huge", huge, "/held", held, "/lengthy", lengthy, "/broken", broken));
  }

  private static String statusLine(Socket socket) throws IOException {
    return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
  }

  @Test
  void aBodyPastTheLimitGets413() throws IOException {
    byte[] large = new byte[8 * TestServer.MAX_BODY];
    try (TestServer server = start(1, FOREVER);
        Socket announced =
            server.connect("POST /size HTTP/1.1\r\nContent-Length: 9000000000\r\n\r\n")) {
      HttpRequest.BodyPublisher chunked =
          HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(large));

      assertThat(statusLine(announced)).startsWith("HTTP/1.1 413");
      assertThat(server.post("/size", "text/plain", large).status()).isEqualTo(413);
      assertThat(server.send(server.request("/size").POST(chunked)).status()).isEqualTo(413);
      assertThat(server.post("/size", "text/plain", new byte[TestServer.MAX_BODY]).field("size"))
          .isEqualTo("1048576");
    }
  }

  @Test
  void pastTheQueueARequestGets503() throws Exception {
    try (TestServer server = start(1, FOREVER)) {
      CompletableFuture<Reply> running = server.begin(server.request("/held"));
      entered.await();
      CompletableFuture<Reply> second = server.begin(server.request("/size"));
      CompletableFuture<Reply> third = server.begin(server.request("/size"));
      Reply refused = second.applyToEither(third, reply -> reply).join();
      released.complete(true);

      assertThat(refused.headers().firstValue("Retry-After")).isPresent();
      assertThat(Stream.of(running, second, third).map(reply -> reply.join().status()))
          .containsExactlyInAnyOrder(200, 200, 503);
    }
  }

  @Test
  void aShortRequestPassesALongOne() throws Exception {
    try (TestServer server = start(1, FOREVER)) {
      CompletableFuture<Reply> lengthy = server.begin(server.request("/lengthy"));
      entered.await();

      assertThat(server.get("/size").status()).isEqualTo(200);
      released.complete(true);
      assertThat(lengthy.join().status()).isEqualTo(200);
    }
  }

  @Test
  @SuppressWarnings("try") // The connections only have to be open.
  void slowAndVanishedClientsHoldNoWorker() throws IOException {
    try (TestServer server = start(0, FOREVER)) {
      try (Socket inHeaders = server.connect("POST /size HT");
          Socket inBody = server.connect("POST /size HTTP/1.1\r\nContent-Length: 9\r\n\r\nabc");
          Socket notReading = server.connect("GET /huge HTTP/1.1\r\n\r\n")) {
        assertThat(statusLine(notReading)).startsWith("HTTP/1.1 200");
        assertThat(server.get("/size").status()).isEqualTo(200);
      }
      assertThat(server.get("/size").status()).isEqualTo(200);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"POST /size HT", "POST /size HTTP/1.1\r\nContent-Length: 9\r\n\r\nabc"})
  void aClientThatStallsIsHungUpOn(String start) throws IOException {
    try (TestServer server = start(0, Duration.ofMillis(300));
        Socket stalled = server.connect(start)) {
      assertThat(statusLine(stalled)).isNull();
    }
  }

  @Test
  void closingFinishesWhatIsUnderWayAndRefusesTheRest() throws Exception {
    try (TestServer server = start(1, FOREVER)) {
      CompletableFuture<Reply> running = server.begin(server.request("/held"));
      entered.await();
      CompletableFuture<Void> closed = CompletableFuture.runAsync(server.server::close);
      Reply late = server.get("/");
      while (late.status() == 404) {
        late = server.get("/");
      }

      assertThat(late.body()).contains("stopping");
      assertThat(closed).isNotDone();
      released.complete(true);
      assertThat(running.join().field("done")).isEqualTo("true");
      closed.join();
    }
  }

  @Test
  void onlyTheServersOwnPageAndAllowedSitesMayCall() {
    try (TestServer server = start(1, FOREVER, "https://friend.example")) {
      String own = "http://" + server.server.address().getAuthority();
      Reply stranger =
          server.send(server.request("/size").header("Origin", "https://other.example"));
      Reply preflight =
          server.send(
              server
                  .request("/size")
                  .header("Origin", "https://friend.example")
                  .method("OPTIONS", HttpRequest.BodyPublishers.noBody()));

      assertThat(stranger.status()).isEqualTo(403);
      assertThat(stranger.headers().firstValue("Access-Control-Allow-Origin")).isEmpty();
      assertThat(preflight.status()).isEqualTo(204);
      assertThat(preflight.headers().firstValue("Access-Control-Allow-Origin"))
          .hasValue("https://friend.example");
      assertThat(server.send(server.request("/size").header("Origin", own)).status())
          .isEqualTo(200);
    }
  }

  @Test
  void aBugGets500AndIsLoggedAndFreesItsWorker() {
    try (TestServer server = start(0, FOREVER)) {
      Reply reply = server.get("/broken");

      assertThat(reply.status()).isEqualTo(500);
      assertThat(reply.body()).doesNotContain("a bug");
      assertThat(server.faults.remove(0)).hasMessage("a bug");
      assertThat(server.get("/size").status()).isEqualTo(200);
    }
  }
}
