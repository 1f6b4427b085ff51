package org.sarig.internal.analyzer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sarig.internal.base.Counter;
import org.sarig.internal.base.Hashing;
import org.sarig.internal.base.Numbering;
import org.sarig.internal.base.Strings;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Token;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;

/**
 * How often model-labelled text has each host with each template. There are many times more of
 * these hosts than a treebank has, so only the hash of each is kept, and no lemma.
 */
public final class LabelledHosts {
  public static final LabelledHosts NONE =
      new LabelledHosts(List.of(), new int[0], new int[1], new int[0]);

  // A rarer analysis is likely a slip of the model that labelled the text.
  private static final int MIN_COUNT = 2;
  private static final double MIN_SHARE = 0.004;

  private static final int MAX_COUNT = 1 << 24;
  private static final int CELLS = 3;
  private static final int RANGE_BITS = 14;

  /** Takes one analysis of a host, with its counts alone and after a prefix. */
  interface Visitor {
    void accept(int template, int bare, int prefixed);
  }

  private final List<HostTemplate> templates;

  /** In rising order. The analyses of host i are the {@link #cells} from start i to start i + 1. */
  private final int[] hashes;

  private final int[] starts;
  private final int[] cells;

  /** Where the hashes with each value of the top bits start, which spares most of a search. */
  private final int[] ranges = new int[(1 << RANGE_BITS) + 1];

  private LabelledHosts(List<HostTemplate> templates, int[] hashes, int[] starts, int[] cells) {
    this.templates = templates;
    this.hashes = hashes;
    this.starts = starts;
    this.cells = cells;
    for (int hash : hashes) {
      ranges[range(hash) + 1]++;
    }
    for (int range = 1; range < ranges.length; range++) {
      ranges[range] += ranges[range - 1];
    }
  }

  /** Counts tokens, split as the treebank's are. The words of both are in normalized spelling. */
  public static LabelledHosts learn(List<Sentence> treebank, Counter<Token> labelled) {
    Counter<GoldToken> gold = GoldToken.count(treebank);
    TokenSplitter splitter = new TokenSplitter(gold.items(), gold::get);
    Map<Integer, Map<HostTemplate, int[]>> counts = new TreeMap<>();
    for (Token token : labelled.items()) {
      if (GoldToken.isSound(token)) {
        TokenSplitter.Split split = splitter.split(GoldToken.of(token));
        counts.computeIfAbsent(
                    Hashing.of(Strings.lower(split.hostText())), unused -> new LinkedHashMap<>())
                .computeIfAbsent(HostTemplate.of(split), unused -> new int[2])[
                split.prefixes().isEmpty() ? 0 : 1] +=
            labelled.get(token);
      }
    }
    Numbering<HostTemplate> templates = new Numbering<>();
    IntStream.Builder hashes = IntStream.builder();
    IntStream.Builder starts = IntStream.builder().add(0);
    List<Integer> cells = new ArrayList<>();
    counts.forEach(
        (hash, own) -> {
          int total = own.values().stream().mapToInt(pair -> pair[0] + pair[1]).sum();
          own.values().removeIf(pair -> pair[0] + pair[1] < Math.max(MIN_COUNT, MIN_SHARE * total));
          own.forEach(
              (template, pair) ->
                  cells.addAll(
                      List.of(
                          templates.id(template),
                          Math.min(pair[0], MAX_COUNT),
                          Math.min(pair[1], MAX_COUNT))));
          if (!own.isEmpty()) {
            hashes.add(hash);
            starts.add(cells.size());
          }
        });
    return new LabelledHosts(
        templates.items(),
        hashes.build().toArray(),
        starts.build().toArray(),
        cells.stream().mapToInt(Integer::intValue).toArray());
  }

  boolean isEmpty() {
    return hashes.length == 0;
  }

  List<HostTemplate> templates() {
    return templates;
  }

  /** Returns a text's place among the hosts, or a negative number. */
  private int find(String text) {
    if (isEmpty()) {
      return -1;
    }
    int hash = Hashing.of(Strings.lower(text));
    int range = range(hash);
    return Arrays.binarySearch(hashes, ranges[range], ranges[range + 1], hash);
  }

  private static int range(int hash) {
    return (hash >> (Integer.SIZE - RANGE_BITS)) + (1 << (RANGE_BITS - 1));
  }

  void forEach(String text, Visitor visitor) {
    int host = find(text);
    for (int at = start(host); at < end(host); at += CELLS) {
      visitor.accept(cells[at], cells[at + 1], cells[at + 2]);
    }
  }

  private int start(int host) {
    return host < 0 ? 0 : starts[host];
  }

  private int end(int host) {
    return host < 0 ? 0 : starts[host + 1];
  }

  /** Counts the sightings of a text. */
  int count(String text) {
    int host = find(text);
    int count = 0;
    for (int at = start(host); at < end(host); at += CELLS) {
      count += cells[at + 1] + cells[at + 2];
    }
    return count;
  }

  /** Counts those without a suffix, and with this part of speech. */
  int countPlain(String text, String upos) {
    int host = find(text);
    int count = 0;
    for (int at = start(host); at < end(host); at += CELLS) {
      HostTemplate template = templates.get(cells[at]);
      if (template.tags().upos().equals(upos) && template.isPlain()) {
        count += cells[at + 1] + cells[at + 2];
      }
    }
    return count;
  }

  void write(SectionWriter out) {
    out.writeList(templates, template -> template.write(out));
    out.writeCount(hashes.length);
    out.writeCount(cells.length);
    for (int host = 0; host < hashes.length; host++) {
      out.writeCount(hashes[host] - (host == 0 ? 0 : hashes[host - 1]));
      out.writeCount((starts[host + 1] - starts[host]) / CELLS);
    }
    Arrays.stream(cells).forEach(out::writeCount);
  }

  static LabelledHosts read(SectionReader in) {
    List<HostTemplate> templates = in.readList(() -> HostTemplate.read(in));
    int[] hashes = new int[in.readSize()];
    int[] starts = new int[hashes.length + 1];
    int[] cells = new int[in.readSize()];
    for (int host = 0; host < hashes.length; host++) {
      hashes[host] = in.readCount() + (host == 0 ? 0 : hashes[host - 1]);
      starts[host + 1] =
          starts[host] + CELLS * in.readIndex((cells.length - starts[host]) / CELLS + 1);
    }
    for (int at = 0; at < cells.length; at++) {
      cells[at] = in.readIndex(at % CELLS == 0 ? templates.size() : MAX_COUNT + 1);
    }
    return new LabelledHosts(templates, hashes, starts, cells);
  }
}
