package org.sarig.internal.analyzer.lexicon;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.sarig.internal.lattice.Morpheme;

/**
 * The tags of a lexicon that was compiled from a table: UPOS, XPOS and features of each word of the
 * entry, with tabs between them. Training treats them as it treats any tag; a word list takes them
 * apart again.
 */
final class ColumnTags {
  static final String PROPERTY = "tag columns";
  static final String COLUMNS = "UPOS XPOS FEATS";

  private static final Set<String> CLITIC_TAGS =
      Set.of("ADP", "CCONJ", "CONJ", "DET", "PART", "PUNCT", "SCONJ");

  private ColumnTags() {}

  static String of(List<Morpheme> words) {
    StringJoiner tag = new StringJoiner("\t");
    for (Morpheme word : words) {
      tag.add(word.upos()).add(word.xpos()).add(word.features());
    }
    return tag.toString();
  }

  /** Returns the word whose lemma stands for the whole entry. */
  static Morpheme host(List<Morpheme> words) {
    for (Morpheme word : words) {
      if (!CLITIC_TAGS.contains(word.upos())) {
        return word;
      }
    }
    return words.get(0);
  }

  /** Returns the analyses that are single words. */
  static List<Morpheme> words(String key, List<Lexicon.Entry> entries) {
    List<Morpheme> words = new ArrayList<>();
    for (Lexicon.Entry entry : entries) {
      String[] columns = entry.tag().split("\t", -1);
      if (columns.length == 3) {
        words.add(new Morpheme(key, entry.lemma(), columns[0], columns[1], columns[2]));
      }
    }
    return words;
  }

  /** Returns the UPOS in the tag of a single word, and nothing for an entry of several. */
  static String uposOfOneWord(String tag) {
    String[] columns = tag.split("\t", -1);
    return columns.length == 3 ? columns[0] : "";
  }
}
