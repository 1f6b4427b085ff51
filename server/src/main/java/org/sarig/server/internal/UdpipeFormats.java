package org.sarig.server.internal;

import java.io.StringReader;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.io.formats.InputFormat;
import org.sarig.internal.io.formats.OutputFormat;
import org.sarig.internal.io.formats.SentenceReader;
import org.sarig.internal.io.formats.SentenceWriter;
import org.sarig.internal.model.Model;

/** Chooses a reader and a writer by UDPipe's parameters, and has the formats that only it uses. */
final class UdpipeFormats {
  private static final List<String> TOKENIZER_OPTIONS =
      List.of("presegmented", "ranges", "normalized_spaces");
  private static final Pattern FORM = Pattern.compile("[^ \\t]+");

  /** It stands for a space inside a word where spaces part the words. */
  private static final char NO_BREAK_SPACE = '\u00A0';

  private UdpipeFormats() {}

  static SentenceReader reader(String data, Parameters parameters, Model model) {
    String tokenizer = parameters.get("tokenizer");
    if (tokenizer != null) {
      return tokenized(data, options(tokenizer), model);
    }
    String input = parameters.get("input", "conllu");
    return switch (input) {
      case "conllu" -> InputFormat.CONLLU.open(new StringReader(data), "data");
      case "vertical" -> InputFormat.TOKENS.open(new StringReader(data), "data");
      case "horizontal" -> horizontal(data);
      default -> throw unknown("input", input, "conllu, horizontal, vertical");
    };
  }

  static SentenceWriter writer(Parameters parameters, Writer out) {
    String output = parameters.get("output", "conllu");
    return switch (output) {
      case "conllu" -> OutputFormat.CONLLU.open(out);
      case "horizontal" ->
          sentence ->
              out.write(
                  String.join(
                          " ",
                          forms(sentence).map(form -> form.replace(' ', NO_BREAK_SPACE)).toList())
                      + "\n");
      case "vertical" ->
          sentence -> out.write(String.join("\n", forms(sentence).toList()) + "\n\n");
      case "plaintext" -> Spaces.restoringWriter(out);
      default -> throw unknown("output", output, "conllu, horizontal, vertical, plaintext");
    };
  }

  private static Set<String> options(String tokenizer) {
    Set<String> options = new HashSet<>();
    for (String option : tokenizer.split(";", -1)) {
      String name = option.split("=", 2)[0].strip();
      if (!name.isEmpty() && !TOKENIZER_OPTIONS.contains(name)) {
        throw unknown("tokenizer option", name, String.join(", ", TOKENIZER_OPTIONS));
      }
      options.add(name);
    }
    return options;
  }

  private static SentenceReader tokenized(String data, Set<String> options, Model model) {
    InputFormat format = options.contains("presegmented") ? InputFormat.LINES : InputFormat.TEXT;
    return new PlacedSentences(
        format.open(new StringReader(data), "data", model::segmenter),
        data,
        /* withSpaces= */ !options.contains("normalized_spaces"),
        /* withRanges= */ options.contains("ranges"));
  }

  private static SentenceReader horizontal(String data) {
    var sentences =
        data.lines()
            .map(
                line ->
                    FORM.matcher(line)
                        .results()
                        .map(form -> form.group().replace(NO_BREAK_SPACE, ' ').strip())
                        .filter(form -> !form.isEmpty())
                        .toList())
            .filter(forms -> !forms.isEmpty())
            .iterator();
    return () -> sentences.hasNext() ? Sentence.ofForms(sentences.next()) : null;
  }

  private static Stream<String> forms(Sentence sentence) {
    return sentence.tokens().stream()
        .flatMap(token -> token.wordsOrWhole().stream())
        .map(word -> word.morpheme().form());
  }

  private static Refusal unknown(String what, String value, String known) {
    return Refusal.badRequest(
        "unknown %s %s; those known are %s".formatted(what, Refusal.quoted(value), known));
  }
}
