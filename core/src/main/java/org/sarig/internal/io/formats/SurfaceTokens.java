package org.sarig.internal.io.formats;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;

/** Gives YAP's lattices the surface tokens that they lack, from the tokens file they came from. */
public final class SurfaceTokens implements SentenceReader {
  private final SentenceReader lattices;
  private final SentenceReader tokens;
  private final String tokensName;
  private long sentences;

  public SurfaceTokens(SentenceReader lattices, SentenceReader tokens, String tokensName) {
    this.lattices = lattices;
    this.tokens = tokens;
    this.tokensName = tokensName;
  }

  @Override
  public @Nullable Sentence read() {
    Sentence analyzed = lattices.read();
    Sentence surface = tokens.read();
    sentences++;
    if (analyzed == null && surface == null) {
      return null;
    }
    if (analyzed == null || surface == null || size(analyzed) != size(surface)) {
      throw new SarigException(
          tokensName
              + ", sentence "
              + sentences
              + ": has "
              + size(surface)
              + " tokens, but its lattice has "
              + size(analyzed));
    }
    List<Token> merged = new ArrayList<>();
    for (Token token : analyzed.tokens()) {
      Token typed = surface.tokens().get(merged.size());
      merged.add(typed.withLattice(token.lattice()).withWords(token.words()));
    }
    return new Sentence(analyzed.id(), surface.text(), merged);
  }

  private static int size(@Nullable Sentence sentence) {
    return sentence == null ? 0 : sentence.tokens().size();
  }
}
