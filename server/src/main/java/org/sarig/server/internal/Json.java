package org.sarig.server.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.util.regex.Pattern;

/** Reads and writes the flat JSON objects of the protocols. */
final class Json {
  /** The limit on a body bounds a string already. */
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
          .build();

  /** Jackson's remarks on its own settings, which a client cannot change. */
  private static final Pattern ABOUT_JACKSON =
      Pattern.compile(
          " \\((start marker at|for \\w+ starting at|not recognized as) .*|: enable `.*|, from `[^`]*`");

  @FunctionalInterface
  interface Fields {
    void writeTo(JsonGenerator json) throws IOException;
  }

  private Json() {}

  /** Writes an object into a spool, which the caller closes. */
  static Spool object(Fields fields) throws IOException {
    Spool spool = new Spool();
    try (JsonGenerator json = FACTORY.createGenerator(spool.output())) {
      json.writeStartObject();
      fields.writeTo(json);
      json.writeEndObject();
      json.writeRaw('\n');
    } catch (IOException | RuntimeException | Error e) {
      spool.close();
      throw e;
    }
    return spool;
  }

  /** Returns the string under a key, which may be written in any case and with underscores. */
  static String field(String object, String key) throws IOException {
    String value = null;
    try (JsonParser json = FACTORY.createParser(object)) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        throw Refusal.badRequest("bad JSON: the body must be an object with the key '" + key + "'");
      }
      for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
        JsonToken kind = json.nextToken();
        if (!name.replace("_", "").equalsIgnoreCase(key)) {
          json.skipChildren();
        } else if (kind == JsonToken.VALUE_STRING) {
          value = json.getText();
        } else {
          throw Refusal.badRequest("the value of '" + key + "' must be a string");
        }
      }
      if (json.nextToken() != null) {
        throw Refusal.badRequest("bad JSON: there is more after the object");
      }
    } catch (JsonProcessingException e) {
      String place = e.getLocation() == null ? "" : " at " + e.getLocation().offsetDescription();
      String cause = ABOUT_JACKSON.matcher(e.getOriginalMessage()).replaceAll("");
      throw Refusal.badRequest("bad JSON" + place + ": " + cause);
    }
    if (value == null) {
      throw Refusal.badRequest("the request lacks the key '" + key + "'");
    }
    return value;
  }
}
