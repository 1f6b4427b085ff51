package org.sarig.internal.model;

import java.util.List;
import java.util.Map;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.modelfile.ModelFile;

/**
 * What a method of training makes: the one way from a sentence's readings to its words and its
 * tree. Implementations are read-only and safe to share. {@link Engine} is how they are called.
 *
 * <p>A beam of 0 means the decoder's own.
 */
public sealed interface Decoder
    permits TransitionDecoder, NetworkDecoder, TaggingDecoder, PhraseDecoder {
  /** The trees that a decoder builds. */
  enum Syntax {
    NONE,
    DEPENDENCIES,
    PHRASES
  }

  Method method();

  /** Says whether it can give a word a probability. A CRF always does, and a network on request. */
  default boolean givesProbabilities() {
    return method() == Method.CRF || hasNetwork();
  }

  /** Says whether its probabilities are a network's, which are shown only on request. */
  default boolean hasNetwork() {
    return false;
  }

  Syntax syntax();

  /** Lists the relations, or the categories of phrases, that its trees may have. */
  List<String> labels();

  /** Returns the text of the templates that each part was trained with. */
  Map<String, String> templates();

  /** Chooses each token's words. */
  Sentence tag(AnalyzedSentence sentence, int beam);

  /** Chooses each token's words, and adds the tree of its {@link #syntax}, if any. */
  Sentence parse(AnalyzedSentence sentence, int beam);

  /** Adds the tree of its {@link #syntax}, if any, to a sentence that has its words. */
  Sentence parseWords(Sentence sentence, int beam);

  void write(ModelFile.Sections sections);
}
