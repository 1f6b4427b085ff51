package org.sarig.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.base.Hashing;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;

/**
 * What rules cannot know of a treebank's tokens: where a run of letters is parted, as at an Arabic
 * clitic, and where a space is inside a token, as in a Vietnamese word or in 10 000.
 *
 * @param joinable the pairs of shapes between which the treebank has a space inside a token
 */
record Regrouping(@Nullable Grouper splitter, @Nullable Grouper joiner, Set<Integer> joinable) {
  static final Regrouping NONE = new Regrouping(null, null, Set.of());

  /** Fewer cases are taken for slips. */
  private static final int MIN_CASES = 10;

  private static final double MIN_SPLIT_SHARE = 0.01;

  /** A longer run is an address or noise. */
  private static final int LONGEST_RUN = 200;

  /** Learns from sentences and the tokens that the rules find in each. */
  static Regrouping learn(List<TokenizedText> sentences, Function<String, List<Span>> byRules) {
    List<GrouperLearner.Lesson> runs = new ArrayList<>();
    Set<Integer> joinable = new TreeSet<>();
    int joins = 0;
    for (TokenizedText sentence : sentences) {
      BitSet cuts = new BitSet();
      sentence.tokens().forEach(token -> cuts.set(token.end()));
      for (Span run : byRules.apply(sentence.text())) {
        List<Span> letters = letters(sentence.text(), run);
        if (cuts.get(run.end()) && !letters.isEmpty()) {
          runs.add(lesson(row(sentence.text(), letters, new BitSet()), letters, cuts));
        }
      }
      for (Span token : sentence.tokens()) {
        List<Span> parts = parts(sentence.text(), List.of(token));
        for (int i = 1; i < parts.size(); i++, joins++) {
          joinable.add(pair(sentence.text(), parts, i));
        }
      }
    }
    long splits = runs.stream().filter(run -> run.ends().length > 1).count();
    Grouper splitter =
        splits >= Math.max(MIN_CASES, MIN_SPLIT_SHARE * runs.size())
            ? GrouperLearner.learn(runs)
            : null;
    return joins < MIN_CASES
        ? new Regrouping(splitter, null, Set.of())
        : new Regrouping(splitter, learnJoiner(sentences, joinable), joinable);
  }

  private static Grouper learnJoiner(List<TokenizedText> sentences, Set<Integer> joinable) {
    List<GrouperLearner.Lesson> lessons = new ArrayList<>();
    for (TokenizedText sentence : sentences) {
      BitSet cuts = new BitSet();
      sentence.tokens().forEach(token -> cuts.set(token.end()));
      List<Span> parts = parts(sentence.text(), sentence.tokens());
      lessons.add(lesson(spacedRow(sentence.text(), parts, joinable), parts, cuts));
    }
    return GrouperLearner.learn(lessons);
  }

  private static GrouperLearner.Lesson lesson(Grouper.Row row, List<Span> units, BitSet cuts) {
    return new GrouperLearner.Lesson(
        row,
        IntStream.rangeClosed(1, units.size())
            .filter(end -> cuts.get(units.get(end - 1).end()) || row.forcedEnds().get(end))
            .toArray());
  }

  /** Returns the tokens of a sentence, given those that the rules found. */
  List<Span> apply(String text, List<Span> byRules) {
    List<Span> tokens = byRules;
    if (splitter != null) {
      tokens = new ArrayList<>();
      for (Span run : byRules) {
        List<Span> letters = letters(text, run);
        tokens.addAll(
            letters.size() < 2
                ? List.of(run)
                : group(letters, splitter.ends(row(text, letters, new BitSet()))));
      }
    }
    return joiner == null ? tokens : group(tokens, joiner.ends(spacedRow(text, tokens, joinable)));
  }

  private static List<Span> group(List<Span> units, int[] ends) {
    return IntStream.range(0, ends.length)
        .mapToObj(
            i ->
                new Span(units.get(i == 0 ? 0 : ends[i - 1]).begin(), units.get(ends[i] - 1).end()))
        .toList();
  }

  private static Grouper.Row row(String text, List<Span> units, BitSet forcedEnds) {
    return Grouper.Row.of(
        units.stream().map(unit -> Spelling.key(unit.of(text))).toList(), forcedEnds);
  }

  /** A token may go on only over one space, and only between shapes that the treebank joins. */
  private static Grouper.Row spacedRow(String text, List<Span> units, Set<Integer> joinable) {
    BitSet forced = new BitSet();
    for (int i = 1; i < units.size(); i++) {
      int gap = units.get(i - 1).end();
      boolean oneSpace =
          units.get(i).begin() == gap + 1
              && Character.getType(text.charAt(gap)) == Character.SPACE_SEPARATOR;
      forced.set(i, !oneSpace || !joinable.contains(pair(text, units, i)));
    }
    return row(text, units, forced);
  }

  private static int pair(String text, List<Span> units, int second) {
    return Hashing.combine(
        Shapes.coarse(units.get(second - 1).of(text)), Shapes.coarse(units.get(second).of(text)));
  }

  /** Parts tokens at their spaces. */
  private static List<Span> parts(String text, List<Span> tokens) {
    List<Span> parts = new ArrayList<>();
    for (Span token : tokens) {
      for (int begin = token.begin(), at = begin; at <= token.end(); at++) {
        if (at == token.end() || Characters.isSpace(text.charAt(at))) {
          if (at > begin) {
            parts.add(new Span(begin, at));
          }
          begin = at + 1;
        }
      }
    }
    return parts;
  }

  /**
   * Parts a run into its letters and digits, each with its marks. A run with anything else has
   * none.
   */
  private static List<Span> letters(String text, Span run) {
    List<Span> letters = new ArrayList<>();
    for (int at = run.begin(); at < run.end(); ) {
      int c = text.codePointAt(at);
      int end = at + Character.charCount(c);
      if (Character.isLetterOrDigit(c) && letters.size() < LONGEST_RUN) {
        letters.add(new Span(at, end));
      } else if (!letters.isEmpty() && end == at + 1 && Characters.isMark(text.charAt(at))) {
        letters.add(new Span(letters.remove(letters.size() - 1).begin(), end));
      } else {
        return List.of();
      }
      at = end;
    }
    return letters;
  }

  void write(SectionWriter out) {
    for (Grouper grouper : Arrays.asList(splitter, joiner)) {
      out.writeBoolean(grouper != null);
      if (grouper != null) {
        grouper.write(out);
      }
    }
    out.writeList(new TreeSet<>(joinable), out::writeInt);
  }

  static Regrouping read(SectionReader in) {
    return new Regrouping(
        in.readBoolean() ? Grouper.read(in) : null,
        in.readBoolean() ? Grouper.read(in) : null,
        Set.copyOf(in.readList(in::readInt)));
  }
}
