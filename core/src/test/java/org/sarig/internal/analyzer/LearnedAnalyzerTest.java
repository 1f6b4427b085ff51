package org.sarig.internal.analyzer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.sarig.internal.analyzer.lexicon.Lexicon;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.modelfile.Tuning;
import org.sarig.internal.lattice.Lattices;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.lattice.Reading;
import org.sarig.internal.lattice.TokenLattice;
import org.sarig.internal.testing.TinyTreebank;
import org.sarig.internal.training.Jackknife;

class LearnedAnalyzerTest {
  private static final List<Sentence> TREEBANK = treebank();
  private static final Analyzer ANALYZER =
      LearnedAnalyzer.learn(TREEBANK, Lexicon.NONE, Tuning.USUAL);

  private static List<Sentence> treebank() {
    List<Sentence> sentences = new ArrayList<>(TinyTreebank.sentences(300, 1));
    for (String noun : List.of("חדר", "שער", "כפר", "הר", "גשר", "קיר")) {
      sentences.add(
          TinyTreebank.parse(
              "ב%s=ב/ADP/3/case+ה_/DET/3/det+%s/NOUN/0/root/Gender=Masc|Number=Sing"
                  .formatted(noun, noun)));
      sentences.add(
          TinyTreebank.parse(
              "%sנו=%s_/NOUN/0/root/Gender=Masc|Number=Sing/%s+_אנחנו/PRON/1/nmod"
                  .formatted(noun, noun, noun)));
    }
    for (String noun : List.of("מלך", "ערך", "מסך", "מוסך", "חניך", "מדריך")) {
      String plural = noun.substring(0, noun.length() - 1) + "כים";
      sentences.add(
          TinyTreebank.parse(
              "%s/NOUN/0/root/Number=Plur/%s %s/NOUN/1/conj".formatted(plural, noun, noun)));
    }
    return sentences;
  }

  private static List<String> readings(Analyzer analyzer, String token) {
    return analyzer.analyze(token).all().stream()
        .map(
            r ->
                r.words().stream()
                    .map(w -> w.form() + "/" + w.upos() + "/" + w.lemma())
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  @Test
  void aKnownHostTakesAPrefixThatItWasNotSeenWith() {
    assertThat(readings(ANALYZER, "לגשר").get(0)).isEqualTo("ל/ADP/ל גשר/NOUN/גשר");
  }

  @Test
  void unwrittenWordsAndSuffixesCarryOverToNewHosts() {
    assertThat(readings(ANALYZER, "בסוס"))
        .contains("ב/ADP/ב סוס/NOUN/סוס", "ב/ADP/ב ה_/DET/ה_ סוס/NOUN/סוס");
    assertThat(readings(ANALYZER, "סוסנו")).contains("סוס_/NOUN/סוס _אנחנו/PRON/_אנחנו");
  }

  @Test
  void aHostKeepsItsOwnEndingBeforeASuffixAndGetsNoOtherWords() {
    List<Sentence> treebank = new ArrayList<>();
    for (String noun : List.of("bal", "tor", "kin", "mur", "sel", "dov")) {
      treebank.add(
          TinyTreebank.parse(
              "%skalum=%skalx/NOUN/0/root/Number=Plur/%s+um/PART/1/advmod"
                  .formatted(noun, noun, noun)));
    }
    Analyzer analyzer = LearnedAnalyzer.learn(treebank, Lexicon.NONE, Tuning.USUAL);
    assertThat(readings(analyzer, "pemtilum"))
        .anyMatch(reading -> reading.startsWith("pemtilx/NOUN"))
        .noneMatch(reading -> reading.contains("kal"));
  }

  @Test
  void anUnknownWordGetsALemmaWithItsFinalLetter() {
    assertThat(readings(ANALYZER, "נסיכים")).contains("נסיכים/NOUN/נסיך");
  }

  @Test
  void aLexiconsOwnTagsAreLearnedFromSharedWords() {
    Map<String, Lexicon.Entry> entries = new HashMap<>();
    Stream.of("אכל", "סגר", "זרק", "בדק", "שמע")
        .forEach(verb -> entries.put(verb + "ה", new Lexicon.Entry(verb, "she did")));
    Analyzer analyzer =
        LearnedAnalyzer.learn(
            TREEBANK, key -> Stream.ofNullable(entries.get(key)).toList(), Tuning.USUAL);
    Reading best = analyzer.analyze("שמעה").all().get(0);
    assertThat(best.words())
        .containsExactly(
            new Morpheme("שמעה", "שמע", "VERB", "VERB", "Gender=Fem|Number=Sing|Tense=Past"));
    assertThat(best.evidence().source()).isEqualTo("lexicon");
  }

  @Test
  void aLemmaWithoutItsBinyansShapeIsKeptOnlyIfTheTreebankRepeatsIt() {
    List<Sentence> treebank = new ArrayList<>(TREEBANK);
    treebank.addAll(Collections.nCopies(9, TinyTreebank.parse("צריך/VERB/0/root/HebBinyan=PAAL")));
    treebank.add(TinyTreebank.parse("לשתוק/VERB/0/root/HebBinyan=PAAL"));
    Analyzer analyzer = LearnedAnalyzer.learn(treebank, Lexicon.NONE, Tuning.USUAL);

    assertThat(paalLemmas(analyzer, "צריך")).containsOnly("צריך");
    assertThat(paalLemmas(analyzer, "לשתוק")).doesNotContain("לשתוק");
  }

  private static List<String> paalLemmas(Analyzer analyzer, String token) {
    return analyzer.analyze(token).all().stream()
        .map(Reading::hostWord)
        .filter(word -> word.features().contains("PAAL"))
        .map(Morpheme::lemma)
        .toList();
  }

  @Test
  void aUsersWordNeedsNoTrainingAndTakesPrefixes() {
    Morpheme word = new Morpheme("בלוגר", "בלוג", "NOUN", "", "Gender=Masc|Number=Sing");
    Analyzer analyzer = ANALYZER.with(key -> key.equals("בלוגר") ? List.of(word) : List.of());
    assertThat(readings(analyzer, "לבלוגר").get(0)).isEqualTo("ל/ADP/ל בלוגר/NOUN/בלוג");
    assertThat(analyzer.analyze("בלוגר").all().get(0).evidence().source()).isEqualTo("user");
  }

  @Test
  void theWholeTokenDictionaryNeverSplitsAnUnknownToken() {
    Analyzer analyzer = DictionaryAnalyzer.learn(TREEBANK);
    assertThat(readings(analyzer, "הילד")).containsExactly("ה/DET/ה ילד/NOUN/ילד");
    assertThat(readings(analyzer, "לגשר"))
        .contains("לגשר/NOUN/לגשר")
        .allMatch(reading -> !reading.contains(" "));
  }

  @Test
  void aJackknifedItemIsNeverInWhatItIsTreatedWith() {
    List<Integer> items = IntStream.range(0, 23).boxed().toList();
    assertThat(
            Jackknife.<Integer, Integer>map(
                items, 5, others -> item -> others.contains(item) ? -1 : item))
        .isEqualTo(items);
  }

  @Property(tries = 300, seed = "1")
  void anyTokenHasReadingsWhoseLatticeHasExactlyThosePaths(
      @ForAll
          @CharRange(from = 'א', to = 'ת')
          @CharRange(from = '!', to = 'z')
          @StringLength(min = 1, max = 7)
          String token) {
    List<List<Morpheme>> readings =
        ANALYZER.analyze(token).all().stream().map(Reading::words).toList();
    TokenLattice lattice = Lattices.of(readings, Collections.nCopies(readings.size(), ""));
    assertThat(readings).isNotEmpty();
    assertThat(
            Lattices.readings(lattice).stream().map(path -> Lattices.words(lattice, path)).toList())
        .containsExactlyInAnyOrderElementsOf(readings);
  }

  @Property(tries = 500, seed = "2")
  void aLemmaRuleGivesBackTheLemmaThatItWasMadeFrom(
      @ForAll @CharRange(from = 'a', to = 'e') @StringLength(max = 5) String start,
      @ForAll @CharRange(from = 'a', to = 'e') @StringLength(max = 5) String end) {
    String word = start + "x" + end;
    String lemma = end + "x" + start;
    assertThat(LemmaRule.between(word, lemma).apply(word)).isEqualTo(lemma);
  }
}
