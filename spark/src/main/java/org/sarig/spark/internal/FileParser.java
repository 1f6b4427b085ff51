package org.sarig.spark.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.Serializable;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.CollectionAccumulator;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;
import org.sarig.internal.io.TextInput;

/**
 * Turns a file, a row of its path and its bytes, into a result for each sentence. A file that is no
 * text gives none, and is named in {@code failures}.
 */
public record FileParser(
    Pipeline pipeline,
    @Nullable String encoding,
    boolean plainIds,
    CollectionAccumulator<String> failures)
    implements Serializable {
  public static final StructType SCHEMA =
      new StructType()
          .add("path", DataTypes.StringType)
          .add("number", DataTypes.IntegerType)
          .add("sentence", ParsedSentence.SCHEMA);

  /** Returns rows of {@link #SCHEMA}. */
  public Iterator<Row> rows(Row file) {
    AtomicInteger number = new AtomicInteger();
    return parse(file)
        .map(parsed -> RowFactory.create(file.get(0), number.incrementAndGet(), parsed.toRow()))
        .iterator();
  }

  /** Returns blocks of CoNLL-U without their last line end, which Spark's text writer adds. */
  public Iterator<String> conllu(Row file) {
    String path = file.getString(0);
    String idStart = plainIds ? plainName(path) + "-" : path + "#";
    AtomicInteger number = new AtomicInteger();
    return parse(file)
        .map(
            parsed -> {
              boolean first = number.incrementAndGet() == 1;
              String block =
                  parsed.toConllu(
                      idStart + number, first ? List.of("# newdoc id = " + path) : List.of());
              return block.substring(0, block.length() - 1);
            })
        .iterator();
  }

  /** Gives the file's name in letters and digits, and a hash that tells its namesakes apart. */
  private static String plainName(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1).replaceAll("[^\\p{L}\\p{N}.-]", "_");
    return name + "-" + UUID.nameUUIDFromBytes(path.getBytes(UTF_8)).toString().substring(24);
  }

  private Stream<ParsedSentence> parse(Row file) {
    InputStream bytes = new ByteArrayInputStream((byte[]) file.get(1));
    Charset charset = encoding == null ? null : Charset.forName(encoding);
    StringWriter text = new StringWriter();
    try (Reader reader = TextInput.open(bytes, file.getString(0), charset)) {
      reader.transferTo(text);
    } catch (IOException | SarigException e) {
      failures.add(String.valueOf(e.getMessage()));
      return Stream.empty();
    }
    return pipeline.parse(text.toString());
  }
}
