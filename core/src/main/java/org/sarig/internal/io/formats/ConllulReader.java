package org.sarig.internal.io.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.lattice.TokenLattice;

/**
 * Reads CoNLL-UL lattices (More et al. 2018). A line "FROM-TO, FORM, MISC" gives a surface token,
 * and may be left out for a token of one word. Arcs have FROM, TO, FORM, LEMMA, UPOS, CPOS, FEATS,
 * MISC and ANCHORS. Arcs anchored by {@code goldId} are the chosen path.
 */
final class ConllulReader implements SentenceReader {
  private static final int MISC = 7;
  private static final int ANCHORS = 8;

  private final Lines lines;

  ConllulReader(Lines lines) {
    this.lines = lines;
  }

  /** A token's rows, and the nodes that it spans. Its first row is a range line or an arc. */
  private record TokenRows(Row first, int start, int end, List<Row> arcs) {}

  @Override
  public @Nullable Sentence read() {
    Block block = Block.read(lines);
    if (block == null) {
      return null;
    }
    List<Token> tokens = new ArrayList<>();
    LatticeRows previous = null;
    for (TokenRows rows : byToken(block.rows())) {
      int node = previous == null ? rows.start() : previous.end();
      if (rows.start() != node) {
        String fault = rows.start() > node ? "a gap" : "an overlap";
        throw rows.first()
            .error(
                "the lattice has "
                    + fault
                    + ": a token ends at node "
                    + node
                    + ", and the next starts at node "
                    + rows.start());
      }
      LatticeRows arcs = new LatticeRows(rows.first(), previous);
      tokens.add(token(rows, arcs, tokens.size() + 1));
      previous = arcs;
    }
    return withSpacingOfText(Comments.sentence(block.comments(), tokens, List.of()));
  }

  private static List<TokenRows> byToken(List<Row> rows) {
    List<TokenRows> tokens = new ArrayList<>();
    for (Row row : rows) {
      if (isRange(row)) {
        String[] nodes = row.cell(0).split("-", 2);
        int start = row.number(nodes[0], "the start of a range");
        int end = row.number(nodes[1], "the end of a range");
        row.requireColumns(2, ANCHORS + 1, "CoNLL-UL token");
        tokens.add(new TokenRows(row, start, end, new ArrayList<>()));
        continue;
      }
      row.requireColumns(MISC, ANCHORS + 1, "CoNLL-UL");
      int from = row.number(0, "FROM");
      int to = row.number(1, "TO");
      if (tokens.isEmpty() || from >= tokens.get(tokens.size() - 1).end()) {
        tokens.add(new TokenRows(row, from, to, new ArrayList<>()));
      }
      tokens.get(tokens.size() - 1).arcs().add(row);
    }
    return tokens;
  }

  private static boolean isRange(Row row) {
    return row.cell(0).indexOf('-') > 0;
  }

  private static Token token(TokenRows rows, LatticeRows arcs, int position) {
    Row first = rows.first();
    List<Integer> anchored = new ArrayList<>();
    for (Row row : rows.arcs()) {
      int index = arcs.add(row, row.value(MISC));
      if (row.value(ANCHORS).toLowerCase(Locale.ROOT).contains("goldid=")) {
        anchored.add(index);
      }
    }
    arcs.requireStart(rows.start());
    if (arcs.end() != rows.end()) {
      String fault = arcs.end() < rows.end() ? "a gap" : "an overlap";
      throw first.error(
          "the lattice has "
              + fault
              + ": the arcs of token "
              + position
              + " end at node "
              + arcs.end()
              + ", not at node "
              + rows.end());
    }
    TokenLattice lattice = arcs.lattice();
    String form = isRange(first) ? first.form(1) : YapSurface.of(lattice);
    boolean spaceAfter = !Misc.has(first.value(isRange(first) ? 2 : MISC), Misc.NO_SPACE);
    String misc = isRange(first) ? Misc.without(first.value(2), Misc.NO_SPACE) : "";
    Token token = new Token(form, 0, spaceAfter, misc, null, List.of());
    return LatticeRows.choose(token, lattice, anchored);
  }

  /** Published lattices have a text, but no SpaceAfter. */
  private static Sentence withSpacingOfText(Sentence sentence) {
    List<Token> tokens = new ArrayList<>(sentence.tokens());
    for (int i = 0; i + 1 < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.end() == tokens.get(i + 1).begin()) {
        tokens.set(
            i,
            new Token(
                token.form(), token.begin(), false, token.misc(), token.lattice(), token.words()));
      }
    }
    return sentence.withTokens(tokens);
  }
}
