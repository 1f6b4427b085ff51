package org.sarig.internal.training;

import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.sarig.internal.base.Counter;
import org.sarig.internal.base.Strings;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.text.ReadingRules;
import org.sarig.internal.text.Spelling;

/**
 * Mends words that a treebank's conversions have spoilt, so that a model does not learn the damage.
 */
final class TreebankRepairs {
  /** A script with this share of the lemmas is one of the language's own. */
  private static final double OWN_SCRIPT_SHARE = 0.1;

  private static final Set<String> NAME_TAGS = Set.of("PROPN", "NNP");

  private final Set<UnicodeScript> ownScripts = EnumSet.noneOf(UnicodeScript.class);

  private TreebankRepairs(List<Sentence> sentences) {
    Counter<UnicodeScript> scripts = new Counter<>();
    sentences.stream()
        .flatMap(sentence -> sentence.words().stream())
        .forEach(word -> scripts(word.morpheme().lemma()).forEach(scripts::add));
    scripts.items().stream()
        .filter(script -> scripts.get(script) >= OWN_SCRIPT_SHARE * scripts.total())
        .forEach(ownScripts::add);
  }

  /** Takes sentences in normalized spelling. */
  static List<Sentence> apply(List<Sentence> sentences) {
    TreebankRepairs repairs = new TreebankRepairs(sentences);
    return sentences.stream()
        .map(
            sentence ->
                sentence.withTokens(sentence.tokens().stream().map(repairs::repair).toList()))
        .toList();
  }

  private Token repair(Token token) {
    String key = Spelling.key(token.form());
    boolean oneNumber =
        token.morphemes().stream().filter(word -> !Strings.digits(word.form()).isEmpty()).count()
            == 1;
    List<Word> words = new ArrayList<>();
    for (Word word : token.words()) {
      Morpheme own = oneNumber ? withDigitsOf(key, word.morpheme()) : word.morpheme();
      words.add(word.withMorpheme(hasJunkLemma(key, own) ? own.withLemma(own.form()) : own));
    }
    return token.withWords(words);
  }

  /** Numbers that were stored in visual order came out with their digits reversed. */
  private static Morpheme withDigitsOf(String key, Morpheme word) {
    String digits = Strings.digits(word.form());
    String typed = Strings.digits(key);
    if (digits.isEmpty() || typed.isEmpty() || digits.equals(typed)) {
      return word;
    }
    return word.withForm(
        key.substring(
            key.indexOf(typed.charAt(0)), key.lastIndexOf(typed.charAt(typed.length() - 1)) + 1));
  }

  private boolean hasJunkLemma(String key, Morpheme word) {
    String form = word.form();
    String lemma = word.lemma();
    if (lemma.isEmpty() || lemma.equals(form)) {
      return false;
    }
    Set<UnicodeScript> strange = scripts(lemma);
    strange.removeAll(ownScripts);
    strange.removeAll(scripts(form));
    boolean otherDigits =
        !Strings.digits(form).isEmpty() && !Strings.digits(form).equals(Strings.digits(lemma));
    String lead = lemma.endsWith(form) ? lemma.substring(0, lemma.length() - form.length()) : "";
    boolean keptPrefix =
        ReadingRules.isPrefix(lead)
            && (key.contains(lemma) || lead.endsWith("\"") || NAME_TAGS.contains(word.upos()));
    return !strange.isEmpty() || otherDigits || keptPrefix;
  }

  private static Set<UnicodeScript> scripts(String text) {
    Set<UnicodeScript> scripts = EnumSet.noneOf(UnicodeScript.class);
    text.codePoints().filter(Character::isLetter).mapToObj(UnicodeScript::of).forEach(scripts::add);
    return scripts;
  }
}
