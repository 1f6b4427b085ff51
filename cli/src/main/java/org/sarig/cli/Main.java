package org.sarig.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/**
 * The {@code sarig} command. Results go to standard output and messages to standard error, both in
 * UTF-8. It exits with 0 when done, 1 after bad input, and 2 after wrong usage.
 */
@Command(
    name = "sarig",
    description = "Words, lemmas, tags and dependency trees for Hebrew and similar languages.",
    synopsisSubcommandLabel = "COMMAND",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    scope = ScopeType.INHERIT)
public final class Main {
  private final InputStream in;
  private final OutputStream out;

  private Main(InputStream in, OutputStream out) {
    this.in = in;
    this.out = out;
  }

  /** Runs the command and exits. */
  public static void main(String[] args) {
    ModelPreloader.start(args);
    System.exit(run(args, System.in, new StandardOutput(), System.err));
  }

  /** The subcommands, in the order of the help text. */
  private static List<Class<?>> subcommands() {
    List<Class<?>> commands = new ArrayList<>();
    commands.add(ParseCommand.class);
    commands.add(TagCommand.class);
    commands.add(AnalyzeCommand.class);
    commands.add(TrainCommand.class);
    commands.add(EvaluateCommand.class);
    commands.add(BatchCommand.class);
    commands.add(ServeCommand.class);
    commands.add(LexiconCommand.class);
    commands.add(InfoCommand.class);
    commands.add(CommandLine.HelpCommand.class);
    return commands;
  }

  static int run(String[] args, InputStream in, OutputStream out, OutputStream err) {
    CommandLine command = new CommandLine(new Main(in, out));
    for (Class<?> subcommand : needed(args)) {
      command.addSubcommand(subcommand);
    }
    PrintWriter results = new PrintWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    PrintWriter messages =
        new PrintWriter(new OutputStreamWriter(err, StandardCharsets.UTF_8), true);
    command
        .setOut(results)
        .setErr(messages)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((failure, ignored) -> Failures.usage(failure, messages))
        .setExecutionExceptionHandler(
            (failure, line, parsed) -> Failures.report(failure, messages));
    try {
      int status = command.execute(args);
      results.flush();
      return status == 0 && out instanceof StandardOutput standard
          ? standard.status(messages)
          : status;
    } catch (OutOfMemoryError failure) {
      return Failures.report(failure, messages);
    } finally {
      messages.flush();
    }
  }

  /** Setting up a subcommand loads its classes, so a run sets up only the one it names. */
  private static List<Class<?>> needed(String[] args) {
    for (Class<?> subcommand : subcommands()) {
      Command declared = subcommand.getAnnotation(Command.class);
      if (args.length > 0 && declared.name().equals(args[0]) && !declared.helpCommand()) {
        return List.of(subcommand);
      }
    }
    return subcommands();
  }

  /** Standard input. */
  InputStream in() {
    return in;
  }

  /** Standard output, unbuffered. Short results can use the command line's own writer. */
  OutputStream out() {
    return out;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"sarig " + (version == null ? "(not packaged)" : version)};
    }
  }
}
