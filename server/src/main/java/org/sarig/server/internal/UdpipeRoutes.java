package org.sarig.server.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.io.formats.SentenceReader;
import org.sarig.internal.io.formats.SentenceWriter;
import org.sarig.internal.model.Decoder;
import org.sarig.internal.model.Engine;
import org.sarig.internal.model.Model;

/** The two routes of UDPipe's REST service. */
final class UdpipeRoutes {
  private final ServedModels models;

  UdpipeRoutes(ServedModels models) {
    this.models = models;
  }

  Map<String, Route.Computed> byPath() {
    return Map.of("/models", (request, json) -> listModels(json), "/process", this::process);
  }

  private void listModels(JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("models");
    for (ServedModels.Served model : models.all()) {
      json.writeArrayFieldStart(model.id());
      json.writeString("tokenizer");
      json.writeString("tagger");
      if (model.parses()) {
        json.writeString("parser");
      }
      json.writeEndArray();
    }
    json.writeEndObject();
    json.writeStringField("default_model", models.byDefault().id());
  }

  private void process(Request request, JsonGenerator json) throws IOException {
    Parameters parameters = new Parameters(request);
    String data = parameters.required("data");
    ServedModels.Served model = models.find(parameters.get("model", ""));
    Engine engine = model.engine();
    UnaryOperator<Sentence> step = step(engine, parameters);
    SentenceReader reader = request.paced(UdpipeFormats.reader(data, parameters, engine.model()));
    try (SpooledText result = new SpooledText()) {
      SentenceWriter writer = UdpipeFormats.writer(parameters, result.writer());
      for (Sentence sentence = reader.read(); sentence != null; sentence = reader.read()) {
        writer.write(step.apply(sentence));
      }
      writer.finish();
      json.writeStringField("model", model.id());
      writeAcknowledgements(engine.model(), json);
      result.writeField(json, "result");
    }
  }

  private static void writeAcknowledgements(Model model, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("acknowledgements");
    json.writeString("Sarig (Apache-2.0)");
    for (String property : List.of("credits", "licence")) {
      String value = model.properties().getOrDefault(property, "");
      if (!value.isEmpty()) {
        json.writeString("The model's " + property + ": " + value);
      }
    }
    json.writeEndArray();
  }

  private static UnaryOperator<Sentence> step(Engine engine, Parameters parameters) {
    boolean tagger = isOn(parameters.get("tagger"));
    if (!isOn(parameters.get("parser"))) {
      return tagger ? sentence -> engine.tag(surface(sentence)) : UnaryOperator.identity();
    }
    engine.model().requiring(Decoder.Syntax.DEPENDENCIES, "leave out the parameter 'parser'");
    return sentence ->
        !tagger && isTagged(sentence)
            ? engine.parseWords(sentence)
            : engine.parse(surface(sentence));
  }

  private static boolean isOn(@Nullable String value) {
    return value != null && !value.equals("none");
  }

  private static boolean isTagged(Sentence sentence) {
    return sentence.words().stream()
        .map(Word::morpheme)
        .anyMatch(word -> !word.upos().isEmpty() || !word.xpos().isEmpty());
  }

  /** Drops the words, but not the MISC of a token of one word, which may hold its range. */
  private static Sentence surface(Sentence sentence) {
    List<Token> tokens = new ArrayList<>();
    for (Token token : sentence.tokens()) {
      boolean inWord = token.misc().isEmpty() && token.words().size() == 1;
      String misc = inWord ? token.words().get(0).misc() : token.misc();
      tokens.add(new Token(token.form(), token.begin(), token.spaceAfter(), misc, null, List.of()));
    }
    return sentence.withTokens(tokens).bare();
  }
}
