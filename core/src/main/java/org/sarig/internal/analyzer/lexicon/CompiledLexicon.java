package org.sarig.internal.analyzer.lexicon;

import java.io.ByteArrayInputStream;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sarig.SarigException;
import org.sarig.internal.io.modelfile.Container;
import org.sarig.internal.io.modelfile.SectionReader;

/**
 * A lexicon in the form that {@link LexiconBuilder} gives it. An automaton maps a word to a group
 * of analyses, each a tag and a rule that spells the lemma. Words that inflect alike share a group,
 * so half a million of them fit in a megabyte or two, and loading builds no object for any.
 */
public final class CompiledLexicon implements Lexicon {
  static final String PROPERTIES = "properties";
  static final String ANALYSES = "analyses";
  static final String WORDS = "words";

  private final String place;
  private final byte[] file;
  private final int checksum;
  private final Map<String, String> properties = new LinkedHashMap<>();
  private final List<String> tags;
  private final LemmaSpelling[] rules;

  /** For each group, a rule's number and a tag's number in turn. */
  private final int[][] groups;

  private final WordAutomaton words;

  private CompiledLexicon(String place, byte[] file) {
    this.place = place;
    this.file = file;
    Container container =
        Container.read(Container.Kind.LEXICON, place, new ByteArrayInputStream(file));
    checksum = container.checksum();
    SectionReader in = container.section(PROPERTIES);
    for (int left = in.readSize(); left > 0; left--) {
      properties.put(in.readString(), in.readString());
    }
    in = container.section(ANALYSES);
    tags = List.copyOf(in.readList(in::readString));
    rules = new LemmaSpelling[in.readSize()];
    for (int i = 0; i < rules.length; i++) {
      rules[i] = LemmaSpelling.read(in);
    }
    groups = new int[in.readSize()][];
    for (int i = 0; i < groups.length; i++) {
      groups[i] = readGroup(in, rules.length, tags.size());
    }
    words = WordAutomaton.read(container.section(WORDS));
  }

  private static int[] readGroup(SectionReader in, int ruleCount, int tagCount) {
    int[] group = new int[2 * in.readSize()];
    for (int i = 0; i < group.length; i += 2) {
      group[i] = in.readIndex(ruleCount);
      group[i + 1] = in.readIndex(tagCount);
    }
    return group;
  }

  /** Reads and checks a lexicon file, which {@code place} names in errors. */
  public static CompiledLexicon fromBytes(String place, byte[] bytes) {
    return new CompiledLexicon(place, bytes.clone());
  }

  public byte[] toBytes() {
    return file.clone();
  }

  /** Returns the file's CRC-32, by which a model can tell the lexicon that it was trained with. */
  public int checksum() {
    return checksum;
  }

  /** Returns the counts "words" and "analyses", and whatever the builder recorded. */
  public Map<String, String> properties() {
    return Collections.unmodifiableMap(properties);
  }

  @Override
  public List<String> tags() {
    return tags;
  }

  @Override
  public List<Entry> lookup(String key) {
    try {
      int number = words.find(key);
      if (number == WordAutomaton.ABSENT) {
        return List.of();
      }
      int[] group = groups[number];
      Entry[] entries = new Entry[group.length / 2];
      for (int i = 0; i < entries.length; i++) {
        entries[i] = new Entry(rules[group[2 * i]].apply(key), tags.get(group[2 * i + 1]));
      }
      return List.of(entries);
    } catch (IndexOutOfBoundsException e) {
      // To check every path at load time would take longer than the whole of a short run.
      throw new SarigException(place + ": the file is damaged: an entry points outside it", e);
    }
  }
}
