package org.sarig.internal.earlier.pcfg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;
import org.sarig.internal.corpus.PhraseTree;
import org.sarig.internal.earlier.hmm.WordModel;
import org.sarig.internal.earlier.trellis.Keys;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;
import org.sarig.internal.io.modelfile.Setting;
import org.sarig.internal.io.modelfile.Tuning;

/**
 * A treebank grammar with its lexicon, smoothed or plain. It finds a tree for any string of words.
 */
final class Pcfg {

  /** A word and the tags that it may have. If the grammar knows none of them, it may have any. */
  record Terminal(String form, Set<String> tags) {}

  /** A tree, and the logarithm of its probability together with its words. */
  record Parse(PhraseTree tree, double score) {}

  private final Grammar grammar;
  private final RuleModel rules;
  private final @Nullable PlainGrammar plain;
  private final WordModel words;
  private final int maxWords;
  private final Map<String, Integer> tagSymbols = new HashMap<>();

  private Pcfg(Grammar grammar, WordModel words, Tuning tuning) {
    maxWords = tuning.count(Setting.PCFG_WORDS);
    this.grammar = grammar;
    this.words = words;
    rules = new RuleModel(grammar);
    plain = tuning.isOn(Setting.PCFG_PLAIN, false) ? new PlainGrammar(grammar) : null;
    for (int symbol = 0; symbol < rules.symbolCount(); symbol++) {
      if (rules.symbol(symbol).isTag()) {
        tagSymbols.put(rules.symbol(symbol).label(), symbol);
      }
    }
  }

  static Pcfg learn(List<PhraseTree> trees, boolean annotateParents, Tuning tuning) {
    WordModel words = new WordModel();
    for (PhraseTree tree : trees) {
      tree.leaves().forEach(leaf -> words.add(Keys.of(leaf.label()), leaf.word()));
    }
    return new Pcfg(Grammar.learn(trees, annotateParents), words, tuning);
  }

  List<String> categories() {
    return grammar.symbols().stream()
        .skip(1)
        .filter(symbol -> !symbol.isTag())
        .map(Grammar.Symbol::label)
        .distinct()
        .sorted()
        .toList();
  }

  Parse parse(List<Terminal> sentence) {
    List<PhraseTree> children = new ArrayList<>();
    double score = 0;
    for (int begin = 0; begin < sentence.size(); ) {
      List<Terminal> piece = sentence.subList(begin, endOfPiece(sentence, begin));
      Parse own =
          parse(
              piece.stream().map(this::tagScores).toArray(float[][]::new),
              piece.stream().map(Terminal::form).toList());
      children.addAll(own.tree.children());
      score += own.score;
      begin += piece.size();
    }
    return new Parse(PhraseTree.phrase(PhraseTree.ROOT, children), score);
  }

  private Parse parse(float[][] tagScores, List<String> forms) {
    if (plain == null) {
      Chart chart = new Chart(rules, tagScores);
      return new Parse(chart.tree(forms), chart.score());
    }
    Parse found = plain.parse(tagScores, forms);
    return found != null ? found : flat(tagScores, forms);
  }

  /** Puts each word under the root, with its likeliest tag. */
  private Parse flat(float[][] tagScores, List<String> forms) {
    List<PhraseTree> leaves = new ArrayList<>();
    for (float[] scores : tagScores) {
      int best = 0;
      for (int tag = 1; tag < scores.length; tag++) {
        best = scores[tag] > scores[best] ? tag : best;
      }
      leaves.add(PhraseTree.leaf(rules.symbol(best).label(), forms.get(leaves.size())));
    }
    return new Parse(PhraseTree.phrase(PhraseTree.ROOT, leaves), Double.NEGATIVE_INFINITY);
  }

  /** Cuts after punctuation, if the second half of the longest piece has some. */
  private int endOfPiece(List<Terminal> sentence, int begin) {
    if (sentence.size() - begin <= maxWords) {
      return sentence.size();
    }
    for (int end = begin + maxWords; end > begin + maxWords / 2; end--) {
      if (sentence.get(end - 1).form().codePoints().noneMatch(Character::isLetterOrDigit)) {
        return end;
      }
    }
    return begin + maxWords;
  }

  private float[] tagScores(Terminal word) {
    float[] scores = Chart.impossible(rules.symbolCount());
    boolean known = word.tags().stream().anyMatch(tagSymbols::containsKey);
    tagSymbols.forEach(
        (tag, symbol) -> {
          if (!known || word.tags().contains(tag)) {
            scores[symbol] = (float) words.logProbability(Keys.of(tag), word.form());
          }
        });
    return scores;
  }

  void write(SectionWriter out) {
    grammar.write(out);
    words.write(out);
  }

  static Pcfg read(SectionReader in) {
    Grammar grammar = Grammar.read(in);
    WordModel words = WordModel.read(in);
    try {
      return new Pcfg(grammar, words, in.tuning());
    } catch (SarigException e) {
      throw in.damaged(String.valueOf(e.getMessage()));
    }
  }
}
