package org.sarig.internal.text;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;
import org.sarig.internal.text.language.Attachment;

/**
 * Where a treebank's tokens differ from the usual ones.
 *
 * @param attachments by {@link MarkSite#context}
 * @param abbreviations the words that keep their period
 */
record Conventions(Map<String, Attachment> attachments, Set<String> abbreviations) {
  Attachment attachment(MarkSite site) {
    if (site.mayEndAbbreviation()) {
      boolean kept = abbreviations.contains(site.wordBefore()) && !site.endsBlock();
      if (!kept) {
        return site.usual();
      }
      // A learned context may also carry the word on, as in the Hungarian "Kft.-től".
      return Attachment.of(true, attachments.getOrDefault(site.context(), Attachment.NONE).right());
    }
    Attachment learned = attachments.get(site.context());
    return learned == null ? site.usual() : learned;
  }

  void write(SectionWriter out) {
    out.writeList(
        new TreeMap<>(attachments).entrySet(),
        entry -> {
          out.writeString(entry.getKey());
          out.writeCount(entry.getValue().code());
        });
    out.writeList(new TreeSet<>(abbreviations), out::writeString);
  }

  static Conventions read(SectionReader in) {
    Map<String, Attachment> attachments = new HashMap<>();
    for (int left = in.readSize(); left > 0; left--) {
      attachments.put(in.readString(), Attachment.ofCode(in.readIndex(4)));
    }
    return new Conventions(attachments, new HashSet<>(in.readList(in::readString)));
  }
}
