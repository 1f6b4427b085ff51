package org.sarig.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;

/** Tiny segmenters, and a notation for cuts: a bar stands between tokens that touch. */
final class Segmenters {
  static final Segmenter USUAL = Segmenter.learn(List.of());

  /** It cuts as a model of format 1 does. */
  static final Segmenter ORIGINAL = Segmenter.withRules(List.of(), Rules.ORIGINAL);

  private Segmenters() {}

  static Segmenter savedAndRead(Segmenter segmenter) {
    SectionWriter out = new SectionWriter();
    segmenter.write(out);
    return Segmenter.read(new SectionReader("test", out.toBytes()));
  }

  /** Splits a text at the pilcrows that stand after each sentence but the last. */
  static List<String> expected(String marked) {
    return Arrays.stream(marked.split("¶", -1)).map(String::strip).toList();
  }

  /** Learns from enough copies of each sentence for it to count as a convention. */
  static Segmenter learnedFrom(String... barred) {
    List<TokenizedText> sentences = new ArrayList<>();
    for (String sentence : barred) {
      String text = sentence.replace("|", "");
      List<Span> tokens = new ArrayList<>();
      int at = 0;
      for (String form : sentence.split("[| ]", -1)) {
        at = text.indexOf(form, at) + form.length();
        tokens.add(new Span(at - form.length(), at));
      }
      sentences.addAll(Collections.nCopies(40, new TokenizedText(text, tokens)));
    }
    return Segmenter.learn(sentences);
  }

  /** Removes the bars, tokenizes, and puts bars at the cuts found. */
  static String recut(Segmenter segmenter, String barred) {
    String text = barred.replace("|", "");
    StringBuilder result = new StringBuilder();
    int end = 0;
    for (Span token : segmenter.segmentLine(text).get(0)) {
      result.append(end == 0 ? "" : token.begin() == end ? "|" : " ").append(token.of(text));
      end = token.end();
    }
    return result.toString();
  }

  static List<String> sentences(Segmenter segmenter, String text) {
    return segmenter.segment(text).stream()
        .map(tokens -> text.substring(tokens.get(0).begin(), tokens.get(tokens.size() - 1).end()))
        .toList();
  }

  static List<String> keys(String text) {
    return USUAL.segment(text).stream()
        .map(
            tokens ->
                tokens.stream()
                    .map(token -> USUAL.rules().lookUp(token.of(text), key -> 0).key())
                    .collect(Collectors.joining(" ")))
        .toList();
  }
}
