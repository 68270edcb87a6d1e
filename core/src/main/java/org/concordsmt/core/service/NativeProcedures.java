package org.concordsmt.core.service;

import com.google.common.collect.Iterables;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Grammar;
import org.concordsmt.api.Op;
import org.concordsmt.api.Optimum;
import org.concordsmt.api.Optimum.Status;
import org.concordsmt.api.Service;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Theory;
import org.concordsmt.core.eval.Evaluator;
import org.concordsmt.core.logic.Usage;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.Terms;
import org.concordsmt.spi.Requests;

/** Asks a solver's own procedures, for the services that have a shared one to fall back on. */
final class NativeProcedures {
  private NativeProcedures() {}

  /**
   * Returns the solver's answer, or empty if it lacks the service, fails at it or uses up its share
   * of the time. Only the end of the caller's own time is an exception.
   */
  static <R> Optional<R> attempt(
      ServiceProver prover, Service service, Optional<Duration> share, Supplier<Optional<R>> work) {
    if (!prover.hasNative(service)) {
      return Optional.empty();
    }
    try {
      return prover.run(share, work);
    } catch (SolverException failed) {
      Checks.requireTime(prover);
      return Optional.empty();
    }
  }

  /** Returns the solver's unchecked claim, without a model. */
  static Optional<Optimum> optimize(ServiceProver prover, Goal goal, Optional<Duration> share) {
    Usage usage =
        Usage.of(Iterables.concat(Term.listOf(prover.getAssertions()), List.of(goal.term())));
    if (usage.features().contains(Feature.NONLINEAR_ARITHMETIC)
        || usage.theories().contains(Theory.QUANTIFIERS)) {
      // Native optimisers promise nothing there, not even to end.
      return Optional.empty();
    }
    // Flipping the sign bit turns the signed order into the unsigned one, and back.
    UnaryOperator<Term> unsigned =
        term ->
            goal.kind() == SortKind.BITVECTOR && goal.signed()
                ? Terms.apply(
                    Op.BV_XOR,
                    term,
                    Terms.bitvector(
                        term.sort().width(), BigInteger.ONE.shiftLeft(term.sort().width() - 1)))
                : term;
    return attempt(
            prover,
            Service.OPTIMIZATION,
            share,
            () -> prover.ask(new Requests.Optimize(unsigned.apply(goal.term()), goal.maximized())))
        .map(
            bound ->
                new Optimum(
                    bound.value().isEmpty()
                        ? Status.UNBOUNDED
                        : bound.attained() ? Status.OPTIMAL : Status.NOT_ATTAINED,
                    bound
                        .value()
                        .flatMap(value -> Evaluator.ground(unsigned.apply(Term.of(value)))),
                    Optional.empty()));
  }

  static Optional<Term> interpolate(
      ServiceProver prover, Term a, Term b, Optional<Grammar> grammar, int skip) {
    return prover
        .ask(new Requests.Interpolate((BooleanFormula) a, (BooleanFormula) b, grammar, skip))
        .map(Term::of);
  }

  static Optional<Term> eliminate(ServiceProver prover, Term formula, boolean oneDisjunct) {
    return prover.ask(new Requests.Eliminate((BooleanFormula) formula, oneDisjunct)).map(Term::of);
  }
}
