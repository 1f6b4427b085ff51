package org.sarig.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.sarig.internal.model.Models;
import org.sarig.spark.internal.ParsedSentence;
import org.sarig.spark.internal.Pipeline;

/**
 * Spark functions that parse a column of text. Each executor loads the model once. Instances are
 * immutable.
 *
 * <pre>{@code
 * UserDefinedFunction parse = SarigFunctions.create().parse();
 * Dataset<Row> parsed = documents.withColumn("sentences", parse.apply(col("text")));
 * }</pre>
 */
public final class SarigFunctions {
  private final Pipeline pipeline;

  private SarigFunctions(Pipeline pipeline) {
    this.pipeline = pipeline;
  }

  /** Returns the functions of the default model. */
  public static SarigFunctions create() {
    return new SarigFunctions(new Pipeline(Models.DEFAULT_VARIANT, List.of(), 0));
  }

  /** Chooses a variant, a path on the executors, or a file that was sent to them, by its name. */
  public SarigFunctions withModel(String model) {
    return new SarigFunctions(new Pipeline(model, pipeline.lexicons(), pipeline.beam()));
  }

  /** Adds a file of your own words: a path on the executors, or the name of a file sent to them. */
  public SarigFunctions withLexicon(String lexicon) {
    List<String> lexicons = new ArrayList<>(pipeline.lexicons());
    lexicons.add(lexicon);
    return new SarigFunctions(new Pipeline(pipeline.model(), lexicons, pipeline.beam()));
  }

  /** Sets the beam's width. 0 stands for the model's default. */
  public SarigFunctions withBeam(int beam) {
    return new SarigFunctions(new Pipeline(pipeline.model(), pipeline.lexicons(), beam));
  }

  /** Returns a function from a text to an array of sentences with their words. Null gives null. */
  public UserDefinedFunction parse() {
    Pipeline settings = pipeline;
    UDF1<String, List<Row>> function =
        text ->
            text == null
                ? null
                : settings.loggingIfOnlyTags().parse(text).map(ParsedSentence::toRow).toList();
    return functions
        .udf(function, DataTypes.createArrayType(ParsedSentence.SCHEMA))
        .withName("sarig_parse");
  }

  /** Returns a function from a text to the CoNLL-U that the command prints. Null gives null. */
  public UserDefinedFunction conllu() {
    Pipeline settings = pipeline;
    UDF1<String, String> function = text -> text == null ? null : conllu(settings, text);
    return functions.udf(function, DataTypes.StringType).withName("sarig_conllu");
  }

  private static String conllu(Pipeline settings, String text) {
    AtomicInteger number = new AtomicInteger();
    return settings
        .loggingIfOnlyTags()
        .parse(text)
        .map(parsed -> parsed.toConllu(Integer.toString(number.incrementAndGet()), List.of()))
        .collect(Collectors.joining());
  }
}
