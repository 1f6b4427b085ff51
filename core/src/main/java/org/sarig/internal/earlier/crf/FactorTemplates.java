package org.sarig.internal.earlier.crf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sarig.SarigException;
import org.sarig.internal.earlier.trellis.Keys;

/**
 * The feature templates of one factor, parsed from text. A line is a template, made of atoms such
 * as {@code w1.tag}. The atoms of a template look either at words ({@code w0} is each word in turn,
 * {@code w1} and {@code w2} come before it) or at heads ({@code h0} is the host of each token in
 * turn). A line {@code [name]} starts another factor, and "#" a comment.
 */
final class FactorTemplates {
  private static final Pattern ATOM = Pattern.compile("([wh])([012])\\.(.+)");

  /** One template: for each atom, how far back it looks, and the number of its attribute. */
  static final class Template {
    final long seed;
    final boolean overHeads;
    final int[] distances;
    final int[] attributes;
    final int reach;

    private Template(long seed, boolean overHeads, int[] distances, int[] attributes) {
      this.seed = seed;
      this.overHeads = overHeads;
      this.distances = distances;
      this.attributes = attributes;
      reach = Arrays.stream(distances).max().orElse(0);
    }
  }

  final String name;
  final List<Template> all = new ArrayList<>();
  final List<Attribute> attributes = new ArrayList<>();

  /** By attribute: whether any word's value is read, and not only the host's. */
  final BitSet ofEveryWord = new BitSet();

  private final List<String> attributeNames = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();

  private FactorTemplates(String name) {
    this.name = name;
  }

  /** Returns the templates of each factor; {@code place} names the text in errors. */
  static List<FactorTemplates> parse(String text, String place) {
    List<FactorTemplates> factors = new ArrayList<>(List.of(new FactorTemplates("source")));
    int number = 0;
    for (String line : text.lines().toList()) {
      number++;
      String content = line.replaceFirst("#.*", "").strip();
      if (content.startsWith("[") && content.endsWith("]")) {
        factors.add(new FactorTemplates(content.substring(1, content.length() - 1)));
      } else if (!content.isEmpty()) {
        factors.get(factors.size() - 1).add(content, place + ", line " + number);
      }
    }
    factors.removeIf(factor -> factor.all.isEmpty());
    if (factors.isEmpty()) {
      throw new SarigException(place + ": there is no template");
    }
    return factors;
  }

  /** Returns these templates and the given ones as one factor. */
  FactorTemplates plus(String more) {
    return parse(text() + more, name).get(0);
  }

  /** Returns how many tokens back the templates can look. */
  int order() {
    return all.stream().mapToInt(template -> template.reach).max().orElse(0);
  }

  /** Returns text that parses to the same templates. */
  String text() {
    return "[" + name + "]\n" + text;
  }

  private void add(String line, String place) {
    List<String> atoms = Pattern.compile("\\s+").splitAsStream(line).toList();
    int[] distances = new int[atoms.size()];
    int[] numbers = new int[atoms.size()];
    boolean overHeads = line.startsWith("h");
    for (int i = 0; i < atoms.size(); i++) {
      Matcher atom = ATOM.matcher(atoms.get(i));
      if (!atom.matches()) {
        throw new SarigException(
            place + ": '" + atoms.get(i) + "' is not w0, w1, w2, h0, h1 or h2, a dot and a name");
      }
      if (atom.group(1).equals("h") != overHeads) {
        throw new SarigException(place + ": a template looks at words or at heads, not at both");
      }
      distances[i] = Integer.parseInt(atom.group(2));
      if (!attributeNames.contains(atom.group(3))) {
        attributes.add(Attribute.named(atom.group(3), place));
        attributeNames.add(atom.group(3));
      }
      numbers[i] = attributeNames.indexOf(atom.group(3));
      if (!overHeads) {
        ofEveryWord.set(numbers[i]);
      }
    }
    String plain = String.join(" ", atoms);
    all.add(new Template(Keys.of(plain), overHeads, distances, numbers));
    text.append(plain).append('\n');
  }
}
