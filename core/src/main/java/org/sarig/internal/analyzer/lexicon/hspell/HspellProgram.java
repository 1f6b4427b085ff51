package org.sarig.internal.analyzer.lexicon.hspell;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.sarig.SarigException;
import org.sarig.internal.analyzer.lexicon.Lexicon.Entry;

/**
 * An installed hspell. Its dictionary file lists the words, but the meaning of their codes is
 * compiled into the program, so the analyses are asked of {@code hspell -l}.
 */
record HspellProgram(String command, Path dictionary) {
  private static final Charset ENCODING = Charset.forName("ISO-8859-8");

  List<String> words() {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(dictionary))) {
      return unpack(new String(in.readAllBytes(), ENCODING));
    } catch (IOException | IndexOutOfBoundsException e) {
      throw new SarigException(
          dictionary + ": cannot be read as hspell's dictionary (Debian package hspell)", e);
    }
  }

  /** Each word is followed by the number of its letters that the next one does not share. */
  static List<String> unpack(String packed) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    int at = 0;
    while (at < packed.length()) {
      while (at < packed.length() && !Character.isDigit(packed.charAt(at))) {
        word.append(packed.charAt(at++));
      }
      words.add(word.toString().strip());
      int dropped = 0;
      while (at < packed.length() && Character.isDigit(packed.charAt(at))) {
        dropped = 10 * dropped + packed.charAt(at++) - '0';
      }
      word.setLength(word.length() - dropped);
    }
    return words;
  }

  /** Returns the analyses that hspell allows for each word after the prefix, which may be empty. */
  Map<String, List<Entry>> analyze(String prefix, List<String> words) {
    try {
      Path input = Files.createTempFile("sarig-hspell", ".txt");
      try {
        Files.write(input, words.stream().map(word -> prefix + word).toList(), ENCODING);
        return run(prefix, input);
      } finally {
        Files.delete(input);
      }
    } catch (IOException e) {
      throw new SarigException(command + " (Debian package hspell): " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SarigException(command + ": interrupted", e);
    }
  }

  private Map<String, List<Entry>> run(String prefix, Path input)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command, "-l")
            .redirectInput(input.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try (BufferedReader output = process.inputReader(ENCODING)) {
      Map<String, List<Entry>> analyses = parse(prefix, output);
      if (process.waitFor() != 0 || analyses.isEmpty()) {
        throw new SarigException(command + " -l: gave no analyses; was it built with linginfo?");
      }
      return analyses;
    } finally {
      process.destroy();
    }
  }

  /** Reads headings "...: prefix+word", each followed by indented lines "lemma(description)". */
  static Map<String, List<Entry>> parse(String prefix, BufferedReader output) throws IOException {
    Map<String, List<Entry>> analyses = new HashMap<>();
    Map<String, String> pool = new HashMap<>();
    String word = "";
    for (String line = output.readLine(); line != null; line = output.readLine()) {
      int open = line.indexOf('(');
      if (!line.startsWith("\t")) {
        word = wordAfter(prefix, line);
      } else if (!word.isEmpty() && open > 0 && line.endsWith(")")) {
        String lemma = pool.computeIfAbsent(line.substring(1, open), text -> text);
        String tag =
            pool.computeIfAbsent(line.substring(open + 1, line.length() - 1), text -> text);
        analyses.computeIfAbsent(word, unused -> new ArrayList<>(2)).add(new Entry(lemma, tag));
      }
    }
    return analyses;
  }

  /** Returns the heading's word, or nothing where hspell cut the token at another place. */
  private static String wordAfter(String prefix, String heading) {
    String split = heading.substring(heading.lastIndexOf(' ') + 1);
    int plus = split.indexOf('+');
    return split.substring(0, Math.max(plus, 0)).equals(prefix) ? split.substring(plus + 1) : "";
  }
}
