package org.sarig.lucene;

import java.io.Reader;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sarig.internal.analyzer.lexicon.WordList;
import org.sarig.internal.analyzer.lexicon.WordLists;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.lattice.Reading;
import org.sarig.internal.model.Engine;
import org.sarig.internal.model.Model;
import org.sarig.internal.model.Models;
import org.sarig.internal.text.SentenceStream;

/** Finds the lemmas under which a token is indexed or searched. It is safe to share. */
final class Lemmas {
  static final String DEFAULT_MODEL = "fast";

  /** A query offers each lemma that has this share of the analyzer's belief. */
  private static final double PLAUSIBLE = 0.1;

  /** The tags of the words that Hebrew attaches to a host: UD's, then SPMRL's. */
  private static final Set<String> ATTACHED =
      Set.of(
          "ADP",
          "CCONJ",
          "DET",
          "PRON",
          "PUNCT",
          "SCONJ",
          "ADVERB",
          "AT",
          "CONJ",
          "DEF",
          "IN",
          "POS",
          "PREPOSITION",
          "REL",
          "S_ANP",
          "S_PRN",
          "TEMP");

  private final Engine tagger;

  Lemmas(Model model, WordList words) {
    boolean plain = words.equals(WordList.NONE);
    tagger = plain ? Engine.shared(model, List.of(), null, 0) : new Engine(model, words, 0);
  }

  static Lemmas load(String variantOrPath, Path... wordLists) {
    Model model = Models.load(variantOrPath);
    return new Lemmas(model, WordLists.load(List.of(wordLists), null, model.uposTags()));
  }

  SentenceStream sentences(Reader text) {
    return tagger.model().segmenter().segment(text);
  }

  /** Gives each token the one lemma that the tagger chooses in its sentence. */
  List<List<String>> inContext(Sentence sentence) {
    return tagger.tag(sentence).tokens().stream()
        .map(token -> List.of(contentLemma(token.morphemes())))
        .toList();
  }

  /** Gives each token its likeliest lemma, and any other that is plausible, without context. */
  List<List<String>> plausible(Sentence sentence) {
    return sentence.tokens().stream().map(token -> plausible(token.form())).toList();
  }

  private List<String> plausible(String typed) {
    Map<String, Double> shares = new LinkedHashMap<>();
    for (Reading reading : tagger.readings(typed).all()) {
      shares.merge(contentLemma(reading.words()), (double) reading.evidence().prior(), Double::sum);
    }
    double least = Math.min(PLAUSIBLE, Collections.max(shares.values()));
    shares.values().removeIf(share -> share < least);
    return List.copyOf(shares.keySet());
  }

  /** Picks the longest word that is no prefix or suffix; among function words, the longest. */
  static String contentLemma(List<Morpheme> words) {
    Comparator<Morpheme> weight =
        Comparator.comparing((Morpheme word) -> !ATTACHED.contains(word.upos()))
            .thenComparing(word -> word.form().replace("_", "").length());
    return Collections.max(words, weight).lemma();
  }
}
