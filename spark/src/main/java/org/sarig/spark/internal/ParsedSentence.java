package org.sarig.spark.internal;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.io.formats.OutputFormat;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.model.Engine;
import org.sarig.internal.text.Characters;
import org.sarig.internal.text.Span;

/** A parsed sentence and its offset in its text, as a row or as CoNLL-U. */
public record ParsedSentence(Sentence sentence, int begin) {
  private static final StructType WORD =
      StructType.fromDDL(
          "id INT, form STRING, lemma STRING, upos STRING, xpos STRING, features STRING, head INT,"
              + " relation STRING, token STRING, token_begin INT, token_end INT");

  public static final StructType SCHEMA =
      StructType.fromDDL("text STRING, text_begin INT, text_end INT")
          .add("words", DataTypes.createArrayType(WORD));

  static ParsedSentence of(String text, List<Span> spans, Engine engine) {
    int begin = spans.get(0).begin();
    List<Token> tokens = new ArrayList<>();
    for (Span span : spans) {
      boolean space = span.end() == text.length() || Characters.isSpace(text.charAt(span.end()));
      tokens.add(new Token(span.of(text), span.begin() - begin, space));
    }
    Sentence bare =
        new Sentence("", text.substring(begin, spans.get(spans.size() - 1).end()), tokens);
    return new ParsedSentence(
        Pipeline.parses(engine) ? engine.parse(bare) : engine.tag(bare), begin);
  }

  /** Returns a row of {@link #SCHEMA}, in which a cell without a value is null. */
  public Row toRow() {
    List<Row> words = new ArrayList<>();
    for (Token token : sentence.tokens()) {
      for (Word word : token.words()) {
        Morpheme morpheme = word.morpheme();
        words.add(
            RowFactory.create(
                words.size() + 1,
                morpheme.form(),
                cell(morpheme.lemma()),
                cell(morpheme.upos()),
                cell(morpheme.xpos()),
                cell(morpheme.features()),
                word.head() == Word.NO_HEAD ? null : word.head(),
                cell(word.relation()),
                token.form(),
                begin + token.begin(),
                begin + token.end()));
      }
    }
    return RowFactory.create(
        sentence.text(), begin, begin + sentence.text().length(), words.toArray(Row[]::new));
  }

  /** Returns the sentence's block, with the empty line that ends it. */
  public String toConllu(String id, List<String> comments) {
    StringWriter out = new StringWriter();
    try {
      OutputFormat.CONLLU
          .open(out)
          .write(new Sentence(id, sentence.text(), sentence.tokens(), comments, List.of()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }

  private static @Nullable String cell(String value) {
    return value.isEmpty() ? null : value;
  }
}
