package org.sarig.descriptors;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ROOT;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.metadata.AnalysisEngineMetaData;
import org.apache.uima.cas.CAS;
import org.apache.uima.collection.CollectionProcessingEngine;
import org.apache.uima.collection.StatusCallbackListener;
import org.apache.uima.collection.impl.metadata.cpe.CpeDescriptorFactory;
import org.apache.uima.collection.metadata.CpeDescription;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceCreationSpecifier;
import org.apache.uima.resource.metadata.ConfigurationParameter;
import org.apache.uima.util.XMLInputSource;
import org.apache.uima.util.XMLParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sarig.uima.type.TokenLattice;

/** Runs the XML descriptors with UIMA's own API alone. */
class DescriptorsTest {
  private static final XMLParser PARSER = UIMAFramework.getXMLParser();

  @TempDir Path directory;

  private static XMLInputSource source(String name) throws IOException {
    return new XMLInputSource(DescriptorsTest.class.getResource(name + ".xml"));
  }

  private static ResourceCreationSpecifier descriptor(String name, Map<String, Object> settings)
      throws Exception {
    var descriptor = (ResourceCreationSpecifier) PARSER.parseResourceSpecifier(source(name));
    settings.forEach(
        descriptor.getMetaData().getConfigurationParameterSettings()::setParameterValue);
    return descriptor;
  }

  static Stream<String> components() throws Exception {
    Path generated = Path.of(DescriptorsTest.class.getResource("SarigSegmenter.xml").toURI());
    return Stream.of(generated.getParent().toFile().list())
        .filter(name -> name.startsWith("Sarig"))
        .map(name -> name.replace(".xml", ""));
  }

  @ParameterizedTest
  @MethodSource("components")
  void eachComponentIsDescribedAndStarts(String name) throws Exception {
    Path file = Files.createFile(directory.resolve("empty"));
    var descriptor = descriptor(name, Map.of());
    var metadata = descriptor.getMetaData();
    for (String location : List.of("sourceLocation", "goldLocation")) {
      if (metadata.getConfigurationParameterDeclarations().getConfigurationParameter(null, location)
          != null) {
        metadata.getConfigurationParameterSettings().setParameterValue(location, file.toString());
      }
    }

    var component = UIMAFramework.produceResource(descriptor, null);

    assertThat(component.getMetaData().getName()).startsWith("Sarig ");
    assertThat(metadata.getDescription()).endsWith(".");
    assertThat(metadata.getConfigurationParameterDeclarations().getConfigurationParameters())
        .extracting(ConfigurationParameter::getDescription)
        .anyMatch(description -> description != null && description.endsWith("."));
  }

  @ParameterizedTest
  @CsvSource({"JointPipeline, 0", "StagedPipeline, 13"})
  void anAggregatePassesItsParametersToItsStages(String name, int lattices) throws Exception {
    AnalysisEngine engine =
        UIMAFramework.produceAnalysisEngine(descriptor(name, Map.of("modelVariant", "htb")));
    CAS cas = engine.newCAS();
    cas.setDocumentText(Pipelines.TEXT);

    engine.process(cas);

    JCas jcas = cas.getJCas();
    assertThat(jcas.select(ROOT.class).count()).isEqualTo(2);
    assertThat(jcas.select(TokenLattice.class).count()).isEqualTo(lattices);
    assertThat(jcas.select(TagsetDescription.class).asList())
        .map(TagsetDescription::getModelVariant)
        .containsExactly("htb", "htb", "htb");
    AnalysisEngineMetaData metadata = engine.getAnalysisEngineMetaData();
    assertThat(metadata.getOperationalProperties().isMultipleDeploymentAllowed()).isTrue();
  }

  @Test
  void theCpeParsesADirectoryAndDropsWhatFails() throws Exception {
    Path input = Files.createDirectories(directory.resolve("input"));
    Path output = directory.resolve("output");
    for (String name : List.of("a.txt", "c.txt", "d.txt")) {
      Files.writeString(input.resolve(name), Pipelines.TEXT);
    }
    Files.write(input.resolve("b.txt"), new byte[] {0, 1, 2, 0, 0, 0, 3});
    CpeDescription description = PARSER.parseCpeDescription(source("TextToConllUCpe"));
    description
        .getAllCollectionCollectionReaders()[0]
        .getConfigurationParameterSettings()
        .setParameterValue("sourceLocation", input.toString());
    description
        .getCpeCasProcessors()
        .getAllCpeCasProcessors()[1]
        .getConfigurationParameterSettings()
        .setParameterValue("targetLocation", output.toString());
    CollectionProcessingEngine engine =
        UIMAFramework.produceCollectionProcessingEngine(description);
    CompletableFuture<String> end = new CompletableFuture<>();
    engine.addStatusCallbackListener(listener(end));

    engine.process();

    assertThat(end.get()).isEqualTo("collectionProcessComplete");
    assertThat(output.toFile().list())
        .containsExactlyInAnyOrder("a.txt.conllu", "c.txt.conllu", "d.txt.conllu");
    assertThat(output.resolve("d.txt.conllu"))
        .content(UTF_8)
        .isEqualTo(Pipelines.conllu(Pipelines.parseDirectly(Pipelines.TEXT)));
  }

  /** Returns a listener that reports which of the two final events came. */
  private static StatusCallbackListener listener(CompletableFuture<String> end) {
    return (StatusCallbackListener)
        Proxy.newProxyInstance(
            DescriptorsTest.class.getClassLoader(),
            new Class<?>[] {StatusCallbackListener.class},
            (proxy, method, arguments) -> {
              if (Set.of("collectionProcessComplete", "aborted").contains(method.getName())) {
                end.complete(method.getName());
              }
              return null;
            });
  }

  @Test
  void theCpeDoesNotStartWithAMisspeltVariant() throws Exception {
    CpeDescription description = PARSER.parseCpeDescription(source("TextToConllUCpe"));
    description
        .getAllCollectionCollectionReaders()[0]
        .getConfigurationParameterSettings()
        .setParameterValue("sourceLocation", directory.toString());
    var settings = CpeDescriptorFactory.produceCasProcessorConfigurationParameterSettings();
    settings.setParameterValue("modelVariant", "opne");
    description
        .getCpeCasProcessors()
        .getAllCpeCasProcessors()[0]
        .setConfigurationParameterSettings(settings);

    assertThatThrownBy(() -> UIMAFramework.produceCollectionProcessingEngine(description))
        .rootCause()
        .hasMessageContaining("no model variant 'opne'");
  }
}
