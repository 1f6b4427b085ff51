package org.sarig.internal.text;

import static org.sarig.internal.text.Languages.LANGUAGE;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sarig.internal.text.language.Attachment;

/** Counts how a treebank attaches each mark in each context, and keeps the clear majorities. */
final class ConventionLearner {
  /** Fewer cases than this may be slips. */
  private static final int MIN_CASES = 4;

  private final Map<String, int[]> outcomes = new HashMap<>();
  private final Map<String, Attachment> usual = new HashMap<>();
  private final Map<String, Integer> wordCounts = new HashMap<>();
  private final Map<String, Integer> periodsKept = new HashMap<>();

  private final Rules rules;

  private ConventionLearner(Rules rules) {
    this.rules = rules;
  }

  static Conventions learn(List<TokenizedText> sentences, Rules rules) {
    ConventionLearner learner = new ConventionLearner(rules);
    sentences.forEach(learner::count);
    return new Conventions(learner.attachments(), learner.abbreviations());
  }

  private void count(TokenizedText sentence) {
    BitSet cuts = new BitSet();
    for (Span token : sentence.tokens()) {
      cuts.set(token.begin());
      cuts.set(token.end());
    }
    ChunkScanner scanner = new ChunkScanner(sentence.text(), true, rules);
    for (Chunk chunk = scanner.next(); chunk != null; ) {
      Chunk next = scanner.next();
      count(chunk, next == null ? "" : next.key(), cuts);
      chunk = next;
    }
  }

  private void count(Chunk chunk, String following, BitSet cuts) {
    Atoms atoms = new Atoms(chunk, rules, false);
    boolean cutBefore = true;
    for (int i = 0; i < atoms.size(); i++) {
      int end = (int) chunk.begin() + chunk.spelling().typedOffset(atoms.end(i));
      boolean cutAfter = i == atoms.size() - 1 || cuts.get(end);
      if (!atoms.isMark(i)) {
        wordCounts.merge(atoms.text(i), 1, Integer::sum);
      } else if (SpelledMarks.attachment(atoms, i, /* inSingleQuotes= */ false) == null) {
        count(new MarkSite(atoms, i, following), Attachment.of(!cutBefore, !cutAfter));
      }
      cutBefore = cutAfter;
    }
  }

  private void count(MarkSite site, Attachment seen) {
    if (site.mayEndAbbreviation()) {
      if (seen.left() && !site.usual().left()) {
        periodsKept.merge(site.wordBefore(), 1, Integer::sum);
      }
      if (!seen.right()) {
        // Whether a word keeps its period depends on the word, not on the treebank.
        return;
      }
    }
    outcomes.computeIfAbsent(site.context(), context -> new int[4])[seen.code()]++;
    usual.put(site.context(), site.usual());
  }

  private Map<String, Attachment> attachments() {
    Map<String, Attachment> attachments = new HashMap<>();
    outcomes.forEach(
        (context, counts) -> {
          int total = counts[0] + counts[1] + counts[2] + counts[3];
          for (Attachment attachment : Attachment.values()) {
            int count = counts[attachment.code()];
            if (count >= MIN_CASES && count * 5 > total * 3 && attachment != usual.get(context)) {
              attachments.put(context, attachment);
            }
          }
        });
    return attachments;
  }

  private Set<String> abbreviations() {
    Set<String> abbreviations = new HashSet<>();
    periodsKept.forEach(
        (word, kept) -> {
          // Without vowels, a short abbreviation is often a word too, so one case is too few.
          boolean attested = kept > 1 || !LANGUAGE.isLetter(word.charAt(0));
          if (attested && kept * 2 > wordCounts.getOrDefault(word, 0)) {
            abbreviations.add(word);
          }
        });
    return abbreviations;
  }
}
