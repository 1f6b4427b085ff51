package org.sarig.internal.analyzer;

import java.util.List;
import org.sarig.internal.text.Signs;

/** Finds the treebank's template for a currency sign, an emoji or an address that it lacks. */
final class SignTemplates {
  private final HostDictionary dictionary;

  SignTemplates(HostDictionary dictionary) {
    this.dictionary = dictionary;
  }

  /** Returns the number of a template, or -1 if the text is no sign or no template fits. */
  int template(String text) {
    Signs.Advice advice = Signs.advice(text);
    for (String standIn : advice.standIns()) {
      int best = -1;
      int most = 0;
      for (HostDictionary.Entry entry : dictionary.lookup(standIn)) {
        if (entry.count() > most && dictionary.template(entry).isPlain()) {
          best = entry.template();
          most = entry.count();
        }
      }
      if (best >= 0) {
        return best;
      }
    }
    for (String tag : advice.tags()) {
      int plainest = plainest(tag);
      if (plainest >= 0) {
        return plainest;
      }
    }
    return -1;
  }

  private int plainest(String upos) {
    List<HostTemplate> templates = dictionary.templates();
    int best = -1;
    int fewest = Integer.MAX_VALUE;
    for (int id = 0; id < templates.size() && fewest > 0; id++) {
      HostTemplate template = templates.get(id);
      int length = template.tags().features().length();
      if (length < fewest && template.isPlain() && template.tags().upos().equals(upos)) {
        best = id;
        fewest = length;
      }
    }
    return best;
  }
}
