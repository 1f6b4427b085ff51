package org.sarig.internal.text;

import static org.sarig.internal.text.Languages.LANGUAGE;

import java.util.Set;
import org.sarig.internal.text.language.Attachment;
import org.sarig.internal.text.language.Shape;
import org.sarig.internal.text.language.WordClass;

/**
 * A mark in its chunk: the context under which a treebank's convention for it is kept, and what is
 * usual where the treebank is silent.
 *
 * @param following the key of the next chunk, or empty at the end of a block
 */
record MarkSite(Atoms atoms, int index, String following) {
  /** These turn up in text of any language, and seldom in its treebank. */
  private static final Set<String> LATIN_ABBREVIATIONS =
      Set.of("Co", "Corp", "Dr", "Inc", "Jr", "Ltd", "Mr", "Mrs", "Ms", "Prof", "St", "vs");

  /** Gives the mark between the shapes of its neighbours, and what is usual for it. */
  String context() {
    String mark = atoms.text(index);
    StringBuilder context = new StringBuilder(8);
    context.append(atoms.hasUnderscore() ? '+' : ' ').append(usual().code());
    context.append(atoms.before(index).code()).append(mark, 0, Math.min(mark.length(), 2));
    context.append(atoms.after(index).code());
    if (atoms.before(index) == Shape.PREFIX && mark.equals("\"")) {
      // The analyzer can take a prefix and a quote off a token only if it has seen them together.
      context.append(wordBefore());
    }
    if (isPeriod() && atoms.after(index) == Shape.EDGE) {
      // An ordinal's period shows by the small letter after it.
      context.append(following.isEmpty() ? '$' : startsSmall(following) ? 'a' : 'A');
    }
    return context.toString();
  }

  boolean isPeriod() {
    return atoms.text(index).equals(".");
  }

  /** Says whether this is a period after a word and before none, as an abbreviation's would be. */
  boolean mayEndAbbreviation() {
    Shape before = atoms.before(index);
    return isPeriod()
        && before.isWord()
        && before != Shape.NUMBER
        && !atoms.after(index).isWord()
        && !atoms.hasUnderscore();
  }

  boolean endsBlock() {
    return following.isEmpty() && index == atoms.size() - 1;
  }

  String wordBefore() {
    return atoms.text(index - 1);
  }

  Attachment usual() {
    Shape before = atoms.before(index);
    Shape after = atoms.after(index);
    if (!before.isWord()) {
      return Attachment.NONE;
    }
    String mark = atoms.text(index);
    if (!after.isWord()) {
      boolean attached =
          switch (mark) {
            case "." -> endsAbbreviation();
            case "++", "#" -> before == Shape.CASED;
            default -> false;
          };
      return Attachment.of(attached, false);
    }
    boolean digits = before == Shape.NUMBER && after == Shape.NUMBER;
    boolean latin = before == Shape.CASED && (after == Shape.CASED || after == Shape.NUMBER);
    boolean inside =
        switch (mark) {
          case ",", ":" -> digits;
          case "-" -> digits || latin;
          case "'", "&" -> latin || (before == Shape.NUMBER && after == Shape.CASED);
          case "/" -> digits || LANGUAGE.is(WordClass.GENDER_ENDING, atoms.text(index + 1));
          case "." -> digits || isInnerPeriod(before, after);
          default -> false;
        };
    boolean initial = !inside && mark.equals(".") && isInitial();
    return Attachment.of(inside || initial, inside);
  }

  /** Keeps בי.בי.סי and Node.js whole, but not two sentences with no space between them. */
  private boolean isInnerPeriod(Shape before, Shape after) {
    String right = atoms.text(index + 1);
    if (before.isNative() != after.isNative()) {
      return false;
    }
    if (after == Shape.CASED && startsSmall(right)) {
      return true;
    }
    boolean inChain =
        atoms.text(index - 2).equals(".")
            || (atoms.text(index + 2).equals(".") && atoms.after(index + 2).isWord());
    return (right.length() == 1 && !atoms.text(index + 2).equals("-"))
        || (right.length() <= 3 && (inChain || wordBefore().length() <= 2))
        || (before == Shape.CASED && after == Shape.NUMBER);
  }

  private boolean endsAbbreviation() {
    if (atoms.before(index) == Shape.NUMBER || endsBlock()) {
      return false;
    }
    String word = wordBefore();
    boolean dotted = index > 2 && atoms.text(index - 2).equals(".");
    // A chain of single letters has a last period of its own; בי.בי.סי and co.il have none.
    return LATIN_ABBREVIATIONS.contains(word)
        || (dotted
            ? word.length() == 1 || atoms.before(index) == Shape.OTHER_LETTERS
            : isInitial());
  }

  private boolean isInitial() {
    String word = wordBefore();
    Shape shape = atoms.before(index);
    boolean withPrefix =
        word.length() == 2
            && isInitialNext()
            && LANGUAGE.is(WordClass.CONJUNCTION, word.substring(0, 1));
    boolean oneLetter =
        word.length() == 1 || (word.length() == 2 && Characters.isMark(word.charAt(1)));
    if (!(oneLetter || withPrefix) || (index > 1 && !opensWord(index - 2))) {
      return false;
    }
    if (shape == Shape.CASED) {
      // "Vitamin C." ends its sentence when the text goes on in another script.
      String next = index + 1 < atoms.size() ? atoms.text(index + 1) : following;
      return Character.isUpperCase(word.charAt(0))
          && !next.isEmpty()
          && Character.isUpperCase(next.charAt(0));
    }
    // In the scripts from Hiragana on, one character is a syllable or a whole word.
    return word.charAt(0) < 0x3040;
  }

  private boolean isInitialNext() {
    return following.length() == 2 && following.charAt(1) == '.';
  }

  /** Says whether the mark comes before a word, not inside one as in צה"ל. */
  private boolean opensWord(int mark) {
    Shape before = atoms.before(mark);
    return !before.isWord() || (before == Shape.PREFIX && atoms.text(mark).equals("-"));
  }

  static boolean startsSmall(String text) {
    return !text.isEmpty() && Character.isLowerCase(text.codePointAt(0));
  }
}
