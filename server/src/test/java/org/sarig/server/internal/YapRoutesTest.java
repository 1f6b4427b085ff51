package org.sarig.server.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sarig.internal.testing.TinyModels;
import org.sarig.server.internal.TestServer.Reply;

class YapRoutesTest {
  private static final String TEXT = "הילד אכל עוגה בגן .  הכלב סגר דלת .  ";
  private static TestServer server;

  @BeforeAll
  static void start(@TempDir Path folder) {
    TinyModels.joint().save(folder.resolve("spmrl.sarig"));
    server = new TestServer(folder.resolve("spmrl.sarig"));
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static Reply call(String route, String key, String value) throws IOException {
    return server.post(
        "/yap/heb/" + route,
        "application/json",
        new ObjectMapper().writeValueAsBytes(Map.of(key, value)));
  }

  private static List<String[]> rows(String file) {
    return file.lines().filter(line -> !line.isEmpty()).map(line -> line.split("\t", -1)).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"joint", "pipeline"})
  void answersWithYapsThreeFiles(String route) throws IOException {
    Reply reply = call(route, "text", TEXT);

    assertThat(reply.json().fieldNames())
        .toIterable()
        .containsExactly("ma_lattice", "md_lattice", "dep_tree");
    assertThat(rows(reply.field("ma_lattice"))).allMatch(row -> row.length == 8);
    assertThat(reply.field("md_lattice"))
        .startsWith("0\t1\tה\tה\tDET\tDET\t_\t1\n")
        .endsWith("\t4\n\n");
    assertThat(reply.field("dep_tree")).startsWith("1\tה\tה\tDET\tDET\t\t2\tdet\t_\t_\n");
    assertThat(reply.field("dep_tree").split("\n\n", -1)).hasSize(3);
    assertThat(rows(reply.field("dep_tree")))
        .allMatch(row -> row.length == 10 && !row[5].equals("_"));
  }

  @Test
  void theStagesInTurnGiveWhatThePipelineGives() throws IOException {
    Reply whole = call("pipeline", "text", TEXT);
    String lattice = call("ma", "Text", TEXT).field("ma_lattice");
    String mapping = call("md", "amb_lattice", lattice).field("md_lattice");

    assertThat(lattice).isEqualTo(whole.field("ma_lattice"));
    assertThat(mapping).isEqualTo(whole.field("md_lattice"));
    assertThat(call("dep", "DisambLattice", mapping).field("dep_tree"))
        .isEqualTo(whole.field("dep_tree"));
  }

  @Test
  void takesGetWithABodyAndSkipsEmptySentences() throws IOException {
    String body =
        "{\"other\": [1, {}], \"text\": \"  " + TEXT.replace(".  ה", ".     ה").strip() + "\"}";
    Reply reply =
        server.send(
            server
                .request("/yap/heb/joint")
                .method("GET", HttpRequest.BodyPublishers.ofString(body)));

    assertThat(reply.field("dep_tree")).isEqualTo(call("joint", "text", TEXT).field("dep_tree"));
    assertThat(call("joint", "text", "  ").field("dep_tree")).isEmpty();
  }

  @Test
  void choosesOnlyAmongThePathsOfAPrunedLatticeWithEscapes() throws IOException {
    String pruned = "0\t1\tהילד\tהילד\tVERB\tVERB\t_\t1\n\n";
    String escaped = pruned.replace("\t", "\\t").replace("\n", "\\n");

    assertThat(call("md", "amblattice", escaped).field("md_lattice")).isEqualTo(pruned);
  }

  @Test
  void aBackslashInATokenSurvivesTheStages() throws IOException {
    String lattice = call("ma", "text", "C:\\temp\\new").field("ma_lattice");

    assertThat(call("md", "amblattice", lattice).field("md_lattice")).contains("\tC:\\temp\\new\t");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ma  | {"text":                | bad JSON at line: 1
      ma  | ''                      | must be an object
      ma  | {"text": "a"} {}        | more after the object
      ma  | {"text": 3}             | must be a string
      dep | {"text": "a"}           | lacks the key 'disamblattice'
      md  | {"amblattice": "0\\t1"} | amblattice, line 1
      """)
  void badInputGets400WithItsCause(String route, String body, String cause) throws IOException {
    Reply reply = server.post("/yap/heb/" + route, "application/json", body.getBytes(UTF_8));

    assertThat(reply.status()).isEqualTo(400);
    assertThat(reply.json().required("error").asText()).contains(cause);
  }

  static Stream<Arguments> brokenJson() {
    return Stream.of(
        arguments("{", "expected close marker for Object"),
        arguments("{\"a\": [1}", "expected ']'"),
        arguments("{/* a */}", "maybe a (non-standard) comment?"),
        arguments("{\"a\": NaN}", "Non-standard token 'NaN'"),
        arguments("{\"a\": +1}", "does not allow numbers to have plus signs"),
        arguments("{\"a\": " + "[".repeat(2000), "exceeds the maximum allowed (1000)"));
  }

  @ParameterizedTest
  @MethodSource("brokenJson")
  void anErrorInJsonEndsWithItsCause(String body, String cause) throws IOException {
    Reply reply = server.post("/yap/heb/ma", "application/json", body.getBytes(UTF_8));

    assertThat(reply.json().required("error").asText()).startsWith("bad JSON").endsWith(cause);
  }

  @Test
  void anotherEncodingIsRefused() {
    Reply reply =
        server.post("/yap/heb/ma", "application/json", "{\"text\":\"é\"}".getBytes(ISO_8859_1));

    assertThat(reply.status()).isEqualTo(400);
    assertThat(reply.body()).contains("not valid UTF-8: byte 10 is E9");
  }

  @Test
  void anotherRouteGets404() throws IOException {
    assertThat(call("tag", "text", TEXT).status()).isEqualTo(404);
  }
}
