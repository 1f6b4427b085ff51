package org.sarig.internal.analyzer.lexicon;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.sarig.SarigException;
import org.sarig.internal.io.formats.LexiconReader;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.text.Spelling;

/**
 * Loads a user's own words. Entries of several words, which CoNLL-UL allows, are passed over: the
 * model's analyzer finds the prefixes of a listed word by itself.
 */
public final class WordLists {
  private static final int MAX_EXAMPLES = 10;

  /** The bytes of one list. */
  public interface Source {
    InputStream open() throws IOException;
  }

  private final Map<String, List<Morpheme>> listed = new HashMap<>();
  private final List<CompiledLexicon> compiled = new ArrayList<>();

  /** A full-form list repeats its lemmas and tags many times over. */
  private final Map<String, String> pool = new HashMap<>();

  private final AllowedTags allowed;

  /** The tags of the current file that are kept although they are not allowed. */
  private final SortedSet<String> strangeTags = new TreeSet<>();

  private WordLists(List<String> modelTags) {
    allowed = new AllowedTags(modelTags);
  }

  /**
   * Joins word lists, CoNLL-UL lexicons, and lexicons compiled from either.
   *
   * @param charset the encoding of the text files, or null to detect it
   * @param modelTags the UPOS tags of the model that will use the words
   */
  public static WordList load(List<Path> files, @Nullable Charset charset, List<String> modelTags) {
    Map<String, Source> sources = new LinkedHashMap<>();
    files.forEach(file -> sources.put(file.toString(), () -> Files.newInputStream(file)));
    return read(sources, charset, modelTags);
  }

  /** Does the same for lists that need not be files, each under its name for messages. */
  public static WordList read(
      Map<String, Source> sources, @Nullable Charset charset, List<String> modelTags) {
    if (sources.isEmpty()) {
      return WordList.NONE;
    }
    WordLists lists = new WordLists(modelTags);
    sources.forEach(
        (name, source) -> {
          CompiledLexicon lexicon = LexiconFiles.read(name, source, charset, lists::add);
          if (lexicon != null) {
            lists.add(name, lexicon);
          }
          lists.warnOfStrangeTags(name);
        });
    return new Joined(lists.listed, lists.compiled);
  }

  private void add(String file, CompiledLexicon lexicon) {
    if (!lexicon.properties().containsKey(ColumnTags.PROPERTY)) {
      throw new SarigException(
          file + ": this lexicon has a tag set of its own, which only training can learn");
    }
    compiled.add(lexicon);
    lexicon.tags().stream().map(ColumnTags::uposOfOneWord).forEach(this::note);
  }

  private void note(String tag) {
    if (!tag.isEmpty() && !tag.equals(allowed.match(tag))) {
      strangeTags.add(tag);
    }
  }

  private void warnOfStrangeTags(String file) {
    if (!strangeTags.isEmpty()) {
      String examples = String.join(", ", strangeTags.stream().limit(MAX_EXAMPLES).toList());
      LexiconWarnings.warn(
          file + ": some words have a tag (" + examples + ") that is " + allowed.complaint());
      strangeTags.clear();
    }
  }

  /**
   * A typed list can be corrected, so a wrong tag stops it. A published lexicon is taken as it is.
   */
  private String tag(LexiconReader.Entry entry) {
    String typed = entry.words().get(0).upos();
    if (entry.conllul()) {
      note(typed);
      return typed;
    }
    String tag = allowed.match(typed);
    if (tag == null) {
      throw entry.tagError(allowed.complaint());
    }
    return tag;
  }

  private void add(LexiconReader.Entry entry) {
    if (entry.words().size() > 1) {
      return;
    }
    Morpheme word = entry.words().get(0);
    String key = Spelling.key(entry.form());
    String lemma = word.lemma().isEmpty() ? key : Spelling.key(word.lemma());
    listed
        .computeIfAbsent(key, unused -> new ArrayList<>(1))
        .add(
            new Morpheme(
                key,
                pooled(lemma),
                pooled(tag(entry)),
                pooled(word.xpos()),
                pooled(word.features())));
  }

  private String pooled(String text) {
    return pool.computeIfAbsent(text, unused -> text);
  }

  private record Joined(Map<String, List<Morpheme>> listed, List<CompiledLexicon> compiled)
      implements WordList {
    @Override
    public List<Morpheme> lookup(String key) {
      Set<Morpheme> words = new LinkedHashSet<>(listed.getOrDefault(key, List.of()));
      for (CompiledLexicon lexicon : compiled) {
        words.addAll(ColumnTags.words(key, lexicon.lookup(key)));
      }
      return List.copyOf(words);
    }
  }
}
