package org.concordsmt.api;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * A stack of assertions, and the questions that can be asked about it.
 *
 * <p>A prover may move between threads, but serves one call at a time: a second one gets a {@link
 * SolverStateException}, as does any call after {@link #close()}. Only {@link #interrupt()}, {@link
 * #close()}, {@link #getCounters()} and the methods that return a service may come at any moment. A
 * call that is refused changes nothing. An error of the solver's own, or a trace that cannot be
 * written, is a plain {@link SolverException}.
 *
 * <p>Models and cores need no option. They are to be asked for after the check and before the stack
 * changes.
 */
public interface ProverEnvironment extends AutoCloseable {
  /**
   * Asserts a formula on the current level.
   *
   * @throws UnsupportedFeatureException if the solver cannot take it
   * @throws InvalidArgumentException if it has a bound variable outside its binder, or a symbol or
   *     sort that shares its name with a different one on the stack
   * @throws LimitExceededException if it is too deep or too large for the solver
   * @throws SortMismatchException if its heap has other sorts than that of the assertions
   */
  void addConstraint(BooleanFormula constraint);

  /**
   * Asserts a formula under a name for {@link #getUnsatCoreNames()}. The name is a label, not a
   * symbol, and must differ from those of the other assertions on the stack.
   *
   * @throws UnsupportedFeatureException if the solver cannot take it
   * @throws InvalidArgumentException if the name is taken, or the formula has a bound variable
   *     outside its binder, or a symbol or sort that shares its name with a different one on the
   *     stack
   * @throws LimitExceededException if it is too deep or too large for the solver
   * @throws SortMismatchException if its heap has other sorts than that of the assertions
   */
  void addConstraint(BooleanFormula constraint, String name);

  /** Opens a level. */
  void push();

  /**
   * Opens so many levels. With zero, nothing changes, and the last check stays.
   *
   * @throws InvalidArgumentException if the number is negative
   * @throws LimitExceededException if it is above a million
   */
  default void push(int levels) {
    requireLevels(levels);
    if (levels > 1_000_000) {
      throw new LimitExceededException("one call opens at most 1000000 levels, not " + levels);
    }
    for (int left = levels; left > 0; left--) {
      push();
    }
  }

  /**
   * Drops the newest level with its assertions.
   *
   * @throws SolverStateException if no level is open
   */
  void pop();

  /**
   * Drops so many of the newest levels. With zero, nothing changes, and the last check stays.
   *
   * @throws InvalidArgumentException if the number is negative
   * @throws SolverStateException if fewer levels are open, of which none is dropped then
   */
  default void pop(int levels) {
    int open = size();
    if (levels > open) {
      throw new SolverStateException("cannot pop " + levels + " levels, with " + open + " open");
    }
    requireLevels(levels);
    for (int left = levels; left > 0; left--) {
      pop();
    }
  }

  private static void requireLevels(int levels) {
    if (levels < 0) {
      throw new InvalidArgumentException("a number of levels cannot be negative: " + levels);
    }
  }

  /** Returns the number of open levels; 0 for a new prover. */
  int size();

  /** Drops all levels and assertions. The options stay. */
  void reset();

  /** Returns the assertions of all levels, oldest first. */
  List<BooleanFormula> getAssertions();

  /**
   * Opens another prover on the same context, with the same options, levels and named assertions.
   * From then on the two are independent, and each has to be closed. The new one has no last check,
   * writes no trace, and starts its own solver when it first needs one. Forking takes constant time
   * and memory.
   */
  default ProverEnvironment fork() {
    throw new UnsupportedFeatureException("this prover cannot be forked");
  }

  /**
   * Checks the assertions, within the time limit of the options if they have one.
   *
   * @throws UnsupportedFeatureException if the solver refuses the query
   * @throws SortMismatchException if the assertions' heap has other sorts than {@link
   *     ProverOptions#withHeap} declares
   * @throws LimitExceededException if a formula is too deep or too large for the solver, or too
   *     many cancelled searches have not stopped
   * @throws CrossCheckException if solvers disagree, or a validated model breaks an assertion
   * @throws SolverUnavailableException if the solver cannot be started
   */
  default CheckResult check() {
    return check(List.of());
  }

  /**
   * Checks the assertions within a time limit, which replaces that of the options.
   *
   * @throws InvalidArgumentException if the limit is negative
   * @throws UnsupportedFeatureException if the solver refuses the query
   * @throws SortMismatchException if the assertions' heap has other sorts than {@link
   *     ProverOptions#withHeap} declares
   * @throws LimitExceededException if a formula is too deep or too large for the solver, or too
   *     many cancelled searches have not stopped
   * @throws CrossCheckException if solvers disagree, or a validated model breaks an assertion
   * @throws SolverUnavailableException if the solver cannot be started
   */
  default CheckResult check(Duration limit) {
    return check(List.of(), limit);
  }

  /**
   * Checks the assertions together with any formulas, which hold for this check alone.
   *
   * @throws UnsupportedFeatureException if the solver cannot take an assumption, or refuses the
   *     query
   * @throws InvalidArgumentException if an assumption has a bound variable outside its binder, or a
   *     name that clashes
   * @throws SortMismatchException if the formulas and {@link ProverOptions#withHeap} do not agree
   *     on the sorts of the heap
   * @throws LimitExceededException if a formula is too deep or too large for the solver, or too
   *     many cancelled searches have not stopped
   * @throws CrossCheckException if solvers disagree, or a validated model breaks an assertion
   * @throws SolverUnavailableException if the solver cannot be started
   */
  CheckResult check(Collection<? extends BooleanFormula> assumptions);

  /**
   * Checks the assertions together with assumptions, within a time limit.
   *
   * <p>When the limit passes, {@link #interrupt()} is called, the calling thread is interrupted
   * (its flag stays set) or the termination callback says so, the result is {@code unknown} at
   * once, whatever the solver is doing, and the prover stays usable. A limit of zero has already
   * passed.
   *
   * @throws InvalidArgumentException if the limit is negative, or an assumption has a bound
   *     variable outside its binder or a name that clashes
   * @throws UnsupportedFeatureException if the solver cannot take an assumption, or refuses the
   *     query
   * @throws SortMismatchException if the formulas and {@link ProverOptions#withHeap} do not agree
   *     on the sorts of the heap
   * @throws LimitExceededException if a formula is too deep or too large for the solver, or too
   *     many cancelled searches have not stopped
   * @throws CrossCheckException if solvers disagree, or a validated model breaks an assertion
   * @throws SolverUnavailableException if the solver cannot be started
   */
  CheckResult check(Collection<? extends BooleanFormula> assumptions, Duration limit);

  /**
   * Checks the assertions under options for this check alone.
   *
   * @throws UnsupportedFeatureException if the solver does not count resources or has no tactics,
   *     and the options need that, or if it refuses the query
   * @throws InvalidArgumentException if the solver does not know the tactic
   * @throws SortMismatchException if the assertions' heap has other sorts than {@link
   *     ProverOptions#withHeap} declares
   * @throws LimitExceededException if a formula is too deep or too large for the solver, or too
   *     many cancelled searches have not stopped
   * @throws CrossCheckException if solvers disagree, or a validated model breaks an assertion
   * @throws SolverUnavailableException if the solver cannot be started
   */
  default CheckResult check(CheckOptions options) {
    return check(List.of(), options);
  }

  /**
   * Checks the assertions together with assumptions, under options for this check alone. Otherwise
   * as {@link #check(Collection, Duration)}.
   *
   * @throws UnsupportedFeatureException if the solver cannot take an assumption or refuses the
   *     query, or if it does not count resources or has no tactics, and the options need that
   * @throws InvalidArgumentException if the solver does not know the tactic, or an assumption has a
   *     bound variable outside its binder or a name that clashes
   * @throws SortMismatchException if the formulas and {@link ProverOptions#withHeap} do not agree
   *     on the sorts of the heap
   * @throws LimitExceededException if a formula is too deep or too large for the solver, or too
   *     many cancelled searches have not stopped
   * @throws CrossCheckException if solvers disagree, or a validated model breaks an assertion
   * @throws SolverUnavailableException if the solver cannot be started
   */
  default CheckResult check(
      Collection<? extends BooleanFormula> assumptions, CheckOptions options) {
    if (options.steersTheSearch()) {
      throw new UnsupportedFeatureException("this prover takes no resource limit and no tactic");
    }
    return options
        .timeLimit()
        .map(limit -> check(assumptions, limit))
        .orElseGet(() -> check(assumptions));
  }

  /** Starts a check without assumptions; see {@link #checkAsync(Collection, Duration)}. */
  default CompletableFuture<CheckResult> checkAsync() {
    return checkAsync(List.of());
  }

  /**
   * Starts a check without assumptions; see {@link #checkAsync(Collection, Duration)}.
   *
   * @throws InvalidArgumentException if the limit is negative
   */
  default CompletableFuture<CheckResult> checkAsync(Duration limit) {
    return checkAsync(List.of(), limit);
  }

  /**
   * Starts a check within the options' time limit; see {@link #checkAsync(Collection, Duration)}.
   *
   * @throws UnsupportedFeatureException if the solver cannot take an assumption
   * @throws InvalidArgumentException if an assumption has a bound variable outside its binder, or a
   *     name that clashes
   * @throws SortMismatchException if an assumption's heap has other sorts than that of the other
   *     formulas
   * @throws LimitExceededException if an assumption is too deep or too large for the solver
   */
  CompletableFuture<CheckResult> checkAsync(Collection<? extends BooleanFormula> assumptions);

  /**
   * Starts a check on another thread. The prover is busy until the future is done. Cancelling this
   * future (not one derived from it) stops the solver. Bad arguments are refused at once; whatever
   * else {@link #check(Collection, Duration)} throws fails the future.
   *
   * @throws UnsupportedFeatureException if the solver cannot take an assumption
   * @throws InvalidArgumentException if the limit is negative, or an assumption has a bound
   *     variable outside its binder or a name that clashes
   * @throws SortMismatchException if an assumption's heap has other sorts than that of the other
   *     formulas
   * @throws LimitExceededException if an assumption is too deep or too large for the solver
   */
  CompletableFuture<CheckResult> checkAsync(
      Collection<? extends BooleanFormula> assumptions, Duration limit);

  /**
   * Checks the assertions, and tells whether they are unsatisfiable.
   *
   * @throws UnknownResultException if the answer is {@code unknown}
   * @throws UnsupportedFeatureException if the solver refuses the query
   * @throws SortMismatchException if the assertions' heap has other sorts than {@link
   *     ProverOptions#withHeap} declares
   * @throws LimitExceededException if a formula is too deep or too large for the solver, or too
   *     many cancelled searches have not stopped
   * @throws CrossCheckException if solvers disagree, or a validated model breaks an assertion
   * @throws SolverUnavailableException if the solver cannot be started
   */
  default boolean isUnsat() {
    return isUnsat(List.of());
  }

  /**
   * Checks under assumptions, and tells whether the answer is {@code unsat}.
   *
   * @throws UnknownResultException if it is {@code unknown}
   * @throws UnsupportedFeatureException if the solver cannot take an assumption, or refuses the
   *     query
   * @throws InvalidArgumentException if an assumption has a bound variable outside its binder, or a
   *     name that clashes
   * @throws SortMismatchException if the formulas and {@link ProverOptions#withHeap} do not agree
   *     on the sorts of the heap
   * @throws LimitExceededException if a formula is too deep or too large for the solver, or too
   *     many cancelled searches have not stopped
   * @throws CrossCheckException if solvers disagree, or a validated model breaks an assertion
   * @throws SolverUnavailableException if the solver cannot be started
   */
  default boolean isUnsat(Collection<? extends BooleanFormula> assumptions) {
    CheckResult result = check(assumptions);
    if (result.isUnknown()) {
      throw new UnknownResultException(result);
    }
    return result.isUnsat();
  }

  /**
   * Returns a model of the assertions and assumptions of the last check.
   *
   * @throws SolverStateException unless that check was {@code sat} and the stack is unchanged
   * @throws UnknownResultException if reading it is interrupted or passes the options' time limit
   * @throws UnsupportedFeatureException if the solver gives a value in a form that cannot be read
   */
  Model getModel();

  /**
   * Returns the assignment at which the solver gave up, after a check that answered {@code
   * unknown}. It usually satisfies the assertions without quantifiers, which is how a verifier
   * finds the goal that it could not prove. It is no proof of {@code sat}, and {@link
   * Model#isCandidate()} says so.
   *
   * @return empty if the solver has none, as after most limits and every cancel
   * @throws SolverStateException unless that check was {@code unknown} and the stack is unchanged
   * @throws UnknownResultException if reading it is interrupted or passes the options' time limit
   */
  default Optional<Model> getCandidateModel() {
    return Optional.empty();
  }

  /**
   * Returns the values of some terms in the model of the last check, in order. They are those that
   * {@code getModel().valueOf} gives, but only the symbols that the terms need are read from the
   * solver, which is much quicker where the model is large.
   *
   * @throws SolverStateException unless that check was {@code sat} and the stack is unchanged
   * @throws UnknownResultException if reading is interrupted or passes the options' time limit
   * @throws UnsupportedFeatureException if the evaluator cannot decide one of the terms
   * @throws InvalidArgumentException if a term has a bound variable outside its binder
   */
  default List<Value> getValues(List<? extends Formula> terms) {
    Model model = getModel();
    return terms.stream().map(model::valueOf).toList();
  }

  /**
   * Returns assertions, named or not, that are unsatisfiable together with the assumptions of the
   * last check, oldest first. The core need not be minimal. The first core takes another search,
   * and later ones come with their checks. If that is interrupted or outlasts the check's time
   * limit, the core is merely larger.
   *
   * @throws SolverStateException unless the last check was {@code unsat} and the stack is unchanged
   */
  List<BooleanFormula> getUnsatCore();

  /**
   * Returns the names of assertions that are unsatisfiable together with all unnamed assertions and
   * the assumptions, as SMT-LIB's {@code get-unsat-core} does. Otherwise as {@link
   * #getUnsatCore()}.
   *
   * @throws SolverStateException unless the last check was {@code unsat} and the stack is unchanged
   */
  List<String> getUnsatCoreNames();

  /**
   * Returns assumptions of the last check that are unsatisfiable together with the assertions, in
   * the order given. Otherwise as {@link #getUnsatCore()}.
   *
   * @throws SolverStateException unless the last check was {@code unsat} and the stack is unchanged
   */
  List<BooleanFormula> getUnsatAssumptions();

  /**
   * Returns Concord's own counts for this prover by name, such as {@code checks}, {@code
   * solver-checks} and {@code reused-models}. More names may be added.
   */
  Map<String, Long> getCounters();

  /** Returns the service that lists and blocks models. */
  Enumerator enumerator();

  /** Returns the service that finds minimal unsat cores. */
  CoreMinimizer coreMinimizer();

  /** Returns the service that finds the best models. */
  Optimizer optimizer();

  /** Returns the service that computes interpolants. */
  Interpolator interpolator();

  /** Returns the service that eliminates quantifiers. */
  QuantifierEliminator quantifierEliminator();

  /** Returns the service that runs the solver's own simplifier. */
  SolverSimplifier simplifier();

  /** Returns the service that checks an {@code unsat} without trusting the solver. */
  default Certifier certifier() {
    throw new UnsupportedFeatureException("this prover certifies nothing");
  }

  /** Returns the service that solves Horn clauses. */
  default HornSolver hornSolver() {
    throw new UnsupportedFeatureException("this prover does not solve Horn clauses");
  }

  /** Returns the service that checks transition systems. */
  default ModelChecker modelChecker() {
    throw new UnsupportedFeatureException("this prover does not check transition systems");
  }

  /** Returns the service that checks under a theory of your own. */
  default Propagation propagation() {
    throw new UnsupportedFeatureException("this prover takes no propagator");
  }

  /** Returns the service that applies the solver's tactics. */
  default Tactics tactics() {
    throw new UnsupportedFeatureException("this prover has no tactics");
  }

  /** Returns the service that gives proofs of {@code unsat}. */
  ProofExtractor proofExtractor();

  /** Returns the service that finds missing premises. */
  Abducer abducer();

  /** Returns the service that synthesises functions and invariants. */
  Synthesizer synthesizer();

  /** Returns the service that tells what makes a query hard. */
  Insight insight();

  /** Returns the service that lists statistics and options. */
  Diagnostics diagnostics();

  /** Returns the service that lends the solver's own objects. */
  NativeAccess nativeAccess();

  /**
   * Cancels the call that is running, from any thread. If none is, nothing happens, now or later.
   */
  void interrupt();

  /** Frees the solver, cancelling a running call. Closing again does nothing. */
  @Override
  void close();
}
