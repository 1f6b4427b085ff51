package org.sarig.internal.io.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.lattice.TokenLattice;

/**
 * Reads the lattices of YAP and the SPMRL shared tasks: FROM, TO, FORM, LEMMA, CPOS, POS, FEATS,
 * TOKEN. A mapping is a lattice with one path, which is read as the tokens' words too.
 */
final class YapLatticeReader implements SentenceReader {
  private static final int TOKEN = 7;

  private final Lines lines;
  private final boolean mapping;

  private YapLatticeReader(Lines lines, boolean mapping) {
    this.lines = lines;
    this.mapping = mapping;
  }

  static SentenceReader lattices(Lines lines) {
    return new YapLatticeReader(lines, false);
  }

  static SentenceReader mappings(Lines lines) {
    return new YapLatticeReader(lines, true);
  }

  @Override
  public @Nullable Sentence read() {
    Block block = Block.read(lines);
    if (block == null) {
      return null;
    }
    List<Token> tokens = new ArrayList<>();
    LatticeRows previous = null;
    for (List<Row> rows : byToken(block.rows())) {
      LatticeRows arcs = new LatticeRows(rows.get(0), previous);
      rows.forEach(row -> arcs.add(row, ""));
      if (previous != null) {
        arcs.requireStart(previous.end());
      }
      previous = arcs;
      tokens.add(token(arcs.lattice(), rows.get(0)));
    }
    return Comments.sentence(block.comments(), tokens, List.of());
  }

  private static List<List<Row>> byToken(List<Row> rows) {
    List<List<Row>> tokens = new ArrayList<>();
    for (Row row : rows) {
      row.requireColumns(TOKEN + 1, TOKEN + 1, "lattice");
      int token = row.number(TOKEN, "TOKEN");
      if (token == tokens.size() + 1) {
        tokens.add(new ArrayList<>());
      } else if (token > tokens.size()) {
        throw row.error("the lattice has a gap: token " + (tokens.size() + 1) + " has no arcs");
      } else if (token == 0) {
        throw row.error("TOKEN is 0, but tokens count from 1");
      } else if (token < tokens.size()) {
        String hint = token == 1 ? "; an empty line must end each sentence" : "";
        throw row.error("token " + token + " comes after token " + tokens.size() + hint);
      }
      tokens.get(token - 1).add(row);
    }
    return tokens;
  }

  private Token token(TokenLattice lattice, Row first) {
    Token token = new Token(YapSurface.of(lattice), 0, true);
    if (!mapping) {
      return token.withLattice(lattice);
    }
    List<Integer> all = IntStream.range(0, lattice.arcs().size()).boxed().toList();
    Token chosen = LatticeRows.choose(token, lattice, all);
    if (chosen.words().isEmpty()) {
      throw first.error("token " + first.cell(TOKEN) + " has several paths, but a mapping has one");
    }
    return chosen;
  }
}
