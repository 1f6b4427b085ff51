package org.sarig.internal.scoring.linear;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sarig.SarigException;
import org.sarig.internal.io.modelfile.SectionReader;
import org.sarig.internal.io.modelfile.SectionWriter;

/**
 * Feature templates as text. A line {@code [name]} starts a section; every other line is a
 * template, atoms with spaces between them; {@code #} starts a comment. {@code {a,b}} anywhere in a
 * line stands for one copy of the line with each alternative.
 *
 * @param name the file's name
 * @param place where it comes from, for errors
 */
public record TemplateFile(String name, String text, String place) {
  public TemplateFile(String name, String text) {
    this(name, text, name);
  }

  private static final int MAX_TEMPLATES = 4000;

  record Line(int number, List<String> atoms) {}

  private static String resource(String kind, String name) {
    return "/org/sarig/templates/" + kind + name + ".txt";
  }

  public static boolean isBundled(String kind, String name) {
    return TemplateFile.class.getResource(resource(kind, name)) != null;
  }

  /** Loads a set that ships with Sarig; {@code kind} is "md-" or "dep-". */
  public static TemplateFile bundled(String kind, String name) {
    try (InputStream in = TemplateFile.class.getResourceAsStream(resource(kind, name))) {
      if (in == null) {
        throw new SarigException(name + ": no such file, and no bundled set of templates");
      }
      return new TemplateFile(name, new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns these templates with another set after them. */
  public TemplateFile plus(TemplateFile more) {
    return new TemplateFile(name + "," + more.name, text + "\n" + more.text, place);
  }

  /** Compiles every section, in the order of the given names. Other sections are errors. */
  public List<Templates> compile(List<String> sections, List<Vocabulary> vocabularies) {
    Map<String, List<Line>> lines = new HashMap<>();
    List<Line> current = null;
    int number = 0;
    for (String raw : text.lines().toList()) {
      number++;
      String line = (raw.indexOf('#') < 0 ? raw : raw.substring(0, raw.indexOf('#'))).strip();
      if (line.startsWith("[") && line.endsWith("]")) {
        String section = line.substring(1, line.length() - 1);
        if (!sections.contains(section)) {
          throw error(number, "unknown section " + line + "; the sections are " + sections);
        }
        current = lines.computeIfAbsent(section, unused -> new ArrayList<>());
      } else if (!line.isEmpty()) {
        if (current == null) {
          throw error(
              number,
              "a template must follow a section's heading, such as [" + sections.get(0) + "]");
        }
        expand(number, line, current);
      }
    }
    List<Templates> compiled = new ArrayList<>();
    for (int s = 0; s < sections.size(); s++) {
      String section = sections.get(s);
      compiled.add(
          new Templates(
              this, section, lines.getOrDefault(section, List.of()), vocabularies.get(s)));
    }
    return compiled;
  }

  private void expand(int number, String line, List<Line> into) {
    int open = line.indexOf('{');
    int close = line.indexOf('}');
    if (into.size() == MAX_TEMPLATES || line.length() > 1000) {
      throw error(
          number, "a section may have " + MAX_TEMPLATES + " templates, and a line 1000 characters");
    }
    if (open < 0 && close < 0) {
      into.add(
          new Line(
              number,
              parts(line.replace('\t', ' '), ' ').stream().filter(a -> !a.isEmpty()).toList()));
    } else if (open < 0 || close < open) {
      throw error(number, "the braces do not match");
    } else {
      for (String choice : parts(line.substring(open + 1, close), ',')) {
        expand(number, line.substring(0, open) + choice + line.substring(close + 1), into);
      }
    }
  }

  private static List<String> parts(String text, char separator) {
    return List.of(text.split(String.valueOf(separator), -1));
  }

  SarigException error(int line, String cause) {
    return new SarigException(place + ", line " + line + ": " + cause);
  }

  public void write(SectionWriter out) {
    out.writeString(name);
    out.writeString(text);
  }

  public static TemplateFile read(SectionReader in) {
    String name = in.readString();
    return new TemplateFile(name, in.readString(), in.place() + ", templates " + name);
  }
}
