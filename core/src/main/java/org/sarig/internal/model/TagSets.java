package org.sarig.internal.model;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.sarig.internal.corpus.Sentence;
import org.sarig.internal.corpus.Word;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;
import org.sarig.internal.lattice.Features;

/** The tags and features that a model's treebank has, each list sorted. */
public record TagSets(List<String> upos, List<String> xpos, List<String> features) {
  public static TagSets of(List<Sentence> sentences) {
    SortedSet<String> upos = new TreeSet<>();
    SortedSet<String> xpos = new TreeSet<>();
    SortedSet<String> features = new TreeSet<>();
    for (Sentence sentence : sentences) {
      for (Word word : sentence.words()) {
        upos.add(word.morpheme().upos());
        xpos.add(word.morpheme().xpos());
        features.addAll(Features.split(word.morpheme().features()));
      }
    }
    upos.remove("");
    xpos.remove("");
    return new TagSets(List.copyOf(upos), List.copyOf(xpos), List.copyOf(features));
  }

  void write(SectionWriter out) {
    for (List<String> tags : List.of(upos, xpos, features)) {
      out.writeList(tags, out::writeString);
    }
  }

  static TagSets read(SectionReader in) {
    Supplier<List<String>> tags = () -> List.copyOf(in.readList(in::readString));
    return new TagSets(tags.get(), tags.get(), tags.get());
  }
}
