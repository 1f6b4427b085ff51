package org.sarig.uima;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.analyzer.lexicon.LexiconFiles;
import org.sarig.internal.analyzer.lexicon.LexiconWarnings;
import org.sarig.internal.model.Engine;
import org.sarig.internal.model.Model;
import org.sarig.uima.internal.Locations;
import org.sarig.uima.internal.cas.Encodings;

/** An annotator that lists the readings of tokens, and so takes the user's lexicons. */
public abstract class AnalyzingAnnotatorBase extends EngineAnnotatorBase {
  /**
   * Files of your own words, tagged in the model's tag set: a table (form, lemma, tag, features),
   * CoNLL-UL or compiled. Each is a path, a file URL or "classpath:/...". They apply to tokens that
   * have no lattice yet.
   */
  public static final String PARAM_LEXICON_LOCATIONS = "lexiconLocations";

  @ConfigurationParameter(name = PARAM_LEXICON_LOCATIONS, mandatory = false)
  private String @Nullable [] lexiconLocations;

  /** The encoding of those files. By default it is detected. */
  public static final String PARAM_LEXICON_ENCODING = "lexiconEncoding";

  @ConfigurationParameter(name = PARAM_LEXICON_ENCODING, mandatory = false)
  private @Nullable String lexiconEncoding;

  AnalyzingAnnotatorBase() {}

  @Override
  void configure() {
    super.configure();
    Encodings.named(lexiconEncoding);
  }

  @Override
  boolean hasWordLists() {
    return lexiconLocations != null && lexiconLocations.length > 0;
  }

  @Override
  void checkWordLists() {
    wordLists().forEach(file -> LexiconFiles.check(file, Encodings.named(lexiconEncoding)));
  }

  Engine createEngine(Model model, int beam) {
    return LexiconWarnings.sendingTo(
        getLogger()::warn,
        () -> Engine.shared(model, wordLists(), Encodings.named(lexiconEncoding), beam));
  }

  private List<Path> wordLists() {
    return lexiconLocations == null
        ? List.of()
        : Stream.of(lexiconLocations).map(Locations::wordList).toList();
  }
}
