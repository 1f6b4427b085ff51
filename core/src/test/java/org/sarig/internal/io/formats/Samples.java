package org.sarig.internal.io.formats;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;

/** A small document in each format. Rows are typed with spaces, which {@link #table} makes tabs. */
final class Samples {
  static final String CONLLU =
      table(
          """
          # newdoc id = garden
          # sent_id = a1
          # text = דן ישב בגן, ורות בבית.
          1 דן דן PROPN NNP _ 2 nsubj 2:nsubj Entity=(person)
          2 ישב ישב VERB VB Tense=Past 0 root 0:root Probability=0.9871
          3-4 בגן _ _ _ Typo=Yes _ _ _ Gloss=in.garden|SpaceAfter=No
          3 ב ב ADP IN _ 4 case 4:case _
          4 גן גן NOUN NN Gender=Masc|Number=Sing 2 obl 2:obl _
          5 , , PUNCT yyCM _ 7 punct 7.1:punct _
          6-7 ורות _ _ _ _ _ _ _ _
          6 ו ו CCONJ CC _ 7 cc 7.1:cc _
          7 רות רות PROPN NNP _ 2 conj 7.1:nsubj _
          7.1 ישבה ישב VERB VB _ _ _ 2:conj CopyOf=2
          8 בבית בית ADV RB _ 7 orphan 7.1:obl SpaceAfter=No|Gloss=home
          9 . . PUNCT yyDOT _ 2 punct 2:punct _

          """);

  static final String CONLLX =
      table(
          """
          1 ב ב PREPOSITION PREPOSITION _ 0 ROOT _ _
          2 גן גן NN NN gen=M|num=S 1 pobj _ _

          """);

  static final String LATTICE =
      table(
          """
          0 1 ישב ישב VB VB tense=PAST 1
          1 2 ב ב PREPOSITION PREPOSITION _ 2
          2 3 ה ה DEF DEF _ 2
          2 4 גן גן NN NN gen=M|num=S 2
          3 4 גן גן NN NN gen=M|num=S 2
          4 5 . _ yyDOT yyDOT _ 3

          """);

  static final String MAPPING =
      table(
          """
          0 1 ישב ישב VB VB tense=PAST 1
          1 2 ב ב PREPOSITION PREPOSITION _ 2
          2 3 ה ה DEF DEF _ 2
          3 4 גן גן NN NN gen=M|num=S 2

          """);

  static final String CONLLUL =
      table(
          """
          # sent_id = 1
          # text = בצל!
          0-2 בצל SpaceAfter=No
          0 2 בצל בצל NOUN NOUN _ Probability=0.2500|Source=lexicon _
          0 1 ב ב ADP ADP _ Probability=0.7500|Source=treebank goldId=1
          1 2 צל צל NOUN NOUN _ Probability=0.7500|Source=treebank goldId=2
          2-3 ! _
          2 3 ! ! PUNCT PUNCT _ _ goldId=3

          """);

  static final String TOKENS = "ישב\nבגן\n.\n\n#\n_\n\n";

  private Samples() {}

  static String of(InputFormat format) {
    return switch (format) {
      case TEXT, LINES -> "דן ישב בגן.\nרות קראה ספר!\n";
      case TOKENS -> TOKENS;
      case CONLLU -> CONLLU;
      case CONLLX -> CONLLX;
      case LATTICE -> LATTICE;
      case MAPPING -> MAPPING;
      case CONLLUL -> CONLLUL;
      case PTB -> "(TOP (S (VB ישב) (PP (IN ב) (NN גן))))\n(TOP (X -LRB-))\n";
    };
  }

  static String table(String rows) {
    StringBuilder table = new StringBuilder();
    rows.lines()
        .forEach(
            row -> table.append(row.startsWith("#") ? row : row.replace(' ', '\t')).append('\n'));
    return table.toString();
  }

  static List<Sentence> read(InputFormat format, String content) {
    return format.open(new StringReader(content), "input").readAll();
  }

  static String write(OutputFormat format, List<Sentence> sentences) {
    StringWriter out = new StringWriter();
    try {
      format.open(out).writeAll(sentences);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }

  static List<String> forms(Sentence sentence) {
    return sentence.tokens().stream().map(Token::form).toList();
  }
}
