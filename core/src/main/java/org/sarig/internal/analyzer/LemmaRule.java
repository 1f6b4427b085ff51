package org.sarig.internal.analyzer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.base.Strings;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;

/**
 * Turns a word into its lemma: a flattened edit tree. The longest part that the two share is the
 * stem, of any length; the edits on either side of it may keep letters too, which is what
 * root-and-pattern morphology needs.
 *
 * @param lowers whether the word is put in lower case first
 */
record LemmaRule(boolean lowers, List<Edit> before, List<Edit> after) {
  private static final int MAX_LENGTH = 60;
  private static final LemmaRule IDENTITY = new LemmaRule(false, List.of(), List.of());

  /** Copies {@code keep} letters, whatever they are, then replaces {@code from} by {@code to}. */
  record Edit(int keep, String from, String to) {}

  private record Match(int inText, int inLemma, int length) {}

  static LemmaRule between(String word, String lemma) {
    if (word.equals(lemma) || word.length() > MAX_LENGTH || lemma.length() > MAX_LENGTH) {
      return IDENTITY;
    }
    boolean lowers = Strings.isCapitalized(word) && !Strings.isCapitalized(lemma);
    String text = lowers ? Strings.lower(word) : word;
    Match stem = longestMatch(text, lemma);
    List<Edit> before = new ArrayList<>();
    List<Edit> after = new ArrayList<>();
    addEdits(text.substring(0, stem.inText), lemma.substring(0, stem.inLemma), before);
    addEdits(
        text.substring(stem.inText + stem.length),
        lemma.substring(stem.inLemma + stem.length),
        after);
    return new LemmaRule(lowers, List.copyOf(before), List.copyOf(after));
  }

  private static void addEdits(String text, String lemma, List<Edit> edits) {
    Match match = longestMatch(text, lemma);
    if (match.length > 0) {
      addEdits(text.substring(0, match.inText), lemma.substring(0, match.inLemma), edits);
      edits.add(new Edit(match.length, "", ""));
      addEdits(
          text.substring(match.inText + match.length),
          lemma.substring(match.inLemma + match.length),
          edits);
    } else if (!text.isEmpty() || !lemma.isEmpty()) {
      edits.add(new Edit(0, text, lemma));
    }
  }

  private static Match longestMatch(String text, String lemma) {
    Match best = new Match(0, 0, 0);
    for (int i = 0; i < text.length(); i++) {
      for (int j = 0; j < lemma.length(); j++) {
        int length = 0;
        while (i + length < text.length()
            && j + length < lemma.length()
            && text.charAt(i + length) == lemma.charAt(j + length)) {
          length++;
        }
        if (length > best.length) {
          best = new Match(i, j, length);
        }
      }
    }
    return best;
  }

  /** Returns the lemma, or null if the rule does not fit the word. */
  @Nullable String apply(String word) {
    String text = lowers ? Strings.lower(word) : word;
    if (before.isEmpty() && after.isEmpty()) {
      return text;
    }
    int stemBegin = width(before);
    int stemEnd = text.length() - width(after);
    if (stemEnd <= stemBegin || !fits(before, text, 0) || !fits(after, text, stemEnd)) {
      return null;
    }
    StringBuilder lemma = new StringBuilder();
    rewrite(before, text, 0, lemma);
    lemma.append(text, stemBegin, stemEnd);
    rewrite(after, text, stemEnd, lemma);
    return lemma.toString();
  }

  private static int width(List<Edit> edits) {
    int width = 0;
    for (int i = 0; i < edits.size(); i++) {
      width += edits.get(i).keep + edits.get(i).from.length();
    }
    return width;
  }

  private static boolean fits(List<Edit> edits, String text, int begin) {
    int at = begin;
    for (int i = 0; i < edits.size(); i++) {
      Edit edit = edits.get(i);
      if (!text.startsWith(edit.from, at + edit.keep)) {
        return false;
      }
      at += edit.keep + edit.from.length();
    }
    return true;
  }

  private static void rewrite(List<Edit> edits, String text, int begin, StringBuilder lemma) {
    int at = begin;
    for (Edit edit : edits) {
      lemma.append(text, at, at + edit.keep).append(edit.to);
      at += edit.keep + edit.from.length();
    }
  }

  /** Returns the letters that the rule removes or adds. */
  String editedLetters() {
    return Stream.concat(before.stream(), after.stream())
        .map(edit -> edit.from + edit.to)
        .collect(Collectors.joining());
  }

  void write(SectionWriter out) {
    out.writeBoolean(lowers);
    for (List<Edit> edits : List.of(before, after)) {
      out.writeList(
          edits,
          edit -> {
            out.writeCount(edit.keep);
            out.writeString(edit.from);
            out.writeString(edit.to);
          });
    }
  }

  static LemmaRule read(SectionReader in) {
    Supplier<Edit> edit =
        () -> new Edit(in.readIndex(MAX_LENGTH), in.readString(), in.readString());
    return new LemmaRule(in.readBoolean(), in.readList(edit), in.readList(edit));
  }
}
