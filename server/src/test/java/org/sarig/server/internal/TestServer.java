package org.sarig.server.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** A server on a free port of the loopback address, and a client for it. */
final class TestServer implements AutoCloseable {
  static final String FORM = "application/x-www-form-urlencoded";
  static final int MAX_BODY = 1 << 20;

  record Reply(int status, String body, java.net.http.HttpHeaders headers) {
    JsonNode json() throws IOException {
      return new ObjectMapper().readTree(body);
    }

    String field(String name) throws IOException {
      assertThat(status).as(body).isEqualTo(200);
      return json().required(name).asText();
    }
  }

  final List<Throwable> faults = Collections.synchronizedList(new ArrayList<>());
  final Server server;
  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  TestServer(Object... models) {
    ServedModels served = new ServedModels(Stream.of(models).map(String::valueOf).toList());
    server = Server.start(settings(2, 8, ServerSettings.USUAL_PATIENCE), served, faults::add);
  }

  TestServer(ServerSettings settings, Map<String, Route> routes) {
    server = Server.start(settings, routes, faults::add);
  }

  static ServerSettings settings(int threads, int queue, Duration patience, String... origins) {
    InetSocketAddress address = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    return new ServerSettings(address, threads, queue, MAX_BODY, Set.of(origins), patience);
  }

  static String form(String... namesAndValues) {
    StringJoiner form = new StringJoiner("&");
    for (int i = 0; i < namesAndValues.length; i += 2) {
      form.add(namesAndValues[i] + "=" + URLEncoder.encode(namesAndValues[i + 1], UTF_8));
    }
    return form.toString();
  }

  HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(server.address().resolve(path));
  }

  CompletableFuture<Reply> begin(HttpRequest.Builder request) {
    return client
        .sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
        .thenApply(reply -> new Reply(reply.statusCode(), reply.body(), reply.headers()));
  }

  Reply send(HttpRequest.Builder request) {
    return begin(request).join();
  }

  Reply get(String path) {
    return send(request(path));
  }

  Reply post(String path, String type, byte[] body) {
    return send(
        request(path)
            .header("Content-Type", type)
            .POST(HttpRequest.BodyPublishers.ofByteArray(body)));
  }

  /** Opens a connection, and sends the start of a request. */
  Socket connect(String start) throws IOException {
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.address().getPort());
    socket.getOutputStream().write(start.getBytes(UTF_8));
    return socket;
  }

  @Override
  public void close() {
    server.close();
    assertThat(faults).isEmpty();
  }
}
