package org.sarig.internal.analyzer;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sarig.internal.base.Strings;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;
import org.sarig.internal.lattice.Morpheme;

/**
 * An analysis of a host without the host's own letters: its tags, its suffix words, and the rule
 * that gives its form.
 *
 * @param tags a morpheme without form and lemma
 * @param ending what the text must end with
 * @param strip how many letters of the text are not the host's, or {@link #FROM_LEMMA}
 * @param append what the form has after the rest of the text, or after the lemma
 */
record HostTemplate(
    Morpheme tags, List<Morpheme> suffixes, String ending, int strip, String append) {
  private static final int FROM_LEMMA = -1;

  static HostTemplate of(TokenSplitter.Split split) {
    String text = split.hostText();
    Morpheme host = split.host();
    Morpheme tags = host.withForm("").withLemma("");
    String form = host.form();
    int shared = Strings.commonPrefix(Strings.lower(text), Strings.lower(form));
    String lastLetter = split.suffixes().isEmpty() ? "" : text.substring(text.length() - 1);
    // Where the text has the form's letters beyond the lemma too, they are no part of the rule.
    if (shared < form.length()
        && shared <= host.lemma().length()
        && !host.lemma().isEmpty()
        && form.startsWith(host.lemma())) {
      String append = form.substring(host.lemma().length());
      return new HostTemplate(tags, split.suffixes(), lastLetter, FROM_LEMMA, append);
    }
    String ending = shared < text.length() ? text.substring(shared) : lastLetter;
    return new HostTemplate(
        tags, split.suffixes(), ending, text.length() - shared, form.substring(shared));
  }

  /** Makes the template of a whole word with the given word's tags. */
  static HostTemplate plain(Morpheme word) {
    return new HostTemplate(word.withForm("").withLemma(""), List.of(), "", 0, "");
  }

  boolean isPlain() {
    return strip == 0 && append.isEmpty() && suffixes.isEmpty();
  }

  boolean fits(String text) {
    return text.length() > ending.length() && text.endsWith(ending);
  }

  HostTemplate withFeatures(String features) {
    return new HostTemplate(tags.withFeatures(features), suffixes, ending, strip, append);
  }

  Morpheme lastSuffix() {
    return suffixes.get(suffixes.size() - 1);
  }

  /**
   * Returns this template with another last suffix, which is spelled as a donor's is; or null if
   * the donor makes its host's form in another way.
   */
  @Nullable HostTemplate withLastSuffix(Morpheme suffix, HostTemplate donor) {
    if ((strip == FROM_LEMMA) != (donor.strip == FROM_LEMMA) || !append.equals(donor.append)) {
      return null;
    }
    List<Morpheme> words = new ArrayList<>(suffixes);
    words.set(
        words.size() - 1,
        suffix.withForm(donor.lastSuffix().form()).withLemma(donor.lastSuffix().lemma()));
    return new HostTemplate(tags, List.copyOf(words), donor.ending, donor.strip, append);
  }

  Morpheme host(String text, String lemma) {
    String stem =
        strip == FROM_LEMMA ? lemma : text.substring(0, Math.max(0, text.length() - strip));
    String form = append.isEmpty() ? stem : stem + append;
    return new Morpheme(
        form.isEmpty() ? text : form, lemma, tags.upos(), tags.xpos(), tags.features());
  }

  void write(SectionWriter out) {
    Morphemes.write(out, tags);
    Morphemes.writeAll(out, suffixes);
    out.writeString(ending);
    out.writeCount(strip + 1);
    out.writeString(append);
  }

  static HostTemplate read(SectionReader in) {
    return new HostTemplate(
        Morphemes.read(in),
        Morphemes.readAll(in),
        in.readString(),
        in.readIndex(Integer.MAX_VALUE) - 1,
        in.readString());
  }
}
