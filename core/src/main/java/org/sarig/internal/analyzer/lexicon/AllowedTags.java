package org.sarig.internal.analyzer.lexicon;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The tags that a word list may have: the model's, and those of Universal Dependencies. */
final class AllowedTags {
  private static final List<String> UNIVERSAL =
      List.of(
          "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X"
              .split(" "));

  private final List<String> modelTags;
  private final Map<String, String> byAnyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  AllowedTags(List<String> modelTags) {
    this.modelTags = modelTags;
    UNIVERSAL.forEach(tag -> byAnyCase.put(tag, tag));
    modelTags.forEach(tag -> byAnyCase.put(tag, tag));
  }

  /** Returns the tag as the model or UD spells it, or null if it is neither's. */
  @Nullable String match(String typed) {
    return modelTags.contains(typed) ? typed : byAnyCase.get(typed);
  }

  /** Ends a sentence that starts with a tag. */
  String complaint() {
    return "neither the model's nor one of Universal Dependencies; the model's tags are "
        + String.join(", ", modelTags);
  }
}
