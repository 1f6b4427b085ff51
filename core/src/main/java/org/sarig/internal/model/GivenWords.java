package org.sarig.internal.model;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.lattice.LatticeArc;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.lattice.TokenLattice;

/**
 * Tags and parses words that another tool or a person has found. It never splits or joins them, and
 * changes nothing that they have. It is safe to share between threads.
 */
public final class GivenWords {
  /** How many tagged words show, before the input ends, whether the tags are the model's. */
  private static final int SAMPLE = 500;

  /** One odd word says nothing of a tag set. */
  private static final int FEWEST_UNKNOWN = 2;

  private static final int MAX_NAMED_TAGS = 60;
  private static final int MAX_PATHS = 1000;

  private final Engine engine;
  private final Set<String> modelTags;
  private final Consumer<String> warnings;
  private final SortedSet<String> unknownTags = new TreeSet<>();
  private long tagged;
  private long unknown;
  private boolean warned;

  public GivenWords(Engine engine, Consumer<String> warnings) {
    this.engine = engine;
    this.modelTags = Set.copyOf(engine.model().uposTags());
    this.warnings = warnings;
  }

  /** Tags the words that have no tag, in the light of those that have one. */
  public Sentence tag(Sentence given) {
    Sentence whole =
        given.withTokens(
            given.tokens().stream().map(token -> token.withWords(token.wordsOrWhole())).toList());
    if (whole.words().stream().allMatch(word -> hasTag(word.morpheme()))) {
      return whole;
    }
    List<Token> choices =
        whole.tokens().stream()
            .map(token -> token.withLattice(choices(token)).withWords(List.of()))
            .toList();
    Iterator<Word> chosen = engine.tag(whole.withTokens(choices)).words().iterator();
    return whole.mapWords(word -> completed(word, chosen.next().morpheme()));
  }

  /** Does the same, and adds the model's kind of tree. */
  public Sentence parse(Sentence given) {
    count(given);
    Sentence complete = tag(given);
    Sentence parsed =
        engine.parseWords(
            complete.mapWords(word -> word.withMorpheme(asModelReads(word.morpheme()))));
    Iterator<Word> own = complete.words().iterator();
    return parsed.mapWords(word -> word.withMorpheme(own.next().morpheme()));
  }

  /** Warns, unless it has before, if most of the tags since the last call were not the model's. */
  public synchronized void checkTags() {
    if (!warned && unknown >= FEWEST_UNKNOWN && 2 * unknown > tagged) {
      warned = true;
      warnings.accept(
          "most tags of the input are unknown to the model, so the trees will be poor: the input has "
              + String.join(", ", unknownTags)
              + "; the model has "
              + String.join(", ", engine.model().uposTags()));
    }
    tagged = 0;
    unknown = 0;
    unknownTags.clear();
  }

  private synchronized void count(Sentence given) {
    for (Word word : given.words()) {
      String tag = coarseTag(word.morpheme());
      tagged += tag.isEmpty() ? 0 : 1;
      if (!tag.isEmpty() && !modelTags.contains(tag) && !hasOnlyFineTag(word.morpheme())) {
        unknown++;
        if (unknownTags.size() < MAX_NAMED_TAGS) {
          unknownTags.add(tag);
        }
      }
    }
    if (tagged >= SAMPLE) {
      checkTags();
    }
  }

  private static boolean hasTag(Morpheme word) {
    return !word.upos().isEmpty() || !word.xpos().isEmpty();
  }

  /** The fine tag stands in where the coarse one is missing, or is of another tag set. */
  private String coarseTag(Morpheme word) {
    boolean fine =
        word.upos().isEmpty()
            || (!modelTags.contains(word.upos()) && modelTags.contains(word.xpos()));
    return fine ? word.xpos() : word.upos();
  }

  /** Says whether the word's one tag is a fine tag of a model whose coarse tags are others. */
  private boolean hasOnlyFineTag(Morpheme word) {
    return word.upos().isEmpty()
        && !modelTags.contains(word.xpos())
        && engine.model().xposTags().contains(word.xpos());
  }

  private Morpheme asModelReads(Morpheme word) {
    String tag = coarseTag(word);
    if (hasOnlyFineTag(word)) {
      tag =
          lattice(word.form()).arcs().stream()
              .map(LatticeArc::morpheme)
              .filter(reading -> reading.xpos().equals(word.xpos()))
              .map(Morpheme::upos)
              .findFirst()
              .orElse(tag);
    }
    return new Morpheme(word.form(), word.lemma(), tag, word.xpos(), word.features());
  }

  /** Makes a lattice all of whose paths are the token's words. */
  private TokenLattice choices(Token token) {
    long untagged = token.morphemes().stream().filter(word -> !hasTag(word)).count();
    long most = (long) Math.pow(MAX_PATHS, 1.0 / Math.max(1, untagged));
    List<LatticeArc> arcs = new ArrayList<>();
    int node = 0;
    for (Morpheme word : token.morphemes()) {
      for (Morpheme reading :
          hasTag(word) ? List.of(asModelReads(word)) : readings(word.form(), token.form(), most)) {
        arcs.add(new LatticeArc(node, node + 1, reading, "", Double.NaN));
      }
      node++;
    }
    return new TokenLattice(arcs, node, List.of());
  }

  /**
   * Looks for a word among the readings of its token, then among its own, then takes their hosts'.
   */
  private List<Morpheme> readings(String word, String token, long most) {
    List<LatticeArc> arcs = spelling(word, lattice(token));
    if (arcs.isEmpty()) {
      TokenLattice own = lattice(word);
      arcs = spelling(word, own);
      if (arcs.isEmpty()) {
        arcs = own.arcs().stream().filter(arc -> arc.to() == own.last()).toList();
      }
    }
    return arcs.stream().map(arc -> arc.morpheme().withForm(word)).distinct().limit(most).toList();
  }

  private static List<LatticeArc> spelling(String word, TokenLattice lattice) {
    return lattice.arcs().stream().filter(arc -> arc.morpheme().form().equals(word)).toList();
  }

  private TokenLattice lattice(String form) {
    return Objects.requireNonNull(
        engine.analyze(Sentence.ofForms(List.of(form))).tokens().get(0).lattice());
  }

  private static Word completed(Word word, Morpheme chosen) {
    Morpheme own = word.morpheme();
    return hasTag(own)
        ? word
        : word.withMorpheme(
            new Morpheme(
                own.form(),
                own.lemma().isEmpty() ? chosen.lemma() : own.lemma(),
                chosen.upos(),
                chosen.xpos(),
                own.features().isEmpty() ? chosen.features() : own.features()));
  }
}
