package org.sarig.internal.model;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;
import org.sarig.internal.analyzer.Analyzer;
import org.sarig.internal.crf.Crf;
import org.sarig.internal.disambiguation.BeamDisambiguator;
import org.sarig.internal.joint.JointParser;
import org.sarig.internal.lexicon.CompiledLexicon;
import org.sarig.internal.lexicon.Lexicon;
import org.sarig.internal.lexicon.Lexicons;
import org.sarig.internal.modelfile.ModelFile;
import org.sarig.internal.modelfile.SectionReader;
import org.sarig.internal.modelfile.SectionWriter;
import org.sarig.internal.text.Segmenter;

/** Everything that training makes, and its file. A model is read-only and safe to share. */
public final class Model {
  /**
   * The property that names the lexicon: a bundled one's name, {@link #EMBEDDED} or {@link #NONE}.
   */
  public static final String LEXICON = "lexicon";

  public static final String EMBEDDED = "embedded";
  public static final String NONE = "none";

  private final Map<String, String> properties;
  private final TagSets tags;
  private final Segmenter segmenter;
  private final Analyzer analyzer;
  private final byte @Nullable [] embeddedLexicon;
  private final Decoders decoders;
  private Map<String, Integer> sectionSizes = Map.of();
  private int formatVersion;

  public Model(
      Map<String, String> properties,
      TagSets tags,
      Segmenter segmenter,
      Analyzer analyzer,
      byte @Nullable [] embeddedLexicon,
      Decoders decoders) {
    this.properties = Collections.unmodifiableMap(new LinkedHashMap<>(properties));
    this.tags = tags;
    this.segmenter = segmenter;
    this.analyzer = analyzer;
    this.embeddedLexicon = embeddedLexicon;
    this.decoders = decoders;
  }

  /** Returns what the model says of itself: its language, licence, options and dev scores. */
  public Map<String, String> properties() {
    return properties;
  }

  public Segmenter segmenter() {
    return segmenter;
  }

  public Analyzer analyzer() {
    return analyzer;
  }

  public Decoders decoders() {
    return decoders;
  }

  /** Returns whether the model builds dependency trees. */
  public boolean parses() {
    return decoders.parser() != null;
  }

  public List<String> uposTags() {
    return tags.upos();
  }

  public List<String> xposTags() {
    return tags.xpos();
  }

  public List<String> features() {
    return tags.features();
  }

  public List<String> relations() {
    JointParser parser = decoders.parser();
    return parser == null ? List.of() : parser.scheme().arcs().labels().relations();
  }

  /** Returns the text of the templates that each part was trained with. */
  public Map<String, String> templates() {
    Map<String, String> templates = new LinkedHashMap<>();
    if (decoders.disambiguator() instanceof BeamDisambiguator disambiguator) {
      templates.put("md", disambiguator.templates().text());
    }
    if (decoders.disambiguator() instanceof Crf crf) {
      templates.put("crf", crf.templates());
    }
    JointParser parser = decoders.parser();
    if (parser != null) {
      templates.put("joint", parser.scheme().morph().templates().text());
      templates.put("dep", parser.scheme().arcs().templates().text());
    }
    return templates;
  }

  /** Returns the sizes of the sections in the file that the model was read from, if any. */
  public Map<String, Integer> sectionSizes() {
    return sectionSizes;
  }

  /** Returns the version of the file that the model was read from; 0 if it was not. */
  public int formatVersion() {
    return formatVersion;
  }

  public void save(Path path) {
    ModelFile.write(path, sections());
  }

  public byte[] toBytes() {
    return ModelFile.toBytes(sections());
  }

  private Map<String, byte[]> sections() {
    Map<String, byte[]> sections = new LinkedHashMap<>();
    BiConsumer<String, Consumer<SectionWriter>> add =
        (name, content) -> {
          SectionWriter out = new SectionWriter();
          content.accept(out);
          sections.put(name, out.toBytes());
        };
    add.accept("properties", this::writeProperties);
    add.accept("tags", tags::write);
    add.accept("segmenter", segmenter::write);
    add.accept(
        "analyzer",
        out -> {
          out.writeString(AnalyzerKind.of(analyzer).name());
          analyzer.write(out);
        });
    if (embeddedLexicon != null) {
      sections.put(LEXICON, embeddedLexicon);
    }
    decoders.write(add);
    return sections;
  }

  private void writeProperties(SectionWriter out) {
    out.writeList(
        properties.entrySet(),
        property -> {
          out.writeString(property.getKey());
          out.writeString(property.getValue());
        });
  }

  /** Reads a model; {@code place} names it in errors. */
  public static Model read(String place, InputStream stream) {
    ModelFile file = ModelFile.read(place, stream);
    Map<String, String> properties = new LinkedHashMap<>();
    SectionReader in = file.section("properties");
    for (int left = in.readSize(); left > 0; left--) {
      properties.put(in.readString(), in.readString());
    }
    byte[] embedded = file.has(LEXICON) ? file.sectionBytes(LEXICON) : null;
    Lexicon lexicon =
        embedded != null
            ? CompiledLexicon.fromBytes(place, embedded)
            : namedLexicon(place, properties.getOrDefault(LEXICON, NONE));
    SectionReader analyzer = file.section("analyzer");
    Model model =
        new Model(
            properties,
            TagSets.read(file.section("tags")),
            Segmenter.read(file.section("segmenter")),
            analyzer.readEnum(AnalyzerKind.class).read(analyzer, lexicon),
            embedded,
            Decoders.read(file));
    model.sectionSizes = file.sectionSizes();
    model.formatVersion = file.version();
    return model;
  }

  private static Lexicon namedLexicon(String place, String name) {
    if (name.equals(NONE)) {
      return Lexicon.NONE;
    }
    if (!Lexicons.isBundled(name)) {
      throw new SarigException(
          place
              + ": the model needs the lexicon '"
              + name
              + "', which this version of Sarig lacks");
    }
    return Lexicons.load(name);
  }
}
