package org.concordsmt.cli;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.concordsmt.api.SolverException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. */
@Command(
    name = "concord",
    description = "Puts the same formulas to several SMT solvers.",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:clean",
      "1:a finding (disagreement, wrong model, crash); for solve, an error reply",
      "2:wrong usage, unreadable input or lost output"
    })
public final class Main {
  private Main() {}

  /** Runs a command, and exits with its status. */
  public static void main(String[] args) {
    System.exit(run(commandLine(args), args));
  }

  /** Returns the parser for these arguments. Only the command named is built, for a quick start. */
  static CommandLine commandLine(String... args) {
    ImmutableMap<String, Supplier<Object>> commands =
        ImmutableMap.<String, Supplier<Object>>builder()
            .put("solve", SolveCommand::new)
            .put("diff", DiffCommand::new)
            .put("conformance", ConformanceCommand::new)
            .put("fuzz", FuzzCommand::new)
            .put("shrink", ShrinkCommand::new)
            .put("report", ReportCommand::new)
            .put("print", PrintCommand::new)
            .put("solvers", SolversCommand::new)
            .put("completion", CompletionCommand::new)
            .put("help", HelpCommand::new)
            .buildOrThrow();
    boolean alone =
        args.length > 0
            && commands.containsKey(args[0])
            && !Set.of("completion", "help").contains(args[0]);
    CommandLine line = new CommandLine(new Main());
    commands.forEach(
        (name, command) -> {
          if (!alone || name.equals(args[0])) {
            line.addSubcommand(name, command.get());
          }
        });
    return line;
  }

  /** Runs a command on the standard streams, with Concord's conventions for values and errors. */
  public static int run(CommandLine line, String... args) {
    return run(line, utf8(System.out), utf8(System.err), args);
  }

  /** Runs a command, and returns its exit status. */
  public static int run(CommandLine line, PrintWriter out, PrintWriter err, String... args) {
    try {
      int status =
          line.setOut(out)
              .setErr(err)
              .registerConverter(Duration.class, new Durations())
              .setCaseInsensitiveEnumValuesAllowed(true)
              .setExpandAtFiles(false)
              .setParameterExceptionHandler((failure, unused) -> wrongUsage(failure))
              .setExecutionExceptionHandler(Main::failed)
              .execute(args);
      if (out.checkError()) {
        err.println("concord: cannot write to standard output; the output is incomplete");
        return ExitStatus.USAGE;
      }
      return status;
    } catch (OutOfMemoryError e) {
      err.println("concord: out of memory; raise the limit with CONCORD_OPTS=-Xmx<size>");
      return ExitStatus.USAGE;
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static PrintWriter utf8(PrintStream stream) {
    return new PrintWriter(stream, true, StandardCharsets.UTF_8);
  }

  private static int wrongUsage(ParameterException failure) {
    CommandLine line = failure.getCommandLine();
    String name = line.getCommandSpec().qualifiedName();
    line.getErr().println(name + ": " + failure.getMessage());
    UnmatchedArgumentException.printSuggestions(failure, line.getErr());
    if (line.getSubcommands().isEmpty()) {
      line.getErr().println("Try '" + name + " --help'.");
    } else {
      line.usage(line.getErr());
    }
    return ExitStatus.USAGE;
  }

  private static int failed(Exception failure, CommandLine line, ParseResult arguments) {
    line.getOut().flush();
    if (failure instanceof SolverException || failure instanceof IOException) {
      line.getErr().println(line.getCommandSpec().qualifiedName() + ": " + failure.getMessage());
    } else {
      failure.printStackTrace(line.getErr());
    }
    return ExitStatus.USAGE;
  }

  /** Reads the version from the jar's manifest. */
  public static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"Concord " + Objects.requireNonNullElse(version, "(unpackaged)")};
    }
  }
}
