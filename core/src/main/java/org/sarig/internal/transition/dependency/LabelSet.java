package org.sarig.internal.transition.dependency;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.base.Counter;
import org.sarig.internal.base.Hashing;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;
import org.sarig.internal.scoring.linear.WordCode;

/** A treebank's labels, and which of them may join two parts of speech in each direction. */
public final class LabelSet {
  /** A label with this share of a dependent's arcs is allowed under any head. */
  private static final double COMMON_SHARE = 0.03;

  private final List<Label> labels;
  private final String rootRelation;
  private final Map<Label, Integer> ids = new HashMap<>();
  private final int[] contexts;
  private final int[][] allowed;
  private final int[] all;

  /** For each label, a hash of its relation without the subtype. */
  final int[] codes;

  /** For each label, whether it attaches a preposition or a conjunction. */
  final boolean[] marks;

  final boolean[] punctuates;

  private LabelSet(List<Label> labels, String rootRelation, SortedMap<Integer, int[]> allowed) {
    this.labels = labels;
    this.rootRelation = rootRelation;
    this.contexts = allowed.keySet().stream().mapToInt(Integer::intValue).toArray();
    this.allowed = allowed.values().toArray(int[][]::new);
    all = IntStream.range(0, labels.size()).toArray();
    codes = new int[labels.size()];
    marks = new boolean[labels.size()];
    punctuates = new boolean[labels.size()];
    for (int id = 0; id < labels.size(); id++) {
      ids.put(labels.get(id), id);
      String relation = labels.get(id).relation();
      codes[id] = Hashing.of(relation);
      marks[id] = relation.startsWith("case") || relation.startsWith("mark");
      punctuates[id] = relation.equals("punct");
    }
  }

  /** Learns from trees and, beside each, its words' parts of speech. */
  public static LabelSet learn(List<ProjectiveTree> trees, List<List<String>> tags) {
    return learn(trees, tags, null);
  }

  /** The same for the given labels in their order, if any are given. Other arcs are passed over. */
  public static LabelSet learn(
      List<ProjectiveTree> trees, List<List<String>> tags, @Nullable List<Label> given) {
    Counter<Label> labels = new Counter<>();
    Counter<String> roots = new Counter<>();
    Map<Integer, Counter<Label>> seen = new HashMap<>();
    Map<Integer, Integer> backoff = new HashMap<>();
    for (int t = 0; t < trees.size(); t++) {
      ProjectiveTree tree = trees.get(t);
      for (int word = 0; word < tree.heads().length; word++) {
        int head = tree.heads()[word];
        Label label = tree.labels()[word];
        if (head == Tree.ROOT) {
          roots.add(label.relation());
          continue;
        }
        if (given != null && !given.contains(label)) {
          continue;
        }
        labels.add(label);
        int any =
            context(
                head > word ? Transitions.LEFT : Transitions.RIGHT,
                Hashing.of(tags.get(t).get(word)));
        int pair = Hashing.combine(any, Hashing.of(tags.get(t).get(head)));
        backoff.put(pair, any);
        seen.computeIfAbsent(any, unused -> new Counter<>()).add(label);
        seen.computeIfAbsent(pair, unused -> new Counter<>()).add(label);
      }
    }
    List<Label> ranked =
        given != null
            ? given
            : labels.total() == 0 ? List.of(new Label("dep", "")) : labels.ranked();
    SortedMap<Integer, int[]> allowed = new TreeMap<>();
    seen.forEach(
        (context, own) -> {
          Counter<Label> wider = seen.getOrDefault(backoff.getOrDefault(context, context), own);
          allowed.put(
              context,
              IntStream.range(0, ranked.size())
                  .filter(
                      id ->
                          own.get(ranked.get(id)) > 0
                              || wider.get(ranked.get(id)) >= COMMON_SHARE * wider.total())
                  .toArray());
        });
    return new LabelSet(ranked, roots.top(), allowed);
  }

  private static int context(int action, int dependentTag) {
    return Hashing.combine(action, dependentTag);
  }

  /** Returns the labels that an arc may have. */
  int[] allowed(int action, WordCode head, WordCode dependent) {
    int any = context(action, dependent.get(WordCode.Attribute.TAG));
    int at = Arrays.binarySearch(contexts, Hashing.combine(any, head.get(WordCode.Attribute.TAG)));
    at = at >= 0 ? at : Arrays.binarySearch(contexts, any);
    return at >= 0 ? allowed[at] : all;
  }

  int size() {
    return labels.size();
  }

  /** Says whether every arc of a tree has one of these labels. */
  public boolean covers(ProjectiveTree tree) {
    return IntStream.range(0, tree.heads().length)
        .allMatch(word -> tree.heads()[word] == Tree.ROOT || id(tree.labels()[word]) >= 0);
  }

  /** Returns a label's number, or -1. */
  int id(Label label) {
    return ids.getOrDefault(label, -1);
  }

  Label label(int id) {
    return labels.get(id);
  }

  Label root() {
    return new Label(rootRelation, "");
  }

  /** Returns the label for a word that the system left without a head. */
  Label fallback() {
    Label unspecified = new Label("dep", "");
    return ids.containsKey(unspecified) ? unspecified : new Label(labels.get(0).relation(), "");
  }

  /** Lists the relations that a tree may have. */
  public List<String> relations() {
    return Stream.concat(Stream.of(rootRelation), labels.stream().map(Label::relation))
        .distinct()
        .sorted()
        .toList();
  }

  void write(SectionWriter out) {
    out.writeList(
        labels,
        label -> {
          out.writeString(label.relation());
          out.writeString(label.liftedFrom());
        });
    out.writeString(rootRelation);
    out.writeCount(contexts.length);
    for (int i = 0; i < contexts.length; i++) {
      out.writeInt(contexts[i]);
      out.writeList(Arrays.stream(allowed[i]).boxed().toList(), out::writeCount);
    }
  }

  static LabelSet read(SectionReader in) {
    List<Label> labels = in.readList(() -> new Label(in.readString(), in.readString()));
    String root = in.readString();
    SortedMap<Integer, int[]> allowed = new TreeMap<>();
    for (int left = in.readSize(); left > 0; left--) {
      int context = in.readInt();
      int[] ids = new int[in.readSize()];
      Arrays.setAll(ids, unused -> in.readIndex(labels.size()));
      allowed.put(context, ids);
    }
    if (labels.isEmpty() || allowed.values().stream().anyMatch(ids -> ids.length == 0)) {
      throw in.damaged("an arc has no label to choose from");
    }
    return new LabelSet(labels, root, allowed);
  }
}
