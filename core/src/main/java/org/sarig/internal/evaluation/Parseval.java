package org.sarig.internal.evaluation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sarig.SarigException;
import org.sarig.internal.corpus.PhraseTree;
import org.sarig.internal.corpus.Sentence;

/**
 * Parseval over character spans (Tsarfaty 2006), for trees whose words need not be the gold ones.
 *
 * <p>Words may have letters that the text lacks, such as a covert article. So a position is the
 * number of characters before it that both trees spell, by their longest common subsequence. A
 * covert word that only one tree has is then an error among tags and segments, and moves no phrase.
 * The root is not counted, and a sentence without a tree scores zero on every measure.
 */
public final class Parseval {
  private static final String COVERAGE = "Coverage";
  private static final String LABELLED = "Labelled";
  private static final String TAGS = "POS";
  private static final String SEGMENTS = "Segments";
  private static final long MAX_ALIGNMENT_CELLS = 50_000_000;

  private record Item(int begin, String label, int end) {}

  /** What one tree claims. */
  private static final class Items {
    final List<Item> phrases = new ArrayList<>();
    final List<Item> tags = new ArrayList<>();
    final List<Item> segments = new ArrayList<>();
    private final BitSet shared;
    private int character;
    private int position;

    Items(PhraseTree root, BitSet shared) {
      this.shared = shared;
      root.children().forEach(this::collect);
    }

    private void collect(PhraseTree node) {
      int begin = position;
      for (int i = 0; i < node.word().length(); i++) {
        position += shared.get(character++) ? 1 : 0;
      }
      node.children().forEach(this::collect);
      (node.isLeaf() ? tags : phrases).add(new Item(begin, node.label(), position));
      if (node.isLeaf()) {
        segments.add(new Item(begin, node.word(), position));
      }
    }
  }

  private final Map<String, Tally> tallies = new LinkedHashMap<>();

  public Parseval() {
    for (String name : List.of(COVERAGE, LABELLED, TAGS, SEGMENTS)) {
      tallies.put(name, new Tally(0, 0, 0));
    }
  }

  /** Returns a sentence's length as the paper counts it: in surface words, punctuation aside. */
  public static long length(Sentence sentence) {
    return sentence.tokens().stream()
        .filter(token -> token.form().codePoints().anyMatch(Character::isLetterOrDigit))
        .count();
  }

  /** Throws if the trees share under half of their letters; {@code place} names them. */
  public static void requireSameSentence(PhraseTree gold, PhraseTree system, String place) {
    String goldText = spelling(gold);
    String systemText = spelling(system);
    int common = align(goldText, systemText, new BitSet(), new BitSet());
    if (!systemText.isEmpty() && 2 * common < Math.min(goldText.length(), systemText.length())) {
      throw new SarigException(place + ": the two trees are not of the same sentence");
    }
  }

  public void add(PhraseTree gold, PhraseTree system) {
    BitSet goldShared = new BitSet();
    BitSet systemShared = new BitSet();
    align(spelling(gold), spelling(system), goldShared, systemShared);
    Items expected = new Items(gold, goldShared);
    Items found = new Items(system, systemShared);
    tallies.merge(COVERAGE, new Tally(system.children().isEmpty() ? 0 : 1, 1, 1), Tally::plus);
    match(LABELLED, expected.phrases, found.phrases);
    match(TAGS, expected.tags, found.tags);
    match(SEGMENTS, expected.segments, found.segments);
  }

  private void match(String measure, List<Item> gold, List<Item> system) {
    Map<Item, Integer> unmatched = new HashMap<>();
    gold.forEach(item -> unmatched.merge(item, 1, Integer::sum));
    long correct = 0;
    for (Item item : system) {
      correct += unmatched.merge(item, -1, Integer::sum) >= 0 ? 1 : 0;
    }
    tallies.merge(measure, new Tally(correct, gold.size(), system.size()), Tally::plus);
  }

  /** Returns the coverage, and the precision, recall and F1 of the other measures, in percent. */
  public Map<String, Double> scores() {
    Map<String, Double> scores = new LinkedHashMap<>();
    tallies.forEach(
        (name, tally) -> {
          if (!name.equals(COVERAGE)) {
            scores.put(name + "-P", tally.precision());
            scores.put(name + "-R", tally.recall());
          }
          scores.put(name, tally.f1());
        });
    return scores;
  }

  public String toTable() {
    return Evaluation.table(tallies, Map.of());
  }

  public String toJson() {
    return Evaluation.json(scores(), Map.of());
  }

  private static String spelling(PhraseTree tree) {
    StringBuilder text = new StringBuilder();
    tree.leaves().forEach(leaf -> text.append(leaf.word()));
    return text.toString();
  }

  /**
   * Marks a longest common subsequence and returns its length. It is traced from the end, so that a
   * letter goes to a host rather than to a covert article before it.
   */
  private static int align(String left, String right, BitSet inLeft, BitSet inRight) {
    if ((left.length() + 1L) * (right.length() + 1L) > MAX_ALIGNMENT_CELLS) {
      throw new SarigException("a sentence of " + left.length() + " letters is too long to score");
    }
    char[][] longest = new char[left.length() + 1][right.length() + 1];
    for (int i = 1; i <= left.length(); i++) {
      for (int j = 1; j <= right.length(); j++) {
        longest[i][j] =
            (char)
                (left.charAt(i - 1) == right.charAt(j - 1)
                    ? longest[i - 1][j - 1] + 1
                    : Math.max(longest[i - 1][j], longest[i][j - 1]));
      }
    }
    int i = left.length();
    int j = right.length();
    while (i > 0 && j > 0) {
      if (left.charAt(i - 1) == right.charAt(j - 1)) {
        inLeft.set(--i);
        inRight.set(--j);
      } else if (longest[i - 1][j] >= longest[i][j - 1]) {
        i--;
      } else {
        j--;
      }
    }
    return longest[left.length()][right.length()];
  }
}
