package org.sarig.internal.text;

import static org.sarig.internal.text.Languages.LANGUAGE;

import java.util.Arrays;
import org.sarig.internal.text.language.Attachment;

/**
 * Cuts the chunks of one text into tokens, in order: it remembers an open single quote, and whether
 * a native word has come.
 */
final class Tokenizer {
  /** A single quote that is not closed within this many chunks was probably none. */
  private static final int LONGEST_QUOTE = 40;

  private final Conventions conventions;
  private final Rules rules;
  private int quoteReach;
  private boolean inNativeText;

  Tokenizer(Conventions conventions, Rules rules) {
    this.rules = rules;
    this.conventions = conventions;
  }

  /**
   * Gives the end of each token in the chunk's key.
   *
   * @param following the key of the next chunk, or empty at the end of a block
   */
  int[] ends(Chunk chunk, String following) {
    inNativeText |= LANGUAGE.isLetter(chunk.key().charAt(0));
    boolean whole = isOneWord(chunk.key()) || ChunkScanner.isInvisible(chunk);
    int[] ends = whole ? new int[] {chunk.key().length()} : cut(chunk, following);
    quoteReach = following.isEmpty() ? 0 : Math.max(quoteReach - 1, 0);
    return ends;
  }

  private boolean isOneWord(String key) {
    for (int i = 0; i < key.length(); i++) {
      if (!Characters.isWordPart(key.charAt(i))) {
        return false;
      }
    }
    return !(rules.isEveryday() && GluedWords.mayBeIn(key));
  }

  private int[] cut(Chunk chunk, String following) {
    Atoms atoms = new Atoms(chunk, rules, inNativeText);
    int[] ends = new int[atoms.size()];
    int count = 0;
    boolean open = false;
    for (int i = 0; i < atoms.size(); i++) {
      Attachment attachment;
      if (atoms.isMark(i)) {
        attachment = attach(atoms, i, following);
      } else {
        // Two runs of letters and digits are neighbours only where glued words meet.
        open = open && atoms.isMark(i - 1);
        attachment = atoms.isWhole(i) ? Attachment.NONE : Attachment.BOTH;
      }
      // One typed character may stand for several in the key, and cannot be cut.
      if (i > 0
          && ((open && attachment.left())
              || !canCut(chunk, count > 1 ? ends[count - 2] : 0, atoms.end(i - 1)))) {
        count--;
      }
      ends[count++] = atoms.end(i);
      open = attachment.right();
    }
    return Arrays.copyOf(ends, count);
  }

  /** Says whether a token that starts at one offset of the key can end at another. */
  static boolean canCut(Chunk chunk, int tokenBegin, int at) {
    int typed = chunk.spelling().typedOffset(at);
    int begin = chunk.spelling().typedOffset(tokenBegin);
    return typed > begin
        && typed < chunk.typed().length()
        && !Characters.isSpace(chunk.typed().charAt(typed))
        && !Characters.isSpace(chunk.typed().charAt(typed - 1));
  }

  private Attachment attach(Atoms atoms, int index, String following) {
    Attachment attachment = SpelledMarks.attachment(atoms, index, quoteReach > 0);
    if (attachment != null) {
      return attachment;
    }
    if (atoms.text(index).equals("'")) {
      quoteReach = atoms.after(index).isWord() ? LONGEST_QUOTE : 0;
    }
    return conventions.attachment(new MarkSite(atoms, index, following));
  }
}
