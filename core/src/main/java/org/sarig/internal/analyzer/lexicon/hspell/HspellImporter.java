package org.sarig.internal.analyzer.lexicon.hspell;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.sarig.internal.analyzer.lexicon.CompiledLexicon;
import org.sarig.internal.analyzer.lexicon.Lexicon.Entry;
import org.sarig.internal.analyzer.lexicon.LexiconBuilder;

/**
 * Compiles the Hebrew lexicon of the spell checker hspell. A tag is hspell's own description of the
 * word, such as "ע,נ,יחיד", to which {@link #BOUND} and {@link #NO_LEMMA} may be added.
 *
 * <p>hspell lists an infinitive as a stem that takes a prefix and is no word alone. Every word is
 * therefore analyzed three times: bare, after ל and after ב. An infinitive allowed after ל is
 * entered whole, as treebanks have it, and whatever is allowed only after a prefix is marked.
 */
public final class HspellImporter {
  public static final String DEFAULT_COMMAND = "hspell";
  public static final String DEFAULT_DICTIONARY = "/usr/share/hspell/hebrew.wgz";

  /** Ends the tag of a stem that needs a prefix. */
  static final String BOUND = "+bound";

  /** Ends the tag of a word for which hspell has no lemma, and which stands for its own. */
  static final String NO_LEMMA = "+nolemma";

  private static final String INFINITIVE = "פ,מקור";
  private static final String PLACEHOLDER = "שונות";

  /** hspell accepts these whole, but does not know them for infinitives. */
  private static final List<List<String>> IRREGULAR_INFINITIVES =
      List.of(
          List.of("לומר", "אמר"),
          List.of("ליגוח", "נגח"),
          List.of("ליטול", "נטל"),
          List.of("ליפול", "נפל"),
          List.of("ליתן", "נתן"));

  private final Respellings respellings = new Respellings();
  private final LexiconBuilder builder =
      new LexiconBuilder()
          .property("source", "hspell")
          .property("credits", "hspell, by Nadav Har'El and Dan Kenigsberg")
          .property("licence", "AGPL-3.0");

  private HspellImporter() {}

  /** Runs the program {@code command} over all the words of its dictionary file. */
  public static CompiledLexicon compile(String command, Path dictionary) {
    HspellProgram hspell = new HspellProgram(command, dictionary);
    List<String> words = hspell.words();
    return compile(
        words, hspell.analyze("", words), hspell.analyze("ל", words), hspell.analyze("ב", words));
  }

  static CompiledLexicon compile(
      List<String> words,
      Map<String, List<Entry>> bare,
      Map<String, List<Entry>> afterLamed,
      Map<String, List<Entry>> afterBet) {
    HspellImporter importer = new HspellImporter();
    for (String word : words) {
      List<Entry> free = bare.getOrDefault(word, List.of());
      free.forEach(entry -> importer.addFree(word, entry));
      importer.addInfinitives(word, afterLamed.getOrDefault(word, List.of()));
      importer.addBound(word, afterLamed.getOrDefault(word, List.of()), free);
      importer.addBound(word, afterBet.getOrDefault(word, List.of()), free);
    }
    for (List<String> infinitive : IRREGULAR_INFINITIVES) {
      importer.builder.add(infinitive.get(0), infinitive.get(1), INFINITIVE);
    }
    return importer.builder.build();
  }

  private void addFree(String word, Entry listed) {
    Entry entry = hasPlaceholder(word, listed) ? new Entry(word, listed.tag() + NO_LEMMA) : listed;
    add(word, entry.lemma(), entry.tag());
    respellings.respell(word, entry, (form, lemma) -> add(form, lemma, entry.tag()));
  }

  /** The placeholder is also a real noun, "variance", whose forms keep their lemma. */
  private static boolean hasPlaceholder(String word, Entry entry) {
    return entry.lemma().equals(PLACEHOLDER) && !word.startsWith("שונו");
  }

  private void add(String word, String lemma, String tag) {
    builder.add(word, lemma, tag);
    if (word.length() > 2 && word.startsWith("ו") && word.charAt(1) != 'ו') {
      // An initial consonant ו is doubled after a prefix, and by many writers without one too.
      builder.add("ו" + word, lemma, tag);
    }
  }

  private void addInfinitives(String stem, List<Entry> afterLamed) {
    for (Entry entry : afterLamed) {
      if (entry.tag().startsWith(INFINITIVE)) {
        builder.add("ל" + stem, entry.lemma(), entry.tag());
      }
    }
  }

  private void addBound(String stem, List<Entry> afterPrefix, List<Entry> free) {
    for (Entry entry : afterPrefix) {
      if (!free.contains(entry)) {
        builder.add(stem, entry.lemma(), entry.tag() + BOUND);
      }
    }
  }
}
