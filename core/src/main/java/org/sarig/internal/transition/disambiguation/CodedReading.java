package org.sarig.internal.transition.disambiguation;

import static org.sarig.internal.scoring.linear.Attributes.set;

import org.sarig.internal.base.Hashing;
import org.sarig.internal.lattice.Evidence;
import org.sarig.internal.lattice.HostEvidence;
import org.sarig.internal.lattice.Reading;
import org.sarig.internal.scoring.linear.Attributes;
import org.sarig.internal.scoring.linear.WordCode;
import org.sarig.internal.scoring.linear.WordCoder;
import org.sarig.internal.text.Shapes;

/** A reading as the ints that templates read. */
public final class CodedReading {
  /** What templates may ask of a reading. The page on templates describes each. */
  enum Attribute {
    PATH,
    TAGS,
    FORMS,
    PREFIX,
    SUFFIX,
    START,
    END,
    LENGTH,
    TEXT,
    PATTERN,
    FIRST1,
    FIRST2,
    FIRST3,
    LAST1,
    LAST2,
    LAST3,
    LAST4,
    LETTERS,
    SHAPE,
    SOURCE,
    RANK,
    PRIOR,
    COUNT,
    SHARE,
    TOKENCOUNT,
    HOSTCOUNT,
    HOSTSHARE,
    TEXTCOUNT,
    LEXSHARE,
    LEXTAG,
    LEXCLASS,
    GUESS,
    FIT,
    LEMMACOUNT,
    LEMMAPATTERN,
    SEEN,
    SEENSHARE,
    TOKENSEEN
  }

  static final int[] NONE = new int[Attribute.values().length];

  final WordCode[] words;
  final WordCode host;
  final int[] values;

  /** For each word, the lattice node that it leads to: equal where readings start alike. */
  final int[] nodes;

  CodedReading(Reading reading, int rank, WordCoder coder) {
    words = coder.code(reading.words());
    host = words[reading.host()];
    nodes = new int[words.length];
    int path = 0;
    int tags = 0;
    int forms = 0;
    int prefix = 0;
    int suffix = 0;
    int node = 0;
    for (int w = 0; w < words.length; w++) {
      WordCode word = words[w];
      int dlex = word.get(WordCode.Attribute.DLEX);
      path = Hashing.combine(path, dlex);
      tags =
          Hashing.combine(
              tags,
              word.get(w == reading.host() ? WordCode.Attribute.TAG : WordCode.Attribute.LTAG));
      forms = Hashing.combine(forms, word.get(WordCode.Attribute.FORM));
      prefix = w < reading.host() ? path : prefix;
      suffix = w > reading.host() ? Hashing.combine(suffix, dlex) : 0;
      node = Hashing.combine(node + forms, dlex, word.get(WordCode.Attribute.LEMMA));
      // A last arc leads to the token's end, so it is its reading's alone.
      nodes[w] = w == words.length - 1 ? Hashing.combine(node, rank) : node;
    }
    Evidence evidence = reading.evidence();
    HostEvidence known = evidence.host();
    String text = known.text();
    int sources =
        (known.count() > 0 ? 1 : 0)
            | (known.lexiconShare() > 0 ? 2 : 0)
            | (known.guessShare() > 0 ? 4 : 0);
    values = new int[NONE.length];
    set(values, Attribute.PATH, path);
    set(values, Attribute.TAGS, tags);
    set(values, Attribute.FORMS, forms);
    set(values, Attribute.PREFIX, prefix);
    set(values, Attribute.SUFFIX, suffix);
    set(values, Attribute.START, words[0].get(WordCode.Attribute.LTAG));
    set(values, Attribute.END, words[words.length - 1].get(WordCode.Attribute.LTAG));
    set(values, Attribute.LENGTH, words.length);
    set(values, Attribute.TEXT, Hashing.of(text));
    set(values, Attribute.PATTERN, known.pattern());
    set(values, Attribute.FIRST1, Hashing.first(text, 1));
    set(values, Attribute.FIRST2, Hashing.first(text, 2));
    set(values, Attribute.FIRST3, Hashing.first(text, 3));
    set(values, Attribute.LAST1, Hashing.last(text, 1));
    set(values, Attribute.LAST2, Hashing.last(text, 2));
    set(values, Attribute.LAST3, Hashing.last(text, 3));
    set(values, Attribute.LAST4, Hashing.last(text, 4));
    set(values, Attribute.LETTERS, Math.min(text.length(), 10));
    set(values, Attribute.SHAPE, Shapes.fine(text));
    set(
        values,
        Attribute.SOURCE,
        sources | (known.textCount() > 0 ? 8 : 0) | (known.lexiconClass() != 0 ? 16 : 0));
    set(values, Attribute.RANK, countBucket(rank));
    set(values, Attribute.PRIOR, shareBucket(evidence.prior()));
    set(values, Attribute.COUNT, countBucket(evidence.count()));
    set(values, Attribute.SHARE, shareBucket(evidence.count() / (evidence.tokenCount() + 0.01f)));
    set(values, Attribute.TOKENCOUNT, countBucket(evidence.tokenCount()));
    set(values, Attribute.HOSTCOUNT, countBucket(known.count()));
    set(values, Attribute.HOSTSHARE, shareBucket(known.count() / (known.textCount() + 0.01f)));
    set(values, Attribute.TEXTCOUNT, countBucket(known.textCount()));
    set(values, Attribute.LEXSHARE, shareBucket(known.lexiconShare()));
    set(values, Attribute.LEXTAG, known.lexiconTag());
    set(values, Attribute.LEXCLASS, known.lexiconClass());
    set(values, Attribute.GUESS, shareBucket(known.guessShare()));
    set(values, Attribute.FIT, known.lemmaFit());
    set(values, Attribute.LEMMACOUNT, countBucket(known.lemmaCount()));
    set(values, Attribute.LEMMAPATTERN, known.lemmaPattern());
    set(values, Attribute.SEEN, countBucket(Math.round(evidence.labelled() / 2)));
    set(
        values,
        Attribute.SEENSHARE,
        shareBucket(evidence.labelled() / (evidence.tokenLabelled() + 0.01f)));
    set(values, Attribute.TOKENSEEN, countBucket(Math.round(evidence.tokenLabelled() / 2)));
  }

  /** Returns 0, 1, 2, then one bucket for each doubling, up to 7. */
  private static int countBucket(int count) {
    return count <= 2 ? count : Math.min(7, 33 - Integer.numberOfLeadingZeros(count - 1));
  }

  /** Returns 0 from 0.9 up, 1 from 0.7, then one bucket for each halving; 15 for nothing. */
  private static int shareBucket(float share) {
    return share <= 0
        ? 15
        : share >= 0.9f ? 0 : share >= 0.7f ? 1 : Math.min(14, 1 - Math.getExponent(share));
  }

  int get(Attribute attribute) {
    return Attributes.get(values, attribute);
  }

  /** Returns the words. The array is shared: do not change it. */
  public WordCode[] words() {
    return words;
  }
}
