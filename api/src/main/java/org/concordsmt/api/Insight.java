package org.concordsmt.api;

import com.google.common.collect.ImmutableList;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * Tells why a query is hard, on cvc5. No option is needed: each call solves the query again and
 * watches. The assumptions of the last check count as assertions.
 *
 * <p>Two related tools live elsewhere: {@link QuantifiedFormulaManager#pool} steers instantiation,
 * and {@link Model#universe} lists the elements of a declared sort.
 *
 * <p>A call that speaks of the last check throws {@link SolverStateException} if there was none or
 * the stack has changed since. A call that is stopped throws {@link UnknownResultException}.
 *
 * <p>A call that uses the prover throws {@link SolverStateException} if that is closed or busy.
 */
public interface Insight {
  /**
   * Returns this service with a limit for each call, in place of the prover's.
   *
   * @throws InvalidArgumentException if the limit is negative
   */
  Insight withTimeLimit(Duration limit);

  /**
   * Returns this service with the time for which the solver searches before it reports. Without
   * one, that is a second for timeout cores and after a check that was cut short, and otherwise as
   * long as it takes. It is never more than half of the time limit.
   *
   * @throws InvalidArgumentException if the time is negative
   */
  Insight withSearchTime(Duration time);

  /**
   * Returns literals of one kind that the solver has found to follow from the last query.
   *
   * @throws UnsupportedFeatureException if the solver gives no insight
   * @throws SolverStateException if there was no check, or the stack has changed since
   * @throws UnknownResultException if the call is stopped, or the solver gives up
   */
  List<BooleanFormula> getLearnedLiterals(LiteralKind kind);

  /**
   * Returns for each assertion of the last check how much of the solver's work it caused.
   *
   * @throws UnsupportedFeatureException if the solver gives no insight
   * @throws SolverStateException if there was no check, or the stack has changed since
   * @throws UnknownResultException if the call is stopped, or the solver gives up
   */
  Map<BooleanFormula, BigInteger> getDifficulty();

  /**
   * Returns assertions that are enough to outlast the search time. It needs no check.
   *
   * @throws UnsupportedFeatureException if the solver gives no insight
   * @throws UnknownResultException if the call is stopped, or the solver gives up
   */
  TimeoutCore getTimeoutCore();

  /**
   * Returns those of one or more assumptions that outlast it together with all assertions.
   *
   * @throws UnsupportedFeatureException if the solver gives no insight, or cannot take an
   *     assumption
   * @throws InvalidArgumentException if the list is empty, or an assumption has a bound variable
   *     outside its binder or a name that clashes
   * @throws UnknownResultException if the call is stopped, or the solver gives up
   * @throws LimitExceededException if a formula is too deep or too large for the solver
   */
  TimeoutCore getTimeoutCore(List<? extends BooleanFormula> assumptions);

  /**
   * Returns the theory lemmas behind the last check, which must have been {@code unsat}. A symbol
   * of the solver's own appears as in a {@link Proof}.
   *
   * @throws UnsupportedFeatureException if the solver gives no insight
   * @throws SolverStateException unless the last check was {@code unsat} and the stack is unchanged
   * @throws UnknownResultException if the call is stopped, or the solver gives up
   */
  List<BooleanFormula> getCoreLemmas();

  /**
   * Returns the terms that each quantifier of the last check was instantiated with, as SMT-LIB
   * text.
   *
   * @throws UnsupportedFeatureException if the solver gives no insight
   * @throws SolverStateException if there was no check, or the stack has changed since
   * @throws UnknownResultException if the call is stopped, or the solver gives up
   */
  String getInstantiations();

  /** Where a learned literal comes from. */
  enum LiteralKind {
    /** An equation that preprocessing solved for a variable. */
    PREPROCESS_SOLVED,
    /** Any other literal that holds after preprocessing. */
    PREPROCESS,
    /** A literal of the assertions that the search found to hold. */
    INPUT,
    /** A new equation that could be solved for a variable. */
    SOLVABLE,
    /** A new equation between a term of the assertions and a value. */
    CONSTANT_PROP,
    /** Any other new literal. */
    INTERNAL
  }

  /**
   * The outcome of the search for a timeout core.
   *
   * @param result {@code unknown} (timeout) if a core was found, or else the query's own answer
   * @param formulas the core; after {@code unsat} an unsat core, and after {@code sat} none
   */
  record TimeoutCore(CheckResult result, List<BooleanFormula> formulas) {
    /** Copies the list. */
    public TimeoutCore {
      formulas = ImmutableList.copyOf(formulas);
    }
  }
}
