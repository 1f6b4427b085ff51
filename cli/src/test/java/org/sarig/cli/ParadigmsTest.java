package org.sarig.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.sarig.internal.analyzer.Analyzer;
import org.sarig.internal.analyzer.LearnedAnalyzer;
import org.sarig.internal.base.Counter;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.io.TextInput;
import org.sarig.internal.io.formats.Treebanks;
import org.sarig.internal.io.modelfile.Tuning;
import org.sarig.internal.lattice.Features;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.model.ModelLexicon;

/**
 * The cells of a paradigm have their readings in the lattice, whether the treebank showed them or
 * not.
 */
@EnabledIfEnvironmentVariable(named = "SARIG_DATA", matches = ".+")
class ParadigmsTest {
  private static final Path DATA = Path.of(String.valueOf(System.getenv("SARIG_DATA")));
  private static final int LEMMAS = 300;

  /** A pronoun's features, and its letters after a singular and after a plural. */
  private static final List<List<String>> PRONOUNS =
      List.of(
          List.of("Number=Sing|Person=1", "י", "י"),
          List.of("Gender=Masc|Number=Sing|Person=2", "ך", "ך"),
          List.of("Gender=Fem|Number=Sing|Person=2", "ך", "יך"),
          List.of("Gender=Masc|Number=Sing|Person=3", "ו", "ו"),
          List.of("Gender=Fem|Number=Sing|Person=3", "ה", "ה"),
          List.of("Number=Plur|Person=1", "נו", "נו"),
          List.of("Gender=Masc|Number=Plur|Person=2", "כם", "כם"),
          List.of("Gender=Fem|Number=Plur|Person=2", "כן", "כן"),
          List.of("Gender=Masc|Number=Plur|Person=3", "ם", "הם"),
          List.of("Gender=Fem|Number=Plur|Person=3", "ן", "הן"));

  /** A form, and what each word of its reading must have: a part of speech and some features. */
  private record Cell(String form, String lemma, List<String> words) {}

  private static List<Sentence> treebank;
  private static Analyzer analyzer;

  @BeforeAll
  static void learn() {
    treebank =
        Stream.of("he-iahlt", "he-everyday")
            .flatMap(name -> Treebanks.read(DATA.resolve(name + "/train.conllu"), null).stream())
            .toList();
    analyzer =
        LearnedAnalyzer.learn(treebank, ModelLexicon.load(List.of("hspell", "open")), Tuning.USUAL);
  }

  private static List<String> commonest(String upos, Predicate<Morpheme> wanted) {
    Counter<String> lemmas = new Counter<>();
    treebank.stream()
        .flatMap(sentence -> sentence.words().stream())
        .map(Word::morpheme)
        .filter(word -> word.upos().equals(upos) && wanted.test(word))
        .forEach(word -> lemmas.add(word.lemma()));
    return lemmas.ranked().stream().limit(LEMMAS).toList();
  }

  private static boolean has(Morpheme word, String tag) {
    List<String> parts = List.of(tag.split("\\|", -1));
    return word.upos().equals(parts.get(0))
        && Features.split(word.features()).containsAll(parts.subList(1, parts.size()));
  }

  private static boolean isListed(Cell cell) {
    return analyzer.analyze(cell.form).all().stream()
        .anyMatch(
            reading ->
                reading.words().size() == cell.words.size()
                    && IntStream.range(0, cell.words.size())
                        .allMatch(w -> has(reading.words().get(w), cell.words.get(w))));
  }

  /** What is missing is of words that no lexicon has, and rare readings of very frequent forms. */
  private static void assertListed(double share, List<Cell> cells) {
    assertThat(cells)
        .hasSizeGreaterThan(100)
        .filteredOn(cell -> !isListed(cell))
        .hasSizeLessThanOrEqualTo((int) ((1 - share) * cells.size()));
  }

  private static Stream<Cell> withPronouns(String lemma, String stem, boolean plural, String tag) {
    return PRONOUNS.stream()
        .map(
            pronoun ->
                new Cell(
                    stem + pronoun.get(plural ? 2 : 1),
                    lemma,
                    List.of(tag, "PRON|" + pronoun.get(0))));
  }

  @Test
  void verbs() {
    Set<String> lemmas = Set.copyOf(commonest("VERB", word -> true));
    assertListed(
        0.99,
        TextInput.read(DATA.resolve("he-lexicons/tomer-verbs.tsv.xz"), null)
            .lines()
            .map(line -> line.split("\t", -1))
            .filter(row -> lemmas.contains(row[1]))
            // The list also has spellings that no one writes: three vavs, or a passive without its
            // vav.
            .filter(row -> !row[0].contains("ווו"))
            .filter(row -> !row[3].matches(".*(PUAL|HUFAL).*") || row[0].matches(".{1,2}ו.*"))
            // The treebank has no one way to give the first person a gender, or a participle a
            // voice.
            .map(
                row ->
                    new Cell(
                        row[0],
                        row[1],
                        List.of(
                            "VERB|" + row[3].replaceAll("Gender=Fem,Masc\\||\\|Voice=Pass", ""))))
            .toList());
  }

  @Test
  void nouns() {
    List<Cell> cells = new ArrayList<>();
    for (String lemma :
        commonest(
            "NOUN",
            word ->
                word.lemma().endsWith("ה")
                    && word.form().equals(word.lemma().replaceFirst("ה$", "ות"))
                    && word.features().contains("Gender=Fem|"))) {
      String stem = lemma.substring(0, lemma.length() - 1);
      withPronouns(lemma, stem + "ת", false, "NOUN|Gender=Fem|Number=Sing").forEach(cells::add);
      withPronouns(lemma, stem + "ותי", true, "NOUN|Gender=Fem|Number=Plur").forEach(cells::add);
    }
    for (String lemma :
        commonest(
            "NOUN",
            word ->
                word.form().equals(word.lemma() + "ים")
                    && word.features().contains("Gender=Masc|"))) {
      withPronouns(lemma, lemma, false, "NOUN|Gender=Masc|Number=Sing").forEach(cells::add);
      withPronouns(lemma, lemma + "י", true, "NOUN|Gender=Masc|Number=Plur").forEach(cells::add);
    }
    assertListed(0.98, cells);
  }

  @Test
  void prepositions() {
    assertListed(
        1,
        Stream.concat(
                Stream.of("אצל", "בגלל", "בשביל", "בעד", "עבור", "מול", "נגד", "ליד", "אות", "אית")
                    .flatMap(stem -> withPronouns(stem, stem, false, "ADP")),
                Stream.of("אלי", "עלי", "לפני", "אחרי", "מאחורי", "לגבי", "כלפי")
                    .flatMap(stem -> withPronouns(stem, stem, true, "ADP")))
            .toList());
  }
}
