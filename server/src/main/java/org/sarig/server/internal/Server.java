package org.sarig.server.internal;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.sarig.SarigException;

/** A running service. Closing it finishes the requests that are under way. */
public final class Server implements AutoCloseable {
  private static final String NO_DELAY = "sun.net.httpserver.nodelay";

  private final InetAddress listening;
  private final HttpServer http;
  private final ClientThreads clients;
  private final Dispatcher dispatcher;

  private Server(
      InetAddress listening, HttpServer http, ClientThreads clients, Dispatcher dispatcher) {
    this.listening = listening;
    this.http = http;
    this.clients = clients;
    this.dispatcher = dispatcher;
  }

  /** Starts to listen. The server's own faults, and never a client's, go to {@code faults}. */
  public static Server start(
      ServerSettings settings, ServedModels models, Consumer<Throwable> faults) {
    Map<String, Route> routes = new HashMap<>();
    routes.putAll(new YapRoutes(models).byPath());
    routes.putAll(new UdpipeRoutes(models).byPath());
    routes.putAll(new PageRoutes(models).byPath());
    return start(settings, routes, faults);
  }

  static Server start(
      ServerSettings settings, Map<String, Route> routes, Consumer<Throwable> faults) {
    // Headers and body are two writes, and the second would wait 40 ms for the client's ACK.
    System.getProperties().putIfAbsent(NO_DELAY, "true");
    InetSocketAddress address = settings.address();
    HttpServer http;
    try {
      http = HttpServer.create(address, ClientThreads.MAX);
    } catch (IOException e) {
      throw new SarigException(
          "cannot listen on %s, port %d: %s"
              .formatted(address.getHostString(), address.getPort(), e.getMessage()),
          e);
    }
    ClientThreads clients = new ClientThreads(settings.patience());
    Dispatcher dispatcher = new Dispatcher(settings, routes, clients, faults);
    http.createContext("/", dispatcher);
    http.setExecutor(clients);
    http.start();
    return new Server(address.getAddress(), http, clients, dispatcher);
  }

  /** Returns the address of the page, with the port that was really bound. */
  public URI address() {
    String host = listening.getHostAddress();
    return URI.create(
        "http://"
            + (host.contains(":") ? "[" + host + "]" : host)
            + ":"
            + http.getAddress().getPort()
            + "/");
  }

  @Override
  public void close() {
    // Java 17's own stop(delay) waits out the whole delay when it has nothing to wait for.
    dispatcher.finish();
    http.stop(0);
    clients.close();
  }
}
