package org.sarig.internal.earlier.pcfg;

import java.util.List;
import org.sarig.internal.analyzer.lexicon.Lexicon;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.text.Spelling;

/**
 * Restores what tag sets B and C need, for the Hebrew Treebank's public trees, which have no
 * features. A noun or a verb is marked if all of hspell's analyses of it as such agree. Words that
 * have features are left alone, and so is everything with another lexicon.
 */
public final class HspellMarks {
  private static final String HSPELL_NOUN = "ע";
  private static final String HSPELL_VERB = "פ";
  private static final String HSPELL_SUFFIX = "כינוי";
  private static final String HSPELL_INFINITIVE = "מקור";

  private final Lexicon lexicon;
  private final TagSet tagSet;

  public HspellMarks(Lexicon lexicon, TagSet tagSet) {
    this.lexicon = lexicon;
    this.tagSet = tagSet;
  }

  public Sentence mark(Sentence sentence) {
    return sentence.withTokens(sentence.tokens().stream().map(this::mark).toList());
  }

  private Token mark(Token token) {
    return token.withWords(token.morphemes().stream().map(word -> new Word(mark(word))).toList());
  }

  private Morpheme mark(Morpheme word) {
    if (!word.features().isEmpty()) {
      return word;
    }
    if (tagSet != TagSet.A
        && word.xpos().equals("NN")
        && always(word, HSPELL_NOUN, HSPELL_SUFFIX)) {
      return word.withFeatures(TagSet.POSSESSED);
    }
    if (tagSet == TagSet.C
        && word.xpos().equals("VB")
        && always(word, HSPELL_VERB, HSPELL_INFINITIVE)) {
      return word.withFeatures(TagSet.INFINITIVE);
    }
    return word;
  }

  private boolean always(Morpheme word, String partOfSpeech, String property) {
    List<String> tags =
        lexicon.lookup(Spelling.key(word.form())).stream()
            .map(Lexicon.Entry::tag)
            .filter(tag -> tag.startsWith(partOfSpeech + ","))
            .toList();
    return !tags.isEmpty() && tags.stream().allMatch(tag -> tag.contains(property));
  }
}
