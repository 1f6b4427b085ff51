package org.sarig.internal.io.formats;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.sarig.internal.corpus.Sentence;

/** Keeps the ids apart where several documents go into one file: a second "s1" becomes "s1-2". */
public final class UniqueIds implements SentenceWriter {
  private static final Pattern NUMBER = Pattern.compile("[1-9][0-9]{0,7}");

  private final SentenceWriter writer;

  /** Most ids are numbers, and so take a bit each. */
  private final BitSet numbers = new BitSet();

  private final Set<String> names = new HashSet<>();
  private final Map<String, Integer> repeats = new HashMap<>();
  private long sentences;

  public UniqueIds(SentenceWriter writer) {
    this.writer = writer;
  }

  @Override
  public void write(Sentence sentence) throws IOException {
    sentences++;
    String wanted = sentence.id().isEmpty() ? Long.toString(sentences) : sentence.id();
    String id = wanted;
    while (!claim(id)) {
      id = wanted + "-" + (repeats.merge(wanted, 1, Integer::sum) + 1);
    }
    writer.write(id.equals(wanted) ? sentence : renamed(sentence, id));
  }

  @Override
  public void finish() throws IOException {
    writer.finish();
  }

  private boolean claim(String id) {
    if (!NUMBER.matcher(id).matches()) {
      return names.add(id);
    }
    int number = Integer.parseInt(id);
    boolean free = !numbers.get(number);
    numbers.set(number);
    return free;
  }

  private static Sentence renamed(Sentence sentence, String id) {
    List<String> comments =
        sentence.comments().stream()
            .map(line -> Comments.value(line, Comments.ID) == null ? line : "# sent_id = " + id)
            .toList();
    return new Sentence(id, sentence.text(), sentence.tokens(), comments, sentence.emptyNodes());
  }
}
