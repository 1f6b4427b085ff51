package org.sarig.internal.analyzer;

import org.sarig.internal.base.Hashing;
import org.sarig.internal.io.modelfile.SectionWriter;
import org.sarig.internal.text.Shapes;

/** Guesses a host's templates from its letters, going by the treebank's rare hosts. */
final class Guesser {
  static final int RARE = 6;

  /** The context of words in a script that the treebank lacks: they do not inflect. */
  private static final int FOREIGN = Hashing.combine(0, 0);

  private static final int ANY = Hashing.combine(0, 1);

  private final Alphabet alphabet;
  private final BackoffTable table;

  Guesser(Alphabet alphabet, BackoffTable table) {
    this.alphabet = alphabet;
    this.table = table;
  }

  static Guesser learn(Alphabet alphabet, HostDictionary dictionary) {
    BackoffTable.Builder builder = new BackoffTable.Builder();
    dictionary.forEach(
        (lower, entry) -> {
          HostTemplate template = dictionary.template(entry);
          String text = usualCase(lower, entry);
          boolean letters = Shapes.isLetters(Shapes.coarse(text));
          if (template.isPlain()) {
            builder.add(new int[] {ANY}, entry.template(), 1);
          }
          if (!letters || HostDictionary.count(dictionary.lookup(lower)) <= RARE) {
            builder.add(byEnding(text), entry.template(), 1);
            builder.add(byPattern(alphabet, text), entry.template(), 1);
            if (letters && template.isPlain() && template.tags().features().isEmpty()) {
              builder.add(new int[] {FOREIGN}, entry.template(), 1);
            }
          }
        });
    return new Guesser(alphabet, builder.build());
  }

  static String usualCase(String lower, HostDictionary.Entry entry) {
    return 2 * entry.capitalized() > entry.count()
        ? Character.toUpperCase(lower.charAt(0)) + lower.substring(1)
        : lower;
  }

  private static int[] byEnding(String text) {
    int coarse = Shapes.coarse(text);
    int fine = Shapes.fine(text);
    int last = Hashing.combine(1, coarse, Hashing.last(text, 1));
    if (fine != coarse || !Shapes.isLetters(coarse)) {
      int shape = Hashing.combine(2, fine);
      return new int[] {
        Hashing.combine(shape, Hashing.last(text, 2)), shape, last, Hashing.combine(3, coarse)
      };
    }
    return new int[] {
      Hashing.combine(4, coarse, Hashing.last(text, 5)),
      Hashing.combine(5, coarse, Hashing.last(text, 4)),
      Hashing.combine(6, coarse, Hashing.last(text, 3)),
      Hashing.combine(7, coarse, Hashing.last(text, 2)),
      last,
      Hashing.combine(3, coarse)
    };
  }

  private static int[] byPattern(Alphabet alphabet, String text) {
    int shape = Hashing.combine(8, Shapes.fine(text));
    int edges = Hashing.combine(shape, Hashing.first(text, 1), Hashing.last(text, 1));
    return new int[] {
      Hashing.combine(9, shape, alphabet.pattern(text)),
      Hashing.combine(10, edges, Hashing.last(text, 2)),
      edges,
      Hashing.combine(11, shape, Hashing.last(text, 1))
    };
  }

  /** Returns the likeliest templates with their shares. */
  Votes guess(String text, int limit) {
    Votes votes = new Votes();
    if (table.has(Hashing.combine(3, Shapes.coarse(text)))) {
      table.vote(byEnding(text), 0.5f, votes);
      table.vote(byPattern(alphabet, text), 0.5f, votes);
    } else {
      table.vote(new int[] {FOREIGN, ANY}, 1, votes);
    }
    return votes.top(limit);
  }

  /** Returns templates that fit any text. */
  Votes lastResort() {
    Votes votes = new Votes();
    table.vote(new int[] {ANY}, 1, votes);
    return votes.top(3);
  }

  void write(SectionWriter out) {
    table.write(out);
  }
}
