package org.sarig.internal.io.formats;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.corpus.Word;

/**
 * Reads CoNLL-U, CoNLL-U Plus, and CoNLL-X, which is the same table without ranges and with other
 * last columns. Rows must be well formed. Trees need not be, since real treebanks have cycles and
 * stray roots.
 */
final class ConlluReader implements SentenceReader {
  private static final int FEATS = 5;
  private static final int HEAD = 6;
  private static final int DEPREL = 7;
  private static final int DEPS = 8;
  private static final int MISC = 9;

  private final Lines lines;
  private final boolean conllx;
  private final PlusColumns columns = new PlusColumns();

  private ConlluReader(Lines lines, boolean conllx) {
    this.lines = lines;
    this.conllx = conllx;
  }

  static SentenceReader conllu(Lines lines) {
    return new ConlluReader(lines, false);
  }

  static SentenceReader conllx(Lines lines) {
    return new ConlluReader(lines, true);
  }

  @Override
  public @Nullable Sentence read() {
    Block block = Block.read(lines);
    if (block == null) {
      return null;
    }
    block = columns.standardize(block);
    List<Row> wordRows = new ArrayList<>();
    List<TokenRows> tokenRows = new ArrayList<>();
    List<String> emptyNodes = new ArrayList<>();
    int covered = 0;
    for (Row row : block.rows()) {
      row.requireColumns(conllx ? DEPS : 10, 10, conllx ? "CoNLL-X" : "CoNLL-U");
      String id = row.cell(0);
      int next = wordRows.size() + 1;
      if (id.indexOf('.') > 0) {
        checkEmptyNode(row, next - 1);
        emptyNodes.add(row.line());
      } else if (id.indexOf('-') > 0) {
        covered = rangeEnd(row, next, covered);
        tokenRows.add(new TokenRows(row, true, next, covered));
      } else if (row.number(0, "ID") == next) {
        wordRows.add(row);
        if (next > covered) {
          tokenRows.add(new TokenRows(row, false, next, next));
        }
      } else {
        String hint = id.equals("1") ? "; an empty line must end each sentence" : "";
        throw row.error("expected word " + next + ", found " + id + hint);
      }
    }
    if (tokenRows.isEmpty()) {
      throw block.rows().get(0).error("the sentence has no words");
    }
    List<Token> tokens = new ArrayList<>();
    for (TokenRows rows : tokenRows) {
      tokens.add(token(rows, wordRows));
    }
    return Comments.sentence(block.comments(), tokens, emptyNodes);
  }

  /** The row that spells a token, and the IDs of its first and last words. */
  private record TokenRows(Row row, boolean range, int first, int last) {}

  private static void checkEmptyNode(Row row, int previousWord) {
    String id = row.cell(0);
    int dot = id.indexOf('.');
    row.number(id.substring(dot + 1), "each part of an empty node's ID");
    if (row.number(id.substring(0, dot), "each part of an empty node's ID") != previousWord) {
      throw row.error("the empty node " + id + " stands after word " + previousWord);
    }
  }

  private static int rangeEnd(Row row, int nextWord, int covered) {
    String id = row.cell(0);
    int first = row.number(id.substring(0, id.indexOf('-')), "the start of a range");
    int last = row.number(id.substring(id.indexOf('-') + 1), "the end of a range");
    if (first != nextWord) {
      throw row.error("the range " + id + " must start at the next word, " + nextWord);
    }
    if (last < first) {
      throw row.error("the range " + id + " ends before it starts");
    }
    if (first <= covered) {
      throw row.error("the range " + id + " overlaps the one before it");
    }
    return last;
  }

  private Token token(TokenRows rows, List<Row> wordRows) {
    Row row = rows.row();
    if (rows.last() > wordRows.size()) {
      throw row.error("the range " + row.cell(0) + " goes past the last word, " + wordRows.size());
    }
    List<Word> words = new ArrayList<>();
    for (Row wordRow : wordRows.subList(rows.first() - 1, rows.last())) {
      words.add(word(wordRow, wordRows.size()));
    }
    // Some tools put SpaceAfter on the last word of a range.
    boolean spaceAfter =
        !Misc.has(misc(row), Misc.NO_SPACE)
            && !Misc.has(misc(wordRows.get(rows.last() - 1)), Misc.NO_SPACE);
    String misc = rows.range() ? Misc.withoutSpacing(misc(row)) : "";
    if (rows.range() && row.cell(FEATS).equals(Misc.TYPO)) {
      misc = Misc.with(misc, Misc.TYPO);
    }
    return new Token(row.form(1), 0, spaceAfter, misc, null, words);
  }

  private Word word(Row row, int words) {
    int head = row.value(HEAD).isEmpty() ? Word.NO_HEAD : row.number(HEAD, "HEAD");
    if (head > words) {
      throw row.error("HEAD is " + head + ", but the sentence ends at word " + words);
    }
    String misc = Misc.withoutSpacing(misc(row));
    return new Word(
        row.morpheme(1),
        head,
        row.value(DEPREL),
        conllx ? "" : row.value(DEPS),
        Misc.withoutProbability(misc),
        Misc.probability(misc));
  }

  private String misc(Row row) {
    return conllx ? "" : row.value(MISC);
  }
}
