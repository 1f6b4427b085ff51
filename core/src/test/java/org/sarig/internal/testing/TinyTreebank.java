package org.sarig.internal.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.lattice.Morpheme;

/** A made-up Hebrew treebank from a toy grammar, and a short notation for sentences in tests. */
public final class TinyTreebank {
  private static final List<String> MASCULINE =
      List.of("ילד", "כלב", "ספר", "גן", "חתול", "דג", "עץ", "סוס", "תיק", "פרח", "נמר", "ענן");
  private static final List<String> FEMININE =
      List.of("ילדה", "דירה", "עוגה", "גינה", "פרה", "תמונה", "סירה", "צלחת", "דלת");
  private static final List<String> VERBS = List.of("אכל", "סגר", "זרק", "בדק", "פגש", "אהב");
  private static final List<String> ADJECTIVES = List.of("גדול", "טוב", "חדש", "ירוק");

  private TinyTreebank() {}

  /**
   * Returns the same sentences for the same seed: subject, verb, and perhaps an object or a place.
   */
  public static List<Sentence> sentences(int count, long seed) {
    Random random = new Random(seed);
    return IntStream.range(0, count).mapToObj(unused -> sentence(random)).toList();
  }

  private static Sentence sentence(Random random) {
    boolean feminine = random.nextBoolean();
    boolean modified = random.nextInt(3) == 0;
    String features = feminine ? "Gender=Fem|Number=Sing" : "Gender=Masc|Number=Sing";
    String ending = feminine ? "ה" : "";
    int verb = modified ? 5 : 3;
    StringBuilder text = new StringBuilder("ה/DET/2/det+" + noun(random, feminine, verb, "nsubj"));
    if (modified) {
      String adjective = pick(random, ADJECTIVES);
      text.append(
          " ה/DET/4/det+%s/ADJ/2/amod/%s/%s".formatted(adjective + ending, features, adjective));
    }
    String stem = pick(random, VERBS);
    text.append(" %s/VERB/0/root/%s|Tense=Past/%s".formatted(stem + ending, features, stem));
    int words = verb;
    if (random.nextBoolean()) {
      text.append(' ').append(noun(random, random.nextBoolean(), verb, "obj"));
      words++;
    }
    if (random.nextBoolean()) {
      String preposition = pick(random, List.of("ב", "ל"));
      text.append(" %s/ADP/%d/case+".formatted(preposition, words + 2))
          .append(noun(random, random.nextBoolean(), verb, "obl"));
    }
    return parse(text + " ./PUNCT/" + verb + "/punct");
  }

  /** One noun in four is made up, so that a learner meets rare words. */
  private static String noun(Random random, boolean feminine, int head, String relation) {
    String form = pick(random, feminine ? FEMININE : MASCULINE);
    if (random.nextInt(4) == 0) {
      form =
          ""
              + "גדזחטסקרצפ".charAt(random.nextInt(10))
              + "גדזחטסקר".charAt(random.nextInt(8))
              + form;
    }
    return "%s/NOUN/%d/%s/Gender=%s|Number=Sing"
        .formatted(form, head, relation, feminine ? "Fem" : "Masc");
  }

  private static String pick(Random random, List<String> words) {
    return words.get(random.nextInt(words.size()));
  }

  /**
   * Reads tokens with spaces between them. A token is words joined by "+", after "surface=" if they
   * do not spell it; a word is form/tag/head/relation, then optionally /features and /lemma.
   */
  public static Sentence parse(String notation) {
    List<Token> tokens = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    String[] written = notation.split(" ", -1);
    for (int t = 0; t < written.length; t++) {
      int equals = written[t].indexOf('=') < written[t].indexOf('/') ? written[t].indexOf('=') : -1;
      List<Word> words =
          Arrays.stream(written[t].substring(equals + 1).split("\\+", -1))
              .map(TinyTreebank::word)
              .toList();
      String form =
          equals >= 0
              ? written[t].substring(0, equals)
              : words.stream().map(word -> word.morpheme().form()).collect(Collectors.joining());
      boolean spaceAfter = t + 1 == written.length || !written[t + 1].startsWith("./");
      tokens.add(new Token(form, text.length(), spaceAfter).withWords(words));
      text.append(form).append(spaceAfter ? " " : "");
    }
    return new Sentence("", text.toString().strip(), tokens);
  }

  private static Word word(String notation) {
    String[] cells = notation.split("/", -1);
    Morpheme morpheme =
        new Morpheme(
            cells[0],
            cells.length > 5 ? cells[5] : cells[0],
            cells[1],
            cells[1],
            cells.length > 4 ? cells[4] : "");
    return new Word(morpheme, Integer.parseInt(cells[2]), cells[3]);
  }
}
