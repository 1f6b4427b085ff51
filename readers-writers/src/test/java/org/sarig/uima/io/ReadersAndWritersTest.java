package org.sarig.uima.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Paragraph;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.collection.CollectionException;
import org.apache.uima.collection.CollectionReader;
import org.apache.uima.collection.CollectionReaderDescription;
import org.apache.uima.fit.factory.CollectionReaderFactory;
import org.apache.uima.fit.pipeline.JCasIterable;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.metadata.TypeDescription;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sarig.internal.io.formats.InputFormat;
import org.sarig.internal.io.formats.OutputFormat;
import org.sarig.uima.internal.cas.CasDocument;
import org.sarig.uima.internal.cas.CasSentence;
import org.sarig.uima.internal.cas.EmptyCas;
import org.sarig.uima.internal.cas.TypeNames;
import org.sarig.uima.io.internal.BoundedReader;

class ReadersAndWritersTest {
  private static final String CONLLU =
      """
      # sent_id = a-1
      # text = בגן שרים.
      # note = two words in one token
      1-2\tבגן\t_\t_\t_\t_\t_\t_\t_\tTranslit=bagan
      1\tב\tב\tADP\tADP\t_\t2\tcase\t2:case\t_
      2\tגן\tגן\tNOUN\tNOUN\tGender=Masc\t3\tobl\t3.1:obl\tGloss=garden
      3\tשרים\tשר\tVERB\tVERB\t_\t0\troot\t0:root\tSpaceAfter=No
      3.1\tהם\tהוא\tPRON\tPRON\t_\t_\t_\t3:nsubj\t_
      4\t.\t.\tPUNCT\tPUNCT\t_\t3\tpunct\t_\t_

      """;
  private static final String LATTICE =
      """
      0\t1\tב\tב\tIN\tIN\t_\t1
      0\t2\tבצל\tבצל\tNN\tNN\tgen=M\t1
      1\t2\tצל\tצל\tNN\tNN\tgen=M\t1

      """;

  @TempDir Path directory;

  private static CollectionReaderDescription reader(
      Class<? extends CollectionReader> type, Path source) throws Exception {
    return createReaderDescription(type, "sourceLocation", source.toString());
  }

  private static String convert(InputFormat from, String content, OutputFormat to)
      throws IOException {
    StringWriter out = new StringWriter();
    to.open(out).writeAll(from.open(new StringReader(content), "test").readAll());
    return out.toString();
  }

  static Stream<Arguments> writers() {
    return Stream.of(
        Arguments.of(SarigConllUWriter.class, OutputFormat.CONLLU),
        Arguments.of(SarigConllXWriter.class, OutputFormat.CONLLX),
        Arguments.of(SarigTokensWriter.class, OutputFormat.TOKENS),
        Arguments.of(SarigTextWriter.class, OutputFormat.TEXT),
        Arguments.of(SarigLatticeWriter.class, OutputFormat.LATTICE),
        Arguments.of(SarigMappingWriter.class, OutputFormat.MAPPING),
        Arguments.of(SarigConllUlWriter.class, OutputFormat.CONLLUL),
        Arguments.of(SarigHtmlWriter.class, OutputFormat.HTML));
  }

  @ParameterizedTest
  @MethodSource("writers")
  void aWriterGivesWhatTheCommandGives(Class<? extends AnalysisComponent> type, OutputFormat format)
      throws Exception {
    Path source = Files.writeString(directory.resolve("שיר a+b.in"), CONLLU);

    runPipeline(
        reader(SarigConllUReader.class, source),
        createEngineDescription(type, "targetLocation", directory.resolve("out").toString()));

    assertThat(directory.resolve("out/שיר a+b.in." + format))
        .content(UTF_8)
        .isEqualTo(convert(InputFormat.CONLLU, CONLLU, format));
  }

  static Stream<Arguments> readers() throws IOException {
    return Stream.of(
        Arguments.of(SarigConllUReader.class, CONLLU, OutputFormat.CONLLU),
        Arguments.of(
            SarigConllXReader.class,
            convert(InputFormat.CONLLU, CONLLU, OutputFormat.CONLLX),
            OutputFormat.CONLLX),
        Arguments.of(SarigTokensReader.class, "בגן\nשרים\n\n", OutputFormat.TOKENS),
        Arguments.of(SarigLatticeReader.class, LATTICE, OutputFormat.LATTICE),
        Arguments.of(
            SarigMappingReader.class,
            convert(InputFormat.CONLLU, CONLLU, OutputFormat.MAPPING),
            OutputFormat.MAPPING),
        Arguments.of(
            SarigConllUlReader.class,
            convert(InputFormat.LATTICE, LATTICE, OutputFormat.CONLLUL),
            OutputFormat.CONLLUL));
  }

  @ParameterizedTest
  @MethodSource("readers")
  void aUtf16FileSurvivesTheCasAndXmi(
      Class<? extends CollectionReader> type, String content, OutputFormat format)
      throws Exception {
    Path source = Files.writeString(directory.resolve("in"), content, StandardCharsets.UTF_16);

    runPipeline(
        reader(type, source),
        createEngineDescription(SarigXmiWriter.class, "targetLocation", directory.toString()));

    assertThat(render(reader(SarigXmiReader.class, directory.resolve("in.xmi")), format))
        .isEqualTo(content);
    assertThat(directory.resolve("TypeSystem.xml")).content(UTF_8).contains(TypeNames.LATTICE);
  }

  private static String render(CollectionReaderDescription reader, OutputFormat format)
      throws IOException {
    StringWriter out = new StringWriter();
    for (JCas jcas : new JCasIterable(reader)) {
      format
          .open(out)
          .writeAll(new CasDocument(jcas).sentences().stream().map(CasSentence::read).toList());
    }
    return out.toString();
  }

  @ParameterizedTest
  @EnabledIfEnvironmentVariable(named = "SARIG_DATA", matches = ".+")
  @CsvSource({
    "htb-dev.ud2.17.conllu, SarigConllUReader, CONLLU, CONLLU",
    "htb-dev.heblex.conllul, SarigConllUlReader, CONLLUL, CONLLUL",
    "spmrl-dev.heblex.lattices, SarigLatticeReader, LATTICE, LATTICE",
    "spmrl-dev.yap-output.mapping, SarigMappingReader, MAPPING, MAPPING",
    "spmrl-dev.yap-output.conll, SarigConllXReader, CONLLX, CONLLX",
    "spmrl-dev.tokens, SarigTokensReader, TOKENS, TOKENS"
  })
  void theCasLosesNothingOfOtherToolsFiles(
      String name, String reader, InputFormat from, OutputFormat to) throws Exception {
    Path source = Path.of(System.getenv("SARIG_DATA"), "formats", name);
    var type = Class.forName("org.sarig.uima.io." + reader).asSubclass(CollectionReader.class);

    assertThat(render(reader(type, source), to).lines().toList())
        .isEqualTo(convert(from, Files.readString(source), to).lines().toList());
  }

  @Test
  void theTextReaderDetectsTheEncodingAndKeepsLineEnds() throws Exception {
    String text = "שלום עולם.\r\nמה שלומכם היום?";
    Path source = Files.writeString(directory.resolve("a"), text, Charset.forName("windows-1255"));

    JCas jcas = new JCasIterable(reader(SarigTextReader.class, source)).iterator().next();

    assertThat(jcas.getDocumentText()).isEqualTo(text);
  }

  @Test
  void aMalformedFileIsNamedWithItsLine() throws Exception {
    Path source = Files.writeString(directory.resolve("bad.conllu"), "# text = a\n1\ta\n\n");

    assertThatThrownBy(() -> runPipeline(reader(SarigConllUReader.class, source)))
        .isInstanceOf(CollectionException.class)
        .hasMessageMatching("bad.conllu.*2.*");
  }

  @Test
  void anEndlessDocumentIsRefused() {
    Reader endless =
        new Reader() {
          @Override
          public int read(char[] buffer, int offset, int length) {
            return length;
          }

          @Override
          public void close() {}
        };

    assertThatThrownBy(() -> BoundedReader.readText(endless, "huge.txt", true))
        .hasMessageStartingWith("huge.txt: too large for a CAS");
  }

  @Test
  void documentsThatShareAFileFormOnePage() throws Exception {
    Files.writeString(directory.resolve("a.conllu"), CONLLU);
    Files.writeString(directory.resolve("b.conllu"), CONLLU);
    Path page = directory.resolve("all.html");

    runPipeline(
        createReaderDescription(SarigConllUReader.class, "sourceLocation", directory + "/*.conllu"),
        createEngineDescription(
            SarigHtmlWriter.class, "targetLocation", page.toString(), "singularTarget", true));

    assertThat(page)
        .content(UTF_8)
        .isEqualTo(convert(InputFormat.CONLLU, CONLLU + CONLLU, OutputFormat.HTML));
  }

  @Test
  void anExistingFileIsReplacedOnlyOnRequest() throws Exception {
    var reader = reader(SarigConllUReader.class, Files.writeString(directory.resolve("a"), CONLLU));
    Path target = Files.writeString(directory.resolve("a.conllu"), "old");
    String location = directory.toString();

    var careful = createEngineDescription(SarigConllUWriter.class, "targetLocation", location);
    assertThatThrownBy(() -> runPipeline(reader, careful)).hasMessageContaining("overwrite");
    assertThat(target).hasContent("old");

    runPipeline(
        reader,
        createEngineDescription(
            SarigConllUWriter.class, "targetLocation", location, "overwrite", true));
    assertThat(target).content(UTF_8).isEqualTo(CONLLU);
  }

  @Test
  void compressedFilesAreWrittenAndRead() throws Exception {
    runPipeline(
        reader(SarigConllUReader.class, Files.writeString(directory.resolve("a"), CONLLU)),
        createEngineDescription(
            SarigConllUWriter.class,
            "targetLocation",
            directory.toString(),
            "compression",
            "GZIP"));

    Path packed = directory.resolve("a.conllu.gz");
    try (InputStream in = new GZIPInputStream(Files.newInputStream(packed))) {
      assertThat(in).asString(UTF_8).isEqualTo(CONLLU);
    }
    assertThat(render(reader(SarigConllUReader.class, packed), OutputFormat.CONLLU))
        .isEqualTo(CONLLU);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "./%s/a b.in",
        "../readers-writers/%s/a b.in",
        "%s/../*/a b.in",
        "./%s/*.in",
        "file:./%s/a%%20b.in"
      })
  void aLocationMayHaveDots(String pattern) throws Exception {
    Path folder = Files.createDirectories(Path.of("target", "locations", "texts"));
    Files.writeString(folder.resolve("a b.in"), CONLLU);
    String location = pattern.formatted("target/locations/texts");

    assertThat(
            render(
                createReaderDescription(
                    SarigConllUReader.class, "sourceLocation", location, "sourceEncoding", "auto"),
                OutputFormat.CONLLU))
        .isEqualTo(CONLLU);
  }

  private String through(List<Object> reading, Object... writing) throws Exception {
    Path source = Files.writeString(directory.resolve("a.in"), "# newpar\n" + CONLLU);
    Files.writeString(directory.resolve("b.in"), CONLLU);
    Path target = directory.resolve("all.conllu");
    runPipeline(
        createReaderDescription(
            SarigConllUReader.class,
            Stream.concat(
                    reading.stream(), Stream.of("sourceLocation", source.getParent() + "/*.in"))
                .toArray()),
        createEngineDescription(
            SarigConllUWriter.class,
            Stream.concat(
                    Stream.of(writing),
                    Stream.of(
                        "targetLocation",
                        target.toString(),
                        "singularTarget",
                        true,
                        "overwrite",
                        true))
                .toArray()));
    return Files.readString(target);
  }

  @ParameterizedTest
  @CsvSource({
    "Lemma, גן _ NOUN NOUN Gender=Masc 3",
    "CPOS, גן גן _ NOUN Gender=Masc 3",
    "Morph, גן גן NOUN NOUN _ 3",
    "Dependency, גן גן NOUN NOUN Gender=Masc _ _ _"
  })
  void aLayerCanBeLeftOutInReadingOrInWriting(String layer, String cells) throws Exception {
    assertThat(through(List.of("read" + layer, false)))
        .contains("\n2\t" + cells.replace(' ', '\t'))
        .isEqualTo(through(List.of(), "write" + layer, false));
  }

  @Test
  void theOtherSwitchesOfDkproWorkToo() throws Exception {
    assertThat(through(List.of("readPOS", false))).doesNotContain("NOUN");
    assertThat(through(List.of(), "writePOS", false, "writeTextComment", false))
        .contains("NOUN\t_\tGender", "# note")
        .doesNotContain("# text");

    Path source =
        Files.writeString(directory.resolve("c"), "# newpar\n" + CONLLU.replace("2\tגן", "2\tגן_"));
    var reader =
        createReaderDescription(
            SarigConllUReader.class, "sourceLocation", source.toString(), "readParagraph", false);
    assertThat(new JCasIterable(reader).iterator().next().select(Paragraph.class).asList())
        .isEmpty();
    runPipeline(
        reader,
        createEngineDescription(
            SarigConllUWriter.class,
            "targetLocation",
            directory.toString(),
            "writeCoveredText",
            true));
    assertThat(directory.resolve("c.conllu")).content(UTF_8).isEqualTo("# newpar\n" + CONLLU);
  }

  @Test
  void documentsThatShareAFileHaveTheirOwnIdsAndMarks() throws Exception {
    String all = through(List.of(), "writeParagraphs", true, "writeOffsets", true);

    assertThat(all.lines().filter(line -> line.matches("# (new|sent).*")))
        .containsExactly(
            "# newdoc id = a.in",
            "# newpar",
            "# sent_id = a-1",
            "# newdoc id = b.in",
            "# newpar",
            "# sent_id = a-1-2");
    assertThat(all)
        .contains("\tTokenRange=0:3|Translit=bagan\n", "\tSpacesAfter=\\n|TokenRange=8:9\n");
  }

  @Test
  void conlluPassesThroughACasWithoutSarigsTypes() throws Exception {
    TypeSystemDescription types = EmptyCas.typeSystem();
    types.resolveImports();
    types.setTypes(
        Stream.of(types.getTypes())
            .filter(type -> !type.getName().startsWith("org.sarig"))
            .toArray(TypeDescription[]::new));
    JCas jcas = EmptyCas.create(types);
    Path source = Files.writeString(directory.resolve("a"), CONLLU);

    CollectionReaderFactory.createReader(reader(SarigConllUReader.class, source))
        .getNext(jcas.getCas());
    runPipeline(
        jcas,
        createEngineDescription(SarigConllXWriter.class, "targetLocation", directory.toString()));

    assertThat(directory.resolve("a.conllx"))
        .content(UTF_8)
        .isEqualTo(convert(InputFormat.CONLLU, CONLLU, OutputFormat.CONLLX));
  }
}
