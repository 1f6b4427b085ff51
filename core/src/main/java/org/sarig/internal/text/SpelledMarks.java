package org.sarig.internal.text;

import static org.sarig.internal.text.Languages.LANGUAGE;

import org.jspecify.annotations.Nullable;
import org.sarig.internal.text.language.Attachment;
import org.sarig.internal.text.language.Shape;
import org.sarig.internal.text.language.WordClass;

/** The marks that are a part of a word's spelling, on which a treebank has no say. */
final class SpelledMarks {
  private SpelledMarks() {}

  /** Attaches such a mark; null for any other. */
  static @Nullable Attachment attachment(Atoms atoms, int index, boolean inSingleQuotes) {
    Attachment attachment = LANGUAGE.attachment(atoms, index, inSingleQuotes);
    if (attachment != null
        || !atoms.rules().isEveryday()
        || !atoms.after(index).isWord()
        || !atoms.before(index).isNative()) {
      return attachment;
    }
    if (joinsGenders(atoms, index)) {
      return Attachment.BOTH;
    }
    Shape after = atoms.after(index);
    String word = atoms.text(index - 1);
    boolean abbreviates =
        atoms.text(index).equals(".")
            && (LANGUAGE.is(WordClass.ABBREVIATION, word)
                || (after == Shape.NUMBER && LANGUAGE.is(WordClass.NUMBER_LABEL, word)));
    return abbreviates ? Attachment.LEFT : null;
  }

  private static boolean joinsGenders(Atoms atoms, int index) {
    String mark = atoms.text(index);
    if (mark.length() > 1
        || !InformalSpelling.GENDER_SIGNS.contains(mark)
        || !LANGUAGE.is(WordClass.INCLUSIVE_ENDING, atoms.text(index + 1))) {
      return false;
    }
    // Before a hyphen or a quote, the letters are the prefix or the start of a next word.
    String next = atoms.text(index + 2);
    boolean startsWord = (next.equals("-") || next.equals("\"")) && atoms.after(index + 2).isWord();
    String word = atoms.text(index - 2) + atoms.text(index - 1);
    // Whole pronouns after a period start a sentence whose space was forgotten.
    return !startsWord
        && InformalSpelling.endsInWord(word, word.length())
        && !(mark.equals(".") && LANGUAGE.is(WordClass.FUNCTION_WORD, atoms.text(index + 1)));
  }
}
