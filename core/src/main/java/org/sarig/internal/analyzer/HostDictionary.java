package org.sarig.internal.analyzer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sarig.internal.base.Counter;
import org.sarig.internal.base.Numbering;
import org.sarig.internal.base.Strings;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;

/** The hosts that the treebank has, in lower case, each with its analyses and their counts. */
final class HostDictionary {
  private static final Entry[] NONE = {};

  /**
   * One analysis of a host.
   *
   * @param capitalized how many of its occurrences began with a capital
   * @param prefixCounts pairs of a prefix's number and how often the host had it
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
  record Entry(int template, String lemma, int count, int capitalized, int[] prefixCounts) {
    int countAfter(int prefix) {
      for (int i = 0; i < prefixCounts.length; i += 2) {
        if (prefixCounts[i] == prefix) {
          return prefixCounts[i + 1];
        }
      }
      return 0;
    }
  }

  private final List<HostTemplate> templates;
  private final Map<String, Entry[]> hosts;

  private HostDictionary(List<HostTemplate> templates, Map<String, Entry[]> hosts) {
    this.templates = templates;
    this.hosts = hosts;
  }

  private static final class Tally {
    final Counter<String> lemmas = new Counter<>();
    final Counter<Integer> prefixes = new Counter<>();
    int capitalized;

    Entry toEntry(int template) {
      int[] pairs =
          prefixes.items().stream()
              .flatMapToInt(id -> IntStream.of(id, prefixes.get(id)))
              .toArray();
      return new Entry(template, lemmas.top(), lemmas.total(), capitalized, pairs);
    }
  }

  static HostDictionary learn(Counter<TokenSplitter.Split> splits, Numbering<Prefix> prefixes) {
    Numbering<HostTemplate> templates = new Numbering<>();
    Map<String, Map<Integer, Tally>> tallies = new LinkedHashMap<>();
    for (TokenSplitter.Split split : splits.items()) {
      int count = splits.get(split);
      Tally tally =
          tallies
              .computeIfAbsent(Strings.lower(split.hostText()), unused -> new LinkedHashMap<>())
              .computeIfAbsent(templates.id(HostTemplate.of(split)), unused -> new Tally());
      tally.lemmas.add(split.host().lemma(), count);
      tally.prefixes.add(prefixes.id(new Prefix(split.prefixText(), split.prefixes())), count);
      tally.capitalized += Strings.isCapitalized(split.hostText()) ? count : 0;
    }
    Map<String, Entry[]> hosts = new LinkedHashMap<>();
    tallies.forEach(
        (text, row) ->
            hosts.put(
                text,
                row.entrySet().stream()
                    .map(cell -> cell.getValue().toEntry(cell.getKey()))
                    .toArray(Entry[]::new)));
    return new HostDictionary(templates.items(), hosts);
  }

  /** Returns these hosts with templates that begin with this dictionary's. */
  HostDictionary withTemplates(List<HostTemplate> more) {
    return new HostDictionary(more, hosts);
  }

  /** Returns the hosts that pass a test, with all the templates. */
  HostDictionary keeping(Predicate<String> wanted) {
    Map<String, Entry[]> kept = new LinkedHashMap<>(hosts);
    kept.keySet().removeIf(wanted.negate());
    return new HostDictionary(templates, kept);
  }

  Entry[] lookup(String lowerText) {
    return hosts.getOrDefault(lowerText, NONE);
  }

  static int count(Entry[] entries) {
    int count = 0;
    for (Entry entry : entries) {
      count += entry.count;
    }
    return count;
  }

  List<HostTemplate> templates() {
    return templates;
  }

  HostTemplate template(Entry entry) {
    return templates.get(entry.template);
  }

  void forEach(BiConsumer<String, Entry> action) {
    hosts.forEach(
        (text, entries) -> {
          for (Entry entry : entries) {
            action.accept(text, entry);
          }
        });
  }

  void write(SectionWriter out) {
    out.writeList(templates, template -> template.write(out));
    out.writeList(
        hosts.entrySet(),
        host -> {
          out.writeString(host.getKey());
          out.writeList(List.of(host.getValue()), entry -> write(out, entry));
        });
  }

  private static void write(SectionWriter out, Entry entry) {
    out.writeCount(entry.template);
    out.writeString(entry.lemma);
    out.writeCount(entry.capitalized);
    out.writeCount(entry.prefixCounts.length / 2);
    for (int value : entry.prefixCounts) {
      out.writeCount(value);
    }
  }

  static HostDictionary read(SectionReader in, int prefixes) {
    List<HostTemplate> templates = in.readList(() -> HostTemplate.read(in));
    Map<String, Entry[]> hosts = new LinkedHashMap<>();
    for (int left = in.readSize(); left > 0; left--) {
      String text = in.readString();
      Entry[] entries = new Entry[in.readSize()];
      for (int e = 0; e < entries.length; e++) {
        int template = in.readIndex(templates.size());
        String lemma = in.readString();
        int capitalized = in.readIndex(Integer.MAX_VALUE);
        int[] pairs = new int[2 * in.readSize()];
        int count = 0;
        for (int i = 0; i < pairs.length; i += 2) {
          pairs[i] = in.readIndex(prefixes);
          pairs[i + 1] = in.readIndex(Integer.MAX_VALUE - count);
          count += pairs[i + 1];
        }
        entries[e] = new Entry(template, lemma, count, capitalized, pairs);
      }
      hosts.put(text, entries);
    }
    return new HostDictionary(templates, hosts);
  }
}
