package org.concordsmt.cli;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.concordsmt.api.SolverException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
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
    System.exit(run(args));
  }

  /** Runs a command on the standard streams. */
  static int run(String... args) {
    return run(utf8(System.out), utf8(System.err), args);
  }

  /** Runs a command. The plainest forms of {@code solve} need no parser, which is slow to start. */
  static int run(PrintWriter out, PrintWriter err, String... args) {
    Flags flags = Flags.of(List.of(args));
    Optional<SolveCommand> solve = SolveCommand.ofPlain(flags);
    if (solve.isEmpty()) {
      CommandLine line = commandLine(args);
      for (CommandLine command : line.getSubcommands().values()) {
        if (command.getCommand() instanceof SolveCommand named) {
          named.setFlags(flags);
        }
      }
      return run(line, out, err, flags.rest.toArray(String[]::new));
    }
    return finish(
        out,
        err,
        () -> {
          try {
            return solve.get().solve(out, err);
          } catch (IOException | RuntimeException failure) {
            return failed(failure, "concord solve", out, err);
          }
        });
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
            .put("check-model", CheckModelCommand::new)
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
    line.setOut(out)
        .setErr(err)
        .registerConverter(Duration.class, new Durations())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((failure, unused) -> wrongUsage(failure))
        .setExecutionExceptionHandler(
            (failure, command, unused) ->
                failed(failure, command.getCommandSpec().qualifiedName(), out, err));
    return finish(out, err, () -> line.execute(args));
  }

  /** Runs a command to its end, and fails it if memory ran out or output was lost. */
  private static int finish(PrintWriter out, PrintWriter err, IntSupplier command) {
    try {
      int status = command.getAsInt();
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

  /** Returns a message, which may quote a file, without codes that a terminal would obey. */
  static String harmless(String text) {
    return CharMatcher.javaIsoControl().and(CharMatcher.noneOf("\n\t")).replaceFrom(text, '?');
  }

  /**
   * Returns text for standard output: a program needs it as it is, but a terminal would obey it.
   */
  static String forOutput(String text) {
    return Boolean.getBoolean("concord.terminalOutput") ? harmless(text) : text;
  }

  private static int wrongUsage(ParameterException failure) {
    CommandLine line = failure.getCommandLine();
    String name = line.getCommandSpec().qualifiedName();
    line.getErr().println(name + ": " + harmless(String.valueOf(failure.getMessage())));
    UnmatchedArgumentException.printSuggestions(failure, line.getErr());
    if (line.getSubcommands().isEmpty()) {
      line.getErr().println("Try '" + name + " --help'.");
    } else {
      line.usage(line.getErr());
    }
    return ExitStatus.USAGE;
  }

  private static int failed(Exception failure, String command, PrintWriter out, PrintWriter err) {
    out.flush();
    if (failure instanceof SolverException || failure instanceof IOException) {
      err.println(command + ": " + harmless(String.valueOf(failure.getMessage())));
    } else {
      failure.printStackTrace(err);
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
