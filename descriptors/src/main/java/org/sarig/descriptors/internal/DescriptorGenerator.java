package org.sarig.descriptors.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.uima.ResourceSpecifierFactory;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.analysis_engine.metadata.AnalysisEngineMetaData;
import org.apache.uima.analysis_engine.metadata.FixedFlow;
import org.apache.uima.collection.CollectionReader;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.resource.ResourceCreationSpecifier;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.metadata.Capability;
import org.apache.uima.resource.metadata.ConfigurationParameter;
import org.apache.uima.resource.metadata.ConfigurationParameterDeclarations;
import org.apache.uima.resource.metadata.Import;
import org.sarig.uima.SarigDependencyParser;
import org.sarig.uima.SarigDisambiguator;
import org.sarig.uima.SarigJointParser;
import org.sarig.uima.SarigMorphAnalyzer;
import org.sarig.uima.SarigSegmenter;
import org.sarig.uima.internal.cas.EmptyCas;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.xml.sax.SAXException;

/** Writes, during the build, the descriptor of every component and of the two pipelines. */
public final class DescriptorGenerator {
  private static final List<String> PACKAGES = List.of("org.sarig.uima", "org.sarig.uima.io");
  private static final ResourceSpecifierFactory FACTORY =
      UIMAFramework.getResourceSpecifierFactory();

  private final Javadocs javadocs;

  private DescriptorGenerator(Javadocs javadocs) {
    this.javadocs = javadocs;
  }

  /** Takes the directory to write to, and then the source roots of the components. */
  public static void main(String[] args)
      throws IOException, ClassNotFoundException, UIMAException, SAXException {
    Javadocs javadocs = new Javadocs(Stream.of(args).skip(1).map(Path::of).toList());
    new DescriptorGenerator(javadocs).writeAll(Files.createDirectories(Path.of(args[0])));
  }

  private void writeAll(Path directory)
      throws IOException, ClassNotFoundException, UIMAException, SAXException {
    for (Class<?> component : components()) {
      write(describe(component), directory.resolve(component.getSimpleName() + ".xml"));
    }
    write(
        aggregate(
            "Sarig joint pipeline",
            "From text to words and trees, which are chosen together.",
            List.of(SarigSegmenter.class, SarigJointParser.class)),
        directory.resolve("JointPipeline.xml"));
    write(
        aggregate(
            "Sarig staged pipeline",
            "From text to lattices, then words, then trees.",
            List.of(
                SarigSegmenter.class,
                SarigMorphAnalyzer.class,
                SarigDisambiguator.class,
                SarigDependencyParser.class)),
        directory.resolve("StagedPipeline.xml"));
  }

  private static List<Class<?>> components() throws IOException, ClassNotFoundException {
    List<Class<?>> components = new ArrayList<>();
    for (String name : PACKAGES) {
      String pattern = "classpath*:" + name.replace('.', '/') + "/Sarig*.class";
      for (Resource file : new PathMatchingResourcePatternResolver().getResources(pattern)) {
        String simpleName = String.valueOf(file.getFilename()).replace(".class", "");
        Class<?> type = Class.forName(name + "." + simpleName);
        if (type.isAnnotationPresent(ResourceMetaData.class)) {
          components.add(type);
        }
      }
    }
    return components;
  }

  /** The types are imported by name, so a descriptor does not repeat the build's classpath. */
  private ResourceCreationSpecifier describe(Class<?> component)
      throws ResourceInitializationException {
    ResourceCreationSpecifier descriptor =
        CollectionReader.class.isAssignableFrom(component)
            ? createReaderDescription(
                component.asSubclass(CollectionReader.class), EmptyCas.typeSystem())
            : createEngineDescription(
                component.asSubclass(AnalysisComponent.class), EmptyCas.typeSystem());
    javadocs.describe(component, descriptor.getMetaData());
    return descriptor;
  }

  private AnalysisEngineDescription aggregate(
      String name, String description, List<Class<? extends AnalysisComponent>> stages)
      throws ResourceInitializationException {
    AnalysisEngineDescription aggregate = FACTORY.createAnalysisEngineDescription();
    aggregate.setFrameworkImplementation("org.apache.uima.java");
    aggregate.setPrimitive(false);
    AnalysisEngineMetaData metadata = aggregate.getAnalysisEngineMetaData();
    metadata.setName(name);
    metadata.setDescription(description);
    metadata.setOperationalProperties(FACTORY.createOperationalProperties());
    metadata.getOperationalProperties().setModifiesCas(true);
    metadata.getOperationalProperties().setMultipleDeploymentAllowed(true);
    Set<String> outputs = new TreeSet<>();
    for (Class<? extends AnalysisComponent> stage : stages) {
      Import delegate = FACTORY.createImport();
      delegate.setName("org.sarig.descriptors." + stage.getSimpleName());
      aggregate
          .getDelegateAnalysisEngineSpecifiersWithImports()
          .put(stage.getSimpleName(), delegate);
      expose(stage, metadata.getConfigurationParameterDeclarations());
      outputs.addAll(List.of(stage.getAnnotation(TypeCapability.class).outputs()));
    }
    FixedFlow flow = FACTORY.createFixedFlow();
    flow.setFixedFlow(stages.stream().map(Class::getSimpleName).toArray(String[]::new));
    metadata.setFlowConstraints(flow);
    Capability capability = FACTORY.createCapability();
    outputs.forEach(type -> capability.addOutputType(type, true));
    metadata.setCapabilities(new Capability[] {capability});
    return aggregate;
  }

  /** Gives the aggregate each parameter of a stage. One value serves all stages that have it. */
  private void expose(Class<?> stage, ConfigurationParameterDeclarations aggregate)
      throws ResourceInitializationException {
    for (ConfigurationParameter own :
        describe(stage)
            .getMetaData()
            .getConfigurationParameterDeclarations()
            .getConfigurationParameters()) {
      ConfigurationParameter shared = aggregate.getConfigurationParameter(null, own.getName());
      if (shared == null) {
        shared = (ConfigurationParameter) own.clone();
        shared.setMandatory(false);
        aggregate.addConfigurationParameter(shared);
      }
      shared.addOverride(stage.getSimpleName() + "/" + own.getName());
    }
  }

  private static void write(ResourceCreationSpecifier descriptor, Path file)
      throws IOException, SAXException {
    ByteArrayOutputStream xml = new ByteArrayOutputStream();
    if (descriptor instanceof AnalysisEngineDescription engine) {
      engine.toXML(xml, /* aPreserveDelegateImports= */ true);
    } else {
      descriptor.toXML(xml);
    }
    // UIMA and the JDK both indent, which leaves a blank line after each element.
    Files.write(file, xml.toString(UTF_8).lines().filter(line -> !line.isBlank()).toList());
  }
}
