package org.sarig.lucene;

import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.lucene.analysis.TokenizerFactory;
import org.apache.lucene.util.AttributeFactory;
import org.apache.lucene.util.ResourceLoader;
import org.apache.lucene.util.ResourceLoaderAware;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.analyzer.lexicon.WordLists;
import org.sarig.internal.model.Model;
import org.sarig.internal.model.Models;

/**
 * Makes {@link SarigTokenizer}s for Solr and {@code CustomAnalyzer}. Its arguments are all
 * optional:
 *
 * <ul>
 *   <li>{@code mode}: {@code index} (the default) or {@code query};
 *   <li>{@code model}: the name of a bundled model, or a resource;
 *   <li>{@code wordLists}: resources with your own words, parted by commas.
 * </ul>
 */
public final class SarigTokenizerFactory extends TokenizerFactory implements ResourceLoaderAware {
  /** The name by which a schema asks for this tokenizer. */
  public static final String NAME = "sarig";

  private final SarigTokenizer.Mode mode;
  private final String model;
  private final List<String> wordLists;
  private volatile @Nullable Lemmas lemmas;

  /**
   * Takes a schema's arguments.
   *
   * @param args the arguments, which are consumed
   * @throws IllegalArgumentException if a key or the mode is unknown
   */
  public SarigTokenizerFactory(Map<String, String> args) {
    super(args);
    String modeName =
        get(args, "mode", List.of("index", "query"), "index", /* caseSensitive= */ false);
    mode = SarigTokenizer.Mode.valueOf(modeName.toUpperCase(Locale.ROOT));
    model = get(args, "model", Lemmas.DEFAULT_MODEL);
    wordLists = splitFileNames(get(args, "wordLists")).stream().map(String::strip).toList();
    if (!args.isEmpty()) {
      throw new IllegalArgumentException("Unknown parameters: " + args);
    }
  }

  /** Exists for Java's service loader only, and always throws. */
  public SarigTokenizerFactory() {
    throw defaultCtorException();
  }

  @Override
  public void inform(ResourceLoader loader) throws IOException {
    Model loaded;
    if (Models.VARIANTS.contains(model)) {
      loaded = Models.load(model);
    } else {
      try (InputStream in = loader.openResource(model)) {
        loaded = Model.read(model, in);
      }
    }
    Map<String, WordLists.Source> sources = new LinkedHashMap<>();
    wordLists.forEach(name -> sources.put(name, () -> loader.openResource(name)));
    lemmas = new Lemmas(loaded, WordLists.read(sources, null, loaded.uposTags()));
  }

  @Override
  public SarigTokenizer create(AttributeFactory attributes) {
    Lemmas ready = lemmas;
    if (ready == null) {
      if (!wordLists.isEmpty() || !Models.VARIANTS.contains(model)) {
        throw new IllegalStateException("call inform(ResourceLoader) first, to read the resources");
      }
      ready = Lemmas.load(model);
      lemmas = ready;
    }
    return new SarigTokenizer(attributes, ready, mode);
  }
}
