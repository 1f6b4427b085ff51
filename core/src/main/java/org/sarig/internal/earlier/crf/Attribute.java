package org.sarig.internal.earlier.crf;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.sarig.SarigException;
import org.sarig.internal.base.Hashing;
import org.sarig.internal.earlier.hmm.Tags;
import org.sarig.internal.earlier.trellis.Keys;
import org.sarig.internal.lattice.Evidence;
import org.sarig.internal.lattice.HostEvidence;
import org.sarig.internal.lattice.Morpheme;
import org.sarig.internal.lattice.Reading;
import org.sarig.internal.lattice.Readings;
import org.sarig.internal.text.Shapes;

/**
 * What a template may ask of a word, or of the reading that it is in. Stored models depend on the
 * values: add attributes, but never change one.
 */
interface Attribute {
  /** The value of every attribute before and after the sentence. */
  long OUTSIDE = Long.MIN_VALUE;

  long valueAt(Site site);

  /** One word of one reading of one token. */
  record Site(List<Readings> sentence, int token, Reading reading, Morpheme word) {
    Evidence evidence() {
      return reading.evidence();
    }

    HostEvidence host() {
      return reading.evidence().host();
    }

    /** Returns the part of speech of the adjacent word, in its token's first reading. */
    long neighbour(int offset) {
      if (token + offset < 0 || token + offset >= sentence.size()) {
        return OUTSIDE;
      }
      List<Morpheme> words = sentence.get(token + offset).all().get(0).words();
      return Tags.partOfSpeech(words.get(offset < 0 ? words.size() - 1 : 0));
    }
  }

  /** Looks a name up. One with a capital is a morphological feature, its aliases after slashes. */
  static Attribute named(String name, String place) {
    if (Character.isUpperCase(name.charAt(0))) {
      List<String> starts = Pattern.compile("/").splitAsStream(name).map(n -> n + "=").toList();
      return site -> feature(site.word().features(), starts);
    }
    Map<String, Attribute> all = all();
    Attribute attribute = all.get(name);
    if (attribute == null) {
      throw new SarigException(
          place + ": '" + name + "' is no feature, such as Case, and none of " + all.keySet());
    }
    return attribute;
  }

  private static Map<String, Attribute> all() {
    Map<String, Attribute> all = new TreeMap<>();
    all.put("form", site -> Keys.of(site.word().form()));
    all.put("lemma", site -> Keys.of(lemmaOrForm(site.word())));
    all.put("upos", site -> Keys.of(site.word().upos()));
    all.put("pos", site -> Tags.partOfSpeech(site.word()));
    all.put("tag", site -> Tags.of(site.word()));
    all.put("tags", site -> Tags.of(site.reading().words()));
    all.put(
        "prefixes", site -> Tags.forms(site.reading().words().subList(0, site.reading().host())));
    all.put("beginning", site -> Hashing.first(site.host().text(), 2));
    all.put("ending", site -> Hashing.last(site.host().text(), 2));
    all.put("pattern", site -> site.host().pattern());
    all.put("shape", site -> Shapes.fine(site.host().text()));
    all.put("source", site -> sources(site.host()));
    all.put("prior", site -> level(site.evidence().prior()));
    all.put("count", site -> magnitude(site.evidence().tokenCount()));
    all.put("share", site -> level(site.evidence().count() / (site.evidence().tokenCount() + .01)));
    all.put("lexicontag", site -> site.host().lexiconTag());
    all.put("lexiconclass", site -> site.host().lexiconClass());
    all.put("lexiconshare", site -> level(site.host().lexiconShare()));
    all.put("guessshare", site -> level(site.host().guessShare()));
    all.put("lemmafit", site -> site.host().lemmaFit());
    all.put("lemmacount", site -> magnitude(site.host().lemmaCount()));
    all.put("before", site -> site.neighbour(-1));
    all.put("after", site -> site.neighbour(1));
    return all;
  }

  private static String lemmaOrForm(Morpheme word) {
    return word.lemma().isEmpty() ? word.form() : word.lemma();
  }

  /** Returns a key for the values of all features that begin with one of the given strings. */
  private static long feature(String features, List<String> starts) {
    long key = 0;
    for (int begin = 0; begin < features.length(); ) {
      int bar = features.indexOf('|', begin);
      int end = bar < 0 ? features.length() : bar;
      for (String start : starts) {
        if (features.startsWith(start, begin)) {
          key = Keys.join(key, Hashing.of(features, begin, end));
        }
      }
      begin = end + 1;
    }
    return key;
  }

  /** Says who knows this analysis of the host, and who knows its letters at all. */
  private static int sources(HostEvidence host) {
    return (host.count() > 0 || host.fromUser() ? 1 : 0)
        + (host.textCount() > 0 || host.fromUser() ? 2 : 0)
        + (host.lexiconShare() > 0 ? 4 : 0)
        + (host.lexiconClass() != 0 ? 8 : 0);
  }

  /** Rounds a share's odds to a power of two. */
  private static int level(double share) {
    return Math.max(-14, Math.min(6, Math.getExponent(share / Math.max(1 - share, 1e-3))));
  }

  private static int magnitude(int count) {
    return Math.min(6, Integer.SIZE - Integer.numberOfLeadingZeros(count));
  }
}
