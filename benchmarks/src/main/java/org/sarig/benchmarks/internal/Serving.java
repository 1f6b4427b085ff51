package org.sarig.benchmarks.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sarig.SarigException;

/**
 * Loads {@code sarig serve} from many clients on loopback, beside {@code sarig parse}. Both are the
 * real command, and both are timed from their start on the same text, so neither has a warmer JVM
 * or cache.
 */
final class Serving {
  private static final int CLIENTS = 16;
  private static final String HEAP = "-Xmx512m";
  private static final double LEAST_SHARE = 0.8;

  private final Setup setup;
  private final int threads = Runtime.getRuntime().availableProcessors();
  private final List<String> paragraphs;
  private final AtomicInteger requests = new AtomicInteger();
  private final AtomicInteger failures = new AtomicInteger();

  private Serving(Setup setup) {
    this.setup = setup;
    paragraphs = setup.corpus().take(setup.words());
  }

  static String measure(Setup setup, Duration length) throws Exception {
    return new Serving(setup).measure(length);
  }

  private String measure(Duration length) throws Exception {
    // Otherwise the client keeps only five connections open.
    System.setProperty("http.maxConnections", Integer.toString(CLIENTS));
    // The launcher may have to build first, which must not be timed.
    Processes.time(setup.sarig("", "--version"));
    long start = System.nanoTime();
    Process server =
        setup
            .sarig(HEAP, "serve", "--port", 0, "--model", setup.model(), "--threads", threads)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    double seconds;
    double halfway;
    double atEnd;
    try {
      URI route = address(server).resolve("/process?tokenizer&tagger&parser");
      load(route, length.dividedBy(2));
      long paused = System.nanoTime();
      halfway = liveMegabytes(server);
      start += System.nanoTime() - paused;
      load(route, length.dividedBy(2));
      seconds = (System.nanoTime() - start) / 1e9;
      atEnd = liveMegabytes(server);
    } finally {
      server.destroy();
      server.waitFor();
    }
    return report(seconds, halfway, atEnd);
  }

  private static URI address(Process server) throws IOException {
    String announced = server.inputReader(UTF_8).readLine();
    if (announced == null) {
      throw new SarigException("sarig serve did not start");
    }
    return URI.create(announced.substring(announced.indexOf("http")));
  }

  /** Returns the paragraph of a request. The text starts again when it runs out. */
  private String text(int request) {
    return paragraphs.get(request % paragraphs.size()) + "\n\n";
  }

  private void load(URI route, Duration length) throws InterruptedException {
    long end = System.nanoTime() + length.toNanos();
    Runnable client =
        () -> {
          while (System.nanoTime() - end < 0) {
            if (!succeeds(route, text(requests.getAndIncrement()))) {
              failures.incrementAndGet();
            }
          }
        };
    List<Thread> clients = Stream.generate(() -> new Thread(client)).limit(CLIENTS).toList();
    clients.forEach(Thread::start);
    for (Thread thread : clients) {
      thread.join();
    }
  }

  /** The JDK's older client is the cheaper one, and the clients share the server's cores. */
  private static boolean succeeds(URI route, String text) {
    byte[] form = ("data=" + URLEncoder.encode(text, UTF_8)).getBytes(UTF_8);
    try {
      HttpURLConnection connection =
          (HttpURLConnection) route.toURL().openConnection(Proxy.NO_PROXY);
      connection.setDoOutput(true);
      // With a fixed length, it does not repeat a failed request in silence.
      connection.setFixedLengthStreamingMode(form.length);
      connection.getOutputStream().write(form);
      try (InputStream answer = connection.getInputStream()) {
        return answer.transferTo(OutputStream.nullOutputStream()) > form.length;
      }
    } catch (IOException e) {
      return false;
    }
  }

  /** A histogram of the heap collects the garbage first, and ends with the total of the rest. */
  private static double liveMegabytes(Process server) throws IOException {
    Process histogram =
        Processes.of(Processes.jdkTool("jcmd"), server.pid(), "GC.class_histogram").start();
    String table = new String(histogram.getInputStream().readAllBytes(), UTF_8);
    Matcher total = Pattern.compile("Total +\\d+ +(\\d+)").matcher(table);
    if (!total.find()) {
      throw new SarigException("jcmd cannot read the server's heap: " + table.strip());
    }
    return Double.parseDouble(total.group(1)) / (1 << 20);
  }

  private String report(double serveSeconds, double halfway, double atEnd) throws Exception {
    Path sent = setup.work().resolve("served.txt");
    Path parsed = setup.work().resolve("served.conllu");
    Files.writeString(
        sent,
        IntStream.range(0, requests.get()).mapToObj(this::text).collect(Collectors.joining()));
    double parseSeconds =
        Processes.time(
            setup.sarig(
                HEAP, "parse", "--model", setup.model(), "--threads", threads, sent, "-o", parsed));
    long words = Timing.wordsIn(parsed);
    Table table = Table.ofTargets();
    table.target(
        "Failed requests of " + CLIENTS + " clients",
        failures + " of " + requests,
        "none",
        failures.get() == 0);
    table.target(
        "Live heap halfway and at the end, with " + HEAP,
        Table.number(halfway, 0) + " and " + Table.number(atEnd, 0) + " MB",
        "no growth",
        atEnd <= Scaling.HEAP_TOLERANCE * halfway);
    table.atLeast(
        "Words a second on %d threads, serve (%s) over parse (%s)"
            .formatted(
                threads,
                Table.number(words / serveSeconds, 0),
                Table.number(words / parseSeconds, 0)),
        parseSeconds / serveSeconds,
        LEAST_SHARE);
    return table.toString();
  }
}
