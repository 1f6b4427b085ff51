package org.sarig.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.sarig.internal.model.Model;
import org.sarig.internal.model.Models;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "info", description = "Describe a model: its data, licence, scores and tag sets.")
final class InfoCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "MODEL",
      arity = "0..1",
      description = "iahlt, open, fast, htb, spmrl, or a model file (default: ${DEFAULT-VALUE}).")
  private String name = Models.DEFAULT_VARIANT;

  @Option(
      names = "--templates",
      description = "Print the feature templates that it was trained with instead.")
  private boolean templates;

  @Override
  public Integer call() {
    Model model = Models.load(name);
    PrintWriter out = spec.commandLine().getOut();
    if (templates) {
      model
          .decoder()
          .templates()
          .forEach((set, text) -> out.println("# " + set + '\n' + text.strip() + '\n'));
      return 0;
    }
    model.properties().forEach((key, value) -> print(out, key, value));
    print(
        out,
        "parses",
        switch (model.decoder().syntax()) {
          case DEPENDENCIES -> "yes";
          case PHRASES -> "phrases";
          case NONE -> "no";
        });
    print(out, "upos tags", model.uposTags());
    print(out, "xpos tags", model.xposTags());
    print(out, "features", model.features());
    print(out, "relations", model.relations());
    print(out, "format version", Integer.toString(model.formatVersion()));
    for (Map.Entry<String, Integer> section : model.sectionSizes().entrySet()) {
      print(out, "section " + section.getKey(), section.getValue() + " bytes");
    }
    return 0;
  }

  private static void print(PrintWriter out, String key, List<String> values) {
    print(out, key + " (" + values.size() + ")", String.join(" ", values));
  }

  private static void print(PrintWriter out, String key, String value) {
    out.println(String.format(Locale.ROOT, "%-24s %s", key + ':', value).stripTrailing());
  }
}
