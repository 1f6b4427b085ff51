package org.sarig.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.sarig.SarigException;
import org.sarig.internal.testing.TinyModels;
import org.sarig.server.internal.ServedModels;
import org.sarig.server.internal.Server;
import org.sarig.server.internal.ServerSettings;

/** The bodies of requests, sent to a server of its own that lives as long as the JVM. */
final class RequestFuzzTarget {
  private static final String JSON = "application/json";
  private static final String FORM = "application/x-www-form-urlencoded";
  private static final String ARC = "0\\t1\\tאכל\\tאכל\\tVERB\\tVERB\\t_\\t1\\n\\n";

  private record Call(String path, String type, String seed) {}

  private static final List<Call> CALLS =
      List.of(
          new Call("yap/heb/joint", JSON, "{\"text\": \"הילד אכל  \"}"),
          new Call("yap/heb/md", JSON, "{\"amblattice\": \"" + ARC + "\"}"),
          new Call("yap/heb/dep", JSON, "{\"disamblattice\": \"" + ARC + "\"}"),
          new Call("page/parse", FORM, "model=spmrl&data=הילד+אכל."),
          new Call("process", FORM, "tokenizer=ranges;presegmented&tagger&parser&data=בגן%0Aאכל."),
          new Call("process", FORM, "input=horizontal&output=vertical&tagger=&data=הילד+בגן"),
          new Call(
              "process",
              FORM,
              "input=conllu&output=plaintext&parser&data=1\tאכל\t_\tVERB\t_\t_\t_\t_\t_\tSpacesAfter=\\n\n\n"),
          new Call(
              "process",
              "multipart/form-data; boundary=b",
              """
              --b\r
              Content-Disposition: form-data; name="tokenizer"\r
              \r
              \r
              --b\r
              Content-Disposition: form-data; name="data"\r
              \r
              בגן\r
              --b--\r
              """));

  private RequestFuzzTarget() {}

  static FuzzTarget make(Path scratch) throws IOException {
    // YAP's routes ask for the model of this name.
    Path model = scratch.resolve("spmrl.sarig");
    TinyModels.joint().save(model);
    InetSocketAddress loopback = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    AtomicReference<Throwable> fault = new AtomicReference<>();
    Server server =
        Server.start(
            new ServerSettings(loopback, 1, 1, 1 << 20, Set.of(), ServerSettings.USUAL_PATIENCE),
            new ServedModels(List.of(model.toString())),
            fault::set);
    return new FuzzTarget(
        IntStream.range(0, CALLS.size())
            .mapToObj(i -> FuzzTarget.withChoice(i, CALLS.get(i).seed.getBytes(UTF_8)))
            .toList(),
        input -> {
          int status =
              post(server.address(), FuzzTarget.chosen(CALLS, input), FuzzTarget.content(input));
          if (status == HttpURLConnection.HTTP_BAD_REQUEST) {
            throw new SarigException("refused");
          }
          if (status != HttpURLConnection.HTTP_OK) {
            throw new AssertionError("status " + status, fault.get());
          }
        });
  }

  private static int post(URI server, Call call, byte[] body) throws IOException {
    HttpURLConnection http =
        (HttpURLConnection) server.resolve(call.path).toURL().openConnection(Proxy.NO_PROXY);
    http.setRequestProperty("Content-Type", call.type);
    http.setDoOutput(true);
    http.getOutputStream().write(body);
    int status = http.getResponseCode();
    try (InputStream answer =
        status == HttpURLConnection.HTTP_OK ? http.getInputStream() : http.getErrorStream()) {
      answer.transferTo(OutputStream.nullOutputStream());
    }
    return status;
  }
}
