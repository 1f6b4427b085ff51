package org.sarig.internal.analyzer.lexicon;

import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;

/**
 * How to spell a lemma from a form: keep their longest common stretch and replace what is around
 * it. Words that inflect alike share their rules, and so share states of the automaton.
 */
record LemmaSpelling(int dropFirst, int dropLast, String prefix, String suffix) {
  static LemmaSpelling between(String form, String lemma) {
    int inForm = 0;
    int inLemma = 0;
    int longest = 0;
    for (int f = 0; f + longest < form.length(); f++) {
      for (int l = 0; l + longest < lemma.length(); l++) {
        int length = commonLength(form, f, lemma, l);
        if (length > longest) {
          inForm = f;
          inLemma = l;
          longest = length;
        }
      }
    }
    return new LemmaSpelling(
        inForm,
        form.length() - inForm - longest,
        lemma.substring(0, inLemma),
        lemma.substring(inLemma + longest));
  }

  /** Stops at a surrogate, since half of a pair could not be stored as UTF-8. */
  private static int commonLength(String form, int f, String lemma, int l) {
    int length = 0;
    while (f + length < form.length()
        && l + length < lemma.length()
        && form.charAt(f + length) == lemma.charAt(l + length)
        && !Character.isSurrogate(form.charAt(f + length))) {
      length++;
    }
    return length;
  }

  static LemmaSpelling read(SectionReader in) {
    return new LemmaSpelling(in.readCount(), in.readCount(), in.readString(), in.readString());
  }

  void write(SectionWriter out) {
    out.writeCount(dropFirst);
    out.writeCount(dropLast);
    out.writeString(prefix);
    out.writeString(suffix);
  }

  String apply(String form) {
    return prefix + form.substring(dropFirst, form.length() - dropLast) + suffix;
  }
}
