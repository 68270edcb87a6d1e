package org.concordsmt.cli;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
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
import org.concordsmt.core.text.smtlib.read.CommandSource;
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
          "standard; or z3, cvc5 or bitwuzla, to take the flags of that executable, reply as it does, and run on it by default.")
  private Dialect dialect = Dialect.STANDARD;

  @Mixin private SystemCheck systems = new SystemCheck();

  private Flags flags = new Flags();

  void setFlags(Flags given) {
    flags = given;
  }

  /**
   * Returns the command for {@code solve [--dialect D] [--solver S] [FILE]}, or empty for any other
   * arguments.
   */
  static Optional<SolveCommand> ofPlain(Flags flags) {
    if (flags.rest.indexOf("solve") != 0) {
      return Optional.empty();
    }
    SolveCommand command = new SolveCommand();
    command.flags = flags;
    List<String> rest = flags.rest.subList(1, flags.rest.size());
    for (Dialect dialect : Dialect.values()) {
      if (rest.size() > 1
          && rest.get(0).equals("--dialect")
          && rest.get(1).equalsIgnoreCase(dialect.name())) {
        command.dialect = dialect;
        rest = rest.subList(2, rest.size());
        break;
      }
    }
    if (rest.size() > 1 && rest.get(0).equals("--solver") && !rest.get(1).startsWith("-")) {
      command.solver = rest.get(1);
      rest = rest.subList(2, rest.size());
    }
    if (rest.size() > 1 || rest.stream().anyMatch(value -> value.startsWith("-"))) {
      return Optional.empty();
    }
    try {
      rest.forEach(file -> command.script.setFile(Path.of(file)));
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
        out.println(flags.versionLine(dialect.version(context)));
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
      return flags.endLate(responses);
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
          decline(option, context, responses);
        }
      }
      boolean clean;
      if (Format.isSystem(script.name()) || systems.isRequested()) {
        clean = runSystem(in, interpreter, () -> context.newProverEnvironment(options), responses);
      } else if (script.isRegularFile()) {
        try (ReadAhead commands = new ReadAhead(open(in))) {
          clean = interpreter.run(commands);
        }
      } else {
        clean = interpreter.run(open(responses.flushingBefore(in)));
      }
      if (flags.statistics) {
        flags.showStatistics(interpreter.statistics(), responses);
      }
      if (flags.modelAtExit) {
        interpreter.model().ifPresent(responses::reply);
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

  private CommandSource open(InputStream in) {
    return dialect.open(script.format(), in, script.name(), flags.options);
  }

  /**
   * A client cannot know that another solver answers, so a flag that is right for its own does not
   * end the run.
   */
  private void decline(SetOption option, SolverContext context, ResponseWriter responses) {
    String name = option.keyword().substring(1);
    if (!dialect.isSpokenBy(context)) {
      try (SolverContext own =
              SolverContextFactory.createSolverContext(dialect.solver().orElseThrow());
          Interpreter trial = new Interpreter(own, ProverOptions.defaults(), dialect, responses)) {
        if (trial.setOption(option)) {
          responses.warn(
              context.getSolverName() + " has no option " + name + ", so it is not in force");
          return;
        }
      }
    }
    throw new InvalidArgumentException("the option " + name + " is not supported with this value");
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
    if (script.format() == Format.BTOR2 && systems.isScript(system)) {
      return interpreter.run(new ListSource(() -> Btor2Reader.script(system), script.name()));
    }
    try (ProverEnvironment prover = provers.get()) {
      systems.run(system, prover, timeout != null, responses);
      return true;
    }
  }
}
