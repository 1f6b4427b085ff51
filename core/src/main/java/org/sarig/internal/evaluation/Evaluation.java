package org.sarig.internal.evaluation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.sarig.SarigException;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Word;

/**
 * Scores a system's sentences against gold ones, all at once or a passage at a time. It keeps only
 * counts, so memory does not grow with the input. Threads may share one.
 *
 * <p>The measures of trees need gold trees. The papers' measures need the gold sentences and
 * tokens, and are left out if any passage lacks them. Lattice coverage is there if the system's
 * tokens have lattices; if they have nothing else, it stands alone.
 */
public final class Evaluation {
  private static final Set<String> TREE_MEASURES =
      Agreement.setOf("UAS LAS CLAS MLAS BLEX Dep-U Dep-L");

  private final Map<String, Tally> sharedTask = new LinkedHashMap<>();
  private final Map<String, Tally> papers = new LinkedHashMap<>();
  private final Map<String, Tally> coverage = new LinkedHashMap<>();
  private final Map<String, Long> lengthErrors = new LinkedHashMap<>();
  private final Calibration calibration = new Calibration();
  private boolean sameTokens = true;
  private boolean systemHasWords;
  private boolean goldHasTrees;

  public static Evaluation of(List<Sentence> gold, List<Sentence> system) {
    Evaluation evaluation = new Evaluation();
    evaluation.add(gold, system);
    return evaluation;
  }

  /**
   * Scores Dep-U and Dep-L alone. They need no common text, so they suit files without tokens, such
   * as CoNLL-X, whose words differ.
   */
  public static Evaluation ofArcs(List<Sentence> gold, List<Sentence> system) {
    Retokenization.requireSameCount("sentences", gold.size(), system.size());
    Evaluation evaluation = new Evaluation();
    evaluation.papers.putAll(new PaperMeasures(new Passage(gold), new Passage(system)).arcs());
    evaluation.goldHasTrees = true;
    return evaluation;
  }

  /**
   * Scores the morphology of the tokens that other sentences have too. It needs the gold tokens.
   */
  public static Evaluation ofKnownTokens(
      List<Sentence> gold, List<Sentence> system, List<Sentence> known) {
    Set<String> forms = new HashSet<>();
    known.forEach(sentence -> sentence.tokens().forEach(token -> forms.add(token.form())));
    UnaryOperator<Sentence> keep =
        sentence ->
            sentence
                .withTokens(
                    sentence.tokens().stream()
                        .filter(token -> forms.contains(token.form()))
                        .toList())
                .mapWords(word -> word.attached(Word.NO_HEAD, ""));
    return of(gold.stream().map(keep).toList(), system.stream().map(keep).toList());
  }

  public void add(Sentence gold, Sentence system) {
    add(List.of(gold), List.of(system));
  }

  /**
   * Adds a passage, such as a document. The two sides may differ in sentences and tokens.
   *
   * @throws SarigException if they do not spell the same text, spaces aside
   */
  public synchronized void add(List<Sentence> gold, List<Sentence> system) {
    Passage expected = new Passage(gold);
    Passage found = new Passage(system);
    expected.requireSameText(found);
    systemHasWords |= found.tokens.stream().anyMatch(token -> !token.words().isEmpty());
    goldHasTrees |= expected.words.stream().anyMatch(word -> word.word.head() >= 0);
    addTo(sharedTask, SharedTaskMeasures.of(expected, found));
    calibration.add(expected, found);
    addTo(coverage, new LatticeCoverage(expected, found).tallies());
    sameTokens &= expected.isTokenizedLike(found);
    if (sameTokens) {
      PaperMeasures measures = new PaperMeasures(expected, found);
      addTo(papers, measures.tallies());
      measures.lengthErrors().forEach((name, n) -> lengthErrors.merge(name, n, Long::sum));
    }
  }

  private static void addTo(Map<String, Tally> totals, Map<String, Tally> more) {
    more.forEach((name, tally) -> totals.merge(name, tally, Tally::plus));
  }

  private boolean scoresWords() {
    return systemHasWords || coverage.isEmpty();
  }

  /** Returns the counts behind each measure, in the order of a report. */
  public synchronized Map<String, Tally> tallies() {
    Map<String, Tally> tallies = new LinkedHashMap<>();
    if (scoresWords()) {
      tallies.putAll(sharedTask);
      tallies.putAll(sameTokens ? papers : Map.of());
    }
    if (!goldHasTrees) {
      tallies.keySet().removeAll(TREE_MEASURES);
    }
    tallies.putAll(coverage);
    tallies.putAll(calibration.tallies());
    return tallies;
  }

  /** Returns each measure's F1 in percent, unrounded. */
  public Map<String, Double> scores() {
    Map<String, Double> scores = new LinkedHashMap<>();
    tallies().forEach((name, tally) -> scores.put(name, tally.f1()));
    return scores;
  }

  /** Returns how many sentences and tokens got too many words or too few, given gold tokens. */
  public synchronized Map<String, Long> lengthErrors() {
    return sameTokens && scoresWords() ? new LinkedHashMap<>(lengthErrors) : Map.of();
  }

  /** Returns a table for people: a measure a line, with its precision, recall and F1. */
  public synchronized String toTable() {
    return table(tallies(), lengthErrors());
  }

  static String table(Map<String, Tally> tallies, Map<String, Long> counts) {
    String row = "%-20s %9s %7s %7s\n";
    StringBuilder table = new StringBuilder(row.formatted("Measure", "Precision", "Recall", "F1"));
    tallies.forEach(
        (name, t) ->
            table.append(
                row.formatted(name, round(t.precision()), round(t.recall()), round(t.f1()))));
    counts.forEach((name, count) -> table.append(row.formatted(name, "", "", count)));
    return table.toString();
  }

  /** Returns one JSON object with the F1 of each measure and the counts of length errors. */
  public synchronized String toJson() {
    return json(scores(), lengthErrors());
  }

  static String json(Map<String, Double> scores, Map<String, Long> counts) {
    Map<String, Object> values = new LinkedHashMap<>();
    scores.forEach((name, score) -> values.put(name, round(score)));
    values.putAll(counts);
    List<String> members =
        values.entrySet().stream().map(e -> '"' + e.getKey() + "\": " + e.getValue()).toList();
    return "{" + String.join(", ", members) + "}";
  }

  /** Rounds the exact binary value, as C and Python do and Java's formatter does not. */
  private static String round(double percent) {
    return new BigDecimal(percent).setScale(2, RoundingMode.HALF_EVEN).toPlainString();
  }
}
