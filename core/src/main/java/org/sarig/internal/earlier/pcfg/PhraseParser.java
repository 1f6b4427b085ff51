package org.sarig.internal.earlier.pcfg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.sarig.internal.corpus.Example;
import org.sarig.internal.corpus.PhraseTree;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.earlier.hmm.Baseline;
import org.sarig.internal.earlier.hmm.Channel;
import org.sarig.internal.earlier.hmm.Hmm;
import org.sarig.internal.earlier.hmm.Tags;
import org.sarig.internal.earlier.pcfg.Pcfg.Terminal;
import org.sarig.internal.earlier.pcfg.PcfgOptions.Integration;
import org.sarig.internal.earlier.trellis.BestPaths.Path;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;
import org.sarig.internal.io.modelfile.Setting;
import org.sarig.internal.io.modelfile.Tuning;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.lattice.Reading;
import org.sarig.internal.lattice.Readings;
import org.sarig.internal.text.Spelling;
import org.sarig.internal.transition.disambiguation.Choices;
import org.sarig.internal.transition.disambiguation.Disambiguator;

/**
 * The integrated model of Tsarfaty 2006: a trigram HMM over the lattice and a {@link Pcfg} over its
 * words, which meet at the tags. {@link #choose} settles the words as the {@link Integration} says,
 * and {@link #addTree} builds the best tree over words and tags that are settled. The two steps
 * give the tree that one would, and the second also serves for words from elsewhere.
 */
public final class PhraseParser implements Disambiguator {

  private final Integration integration;
  private final TagSet tagSet;
  private final int candidates;
  private final Hmm tagger;
  private final Pcfg pcfg;
  private final Tuning tuning;

  private PhraseParser(
      Integration integration,
      TagSet tagSet,
      int candidates,
      Hmm tagger,
      Pcfg pcfg,
      Tuning tuning) {
    this.tuning = tuning;
    this.integration = integration;
    this.tagSet = tagSet;
    this.candidates = candidates;
    this.tagger = tagger;
    this.pcfg = pcfg;
  }

  /** Learns from examples of which at least one carries a tree over its words. */
  public static PhraseParser learn(
      List<Example> examples, Channel channel, PcfgOptions options, Tuning tuning) {
    List<PhraseTree> trees = new ArrayList<>();
    for (Example example : examples) {
      List<PhraseTree> leaves = new ArrayList<>();
      for (Word word : example.gold().words()) {
        Morpheme morpheme = word.morpheme();
        leaves.add(PhraseTree.leaf(options.tagSet().tagOf(morpheme), keyOf(morpheme)));
      }
      PhraseTree.of(example.gold()).ifPresent(tree -> trees.add(tree.withLeaves(leaves)));
    }
    return new PhraseParser(
        options.integration(),
        options.tagSet(),
        options.candidates(),
        Hmm.learn(examples, 2, channel, tuning),
        Pcfg.learn(trees, options.annotateParents(), tuning),
        tuning);
  }

  @Override
  public Choices choose(List<Readings> sentence) {
    return switch (integration) {
      case I -> new Choices(tagByParsing(sentence, bestSegmentation(sentence)), null);
      case II -> tagger.choose(sentence);
      case III -> new Choices(rescore(sentence), null);
    };
  }

  /** Returns the labels of the phrases below the root. */
  public List<String> categories() {
    return pcfg.categories();
  }

  /** Returns the sentence with the best tree over its words. A token without any gets any tag. */
  public Sentence addTree(Sentence tagged) {
    List<Morpheme> words = new ArrayList<>();
    for (Token token : tagged.tokens()) {
      token.wordsOrWhole().forEach(word -> words.add(word.morpheme()));
    }
    return parse(words).tree().withLeaves(PhraseTree.leavesOf(tagged)).addTo(tagged);
  }

  private Pcfg.Parse parse(List<Morpheme> words) {
    return pcfg.parse(
        words.stream().map(word -> new Terminal(keyOf(word), Set.of(tagSet.tagOf(word)))).toList());
  }

  private static String keyOf(Morpheme word) {
    return word.form().isEmpty() ? "_" : Spelling.key(word.form());
  }

  /** Returns the analysis with the best product of the tagger's and the parser's probabilities. */
  private int[] rescore(List<Readings> sentence) {
    List<Path> paths = tagger.best(sentence, candidates);
    Path best = paths.get(0);
    double bestScore = Double.NEGATIVE_INFINITY;
    for (Path path : paths) {
      if (path.score() >= paths.get(0).score() - tuning.exact(Setting.PCFG_HOPELESS)) {
        double score = path.score() + parse(wordsOf(sentence, path.readings())).score();
        if (score > bestScore) {
          bestScore = score;
          best = path;
        }
      }
    }
    return best.readings();
  }

  /** Returns the best analysis of the segmentation that is likeliest, whatever its tags. */
  private int[] bestSegmentation(List<Readings> sentence) {
    List<Path> paths = tagger.best(sentence, tuning.count(Setting.PCFG_SUMMED_ANALYSES));
    Map<Long, Double> masses = new LinkedHashMap<>();
    Map<Long, int[]> firsts = new LinkedHashMap<>();
    for (Path path : paths) {
      long segmentation = Tags.forms(wordsOf(sentence, path.readings()));
      masses.merge(segmentation, Math.exp(path.score() - paths.get(0).score()), Double::sum);
      firsts.putIfAbsent(segmentation, path.readings());
    }
    long best = Collections.max(masses.entrySet(), Map.Entry.comparingByValue()).getKey();
    return firsts.getOrDefault(best, paths.get(0).readings());
  }

  /**
   * Keeps the segments of an analysis, and lets the parser pick any of their tags in the lattice.
   */
  private int[] tagByParsing(List<Readings> sentence, int[] segmented) {
    List<List<Integer>> alike = new ArrayList<>();
    List<Terminal> terminals = new ArrayList<>();
    for (int token = 0; token < segmented.length; token++) {
      List<Reading> all = sentence.get(token).all();
      List<Morpheme> words = all.get(segmented[token]).words();
      alike.add(
          IntStream.range(0, all.size())
              .filter(i -> Tags.forms(all.get(i).words()) == Tags.forms(words))
              .boxed()
              .toList());
      for (int word = 0; word < words.size(); word++) {
        Set<String> tags = new HashSet<>();
        for (int reading : alike.get(token)) {
          tags.add(tagSet.tagOf(all.get(reading).words().get(word)));
        }
        terminals.add(new Terminal(keyOf(words.get(word)), tags));
      }
    }
    List<PhraseTree> leaves = pcfg.parse(terminals).tree().leaves();
    int[] chosen = segmented.clone();
    for (int token = 0, first = 0; token < chosen.length; token++) {
      List<Reading> all = sentence.get(token).all();
      for (int reading : alike.get(token)) {
        if (agreement(all.get(reading), leaves, first)
            > agreement(all.get(chosen[token]), leaves, first)) {
          chosen[token] = reading;
        }
      }
      first += all.get(chosen[token]).words().size();
    }
    return chosen;
  }

  private long agreement(Reading reading, List<PhraseTree> leaves, int first) {
    return IntStream.range(0, reading.words().size())
        .filter(i -> tagSet.tagOf(reading.words().get(i)).equals(leaves.get(first + i).label()))
        .count();
  }

  private static List<Morpheme> wordsOf(List<Readings> sentence, int[] readings) {
    List<Morpheme> words = new ArrayList<>();
    for (int token = 0; token < readings.length; token++) {
      words.addAll(sentence.get(token).all().get(readings[token]).words());
    }
    return words;
  }

  @Override
  public void write(SectionWriter out) {
    out.writeEnum(integration);
    out.writeEnum(tagSet);
    out.writeCount(candidates - 1);
    tagger.write(out);
    pcfg.write(out);
  }

  public static PhraseParser read(SectionReader in) {
    Integration integration = in.readEnum(Integration.class);
    TagSet tagSet = in.readEnum(TagSet.class);
    int candidates = in.readIndex(PcfgOptions.MAX_CANDIDATES) + 1;
    if (!(Baseline.read(in) instanceof Hmm tagger)) {
      throw in.damaged("the tagger is no HMM");
    }
    return new PhraseParser(integration, tagSet, candidates, tagger, Pcfg.read(in), in.tuning());
  }
}
