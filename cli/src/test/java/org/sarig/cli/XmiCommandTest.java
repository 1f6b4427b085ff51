package org.sarig.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ROOT;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.UIMAFramework;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.TOP;
import org.apache.uima.jcas.tcas.Annotation;
import org.apache.uima.resource.metadata.TypeDescription;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.CasIOUtils;
import org.apache.uima.util.XMLInputSource;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sarig.internal.testing.TinyModels;
import org.sarig.uima.internal.cas.EmptyCas;
import org.sarig.uima.internal.cas.TypeNames;
import org.sarig.uima.io.internal.Xmi;

/** XMI through parse and batch keeps what the user had in it. */
class XmiCommandTest {
  private static final String TEXT = "הילד אכל עוגה.\n\n  הכלב סגר דלת.";
  private static final String TOPIC = "webanno.custom.Topic";

  @TempDir static Path models;
  private static Path model;

  @TempDir Path directory;
  private Path in;
  private Path out;
  private JCas source;

  @BeforeAll
  static void train() {
    model = models.resolve("tiny.sarig");
    TinyModels.joint().save(model);
  }

  /**
   * Writes a document whose first sentence has a token, a layer of the user's on it, and a second
   * view.
   */
  @BeforeEach
  void export() throws Exception {
    in = Files.createDirectory(directory.resolve("in"));
    out = Files.createDirectory(directory.resolve("out"));
    TypeSystemDescription types = EmptyCas.typeSystem();
    types.resolveImports();
    types.setTypes(
        Stream.of(types.getTypes())
            .filter(type -> !type.getName().startsWith("org.sarig"))
            .toArray(TypeDescription[]::new));
    TypeDescription topic = types.addType(TOPIC, "", "uima.tcas.Annotation");
    topic.addFeature("label", "", "uima.cas.String");
    topic.addFeature("head", "", Token.class.getName());
    try (OutputStream xml = Files.newOutputStream(in.resolve("TypeSystem.xml"))) {
      types.toXML(xml);
    }
    source = EmptyCas.create(types);
    DocumentMetaData.create(source).setDocumentId("annotator1");
    source.setDocumentText(TEXT);
    source.createView("translation").setDocumentText("The boy ate cake.");
    Token token = new Token(source, 0, 4);
    token.setId("t1");
    token.addToIndexes();
    Annotation layer =
        (Annotation) source.getCas().createAnnotation(source.getTypeSystem().getType(TOPIC), 0, 8);
    layer.setStringValue(layer.getType().getFeatureByBaseName("label"), "food");
    layer.setFeatureValue(layer.getType().getFeatureByBaseName("head"), token);
    layer.addToIndexes();
    save();
  }

  private void save() throws IOException {
    try (Writer xmi = Files.newBufferedWriter(in.resolve("a.xmi"))) {
      Xmi.write(source.getCas(), xmi);
    }
  }

  private Run run(String command, Object... options) {
    Stream<Object> paths =
        command.equals("batch")
            ? Stream.of(in, out)
            : Stream.of(in.resolve("a.xmi"), "-o", out.resolve("a.xmi.xmi"));
    return Run.sarig(
        Stream.of(
                Stream.<Object>of(command, "--model", model, "--from", "xmi", "--to", "xmi"),
                paths,
                Stream.of(options))
            .flatMap(part -> part)
            .toArray());
  }

  /** Loads the result with stock UIMA, strictly, and with no types but those that were written. */
  private JCas result() throws Exception {
    var types =
        UIMAFramework.getXMLParser()
            .parseTypeSystemDescription(new XMLInputSource(out.resolve("TypeSystem.xml").toFile()));
    assertThat(types.getImports()).isEmpty();
    JCas jcas = EmptyCas.create(types);
    try (InputStream xmi = Files.newInputStream(out.resolve("a.xmi.xmi"))) {
      CasIOUtils.load(xmi, jcas.getCas());
    }
    return jcas;
  }

  private static String topicId(Path file) throws IOException {
    return Files.readString(file).replaceFirst("(?s).*:Topic xmi:id=\"(\\d+)\".*", "$1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"parse", "batch"})
  void everyLayerViewAndIdIsKept(String command) throws Exception {
    Run run = run(command);

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err()).doesNotContain("sarig:");
    assertThat(out.toFile().list()).containsExactlyInAnyOrder("a.xmi.xmi", "TypeSystem.xml");
    JCas jcas = result();
    assertThat(jcas.getDocumentText()).isEqualTo(TEXT);
    assertThat(jcas.getView("translation").getDocumentText()).isEqualTo("The boy ate cake.");
    assertThat(DocumentMetaData.get(jcas).getDocumentId()).isEqualTo("annotator1");
    assertThat(jcas.select(ROOT.class).count()).isEqualTo(2);
    Token host = jcas.select(Token.class).get(1);
    assertThat(host.getId()).isEqualTo("t1");
    TOP topic = jcas.select(TOPIC).single();
    assertThat(topic.getStringValue(topic.getType().getFeatureByBaseName("label")))
        .isEqualTo("food");
    assertThat(topic.getFeatureValue(topic.getType().getFeatureByBaseName("head"))).isSameAs(host);
    assertThat(topicId(out.resolve("a.xmi.xmi")))
        .isEqualTo(topicId(in.resolve("a.xmi")))
        .hasSizeLessThan(5);
    assertThat(Files.readAllLines(out.resolve("a.xmi.xmi")))
        .filteredOn(line -> line.contains(":Token "))
        .hasSize(10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"parse", "batch"})
  void aTypeThatMustBeDroppedIsNamedAndAnOptionGivesIt(String command) throws Exception {
    Path elsewhere = Files.move(in.resolve("TypeSystem.xml"), directory.resolve("types.xml"));

    assertThat(run(command).err()).contains("dropped", TOPIC, "--type-system");
    assertThat(result().select(Sentence.class).count()).isEqualTo(2);
    assertThat(run(command, "--type-system", elsewhere).err()).doesNotContain("dropped");
    assertThat(result().select(TOPIC).count()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"parse", "batch"})
  void textInAnotherViewIsAnError(String command) throws Exception {
    source.reset();
    source.createView("source").setDocumentText(TEXT);
    save();

    Run run = run(command);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("a.xmi", "_InitialView", "the view source");
    assertThat(out.resolve("a.xmi.xmi")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"parse", "batch"})
  void aBadTypeSystemStopsTheRunBeforeAnythingIsWritten(String command) throws Exception {
    Files.writeString(in.resolve("TypeSystem.xml"), "<html>");

    Run run = run(command);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).hasLineCount(1).contains("TypeSystem.xml: not a UIMA type system");
    assertThat(out).isEmptyDirectory();
  }

  @Test
  void aTypeSystemBesideTheOutputKeepsItsOwnTypes() throws Exception {
    Files.move(in.resolve("TypeSystem.xml"), out.resolve("TypeSystem.xml"));

    run("parse");

    assertThat(out.resolve("TypeSystem.xml")).content(UTF_8).contains(TOPIC, TypeNames.LATTICE);
  }

  @Test
  void severalFilesMakeOneDocumentAndWhatThatLosesIsNamed() throws Exception {
    Run run =
        run(
            "parse",
            Files.copy(in.resolve("a.xmi"), in.resolve("b.xmi")),
            in.resolve("TypeSystem.xml"));

    assertThat(run.err()).hasLineCount(2).contains(TOPIC, "the view translation", "sarig batch");
    assertThat(result().select(ROOT.class).count()).isEqualTo(4);
  }

  @Test
  void eachStageCanWorkOnTheXmiOfTheOneBefore() throws Exception {
    String expected =
        Run.sarig("parse", "--model", model, "--from", "xmi", in.resolve("a.xmi")).out();
    Path file = in.resolve("a.xmi");

    for (String stage : List.of("analyze", "tag", "parse", "parse --gold-morphology")) {
      Stream<Object> common =
          Stream.of("--model", model, "--from", "xmi", "--to", "xmi", file, "-o", file);
      assertThat(Run.sarig(Stream.concat(Stream.of(stage.split(" ")), common).toArray()))
          .isEqualTo(new Run(0, "", ""));
    }

    assertThat(Run.sarig("parse", "--model", model, "--from", "xmi", file).out())
        .isEqualTo(expected);
    assertThat(Files.readAllLines(file))
        .filteredOn(line -> line.contains("DependencyType="))
        .hasSize(10);
    assertThat(file).content(UTF_8).contains(":Topic ", ":TokenLattice ");
  }
}
