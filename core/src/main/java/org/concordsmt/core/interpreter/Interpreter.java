package org.concordsmt.core.interpreter;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Command;
import org.concordsmt.api.CrossCheckException;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.ParseException;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.smtlib.print.Printer;
import org.concordsmt.core.smtlib.read.CommandSource;

/**
 * Runs commands as an SMT-LIB solver does, and goes on after an error. While an assertion that
 * failed is missing from the stack, {@code sat} is reported as {@code unknown}.
 */
public final class Interpreter implements AutoCloseable {
  /** Takes the responses and events of a run. An exception from one of its methods ends the run. */
  public interface Listener {
    /** Takes a response, without a final line break. */
    default void reply(String response) {}

    /**
     * Takes the answer of a check with the {@code :status} before it, while the prover has its
     * model.
     */
    default void checked(CheckResult result, Optional<Verdict> status, ProverEnvironment prover) {}

    /** Takes the cause of an error response. The name is empty if the text was no command. */
    default void failed(String commandName, SolverException failure) {}

    /** Returns the limit for the search that is about to start. */
    default Optional<Duration> timeLimit() {
      return Optional.empty();
    }

    /**
     * Tells whether to run the commands that only ask something, such as {@code get-model}, and to
     * optimise.
     */
    default boolean wantsQueries() {
      return true;
    }
  }

  /** The commands whose failure leaves the stack weaker than the script means it to be. */
  private static final Pattern CONSTRAINING =
      Pattern.compile("assert|include|(.*-)?(constraint|assume)");

  private final SolverContext context;
  private final ProverOptions options;
  private final Listener listener;
  private Workspace workspace;
  private Optional<Verdict> status = Optional.empty();

  /** Prepares a run; the prover is opened when it is first needed. */
  public Interpreter(SolverContext context, ProverOptions options, Listener listener) {
    this.context = context;
    this.options = options;
    this.listener = listener;
    this.workspace = new Workspace(context, options, listener::timeLimit);
  }

  /** Runs commands up to their end or {@code exit}, and tells whether none of them failed. */
  public boolean run(CommandSource source) {
    boolean clean = true;
    while (true) {
      Optional<Command> next;
      try {
        next = source.next();
      } catch (ParseException e) {
        fail(source.commandName(), e, String.valueOf(e.getMessage()));
        clean = false;
        continue;
      }
      if (next.isEmpty()) {
        return clean;
      }
      clean &= step(next.get(), source);
      if (next.get().name().equals("exit")) {
        return clean;
      }
    }
  }

  private boolean step(Command command, CommandSource source) {
    boolean acknowledged = workspace.settings.isOn(":print-success");
    Optional<String> response;
    try {
      response = execute(command, source.spellings());
    } catch (SolverException e) {
      fail(command.name(), e, source.place() + ": " + e.getMessage());
      return false;
    }
    if (response.isPresent()) {
      listener.reply(response.get());
    } else if (command instanceof Command.Reset
        ? acknowledged
        : workspace.settings.isOn(":print-success")) {
      listener.reply("success");
    }
    if (command instanceof Command.CheckSat) {
      Optional<Verdict> expected = status;
      status = Optional.empty();
      listener.checked(workspace.lastResult().orElseThrow(), expected, workspace.prover());
    }
    return true;
  }

  private void fail(String commandName, SolverException failure, String message) {
    if (CONSTRAINING.matcher(commandName).matches()) {
      workspace.markIncomplete();
    } else if (commandName.startsWith("check-sat")) {
      workspace.forgetResult();
      status = Optional.empty();
    }
    listener.reply(Responses.error(message));
    listener.failed(commandName, failure);
  }

  /** Returns the response, or empty where that is {@code success}. */
  private Optional<String> execute(Command command, List<String> spellings) {
    if (command instanceof Command.Assert assertion) {
      workspace.assertFormula(assertion);
    } else if (command instanceof Command.CheckSat check) {
      workspace.setAssumptions(check.assumptions(), spellings);
      return Optional.of(check(check.assumptions()).verdict().toString());
    } else if (command instanceof Command.Push push) {
      workspace.push(push.levels());
    } else if (command instanceof Command.Pop pop) {
      workspace.pop(pop.levels());
    } else if (command instanceof Command.Reset reset) {
      reset(reset.everything());
    } else if (command instanceof Command.SetOption option) {
      return setOption(option) ? Optional.empty() : Optional.of(Responses.UNSUPPORTED);
    } else if (command instanceof Command.SetInfo info) {
      noteStatus(info);
    } else if (command instanceof Command.Other other) {
      return call(new Call(other, spellings));
    } else {
      // The logic is not passed on: the prover picks the smallest that covers the formulas.
      workspace.keep(command);
    }
    return Optional.empty();
  }

  private Optional<String> call(Call call) {
    switch (call.name()) {
      case "declare-heap" ->
          workspace.reconfigure(
              current -> current.withHeap(call.group(0).sort(0), call.group(0).sort(1)));
      case "declare-pool" -> workspace.keep(call);
      case "minimize", "maximize", "assert-soft" -> new Optimization(workspace).add(call);
      case "declare-var", "synth-fun", "synth-inv", "assume", "constraint", "inv-constraint" ->
          new Synthesis(workspace).add(call);
      case "block-model", "block-model-values" -> new Reasoning(workspace).block(call);
      case "exit", "set-feature" -> {}
      default -> {
        return listener.wantsQueries()
            ? Optional.of(
                new Queries(workspace)
                    .answer(call)
                    .or(() -> new Reasoning(workspace).answer(call))
                    .orElse(Responses.UNSUPPORTED))
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  private CheckResult check(List<BooleanFormula> assumptions) {
    CheckResult result;
    try {
      result = workspace.search(assumptions);
    } catch (SolverException e) {
      if (!workspace.hasSolverOptions() || e instanceof CrossCheckException) {
        throw e;
      }
      // Options that were written for another solver, or another version, must not cost the answer.
      workspace.dropSolverOptions();
      result = workspace.search(assumptions);
    }
    if (result.isSat() && workspace.isIncomplete()) {
      result = CheckResult.unknown(UnknownReason.INCOMPLETE, "an earlier assertion failed");
    }
    workspace.setResult(result);
    if (result.isSat() && listener.wantsQueries()) {
      new Optimization(workspace).improve(assumptions);
    }
    return workspace.lastResult().orElseThrow();
  }

  private void reset(boolean everything) {
    if (everything) {
      workspace.close();
      workspace = new Workspace(context, options, listener::timeLimit);
      status = Optional.empty();
    } else {
      workspace.resetAssertions();
    }
  }

  private void noteStatus(Command.SetInfo info) {
    if (info.keyword().equals(":status")) {
      String word = info.value().map(Printer::expression).orElse("").replace("\"", "");
      status =
          Stream.of(Verdict.SAT, Verdict.UNSAT)
              .filter(verdict -> verdict.toString().equals(word))
              .findFirst();
    }
  }

  /** Tells whether the option is Concord's own, or one that the solver takes. */
  private boolean setOption(Command.SetOption option) {
    boolean own = Settings.isOwn(option);
    if (own && option.keyword().equals(":random-seed")) {
      workspace.reconfigure(
          current -> current.withSeed(Long.parseLong(Printer.expression(option.value()))));
    }
    boolean taken =
        own
            || Settings.forwardedValue(option)
                .filter(value -> forward(option.keyword().substring(1), value))
                .isPresent();
    if (taken) {
      workspace.settings.set(option);
    }
    return taken;
  }

  private boolean forward(String name, String value) {
    try {
      workspace.reconfigure(current -> current.withOption(name, value));
      return true;
    } catch (InvalidArgumentException | UnsupportedFeatureException refused) {
      return false;
    }
  }

  /** Closes the prover; the context stays open. */
  @Override
  public void close() {
    workspace.close();
  }
}
