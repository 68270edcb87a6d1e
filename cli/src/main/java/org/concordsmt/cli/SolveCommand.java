package org.concordsmt.cli;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.concordsmt.api.Command.SetOption;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.ParseException;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.TransitionSystem;
import org.concordsmt.core.interpreter.Dialect;
import org.concordsmt.core.interpreter.Interpreter;
import org.concordsmt.core.text.btor2.Btor2Reader;
import org.concordsmt.core.text.smtlib.script.Format;
import org.concordsmt.core.text.smtlib.script.ListSource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Acts as a solver. */
@Command(
    name = "solve",
    description = "Acts as an SMT-LIB 2.6 solver, on a file or interactively on standard input.")
final class SolveCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private ScriptArgument script = new ScriptArgument();

  @Option(
      names = "--solver",
      paramLabel = "S",
      description =
          "A solver string, such as z3, isolated:cvc5 or portfolio:z3+cvc5 (default: the property concord.solver, or CONCORD_SOLVER, or auto).")
  private @Nullable String solver;

  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      description = "The limit for each check, such as 500ms or 2m (default: none).")
  private @Nullable Duration timeout;

  @Option(
      names = "--no-reuse",
      description = "Send every check to the solver, even if earlier answers settle it.")
  private boolean noReuse;

  @Option(
      names = "--dialect",
      paramLabel = "NAME",
      description =
          "standard, or z3 to reply as that executable does, run on Z3 by default, and take -in, -smt2, -T:SECONDS, -t:MILLISECONDS and name=value.")
  private Dialect dialect = Dialect.STANDARD;

  @Mixin private SystemCheck systems = new SystemCheck();

  private Z3Flags flags = new Z3Flags(List.of());

  void setFlags(Z3Flags given) {
    flags = given;
  }

  /**
   * Returns the command for {@code solve [--solver S] [FILE]}, or empty for any other arguments.
   */
  static Optional<SolveCommand> ofPlain(List<String> args) {
    boolean named = args.size() > 2 && args.get(1).equals("--solver");
    List<String> values = args.subList(named ? 2 : Math.min(1, args.size()), args.size());
    if (args.indexOf("solve") != 0
        || values.size() > (named ? 2 : 1)
        || values.stream().anyMatch(value -> value.startsWith("-"))) {
      return Optional.empty();
    }
    SolveCommand command = new SolveCommand();
    Iterator<String> rest = values.iterator();
    command.solver = named ? rest.next() : null;
    try {
      rest.forEachRemaining(file -> command.script.setFile(Path.of(file)));
    } catch (InvalidPathException forTheParserToReport) {
      return Optional.empty();
    }
    return Optional.of(command);
  }

  @Override
  public Integer call() throws IOException {
    return solve(spec.commandLine().getOut(), spec.commandLine().getErr());
  }

  /** Runs the script, and returns the exit status. */
  int solve(PrintWriter out, PrintWriter err) throws IOException {
    Optional<String> chosen = Optional.ofNullable(solver).or(dialect::solver);
    ResponseWriter responses = new ResponseWriter(out, err);
    try (SolverContext context =
        chosen
            .map(SolverContextFactory::createSolverContext)
            .orElseGet(SolverContextFactory::createSolverContext)) {
      if (flags.version) {
        out.println("Z3 version " + context.getVersion() + " - 64 bit");
        return ExitStatus.CLEAN;
      }
      return flags.totalTime.isPresent()
          ? runWithin(flags.totalTime.get(), context, responses)
          : run(context, responses);
    }
  }

  /** The run has a thread of its own, since it may be waiting for input when the time is up. */
  private int runWithin(Duration total, SolverContext context, ResponseWriter responses)
      throws IOException {
    FutureTask<Integer> run = new FutureTask<>(() -> run(context, responses));
    Thread thread = new Thread(run, "concord-script");
    thread.setDaemon(true);
    thread.start();
    try {
      return Uninterruptibles.getUninterruptibly(run, total);
    } catch (TimeoutException late) {
      responses.endWith("timeout");
      return ExitStatus.CLEAN;
    } catch (ExecutionException e) {
      Throwable cause = Objects.requireNonNull(e.getCause());
      Throwables.throwIfUnchecked(cause);
      throw new IOException(cause.getMessage(), e);
    }
  }

  private int run(SolverContext context, ResponseWriter responses) throws IOException {
    ProverOptions untimed = ProverOptions.defaults().withReuse(!noReuse);
    ProverOptions options = timeout == null ? untimed : untimed.withTimeLimit(timeout);
    try (InputStream in = script.open();
        Interpreter interpreter = new Interpreter(context, options, dialect, responses)) {
      for (SetOption option : flags.options) {
        if (!interpreter.setOption(option)) {
          throw new InvalidArgumentException(
              "the option " + option.keyword().substring(1) + " is not supported with this value");
        }
      }
      boolean clean;
      if (script.format() == Format.BTOR2 || systems.isRequested()) {
        clean = runSystem(in, interpreter, () -> context.newProverEnvironment(options), responses);
      } else if (script.isRegularFile()) {
        try (ReadAhead commands = new ReadAhead(script.format().open(in, script.name()))) {
          clean = interpreter.run(commands);
        }
      } else {
        clean = interpreter.run(script.format().open(responses.flushingBefore(in), script.name()));
      }
      responses.flush();
      if (!responses.hasReplied() && script.format() != Format.BTOR2) {
        script.refuseIfEmpty();
      }
      return clean ? ExitStatus.CLEAN : ExitStatus.FINDING;
    } catch (ResponseWriter.LostOutputException e) {
      return ExitStatus.USAGE;
    }
  }

  private boolean runSystem(
      InputStream in,
      Interpreter interpreter,
      Supplier<ProverEnvironment> provers,
      ResponseWriter responses) {
    TransitionSystem system;
    try {
      system = script.format().readSystem(in, script.name());
    } catch (ParseException malformed) {
      // It gets the reply of any other input that cannot be read.
      return interpreter.run(
          new ListSource(
              () -> {
                throw malformed;
              },
              script.name()));
    }
    if (systems.isScript(system)) {
      return interpreter.run(new ListSource(() -> Btor2Reader.script(system), script.name()));
    }
    try (ProverEnvironment prover = provers.get()) {
      systems.run(system, prover, responses);
      return true;
    }
  }
}
