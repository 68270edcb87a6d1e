package org.concordsmt.core.interpreter;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Command;
import org.concordsmt.api.ParseException;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.interpreter.Handler.Role;
import org.concordsmt.core.text.smtlib.read.CommandSource;

/**
 * Runs commands as an SMT-LIB solver does, and goes on after an error. While an assertion that
 * failed is missing from the stack, {@code sat} is reported as {@code unknown}.
 */
public final class Interpreter implements AutoCloseable {
  /** Takes the responses and events of a run. An exception from one of its methods ends the run. */
  public interface Listener {
    /** Takes a response, without a final line break. */
    default void reply(String response) {}

    /** Takes an error that the dialect does not put among the responses. */
    default void complain(String message) {}

    /**
     * Takes the answer of a check with the {@code :status} before it, while the prover has its
     * model.
     */
    default void checked(CheckResult result, Optional<Verdict> status, ProverEnvironment prover) {}

    /**
     * Takes the answer of a check whose evidence Concord has confirmed, and of which the prover has
     * no model.
     */
    default void confirmed(CheckResult result, Optional<Verdict> status) {}

    /** Takes the cause of an error response. The name is empty if the text was no command. */
    default void failed(String commandName, SolverException failure) {}

    /**
     * Takes the news that a setting of the script could not be obeyed, though its command succeeds.
     */
    default void warn(String message) {}

    /**
     * Returns who is to hear of each step of an optimisation, as the objective's name and the
     * interval that holds its optimum.
     */
    default Optional<Consumer<String>> progress() {
      return Optional.empty();
    }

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

  /** The response to a command that has nothing else to say, if the script asks for one. */
  public static final String SUCCESS = "success";

  private final Listener listener;
  private final ScriptState state;

  /** Prepares a run; the prover is opened when it is first needed. */
  public Interpreter(SolverContext context, ProverOptions options, Listener listener) {
    this(context, options, Dialect.STANDARD, listener);
  }

  /** Prepares a run that replies in a dialect. */
  public Interpreter(
      SolverContext context, ProverOptions options, Dialect dialect, Listener listener) {
    this.listener = listener;
    this.state = new ScriptState(context, options, dialect, listener);
  }

  /** Sets an option as a script would, but without a reply. Tells whether it is taken. */
  public boolean setOption(Command.SetOption option) {
    return state.settings.setOption(option);
  }

  /** Runs commands up to their end or {@code exit}, and tells whether none of them failed. */
  public boolean run(CommandSource source) {
    boolean clean = true;
    while (true) {
      Optional<Command> next;
      try {
        next = source.next();
      } catch (ParseException e) {
        fail(source.commandName(), e, e.source() + ":" + e.line() + ":" + e.column(), e.reason());
        if (state.dialect.endsAfterErrorIn(Role.ACTION)) {
          return false;
        }
        clean = false;
        continue;
      }
      if (next.isEmpty()) {
        return clean;
      }
      Call call = new Call(next.get(), source.spellings(), source.tactic());
      boolean done = step(call, source);
      clean &= done;
      if (call.row() == ScriptCommand.EXIT
          || (!done && state.dialect.endsAfterErrorIn(call.row().handler.role()))) {
        return clean;
      }
    }
  }

  /**
   * Returns the model of the last check, if that answered {@code sat} and the stack is unchanged.
   */
  public Optional<String> model() {
    return state
        .last
        .result()
        .filter(CheckResult::isSat)
        .map(sat -> StandardCommands.print(state, state.last.model()));
  }

  /** Returns the response to {@code (get-info :all-statistics)}. */
  public String statistics() {
    return state.dialect.statistics(StandardCommands.figures(state));
  }

  private boolean step(Call call, CommandSource source) {
    ScriptCommand row = call.row();
    Role role = row.handler.role();
    // A reset turns the option off, but is acknowledged itself.
    boolean lastAcknowledgement = row == ScriptCommand.RESET && printsSuccess();
    Optional<String> response;
    try {
      response =
          role == Role.QUERY && !listener.wantsQueries()
              ? Optional.empty()
              : row.handler.body().apply(state, call);
    } catch (SolverException e) {
      fail(call.name(), e, source.place(), String.valueOf(e.getMessage()));
      return false;
    }
    if (response.isPresent()) {
      listener.reply(response.get());
    } else if (lastAcknowledgement || printsSuccess()) {
      listener.reply(SUCCESS);
    }
    if (role == Role.CHECK && state.last.hasEvidence()) {
      listener.confirmed(state.last.result().orElseThrow(), state.last.takeExpected());
    } else if (role == Role.CHECK) {
      listener.checked(
          state.last.result().orElseThrow(), state.last.takeExpected(), state.prover());
    }
    return true;
  }

  private boolean printsSuccess() {
    return state.options.isOn(":print-success");
  }

  private void fail(String commandName, SolverException failure, String place, String message) {
    Role role = ScriptCommand.named(commandName).handler.role();
    if (role == Role.CONSTRAINT) {
      state.stack.markIncomplete();
      state.last.forget();
    } else if (role == Role.CHECK) {
      state.last.forget();
      state.last.expect(Optional.empty());
    }
    state.dialect.report(place, message, listener);
    listener.failed(commandName, failure);
  }

  /** Closes the prover; the context stays open. */
  @Override
  public void close() {
    state.close();
  }
}
