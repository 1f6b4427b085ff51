package org.sarig.internal.scoring.linear;

import static org.sarig.internal.scoring.linear.Attributes.set;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.base.Counter;
import org.sarig.internal.base.Hashing;
import org.sarig.internal.base.Strings;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.text.Shapes;

/**
 * Makes {@link WordCode}s. It knows the open classes, whose words the papers' projection DLEX
 * strips of their forms: the parts of speech in which many words occur only once.
 */
public final class WordCoder {
  private static final double MIN_HAPAX_SHARE = 0.05;
  private static final int MAX_CACHED = 20_000;

  private final Set<String> openTags;
  private final Map<String, FeatureCode> featureCodes = new ConcurrentHashMap<>();

  private final AtomicReferenceArray<@Nullable WordCode> functionWords =
      new AtomicReferenceArray<>(1 << 12);

  public WordCoder(Collection<String> openTags) {
    this.openTags = new HashSet<>(openTags);
  }

  public static WordCoder learn(List<Sentence> sentences) {
    Counter<List<String>> words = new Counter<>();
    Counter<String> tags = new Counter<>();
    for (Sentence sentence : sentences) {
      for (Word word : sentence.words()) {
        words.add(List.of(word.morpheme().upos(), word.morpheme().form()));
        tags.add(word.morpheme().upos());
      }
    }
    Counter<String> hapaxes = new Counter<>();
    words.items().forEach(word -> hapaxes.add(word.get(0), words.get(word) == 1 ? 1 : 0));
    return new WordCoder(
        tags.items().stream()
            .filter(tag -> hapaxes.get(tag) >= MIN_HAPAX_SHARE * tags.get(tag))
            .toList());
  }

  public boolean isOpenClass(String upos) {
    return openTags.contains(upos);
  }

  /** Returns the code of a word's lemma. Its form stands in for a missing one. */
  public static int lemmaCode(Morpheme word) {
    return Hashing.of(word.lemma().isEmpty() ? Strings.lower(word.form()) : word.lemma());
  }

  /** Codes the words of one token. */
  public WordCode[] code(List<Morpheme> words) {
    WordCode[] codes = new WordCode[words.size()];
    int before = 0;
    for (int i = 0; i < codes.length; i++) {
      int after = i + 1 < codes.length ? Hashing.of(words.get(i + 1).upos()) : 0;
      codes[i] = code(words.get(i), before, after);
      before = codes[i].get(WordCode.Attribute.LTAG);
    }
    return codes;
  }

  private WordCode code(Morpheme word, int before, int after) {
    FeatureCode features = featureCodes.get(word.features());
    if (features == null) {
      features = FeatureCode.of(word.features());
      if (featureCodes.size() < MAX_CACHED) {
        featureCodes.put(word.features(), features);
      }
    }
    String text = Strings.lower(word.form());
    boolean open = openTags.contains(word.upos());
    int form = Hashing.of(text);
    int tag = Hashing.of(word.upos());
    int xtag = Hashing.of(word.xpos());
    int msr = Hashing.combine(tag + 31 * xtag, features.all);
    int[] values = new int[WordCode.NONE.values().length];
    set(values, WordCode.Attribute.FORM, form);
    set(values, WordCode.Attribute.LEMMA, lemmaCode(word));
    set(values, WordCode.Attribute.TAG, tag);
    set(values, WordCode.Attribute.XTAG, xtag);
    set(values, WordCode.Attribute.FEATURES, features.all);
    set(values, WordCode.Attribute.MSR, msr);
    set(values, WordCode.Attribute.DLEX, open ? msr : Hashing.combine(msr, form));
    set(values, WordCode.Attribute.LTAG, open ? tag : Hashing.combine(tag, form));
    set(values, WordCode.Attribute.KIND, Hashing.combine(tag, features.kind));
    set(values, WordCode.Attribute.GENDER, features.slots[0]);
    set(values, WordCode.Attribute.NUMBER, features.slots[1]);
    set(values, WordCode.Attribute.PERSON, features.slots[2]);
    set(values, WordCode.Attribute.CASE, features.slots[3]);
    set(values, WordCode.Attribute.DEFINITE, features.slots[4]);
    set(values, WordCode.Attribute.FIRST1, Hashing.first(text, 1));
    set(values, WordCode.Attribute.LAST1, Hashing.last(text, 1));
    set(values, WordCode.Attribute.LAST2, Hashing.last(text, 2));
    set(values, WordCode.Attribute.LAST3, Hashing.last(text, 3));
    set(values, WordCode.Attribute.SHAPE, Shapes.fine(word.form()));
    set(values, WordCode.Attribute.BEFORE, before);
    set(values, WordCode.Attribute.AFTER, after);
    WordCode code = new WordCode(values, features, open);
    return open ? code : shared(code);
  }

  /** Function words are in most readings; one copy of each saves memory and stays in the cache. */
  private WordCode shared(WordCode code) {
    int slot = code.identity() & (functionWords.length() - 1);
    WordCode known = functionWords.get(slot);
    if (known != null && Arrays.equals(known.values(), code.values())) {
      return known;
    }
    functionWords.set(slot, code);
    return code;
  }

  public void write(SectionWriter out) {
    out.writeList(new TreeSet<>(openTags), out::writeString);
  }

  public static WordCoder read(SectionReader in) {
    return new WordCoder(in.readList(in::readString));
  }
}
