package org.sarig.server.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Phaser;
import java.util.function.Consumer;
import org.sarig.SarigException;

/**
 * Takes each exchange from its headers to its answer. A worker is held only between the request's
 * last byte and the answer's first, so a client's pace never matters to another.
 */
final class Dispatcher implements HttpHandler {
  private static final int OK = 200;
  private static final int NO_CONTENT = 204;
  private static final int PIECE = 1 << 14;
  private static final int MEGABYTE = 1 << 20;
  private static final String JSON = "application/json";
  private static final String PAGE_POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; connect-src 'self';"
          + " img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  private record Answer(int status, String type, Spool body) {}

  private final long maxBodyBytes;
  private final Map<String, Route> routes;
  private final CrossOrigin crossOrigin;
  private final Workers workers;
  private final ClientThreads clients;
  private final Consumer<Throwable> faults;

  /** The server and each exchange under way are its parties. It ends when all have left. */
  private final Phaser underWay = new Phaser(1);

  private volatile boolean finishing;

  Dispatcher(
      ServerSettings settings,
      Map<String, Route> routes,
      ClientThreads clients,
      Consumer<Throwable> faults) {
    this.maxBodyBytes = settings.maxBodyBytes();
    this.routes = Map.copyOf(routes);
    this.crossOrigin = new CrossOrigin(settings.origins());
    this.workers = new Workers(settings.threads(), settings.queue());
    this.clients = clients;
    this.faults = faults;
  }

  /** Refuses new requests, and waits until the others are answered. */
  synchronized void finish() {
    if (!finishing) {
      finishing = true;
      underWay.awaitAdvance(underWay.arriveAndDeregister());
    }
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    // Asked twice, since the end may begin while this exchange registers.
    if (finishing || underWay.register() < 0) {
      send(exchange, refuse(exchange, new Refusal(Refusal.UNAVAILABLE, "the server is stopping")));
      return;
    }
    try {
      send(exchange, answerOrRefuse(exchange));
    } finally {
      underWay.arriveAndDeregister();
    }
  }

  private Answer answerOrRefuse(HttpExchange exchange) throws IOException {
    try {
      return answer(exchange);
    } catch (Refusal refusal) {
      return refuse(exchange, refusal);
    } catch (SarigException e) {
      return refuse(exchange, Refusal.badRequest(String.valueOf(e.getMessage())));
    } catch (OutOfMemoryError e) {
      faults.accept(e);
      return refuse(exchange, new Refusal(Refusal.UNAVAILABLE, "the server is out of memory"));
    } catch (RuntimeException | StackOverflowError e) {
      faults.accept(e);
      return refuse(
          exchange,
          new Refusal(Refusal.INTERNAL_ERROR, "the server failed; its log has the cause"));
    }
  }

  private Answer answer(HttpExchange exchange) throws IOException {
    if (crossOrigin.admitAndIsPreflight(exchange)) {
      return new Answer(NO_CONTENT, JSON, new Spool());
    }
    String path = path(exchange);
    Route route = routes.get(path);
    if (route instanceof Route.Fixed fixed) {
      return new Answer(OK, fixed.type(), Spool.of(fixed.content().getBytes(UTF_8)));
    }
    if (route instanceof Route.Computed computed) {
      try (Spool body = new Spool()) {
        receive(exchange, body);
        clients.stopClock();
        return new Answer(OK, JSON, compute(exchange, computed, body));
      }
    }
    throw new Refusal(Refusal.NOT_FOUND, "there is no route " + Refusal.quoted(path));
  }

  private void receive(HttpExchange exchange, Spool body) throws IOException {
    String declared = header(exchange, "Content-Length");
    // The JDK has refused a length that is no number. A chunked body has none, and is counted.
    if ((!declared.isEmpty() && Long.parseLong(declared) > maxBodyBytes)
        || !copy(exchange.getRequestBody(), body.output(), maxBodyBytes)) {
      throw new Refusal(
          Refusal.TOO_LARGE,
          "the body is larger than " + maxBodyBytes + " bytes; send the text in parts");
    }
  }

  private Spool compute(HttpExchange exchange, Route.Computed route, Spool body)
      throws IOException {
    String query = Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), "");
    try (Workers.Turn turn = workers.admit(body.size())) {
      Request request = new Request(query, header(exchange, "Content-Type"), body, turn);
      return Json.object(json -> route.answer(request, json));
    }
  }

  /** YAP's clients expect the cause in JSON, and UDPipe's in plain text. */
  private static Answer refuse(HttpExchange exchange, Refusal refusal) throws IOException {
    if (refusal.status() == Refusal.UNAVAILABLE) {
      exchange.getResponseHeaders().set("Retry-After", "1");
    }
    String cause = String.valueOf(refusal.getMessage());
    return path(exchange).startsWith(YapRoutes.ROOT)
        ? new Answer(
            refusal.status(), JSON, Json.object(json -> json.writeStringField("error", cause)))
        : new Answer(refusal.status(), "text/plain", Spool.of((cause + "\n").getBytes(UTF_8)));
  }

  private void send(HttpExchange exchange, Answer answer) throws IOException {
    clients.restartClock();
    Headers headers = exchange.getResponseHeaders();
    headers.set("Content-Type", answer.type() + "; charset=utf-8");
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("Content-Security-Policy", PAGE_POLICY);
    try (exchange;
        Spool body = answer.body()) {
      if (body.size() == 0 || exchange.getRequestMethod().equals("HEAD")) {
        exchange.sendResponseHeaders(answer.status(), -1);
        return;
      }
      exchange.sendResponseHeaders(answer.status(), body.size());
      copy(body.input(), exchange.getResponseBody(), body.size());
      exchange.getResponseBody().flush();
      // Closing on a client that still sends would reset the connection, and lose it the answer.
      exchange.getRequestBody().transferTo(OutputStream.nullOutputStream());
    }
  }

  /** Copies from or to the client, and returns false as soon as the bytes pass the limit. */
  private boolean copy(InputStream from, OutputStream to, long limit) throws IOException {
    byte[] piece = new byte[PIECE];
    long copied = 0;
    for (int length = from.read(piece); length >= 0; length = from.read(piece)) {
      if (copied + length > limit) {
        return false;
      }
      to.write(piece, 0, length);
      if ((copied + length) / MEGABYTE > copied / MEGABYTE) {
        clients.restartClock();
      }
      copied += length;
    }
    return true;
  }

  private static String path(HttpExchange exchange) {
    return Objects.requireNonNullElse(exchange.getRequestURI().getPath(), "");
  }

  private static String header(HttpExchange exchange, String name) {
    return Objects.requireNonNullElse(exchange.getRequestHeaders().getFirst(name), "");
  }
}
