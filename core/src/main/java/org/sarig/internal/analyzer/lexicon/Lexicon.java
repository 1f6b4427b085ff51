package org.sarig.internal.analyzer.lexicon;

import java.util.List;

/** A read-only word list with a tag set of its own. Safe to share between threads. */
public interface Lexicon {
  Lexicon NONE = key -> List.of();

  /** One analysis of a word. The tag means nothing to Sarig: training learns what it stands for. */
  record Entry(String lemma, String tag) {}

  /** Returns the analyses of a word without prefixes, given in its normalized spelling. */
  List<Entry> lookup(String key);

  /** Lists the tags of its entries, if it can. */
  default List<String> tags() {
    return List.of();
  }
}
