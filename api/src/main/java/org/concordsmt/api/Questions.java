package org.concordsmt.api;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * One-line questions for scripts and tests, such as {@code Questions.create().isValid(f)}. Each
 * opens and closes a prover of its own. Instances are immutable and thread-safe.
 *
 * <p>No question takes {@code unknown} for an answer: it throws {@link UnknownResultException}.
 */
public final class Questions {
  private final Supplier<SolverContext> solver;
  private final ProverOptions options;

  private Questions(Supplier<SolverContext> solver, ProverOptions options) {
    this.solver = solver;
    this.options = options;
  }

  /** Asks the solver that {@link SolverContextFactory#createSolverContext()} opens. */
  public static Questions create() {
    return new Questions(SolverContextFactory::createSolverContext, ProverOptions.defaults());
  }

  /**
   * Asks the solver of a {@link SolverContextFactory solver string}. A bad string is refused only
   * when a question is asked.
   */
  public static Questions create(String solver) {
    Objects.requireNonNull(solver, "solver");
    return new Questions(
        () -> SolverContextFactory.createSolverContext(solver), ProverOptions.defaults());
  }

  /**
   * Returns questions that each have this time limit.
   *
   * @throws InvalidArgumentException if the limit is negative
   */
  public Questions withTimeLimit(Duration limit) {
    return new Questions(solver, options.withTimeLimit(limit));
  }

  /**
   * Returns questions whose provers have these options in place of earlier ones. An earlier time
   * limit stays, unless the options have one.
   */
  public Questions withOptions(ProverOptions replacement) {
    return new Questions(
        solver,
        replacement
            .timeLimit()
            .or(options::timeLimit)
            .map(replacement::withTimeLimit)
            .orElse(replacement));
  }

  /**
   * Tells whether the formula holds in some model.
   *
   * @throws UnknownResultException if the answer is {@code unknown}
   * @throws UnsupportedFeatureException if the solver cannot take a formula or the resource limit
   * @throws InvalidArgumentException if the solver string or an option is refused, or a formula has
   *     a bound variable outside its binder or names that clash
   * @throws LimitExceededException if a formula is too deep or too large for the solver
   * @throws CrossCheckException if solvers disagree, or a validated model breaks an assertion
   * @throws SolverUnavailableException if the solver is not installed or cannot load
   */
  public boolean isSat(BooleanFormula formula) {
    return !isUnsat(formula);
  }

  /**
   * Tells whether the formula holds in no model.
   *
   * @throws UnknownResultException if the answer is {@code unknown}
   * @throws UnsupportedFeatureException if the solver cannot take a formula or the resource limit
   * @throws InvalidArgumentException if the solver string or an option is refused, or a formula has
   *     a bound variable outside its binder or names that clash
   * @throws LimitExceededException if a formula is too deep or too large for the solver
   * @throws CrossCheckException if solvers disagree, or a validated model breaks an assertion
   * @throws SolverUnavailableException if the solver is not installed or cannot load
   */
  public boolean isUnsat(BooleanFormula formula) {
    return ask(formula, ProverEnvironment::isUnsat);
  }

  /**
   * Tells whether the formula holds in every model.
   *
   * @throws UnknownResultException if the answer is {@code unknown}
   * @throws UnsupportedFeatureException if the solver cannot take a formula or the resource limit
   * @throws InvalidArgumentException if the solver string or an option is refused, or a formula has
   *     a bound variable outside its binder or names that clash
   * @throws LimitExceededException if a formula is too deep or too large for the solver
   * @throws CrossCheckException if solvers disagree, or a validated model breaks an assertion
   * @throws SolverUnavailableException if the solver is not installed or cannot load
   */
  public boolean isValid(BooleanFormula formula) {
    return isUnsat(formula.not());
  }

  /**
   * Tells whether two formulas of one sort have the same value in every model.
   *
   * @throws SortMismatchException if the sorts differ
   * @throws UnknownResultException if the answer is {@code unknown}
   * @throws UnsupportedFeatureException if the solver cannot take a formula or the resource limit
   * @throws InvalidArgumentException if the solver string or an option is refused, or a formula has
   *     a bound variable outside its binder or names that clash
   * @throws LimitExceededException if a formula is too deep or too large for the solver
   * @throws CrossCheckException if solvers disagree, or a validated model breaks an assertion
   * @throws SolverUnavailableException if the solver is not installed or cannot load
   */
  public boolean areEquivalent(Formula left, Formula right) {
    return isValid(Infix.FORMULAS.equal(left, right));
  }

  /**
   * Returns a model of the formula, or empty if it has none.
   *
   * @throws UnknownResultException if the answer is {@code unknown}
   * @throws UnsupportedFeatureException if the solver cannot take a formula or the resource limit
   * @throws InvalidArgumentException if the solver string or an option is refused, or a formula has
   *     a bound variable outside its binder or names that clash
   * @throws LimitExceededException if a formula is too deep or too large for the solver
   * @throws CrossCheckException if solvers disagree, or a validated model breaks an assertion
   * @throws SolverUnavailableException if the solver is not installed or cannot load
   */
  public Optional<Model> findModel(BooleanFormula formula) {
    return ask(
        formula, prover -> prover.isUnsat() ? Optional.empty() : Optional.of(prover.getModel()));
  }

  private <R> R ask(BooleanFormula formula, Function<ProverEnvironment, R> question) {
    try (SolverContext context = solver.get();
        ProverEnvironment prover = context.newProverEnvironment(options)) {
      prover.addConstraint(formula);
      return question.apply(prover);
    }
  }
}
