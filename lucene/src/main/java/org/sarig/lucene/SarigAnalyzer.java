package org.sarig.lucene;

import java.nio.file.Path;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.LowerCaseFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;

/**
 * A {@link SarigTokenizer} whose terms are put in lower case. Give it to the index writer, and its
 * {@link #forQueries} to the query parser.
 */
public final class SarigAnalyzer extends Analyzer {
  private final Lemmas lemmas;
  private final SarigTokenizer.Mode mode;

  /** Makes an analyzer for documents, with the model {@code fast}. */
  public SarigAnalyzer() {
    this(Lemmas.DEFAULT_MODEL);
  }

  /**
   * Makes an analyzer for documents.
   *
   * @param model the name of a bundled model, or the path of a file
   * @param wordLists files of your own words
   * @throws org.sarig.SarigException if the model or a list is missing or malformed
   */
  public SarigAnalyzer(String model, Path... wordLists) {
    this(Lemmas.load(model, wordLists), SarigTokenizer.Mode.INDEX);
  }

  private SarigAnalyzer(Lemmas lemmas, SarigTokenizer.Mode mode) {
    this.lemmas = lemmas;
    this.mode = mode;
  }

  /**
   * Makes the analyzer for this one's queries.
   *
   * @return a new analyzer with the same model and words, which offers every plausible lemma
   */
  public SarigAnalyzer forQueries() {
    return new SarigAnalyzer(lemmas, SarigTokenizer.Mode.QUERY);
  }

  @Override
  protected TokenStreamComponents createComponents(String fieldName) {
    Tokenizer tokenizer = new SarigTokenizer(attributeFactory(fieldName), lemmas, mode);
    return new TokenStreamComponents(tokenizer, new LowerCaseFilter(tokenizer));
  }

  @Override
  protected TokenStream normalize(String fieldName, TokenStream in) {
    return new LowerCaseFilter(in);
  }
}
