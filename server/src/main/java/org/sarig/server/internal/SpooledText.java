package org.sarig.server.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Writer;

/** A text in an answer, which may be a hundred times as large as its request. */
final class SpooledText implements AutoCloseable {
  private final Spool bytes = new Spool();
  private final Writer writer = new OutputStreamWriter(bytes.output(), UTF_8);

  Writer writer() {
    return writer;
  }

  /** Writes the text as a field of a JSON object. */
  void writeField(JsonGenerator json, String name) throws IOException {
    writer.flush();
    json.writeFieldName(name);
    json.writeString(new InputStreamReader(bytes.input(), UTF_8), -1);
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }
}
