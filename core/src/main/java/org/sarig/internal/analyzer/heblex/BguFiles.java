package org.sarig.internal.analyzer.heblex;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;
import org.sarig.internal.analyzer.lexicon.CompiledLexicon;
import org.sarig.internal.analyzer.lexicon.LexiconBuilder;
import org.sarig.internal.analyzer.lexicon.WordList;
import org.sarig.internal.base.SharedCache;
import org.sarig.internal.io.CompressedInput;
import org.sarig.internal.io.FileVersion;
import org.sarig.internal.io.IoErrors;
import org.sarig.internal.io.TextInput;
import org.sarig.internal.io.formats.Lines;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.text.Spelling;

/** Reads the BGU lexicon. In both of its files a line is a surface string and then pairs. */
public final class BguFiles {
  static final String WORDS = "bgulex.utf8.hr";
  static final String PREFIXES = "bgupreflex_withdef.utf8.hr";

  private static final SharedCache<List<FileVersion>, HeblexAnalyzer> LOADED = new SharedCache<>();

  private interface PairReader {
    /** Takes a pair, and returns what is wrong with it, or null. */
    @Nullable String accept(String surface, String first, String second);
  }

  private BguFiles() {}

  /** Makes the analyzer from the folder that has the two files, which may be compressed. */
  public static HeblexAnalyzer load(Path folder) {
    Path words = find(folder, WORDS);
    Path prefixes = find(folder, PREFIXES);
    return LOADED.get(
        List.of(FileVersion.of(words), FileVersion.of(prefixes)),
        () -> new HeblexAnalyzer(readPrefixes(prefixes), readWords(words), WordList.NONE));
  }

  private static Path find(Path folder, String name) {
    return Stream.concat(Stream.of(""), CompressedInput.ENDINGS.stream())
        .map(ending -> folder.resolve(name + ending))
        .filter(Files::isRegularFile)
        .findFirst()
        .orElseThrow(
            () -> new SarigException(folder + ": no folder with the BGU lexicon's file " + name));
  }

  private static CompiledLexicon readWords(Path file) {
    LexiconBuilder builder = new LexiconBuilder();
    read(
        file,
        (surface, analysis, lemma) -> {
          String fault = BguTags.fault(analysis);
          if (fault == null && !BguTags.isUnknown(analysis)) {
            builder.add(Spelling.key(surface), Spelling.key(lemma), analysis);
          }
          return fault;
        });
    if (builder.isEmpty()) {
      throw new SarigException(file + ": the lexicon has no entries");
    }
    return builder.build();
  }

  private static Map<String, List<List<Morpheme>>> readPrefixes(Path file) {
    Map<String, List<List<Morpheme>>> prefixes = new LinkedHashMap<>();
    read(
        file,
        (surface, segments, analysis) -> {
          List<String> forms = List.of(segments.split("\\^", -1));
          List<String> tags =
              List.of(analysis.replaceFirst("::$", "").replace("-SUBCONJ", "").split("\\+", -1));
          if (!analysis.endsWith("::")
              || forms.size() != tags.size()
              || forms.contains("")
              || tags.contains("")) {
            return "a prefix is segments joined by ^, and as many tags joined by + and ending in ::";
          }
          prefixes
              .computeIfAbsent(Spelling.key(surface), unused -> new ArrayList<>())
              .add(
                  IntStream.range(0, forms.size())
                      .mapToObj(
                          i -> BguTags.word(forms.get(i), forms.get(i), tags.get(i), List.of()))
                      .toList());
          return null;
        });
    return prefixes;
  }

  private static void read(Path file, PairReader pairs) {
    try (Reader in = TextInput.open(file, null)) {
      Lines lines = new Lines(in, file.toString());
      for (String line = lines.next(); line != null; line = lines.next()) {
        String[] cells = line.strip().split("[ \t]+", -1);
        String fault =
            line.isBlank() || (cells.length > 1 && cells.length % 2 == 1)
                ? null
                : "a line is a surface string and then pairs";
        for (int at = 1; fault == null && at < cells.length; at += 2) {
          fault = pairs.accept(cells[0], cells[at], cells[at + 1]);
        }
        if (fault != null) {
          throw lines.error(lines.number(), fault);
        }
      }
    } catch (IOException e) {
      throw IoErrors.cannotRead(file.toString(), e);
    }
  }
}
