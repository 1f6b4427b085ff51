package org.sarig.cli.realtext;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sarig.Sarig.Sentence;
import org.sarig.Sarig.Token;
import org.sarig.Sarig.Word;

/**
 * A row of everyday-cases.tsv: a kind of fault, a text, and claims about its parse, such as {@code
 * upos(FORM)=NOUN/PROPN}. A claim about a form means its first occurrence.
 */
record EverydayCase(String kind, String text, List<String> claims) {
  private static final Pattern CLAIM = Pattern.compile("(\\w+)(?:\\((.*?)\\))?=(.*)");
  private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})");
  private static final Map<String, Function<Word, String>> COLUMNS =
      Map.of("lemma", Word::lemma, "upos", Word::upos, "deprel", Word::relation);

  static EverydayCase of(String row) {
    String[] cells = row.split("\t", -1);
    String text =
        ESCAPE
            .matcher(cells[1].replace("\\n", "\n"))
            .replaceAll(code -> Character.toString(Integer.parseInt(code.group(1), 16)));
    return new EverydayCase(cells[0], text, List.of(cells[2].split("; ", -1)));
  }

  Optional<String> firstBrokenClaim(List<Sentence> parsed) {
    return claims.stream().filter(claim -> !holds(claim, parsed)).findFirst();
  }

  private static boolean holds(String claim, List<Sentence> parsed) {
    Matcher parts = CLAIM.matcher(claim);
    if (!parts.matches()) {
      throw new IllegalArgumentException("not a claim: " + claim);
    }
    String form = parts.group(2);
    String right = parts.group(3);
    Stream<Token> tokens = parsed.stream().flatMap(sentence -> sentence.tokens().stream());
    Stream<Word> words = parsed.stream().flatMap(sentence -> sentence.words().stream());
    return switch (parts.group(1)) {
      case "sentences" -> parsed.size() == Integer.parseInt(right);
      case "last_sentence" -> parsed.get(parsed.size() - 1).text().replace('\n', ' ').equals(right);
      case "tokens" -> joined(tokens.map(Token::form)).equals(right);
      case "has_lemma" -> words.anyMatch(word -> word.lemma().equals(right));
      case "max_subjects_per_head" ->
          parsed.stream().allMatch(own -> mostSubjects(own) <= Integer.parseInt(right));
      case "words" ->
          tokens
              .filter(token -> token.form().equals(form))
              .limit(1)
              .anyMatch(token -> joined(token.words().stream().map(Word::form)).equals(right));
      default ->
          words
              .filter(word -> word.form().equals(form))
              .limit(1)
              .map(COLUMNS.get(parts.group(1)))
              .anyMatch(List.of(right.split("/", -1))::contains);
    };
  }

  private static long mostSubjects(Sentence sentence) {
    return sentence.words().stream()
        .filter(word -> word.relation().matches("[nc]subj(:pass)?"))
        .collect(Collectors.groupingBy(Word::head, Collectors.counting()))
        .values()
        .stream()
        .reduce(0L, Math::max);
  }

  private static String joined(Stream<String> forms) {
    return forms.collect(Collectors.joining("|"));
  }
}
