package org.sarig.server.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.fileupload2.core.MultipartInput;
import org.apache.commons.fileupload2.core.ParameterParser;
import org.jspecify.annotations.Nullable;

/** A request's parameters: those of its query, then those of a URL-encoded or multipart form. */
final class Parameters {
  private static final int MAX_COUNT = 100;
  private static final int MAX_PART_HEADERS = 8192;

  private final Map<String, String> values = new HashMap<>();

  Parameters(Request request) throws IOException {
    addUrlEncoded(request.query());
    if (request.body().size() == 0) {
      return;
    }
    String type = request.contentType().split(";", -1)[0].strip().toLowerCase(Locale.ROOT);
    switch (type) {
      case "multipart/form-data" -> addParts(request);
      case "application/x-www-form-urlencoded", "" ->
          addUrlEncoded(new String(request.body().input().readAllBytes(), ISO_8859_1));
      default ->
          throw Refusal.badRequest(
              "the body must be a URL-encoded form or multipart/form-data, not "
                  + Refusal.quoted(type));
    }
  }

  @Nullable String get(String name) {
    return values.get(name);
  }

  /** Returns the value, or the fallback if it is absent or empty. */
  String get(String name, String fallback) {
    String value = values.getOrDefault(name, "");
    return value.isEmpty() ? fallback : value;
  }

  String required(String name) {
    String value = values.get(name);
    if (value == null) {
      throw Refusal.badRequest("the request lacks the parameter '" + name + "'");
    }
    return value;
  }

  private void add(String name, byte[] value) {
    values.put(name, Utf8.decode(value, "the parameter " + Refusal.quoted(name)));
    if (values.size() > MAX_COUNT) {
      throw Refusal.badRequest("the request has more than " + MAX_COUNT + " parameters");
    }
  }

  /** Each character of the form stands for a byte. */
  private void addUrlEncoded(String form) {
    for (Matcher pairs = Pattern.compile("[^&]+").matcher(form); pairs.find(); ) {
      String[] pair = pairs.group().split("=", 2);
      String name = Utf8.decode(unescape(pair[0]), "a parameter's name");
      add(name, unescape(pair.length == 2 ? pair[1] : ""));
    }
  }

  private static byte[] unescape(String encoded) {
    try {
      return URLDecoder.decode(encoded, ISO_8859_1).getBytes(ISO_8859_1);
    } catch (IllegalArgumentException e) {
      throw Refusal.badRequest(
          "the form is not URL-encoded: a % must be followed by two hexadecimal digits");
    }
  }

  private void addParts(Request request) {
    String boundary = attribute(request.contentType(), "boundary");
    try {
      MultipartInput parts =
          MultipartInput.builder()
              .setBoundary(boundary.getBytes(ISO_8859_1))
              .setPartHeaderSizeMax(MAX_PART_HEADERS)
              .setInputStream(request.body().input())
              .get();
      for (boolean more = parts.skipPreamble(); more; more = parts.readBoundary()) {
        String disposition =
            parts
                .readHeaders()
                .lines()
                .filter(line -> line.toLowerCase(Locale.ROOT).startsWith("content-disposition:"))
                .findFirst()
                .orElse("");
        ByteArrayOutputStream value = new ByteArrayOutputStream();
        parts.readBodyData(value);
        add(attribute(disposition, "name"), value.toByteArray());
      }
    } catch (IOException | IllegalArgumentException e) {
      throw Refusal.badRequest("bad multipart/form-data: " + e.getMessage());
    }
  }

  private static String attribute(String header, String name) {
    ParameterParser parser = new ParameterParser();
    parser.setLowerCaseNames(true);
    String value = parser.parse(header, ';').get(name);
    if (value == null) {
      throw Refusal.badRequest("bad multipart/form-data: a header lacks its '" + name + "'");
    }
    return value;
  }
}
