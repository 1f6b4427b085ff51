package org.sarig.uima.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.corpus.PhraseTree;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.text.Span;
import org.sarig.uima.type.ConllUSentence;
import org.sarig.uima.type.ConllUWord;
import org.sarig.uima.type.NetworkWordProbability;
import org.sarig.uima.type.WordProbability;

/**
 * A sentence of a {@link CasDocument}. Read it, process it, and put the result back: each method
 * that puts expects the tokens that were read, and is called at most once.
 */
public final class CasSentence {
  private final CasDocument document;
  private final String id;
  private final Span span;
  private final List<CasToken> tokens;
  private final @Nullable ConllUSentence lines;

  CasSentence(
      CasDocument document,
      String id,
      Span span,
      List<CasToken> tokens,
      @Nullable ConllUSentence lines) {
    this.document = document;
    this.id = id;
    this.span = span;
    this.tokens = tokens;
    this.lines = lines;
  }

  /** Returns its place in the document's text. */
  public Span span() {
    return span;
  }

  /** Returns DKPro's tokens, one for each word, in reading order. */
  public List<Token> words() {
    List<Token> words = new ArrayList<>();
    for (CasToken token : tokens) {
      words.addAll(token.words);
    }
    return words;
  }

  /** Reads everything. */
  public Sentence read() {
    return read(true, true);
  }

  /** Reads the words with the text that they cover in place of their forms. */
  public Sentence readAsCovered() {
    List<CasToken> plain = new ArrayList<>();
    for (CasToken token : tokens) {
      plain.add(token.asCovered());
    }
    Iterator<Token> words = words().iterator();
    return new CasSentence(document, id, span, plain, lines)
        .read(false, true)
        .mapWords(
            word -> word.withMorpheme(word.morpheme().withForm(words.next().getCoveredText())));
  }

  /** Reads the surface tokens, with their lattices and their words if asked and present. */
  public Sentence read(boolean withLattices, boolean withWords) {
    SyntaxMapping syntax = withWords && hasWords() ? syntax() : null;
    StringBuilder text = new StringBuilder();
    List<org.sarig.internal.corpus.Token> read = new ArrayList<>(tokens.size());
    int copied = span.begin();
    for (CasToken token : tokens) {
      text.append(document.text, copied, token.begin);
      copied = token.end;
      String form = token.form(document.text);
      read.add(
          new org.sarig.internal.corpus.Token(
              form,
              text.length(),
              token.spaceAfter(document.text),
              token.cells == null ? "" : Values.orEmpty(token.cells.getMisc()),
              withLattices && token.lattice != null ? LatticeMapping.read(token.lattice) : null,
              syntax == null ? List.of() : readWords(token, syntax)));
      text.append(form);
    }
    text.append(document.text, copied, Math.max(copied, span.end()));
    Sentence sentence =
        new Sentence(
            id,
            text.toString(),
            read,
            Values.list(lines == null ? null : lines.getComments()),
            Values.list(lines == null || syntax == null ? null : lines.getEmptyNodes()));
    return syntax == null ? sentence : PhraseMapping.read(sentence, words());
  }

  private List<Word> readWords(CasToken token, SyntaxMapping syntax) {
    return token.words.stream().map(word -> syntax.read(word, shownLinks(word))).toList();
  }

  private List<Annotation> shownLinks(Token word) {
    List<Annotation> links = document.links.of(word);
    return document.showsNetworkProbabilities
        ? links
        : links.stream().filter(link -> !(link instanceof NetworkWordProbability)).toList();
  }

  private boolean hasWords() {
    for (CasToken token : tokens) {
      Token first = token.words.get(0);
      if (token.words.size() > 1
          || MorphologyMapping.isAnalyzed(first)
          || !document.links.of(first).isEmpty()) {
        return true;
      }
    }
    return lines != null && lines.getEmptyNodes() != null;
  }

  /** Adds a lattice to each token that has none. */
  public void putLattices(Sentence analyzed) {
    for (int i = 0; i < tokens.size(); i++) {
      CasToken token = tokens.get(i);
      var lattice = analyzed.tokens().get(i).lattice();
      if (token.lattice == null && lattice != null) {
        token.lattice =
            document.edits.add(
                LatticeMapping.create(document.jcas, token.begin, token.end, lattice));
      }
    }
  }

  /** Replaces the words, and marks the chosen paths. A tree over other words is removed. */
  public void putWords(Sentence tagged, Set<Layer> layers) {
    putWords(tagged, layers, false);
  }

  /** The same for words whose probabilities may be a network's, which are read only on request. */
  public void putWords(Sentence tagged, Set<Layer> layers, boolean ofNetwork) {
    Set<Constituent> phrases = PhraseMapping.above(words());
    boolean replaced = false;
    for (int i = 0; i < tokens.size(); i++) {
      CasToken token = tokens.get(i);
      var source = tagged.tokens().get(i);
      List<Word> words = wordsOf(source);
      replaced |= token.spell(words.stream().map(Word::morpheme).toList(), document);
      for (int j = 0; j < words.size(); j++) {
        document.morphology.write(token.words.get(j), words.get(j).morpheme(), layers);
        putProbability(token.words.get(j), words.get(j).probability(), ofNetwork);
      }
      if (token.lattice != null && source.lattice() != null) {
        LatticeMapping.choose(document.jcas, token.lattice, source.lattice());
      }
    }
    if (replaced) {
      removeSyntax();
      PhraseMapping.remove(phrases, words(), document.edits);
    }
  }

  /**
   * Gives the words that have no part of speech what they lack. The words are those that were read.
   */
  public void putMissingTags(Sentence tagged) {
    Iterator<Word> sources = tagged.words().iterator();
    for (Token word : words()) {
      Morpheme source = sources.next().morpheme();
      Morpheme own = MorphologyMapping.read(word);
      if (own.upos().isEmpty() && own.xpos().isEmpty()) {
        Set<Layer> layers = EnumSet.of(Layer.PART_OF_SPEECH);
        if (own.lemma().isEmpty()) {
          layers.add(Layer.LEMMA);
        }
        if (own.features().isEmpty()) {
          layers.add(Layer.FEATURES);
        }
        document.morphology.write(word, source, layers);
      }
    }
  }

  /** Returns the places of the surface tokens in the document's text. */
  List<Span> tokenSpans() {
    return tokens.stream().map(token -> new Span(token.begin, token.end)).toList();
  }

  static List<Word> wordsOf(org.sarig.internal.corpus.Token token) {
    return token.words().isEmpty()
        ? List.of(new Word(new Morpheme(token.form(), "", "", "", "")))
        : token.words();
  }

  private void putProbability(Token word, double value, boolean ofNetwork) {
    document.links.remove(word, WordProbability.class::isInstance);
    if (!Double.isNaN(value)
        && CasTypes.has(
            document.jcas, ofNetwork ? NetworkWordProbability.class : WordProbability.class)) {
      WordProbability probability =
          document.edits.add(
              ofNetwork
                  ? new NetworkWordProbability(document.jcas, word.getBegin(), word.getEnd())
                  : new WordProbability(document.jcas, word.getBegin(), word.getEnd()));
      probability.setToken(word);
      probability.setValue(value);
    }
  }

  /** Removes all that refers to words by identity or by position. */
  private void removeSyntax() {
    for (Token word : words()) {
      for (Annotation link : document.links.of(word)) {
        if (link instanceof ConllUWord cells) {
          cells.setDeps(null);
        } else if (link instanceof Dependency) {
          document.edits.remove(link);
        }
      }
    }
    if (lines != null) {
      lines.setEmptyNodes(null);
    }
  }

  /** Replaces the tree. The sentence's words are those of {@code parsed} by now. */
  public void putTree(Sentence parsed) {
    for (Token word : words()) {
      document.links.remove(word, WordLinks::isBasic);
    }
    SyntaxMapping syntax = syntax();
    int index = 0;
    for (var token : parsed.tokens()) {
      for (Word word : wordsOf(token)) {
        syntax.writeHead(index++, word);
      }
    }
  }

  /** Replaces the phrases, if {@code parsed} has any. The sentence's words are its words by now. */
  public void putPhrases(Sentence parsed) {
    PhraseTree tree = PhraseTree.orEmpty(parsed);
    if (!tree.children().isEmpty()) {
      PhraseMapping.remove(PhraseMapping.above(words()), words(), document.edits);
      PhraseMapping.write(tree, words(), document.edits);
    }
  }

  /** Adds the DEPS and MISC cells of words that have none yet. */
  void putCells(Sentence source) {
    SyntaxMapping syntax = syntax();
    int index = 0;
    for (var token : source.tokens()) {
      for (Word word : wordsOf(token)) {
        syntax.writeCells(index++, word);
      }
    }
  }

  private SyntaxMapping syntax() {
    return new SyntaxMapping(document.edits, words());
  }
}
