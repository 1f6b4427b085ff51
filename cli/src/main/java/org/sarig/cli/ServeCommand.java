package org.sarig.cli;

import java.io.PrintWriter;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.sarig.server.internal.ServedModels;
import org.sarig.server.internal.Server;
import org.sarig.server.internal.ServerSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(name = "serve", description = "Answer over HTTP, as YAP and UDPipe do, and on a page.")
final class ServeCommand implements Callable<Integer> {
  private static final int MAX_PORT = 65_535;
  private static final int MAX_QUEUE = 500;
  private static final int MAX_BODY_MEGABYTES = 500;

  @Spec private CommandSpec spec;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "0 takes any free port. Default: ${DEFAULT-VALUE}.")
  private int port = 8000;

  @Option(
      names = "--host",
      paramLabel = "HOST",
      description =
          "The address to listen on. Default: ${DEFAULT-VALUE}, which only this machine reaches.")
  private String host = "127.0.0.1";

  @Option(
      names = "--model",
      paramLabel = "NAME|PATH",
      description =
          "Serve only these; the first is the default. May be repeated. Default: all bundled.")
  private List<String> models = new ArrayList<>();

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Count.class,
      description = "How many requests run at once. Default: one a core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--queue",
      paramLabel = "N",
      description = "How many more may wait; the next gets 503. Default: ${DEFAULT-VALUE}.")
  private int queue = 64;

  @Option(
      names = "--max-body",
      paramLabel = "MB",
      description = "A larger request gets 413. Default: ${DEFAULT-VALUE}.")
  private int maxBodyMegabytes = 10;

  @Option(
      names = "--allow-origin",
      paramLabel = "ORIGIN",
      description =
          "Let pages of this site, such as https://example.org, call the server; * is any. May be repeated.")
  private List<String> origins = new ArrayList<>();

  @Override
  public Integer call() throws InterruptedException {
    ServerSettings settings = settings();
    PrintWriter messages = spec.commandLine().getErr();
    Server server =
        Server.start(settings, new ServedModels(models), fault -> Failures.report(fault, messages));
    Runtime.getRuntime().addShutdownHook(new Thread(server::close, "sarig-stop"));
    PrintWriter out = spec.commandLine().getOut();
    out.println("Serving on " + server.address());
    out.flush();
    // Only a signal ends the command, through the hook.
    new CountDownLatch(1).await();
    return 0;
  }

  private ServerSettings settings() {
    requireRange("--port", port, 0, MAX_PORT);
    requireRange("--queue", queue, 0, MAX_QUEUE);
    requireRange("--max-body", maxBodyMegabytes, 1, MAX_BODY_MEGABYTES);
    for (String origin : origins) {
      if (!origin.matches("\\*|[a-z][a-z0-9+.-]*://[^/\\sA-Z]+")) {
        throw new ParameterException(
            spec.commandLine(),
            "--allow-origin takes * or a site in lower case without a path, such as https://example.org, not '"
                + origin
                + "'");
      }
    }
    return new ServerSettings(
        new InetSocketAddress(host, port),
        threads,
        queue,
        (long) maxBodyMegabytes << 20,
        Set.copyOf(origins),
        ServerSettings.USUAL_PATIENCE);
  }

  private void requireRange(String flag, int value, int least, int most) {
    if (value < least || value > most) {
      throw new ParameterException(
          spec.commandLine(),
          "%s must be from %d to %d, not %d".formatted(flag, least, most, value));
    }
  }
}
