package org.concordsmt.core.interpreter;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckOptions;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Command;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.core.formula.term.Term;
import org.jspecify.annotations.Nullable;

/** What a script has built so far, and the prover that holds its assertions. */
final class ScriptState implements AutoCloseable {
  final ScriptSettings settings;
  final ScriptOptions options;
  final StandardDialect dialect;
  final ScriptStack stack;
  final LastResult last;
  private final SolverContext context;
  private final Interpreter.Listener listener;
  private @Nullable ProverEnvironment prover;
  private @Nullable ProverOptions openedWith;

  ScriptState(
      SolverContext context,
      ProverOptions options,
      Dialect dialect,
      Interpreter.Listener listener) {
    this.context = context;
    this.listener = listener;
    this.last = new LastResult(this::prover, listener::warn);
    this.settings = new ScriptSettings(context, options, dialect, listener, last::forget);
    this.options = settings.options;
    this.dialect = settings.dialect;
    this.stack = new ScriptStack(settings.options);
  }

  SolverContext context() {
    return context;
  }

  boolean wantsQueries() {
    return listener.wantsQueries();
  }

  Optional<Consumer<String>> progress() {
    return listener.progress();
  }

  void warn(String message) {
    listener.warn(message);
  }

  /**
   * Returns the prover for a question: the one that has the last result, or else one with the
   * current options. The stack moves only here, so a run of options costs one move at most.
   */
  ProverEnvironment prover() {
    if (!settings.proverOptions().equals(openedWith) && last.result().isEmpty()) {
      reopen();
    }
    return holder();
  }

  /** Returns the prover for a change of the stack, for which its options do not matter. */
  private ProverEnvironment holder() {
    return prover == null ? reopen() : prover;
  }

  private ProverEnvironment reopen() {
    ProverEnvironment next = newProver();
    try {
      for (int level = 0; level <= stack.depth(); level++) {
        if (level > 0) {
          next.push();
        }
        stack.assertionsAt(level).forEach(assertion -> add(next, assertion));
      }
    } catch (SolverException e) {
      next.close();
      throw e;
    }
    close();
    prover = next;
    openedWith = settings.proverOptions();
    return next;
  }

  /** Opens a further prover, which the caller closes. */
  ProverEnvironment newProver() {
    return context.newProverEnvironment(settings.proverOptions());
  }

  /**
   * Returns the prover, for a question whose answer would be wrong if an assertion were missing.
   */
  ProverEnvironment completeProver() {
    if (stack.isIncomplete()) {
      throw new SolverStateException(
          "an earlier assertion failed, so there is no answer until it is popped");
    }
    return prover();
  }

  /** Returns a service under the time limit, if there is one. */
  <S> S limited(S service, BiFunction<S, Duration, S> withTimeLimit) {
    return settings.timeLimit().map(limit -> withTimeLimit.apply(service, limit)).orElse(service);
  }

  private static void add(ProverEnvironment target, Command.Assert assertion) {
    assertion
        .label()
        .ifPresentOrElse(
            label -> target.addConstraint(assertion.formula(), label),
            () -> target.addConstraint(assertion.formula()));
  }

  void assertFormula(Command.Assert written) {
    Command.Assert assertion =
        Term.of(written.formula()).hasBoundVariable()
            ? Pools.resolve(written, stack.kept(ScriptCommand.DECLARE_POOL))
            : written;
    add(holder(), assertion);
    last.forget();
    stack.keep(new Call(assertion, List.of()));
  }

  /** Checks the stack, and records no result. */
  CheckResult search(List<BooleanFormula> assumed, CheckOptions how) {
    CheckResult result = prover().check(assumed, how);
    last.count(result, how.resourceLimit().isPresent() && settings.countsResources());
    return result;
  }

  void push(int count) {
    for (int i = 0; i < count; i++) {
      last.forget();
      holder().push();
      stack.push();
    }
  }

  void pop(int count) {
    for (int i = 0; i < count; i++) {
      last.forget();
      holder().pop();
      stack.pop();
    }
  }

  void resetAssertions() {
    last.forget();
    holder().reset();
    if (dialect.hasLastingState()) {
      stack.dropConstraints();
      IntStream.range(0, stack.depth()).forEach(level -> holder().push());
    } else {
      stack.clear(true);
    }
  }

  /** Goes back to the state at the start. */
  void reset() {
    close();
    prover = null;
    settings.reset();
    stack.clear(false);
    last.reset();
  }

  @Override
  public void close() {
    last.forget();
    if (prover != null) {
      prover.close();
    }
  }
}
