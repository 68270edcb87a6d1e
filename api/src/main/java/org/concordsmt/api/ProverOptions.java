package org.concordsmt.api;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The settings of one prover. Options are immutable: each {@code with} method returns a copy. */
public final class ProverOptions {
  private static final ProverOptions DEFAULTS = new ProverOptions();

  private @Nullable String logic;
  private OptionalLong seed = OptionalLong.empty();
  private ImmutableMap<String, String> nativeOptions = ImmutableMap.of();
  private @Nullable Duration timeLimit;
  private OptionalLong resourceLimit = OptionalLong.empty();
  private @Nullable BooleanSupplier termination;
  private ImmutableList<Sort<?>> heap = ImmutableList.of();
  private @Nullable Appendable trace;
  private boolean reuse = true;
  private boolean workarounds = true;
  private boolean modelValidation;
  private boolean incremental;
  private boolean unsatCores;

  private ProverOptions() {}

  /** Returns the options with no limit, reuse on, and the logic chosen from the formulas. */
  public static ProverOptions defaults() {
    return DEFAULTS;
  }

  private ProverOptions with(Consumer<ProverOptions> change) {
    ProverOptions copy = new ProverOptions();
    copy.logic = logic;
    copy.seed = seed;
    copy.nativeOptions = nativeOptions;
    copy.timeLimit = timeLimit;
    copy.resourceLimit = resourceLimit;
    copy.termination = termination;
    copy.heap = heap;
    copy.trace = trace;
    copy.reuse = reuse;
    copy.workarounds = workarounds;
    copy.modelValidation = modelValidation;
    copy.incremental = incremental;
    copy.unsatCores = unsatCores;
    change.accept(copy);
    return copy;
  }

  /**
   * Names the logic to give the solver: one of SMT-LIB, or one of the solver's own, such as {@code
   * HORN}. If the formulas go beyond it, or the solver does not know it, Concord gives a logic that
   * covers them instead. {@link Diagnostics#getLogic()} tells which.
   *
   * @throws InvalidArgumentException if the name does not have the form of a logic's
   */
  public ProverOptions withLogic(String logic) {
    if (!logic.matches("[A-Za-z][A-Za-z0-9_]*")) {
      throw new InvalidArgumentException(
          "'" + logic + "' is not the name of a logic, such as QF_BV or ALL");
    }
    return with(copy -> copy.logic = logic);
  }

  /** Sets the seed of the solver's random choices. */
  public ProverOptions withSeed(long seed) {
    return with(copy -> copy.seed = OptionalLong.of(seed));
  }

  /**
   * Sets an option under the solver's own name for it. A wrong name or value is refused when the
   * prover is opened. In a combination of solvers it goes to the members that know it.
   */
  public ProverOptions withOption(String name, String value) {
    return with(
        copy ->
            copy.nativeOptions =
                ImmutableMap.<String, String>builder()
                    .putAll(nativeOptions)
                    .put(name, value)
                    .buildKeepingLast());
  }

  /**
   * Sets the time limit of each call that searches and has no limit of its own.
   *
   * @throws InvalidArgumentException if the limit is negative
   */
  public ProverOptions withTimeLimit(Duration limit) {
    if (limit.isNegative()) {
      throw new InvalidArgumentException("a time limit cannot be negative: " + limit);
    }
    return with(copy -> copy.timeLimit = limit);
  }

  /**
   * Sets the resource limit of each check that has none of its own; see {@link
   * CheckOptions#withResourceLimit}. A solver that does not count refuses it when the prover is
   * opened. It bounds the checks that a service makes, but not a solver's own services.
   *
   * @throws InvalidArgumentException unless the limit is positive
   */
  public ProverOptions withResourceLimit(long limit) {
    return with(copy -> copy.resourceLimit = CheckOptions.resourceLimitOf(limit));
  }

  /**
   * Sets a callback that is polled about every 10 ms during a search, and cancels it by answering
   * true. It must be quick and thread-safe. An exception from it ends the call.
   */
  public ProverOptions withTermination(BooleanSupplier shouldStop) {
    Objects.requireNonNull(shouldStop, "shouldStop");
    return with(copy -> copy.termination = shouldStop);
  }

  /** Declares the heap of separation logic. Without this, its sorts are read off the formulas. */
  public ProverOptions withHeap(Sort<?> location, Sort<?> data) {
    return with(copy -> copy.heap = ImmutableList.of(location, data));
  }

  /**
   * Writes all that the prover is asked as an SMT-LIB script, each check before it starts. The
   * output is flushed after each command if it can be, and is never closed. If it fails, the call
   * throws a {@link SolverException}; a change of the stack has then taken effect all the same.
   */
  public ProverOptions withTrace(Appendable output) {
    Objects.requireNonNull(output, "output");
    return with(copy -> copy.trace = output);
  }

  /**
   * Turns reuse on or off. With it, a check may be answered from earlier models. Without it, every
   * verdict is the solver's.
   */
  public ProverOptions withReuse(boolean reuse) {
    return with(copy -> copy.reuse = reuse);
  }

  /**
   * Turns on or off all that keeps a solver's known defects from you: rewritings, options, and the
   * validation of {@code sat} outside the theories in which it is trusted. Turn it off only to test
   * the solver.
   */
  public ProverOptions withWorkarounds(boolean workarounds) {
    return with(copy -> copy.workarounds = workarounds);
  }

  /**
   * Has the model of every {@code sat} judged by the Java evaluator. A check whose model breaks an
   * assertion then throws a {@link CrossCheckException}.
   */
  public ProverOptions withModelValidation(boolean validate) {
    return with(copy -> copy.modelValidation = validate);
  }

  /**
   * Says that a series of checks will come, so that the first already gets an incremental solver. A
   * prover that has pushed or checked before is treated so anyway. It changes no answer's meaning.
   */
  public ProverOptions withIncremental(boolean incremental) {
    return with(copy -> copy.incremental = incremental);
  }

  /**
   * Says that failed assumptions or the names of a core will be asked for, so that checks track
   * them from the start. Cores need no option, but without it the first one takes a second search.
   */
  public ProverOptions withUnsatCores(boolean unsatCores) {
    return with(copy -> copy.unsatCores = unsatCores);
  }

  /** Tells whether a series of checks was announced. */
  public boolean incremental() {
    return incremental;
  }

  /** Tells whether requests for cores were announced. */
  public boolean unsatCores() {
    return unsatCores;
  }

  /** Returns the logic that was named. */
  public Optional<String> logic() {
    return Optional.ofNullable(logic);
  }

  /** Returns the seed that was set. */
  public OptionalLong seed() {
    return seed;
  }

  /** Returns the solver's own options, in the order in which they were first set. */
  public Map<String, String> nativeOptions() {
    return nativeOptions;
  }

  /** Returns the time limit of each call. */
  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(timeLimit);
  }

  /** Returns the resource limit of each check. */
  public OptionalLong resourceLimit() {
    return resourceLimit;
  }

  /** Returns the termination callback. */
  public Optional<BooleanSupplier> termination() {
    return Optional.ofNullable(termination);
  }

  /** Returns the declared sorts of locations and of data, or an empty list. */
  public List<Sort<?>> heap() {
    return heap;
  }

  /** Returns where the trace goes. */
  public Optional<Appendable> trace() {
    return Optional.ofNullable(trace);
  }

  /** Tells whether known solver bugs are worked around. */
  public boolean workarounds() {
    return workarounds;
  }

  /** Tells whether reuse is on. */
  public boolean reuse() {
    return reuse;
  }

  /** Tells whether the model of every {@code sat} is validated. */
  public boolean modelValidation() {
    return modelValidation;
  }
}
