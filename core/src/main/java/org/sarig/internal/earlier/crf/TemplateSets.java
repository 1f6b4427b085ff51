package org.sarig.internal.earlier.crf;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.sarig.SarigException;
import org.sarig.internal.io.IoErrors;
import org.sarig.internal.io.TextInput;
import org.sarig.internal.scoring.linear.TemplateFile;

/** The bundled sets of templates, which are put together from text resources, and users' files. */
final class TemplateSets {
  private TemplateSets() {}

  /** Returns the templates of each factor of a set. */
  static List<FactorTemplates> load(String nameOrPath) {
    String text =
        switch (nameOrPath) {
          case "tm3", "factored" -> resource(nameOrPath);
          case "tm3h" -> resource("tm3") + resource("heads");
          case "tm3h-factored" -> resource("tm3") + "[heads]\n" + resource("heads");
          case "all" -> resource("tm3") + resource("heads") + resource("agreement");
          default -> file(Path.of(nameOrPath));
        };
    return FactorTemplates.parse(text, nameOrPath);
  }

  static String resource(String name) {
    return TemplateFile.bundled("crf-", name).text();
  }

  private static String file(Path file) {
    if (!Files.exists(file)) {
      throw new SarigException(
          file + ": neither a file nor one of the sets tm3, tm3h, tm3h-factored, factored and all");
    }
    try (Reader in = TextInput.open(file, null)) {
      StringWriter text = new StringWriter();
      in.transferTo(text);
      return text.toString();
    } catch (IOException e) {
      throw IoErrors.cannotRead(file.toString(), e);
    }
  }
}
