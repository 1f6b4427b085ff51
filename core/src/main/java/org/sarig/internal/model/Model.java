package org.sarig.internal.model;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;
import org.sarig.internal.analyzer.Analyzer;
import org.sarig.internal.analyzer.lexicon.WordLists;
import org.sarig.internal.base.Meanwhile;
import org.sarig.internal.base.SharedCache;
import org.sarig.internal.io.AtomicOutput;
import org.sarig.internal.io.FileVersion;
import org.sarig.internal.io.modelfile.ModelFile;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;
import org.sarig.internal.io.modelfile.Tuning;
import org.sarig.internal.text.Segmenter;

/** Everything that training makes, and its file. A model is read-only and safe to share. */
public final class Model {
  private record WordListFiles(List<FileVersion> files, @Nullable Charset charset) {}

  private final Map<String, String> properties;
  private final Tuning tuning;
  private final TagSets tags;
  private final Segmenter segmenter;
  private final Analyzer analyzer;
  private final ModelLexicon lexicon;
  private final Decoder decoder;
  private final SharedCache<WordListFiles, TokenCache> tokenCaches = new SharedCache<>();
  private Map<String, Integer> sectionSizes = Map.of();
  private int formatVersion;

  public Model(
      Map<String, String> properties,
      Tuning tuning,
      TagSets tags,
      Segmenter segmenter,
      Analyzer analyzer,
      ModelLexicon lexicon,
      Decoder decoder) {
    this.properties = Collections.unmodifiableMap(new LinkedHashMap<>(properties));
    this.tuning = tuning;
    this.tags = tags;
    this.segmenter = segmenter;
    this.analyzer = analyzer;
    this.lexicon = lexicon;
    this.decoder = decoder;
  }

  /** Returns what the model says of itself: its language, licence, options and dev scores. */
  public Map<String, String> properties() {
    return properties;
  }

  public Model withProperties(Map<String, String> newProperties) {
    return new Model(newProperties, tuning, tags, segmenter, analyzer, lexicon, decoder);
  }

  /**
   * Returns this model with the lattices of another analyzer, which its decoder has not learned
   * from.
   */
  public Model withAnalyzer(Analyzer other) {
    return new Model(properties, tuning, tags, segmenter, other, lexicon, decoder);
  }

  Tuning tuning() {
    return tuning;
  }

  public Segmenter segmenter() {
    return segmenter;
  }

  public Analyzer analyzer() {
    return analyzer;
  }

  public Decoder decoder() {
    return decoder;
  }

  /**
   * Returns this model, or refuses it with some advice if it builds another kind of tree or none.
   */
  public Model requiring(Decoder.Syntax syntax, String advice) {
    if (decoder.syntax() != syntax) {
      String trees = syntax == Decoder.Syntax.PHRASES ? "phrases" : "dependency trees";
      throw new SarigException(
          "a model of the method '%s' builds no %s: %s".formatted(decoder.method(), trees, advice));
    }
    return this;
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
    return decoder.syntax() == Decoder.Syntax.DEPENDENCIES ? decoder.labels() : List.of();
  }

  /** Returns the sizes of the sections in the file that the model was read from, if any. */
  public Map<String, Integer> sectionSizes() {
    return sectionSizes;
  }

  /** Returns the version of the file that the model was read from; 0 if it was not. */
  public int formatVersion() {
    return formatVersion;
  }

  TokenCache tokenCache(List<Path> wordLists, @Nullable Charset charset) {
    List<FileVersion> files = wordLists.stream().map(FileVersion::of).toList();
    return tokenCaches.get(
        new WordListFiles(files, files.isEmpty() ? null : charset),
        () -> new TokenCache(this, WordLists.load(wordLists, charset, tags.upos())));
  }

  /** Writes the file atomically: an existing one stays whole until the new one is complete. */
  public void save(Path path) {
    AtomicOutput.write(path, toBytes());
  }

  public byte[] toBytes() {
    ModelFile.Sections sections = new ModelFile.Sections(tuning);
    sections.add("properties", this::writeProperties);
    sections.add("tags", tags::write);
    sections.add("segmenter", segmenter::write);
    sections.add(
        "analyzer",
        out -> {
          out.writeEnum(AnalyzerKind.of(analyzer));
          analyzer.write(out);
        });
    lexicon.write(sections);
    sections.add("method", out -> out.writeEnum(decoder.method()));
    decoder.write(sections);
    return sections.toBytes();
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
    // A network takes about as long to read as all the rest.
    Supplier<Decoder> decoder =
        Meanwhile.start(
            "sarig-loader", () -> file.section("method").readEnum(Method.class).readDecoder(file));
    Map<String, String> properties = new LinkedHashMap<>();
    SectionReader in = file.section("properties");
    for (int left = in.readSize(); left > 0; left--) {
      properties.put(in.readString(), in.readString());
    }
    ModelLexicon lexicon = ModelLexicon.read(place, file, properties);
    SectionReader analyzer = file.section("analyzer");
    Model model =
        new Model(
            properties,
            file.tuning(),
            TagSets.read(file.section("tags")),
            Segmenter.read(file.section("segmenter")),
            analyzer.readEnum(AnalyzerKind.class).read(analyzer, lexicon),
            lexicon,
            decoder.get());
    file.requireAllRead();
    model.sectionSizes = file.sectionSizes();
    model.formatVersion = file.version();
    return model;
  }
}
