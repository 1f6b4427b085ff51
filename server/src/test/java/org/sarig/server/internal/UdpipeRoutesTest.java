package org.sarig.server.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sarig.Sarig;
import org.sarig.internal.model.Method;
import org.sarig.internal.testing.TinyModels;
import org.sarig.server.internal.TestServer.Reply;

class UdpipeRoutesTest {
  private static final String TEXT = "הילד אכל עוגה בגן. הכלב סגר דלת.";
  private static final String SPACED = " \n😀 הילד  אכל\u00A0עוגה.\r\n\r\nהכלב\tסגר דלת. ";
  private static TestServer server;
  private static Path model;

  @BeforeAll
  static void start(@TempDir Path folder) {
    model = folder.resolve("tiny-joint-1.sarig");
    TinyModels.joint().save(model);
    TinyModels.train(options -> options.method = Method.MD).save(folder.resolve("tagger.sarig"));
    server = new TestServer(model, folder.resolve("tagger.sarig"), "open");
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static Reply process(String... parameters) {
    return server.post("/process", TestServer.FORM, TestServer.form(parameters).getBytes(UTF_8));
  }

  private static String result(String... parameters) throws IOException {
    return process(parameters).field("result");
  }

  private static String parsed(String text) {
    return Sarig.toConllu(Sarig.load(model.toString()).parse(text));
  }

  @Test
  void listsTheModelsAndWhatEachCanDo() {
    assertThat(server.get("/models").body())
        .isEqualToIgnoringWhitespace(
            """
            {"models": {"tiny-joint-1": ["tokenizer", "tagger", "parser"], "tagger": ["tokenizer", "tagger"],
             "open": ["tokenizer", "tagger", "parser"]}, "default_model": "tiny-joint-1"}
            """);
  }

  @Test
  void withoutAChoiceAllInstalledModelsAreServed() {
    assertThat(new ServedModels(List.of()).all())
        .extracting(ServedModels.Served::id)
        .containsExactly("open");
  }

  @Test
  void theQueryAndBothKindsOfFormGiveTheParse() throws IOException {
    String[] parameters = {
      "data", TEXT, "tokenizer", "", "tagger", "", "parser", "", "model", "tiny"
    };
    StringBuilder parts = new StringBuilder();
    for (int i = 0; i < parameters.length; i += 2) {
      parts
          .append(
              "--===12==\r\nContent-Type: text/plain; charset=\"utf-8\"\r\nMIME-Version: 1.0\r\n")
          .append("Content-Disposition: form-data; name=\"" + parameters[i] + "\"\r\n")
          .append("Content-Transfer-Encoding: 8bit\r\n\r\n" + parameters[i + 1] + "\r\n");
    }
    byte[] multipart = (parts + "--===12==--\r\n").getBytes(UTF_8);

    for (Reply reply :
        List.of(
            process(parameters),
            server.get("/process?" + TestServer.form(parameters)),
            server.post("/process", "multipart/form-data; boundary=\"===12==\"", multipart))) {
      assertThat(reply.field("result")).isEqualTo(parsed(TEXT));
      assertThat(reply.field("model")).isEqualTo("tiny-joint-1");
      assertThat(reply.json().required("acknowledgements")).isNotEmpty();
    }
  }

  @Test
  void aRequestAndAnAnswerTooLargeForMemoryArriveWhole() throws IOException {
    String text = (TEXT + " 😀 ").repeat(2000).strip();

    assertThat(
            result("data", text, "tokenizer", "", "tagger", "", "parser", "").equals(parsed(text)))
        .isTrue();
  }

  @Test
  void eachStepTakesTheOutputOfTheOneBefore() throws IOException {
    String tokens = result("data", TEXT, "tokenizer", "ranges", "tagger", "none");
    String tagged = result("data", tokens, "tagger", "");

    assertThat(tokens).contains("1\tהילד\t_\t_\t_\t_\t_\t_\t_\tTokenRange=0:4\n");
    assertThat(tagged).contains("\tVERB\t").doesNotContain("nsubj");
    assertThat(result("data", tagged, "parser", ""))
        .isEqualTo(result("data", tokens, "parser", ""))
        .isEqualTo(result("data", TEXT, "tokenizer", "ranges", "tagger", "", "parser", ""));
    assertThat(result("data", tagged.replace("\tNOUN\t", "\tPROPN\t"), "parser", ""))
        .contains("PROPN");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ranges", "presegmented;ranges"})
  void rangesCountCodePointsAndTheSpacesCanBeRestored(String options) throws IOException {
    String conllu = result("data", SPACED, "tokenizer", options, "tagger", "");
    List<String[]> placed =
        conllu
            .lines()
            .filter(row -> row.contains("TokenRange="))
            .map(row -> row.split("\t|TokenRange=|:", -1))
            .toList();
    int[] codePoints = SPACED.codePoints().toArray();

    assertThat(placed)
        .hasSize(9)
        .allSatisfy(
            row -> {
              int begin = Integer.parseInt(row[row.length - 2]);
              assertThat(
                      new String(codePoints, begin, Integer.parseInt(row[row.length - 1]) - begin))
                  .isEqualTo(row[1]);
            });
    assertThat(conllu).contains("SpacesBefore=\\s\\n", "SpacesAfter=\\r\\n\\r\\n");
    assertThat(result("data", conllu, "output", "plaintext")).isEqualTo(SPACED);
    assertThat(result("data", SPACED, "tokenizer", "normalized_spaces")).doesNotContain("Spaces");
  }

  @Test
  void readsAndWritesThePlainFormats() throws IOException {
    assertThat(result("data", TEXT + "\nהדג", "tokenizer", "presegmented", "output", "horizontal"))
        .isEqualTo("הילד אכל עוגה בגן . הכלב סגר דלת .\nהדג\n");
    assertThat(
            result(
                "data", "הילד  אכל\n\nתל\u00A0אביב", "input", "horizontal", "output", "vertical"))
        .isEqualTo("הילד\nאכל\n\nתל אביב\n\n");
    assertThat(
            result(
                "data",
                "הילד\nאכל\n.\n",
                "input",
                "vertical",
                "tagger",
                "",
                "output",
                "horizontal"))
        .isEqualTo("ה ילד אכל .\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      tokenizer                             | lacks the parameter 'data'
      data=a&tokenizer&model=htb            | 'htb' is not served; those served are tiny-joint-1, tagger, open
      data=a&tokenizer&model=tin            | 'tin' is not served
      data=a&tokenizer=range                | unknown tokenizer option 'range'
      data=a&input=xml                      | unknown input 'xml'
      data=a&tokenizer&output=xml           | unknown output 'xml'
      data=a                                | data, line 1
      data=%F9%EC&tokenizer                 | 'data' is not valid UTF-8
      data=50%&tokenizer                    | not URL-encoded
      data=a&tokenizer&parser&model=tagger  | builds no dependency trees
      """)
  void badInputGets400InPlainText(String form, String cause) {
    Reply reply = server.post("/process", TestServer.FORM, form.getBytes(UTF_8));

    assertThat(reply.status()).isEqualTo(400);
    assertThat(reply.headers().firstValue("Content-Type")).hasValue("text/plain; charset=utf-8");
    assertThat(reply.body()).contains(cause);
  }

  @Test
  void aMultipartFormThatIsCutShortIsRefused() {
    byte[] body = "--b\r\nContent-Disposition: form-data; name=data\r\n\r\nהילד".getBytes(UTF_8);

    assertThat(server.post("/process", "multipart/form-data; boundary=b", body).body())
        .startsWith("bad multipart");
    assertThat(server.post("/process", "multipart/form-data", body).body())
        .contains("lacks its 'boundary'");
  }

  @Test
  void aRequestCannotNameAFileEvenOfAServedModel() {
    Reply reply = process("data", TEXT, "tokenizer", "", "model", model.toString());

    assertThat(reply.status()).isEqualTo(400);
    assertThat(reply.body()).contains("is not served");
  }
}
