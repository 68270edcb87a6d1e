package org.concordsmt.core.reasoning.optimization;

import com.google.common.collect.Iterables;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Model;
import org.concordsmt.api.Objective;
import org.concordsmt.api.Op;
import org.concordsmt.api.Optimum;
import org.concordsmt.api.Optimum.Status;
import org.concordsmt.api.Rational;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Theory;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.eval.Evaluator;
import org.concordsmt.core.formula.logic.Usage;
import org.concordsmt.core.formula.rewrite.Ackermann;
import org.concordsmt.core.formula.rewrite.FreshNames;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.reasoning.projection.Supremum;
import org.concordsmt.core.reasoning.service.ScratchProver;
import org.concordsmt.spi.Requests;
import org.jspecify.annotations.Nullable;

/**
 * Improves a model of a scratch prover until no better one exists. Whole numbers are searched by
 * doubling and halving; reals move to the supremum of the region around each model.
 */
final class OptimumSearch {
  /** How many improvements are tried where nothing shows that they will ever end. */
  private static final int BLIND_ROUNDS = 200;

  /** A bounded integer search has usually turned round by then, and needs no projection. */
  private static final int ROUNDS_BETWEEN_PROJECTIONS = 12;

  /** How long the solver may try to confirm that an objective is unbounded. */
  private static final Duration TIME_TO_CONFIRM = Duration.ofSeconds(5);

  private final ScratchProver scratch;
  private final Objective objective;
  private final List<Term> observed;
  private final Goal goal;
  private @Nullable Model best;

  /** Prepares a search whose models give true values to the {@code observed} terms. */
  OptimumSearch(ScratchProver scratch, Objective objective, List<Term> observed) {
    this.scratch = scratch;
    this.objective = objective;
    this.observed = observed;
    this.goal = Goal.of(objective, scratch.prover().capabilities());
  }

  /** Searches; the solver's own optimiser may take up to {@code nativeLimit} of the time. */
  Optimum run(Optional<Duration> nativeLimit) {
    if (!scratch.prover().capabilities().accepts(goal.term())) {
      // The prover's refusal names the feature and who has it.
      scratch.add(Terms.equal(goal.term(), goal.term()));
    }
    try {
      if (!improve()) {
        return withoutValue(Status.INFEASIBLE);
      }
      Optional<Requests.Bound> claim = nativeBound(nativeLimit);
      Optional<Value> value =
          claim
              .flatMap(Requests.Bound::value)
              .flatMap(bound -> Evaluator.ground(goal.unsigned(Term.of(bound))));
      if (value.isPresent() && claim.get().attained() && confirms(goal.score(value.get()))) {
        return atBest(Status.OPTIMAL);
      }
      Optimum found = goal.kind() == SortKind.REAL ? searchReals() : searchWholeNumbers();
      if (found.status() != Status.BEST_SO_FAR || claim.isEmpty()) {
        return found;
      }
      // The search went on improving to its end, which the solver's claim may explain.
      if (value.isEmpty()) {
        return passesEveryBound() ? withoutValue(Status.UNBOUNDED) : found;
      }
      return claim.get().attained() || scratch.isSat(List.of(goal.atLeast(goal.score(value.get()))))
          ? found
          : new Optimum(Status.NOT_ATTAINED, value, found.model());
    } catch (UnknownResultException stopped) {
      return best == null ? withoutValue(Status.UNKNOWN) : atBest(Status.BEST_SO_FAR);
    }
  }

  /** Asks the solver's optimiser, which need not even end on non-linear or quantified problems. */
  private Optional<Requests.Bound> nativeBound(Optional<Duration> limit) {
    Usage usage = Usage.of(Iterables.concat(assertions(), List.of(goal.term())));
    return usage.features().contains(Feature.NONLINEAR_ARITHMETIC)
            || usage.theories().contains(Theory.QUANTIFIERS)
        ? Optional.empty()
        : scratch.tryNative(
            new Requests.Optimize(goal.unsigned(goal.term()), goal.maximized()), limit);
  }

  private boolean confirms(Rational claimed) {
    return score().compareTo(claimed) <= 0
        && improve(goal.atLeast(claimed))
        && !improve(goal.above(score()));
  }

  /** Tells whether the solver refutes that some number bounds the score of every model. */
  private boolean passesEveryBound() {
    Term all = Terms.apply(Op.AND, assertions());
    FreshNames fresh = FreshNames.avoiding(List.of(all, goal.term()));
    Term bound = fresh.next(goal.term().sort(), "bound");
    try (ScratchProver bounded = new ScratchProver(scratch.prover().scratch())) {
      Term passed =
          Ackermann.reduce(
              Terms.apply(Op.AND, all, Terms.apply(Op.GT, goal.scoreTerm(), bound)), fresh);
      List<Term> symbols =
          Walks.freeSymbols(List.of(passed)).stream().filter(symbol -> symbol != bound).toList();
      bounded.add(Terms.not(Binders.bind(Op.EXISTS, symbols, passed, List.of())));
      return bounded.prover().check(TIME_TO_CONFIRM).isUnsat();
    } catch (SolverException beyondTheSolver) {
      return false;
    }
  }

  private Optimum searchWholeNumbers() {
    BigInteger ceiling = goal.ceiling().orElse(null);
    for (int round = 0; ceiling == null; round++) {
      if (round == BLIND_ROUNDS) {
        return atBest(Status.BEST_SO_FAR);
      }
      if (round % ROUNDS_BETWEEN_PROJECTIONS == ROUNDS_BETWEEN_PROJECTIONS - 1
          && supremum().bound().isEmpty()) {
        return withoutValue(Status.UNBOUNDED);
      }
      BigInteger target = score().numerator().add(BigInteger.ONE.shiftLeft(round));
      ceiling = improve(goal.atLeast(Rational.of(target))) ? null : target.subtract(BigInteger.ONE);
    }
    while (score().numerator().compareTo(ceiling) < 0) {
      BigInteger middle = score().numerator().add(ceiling).add(BigInteger.ONE).shiftRight(1);
      ceiling =
          improve(goal.atLeast(Rational.of(middle))) ? ceiling : middle.subtract(BigInteger.ONE);
    }
    return atBest(Status.OPTIMAL);
  }

  private Optimum searchReals() {
    Rational leap = Rational.ONE;
    int blindRounds = 0;
    while (blindRounds < BLIND_ROUNDS) {
      Supremum supremum = supremum();
      if (supremum.bound().isEmpty()) {
        return withoutValue(Status.UNBOUNDED);
      }
      Rational bound = supremum.bound().get();
      boolean reached = bound.equals(score());
      if (!improve(reached ? goal.above(bound) : goal.atLeast(bound))) {
        if (!reached && supremum.attained()) {
          throw ScratchProver.giveUp("the solver denies a value that a model's region holds");
        }
        return reached
            ? atBest(Status.OPTIMAL)
            : new Optimum(
                Status.NOT_ATTAINED, Optional.of(goal.oriented(bound)), Optional.ofNullable(best));
      }
      if (!supremum.general()) {
        blindRounds++;
        leap =
            leap.multiply(
                improve(goal.atLeast(score().add(leap))) ? Rational.of(2, 1) : Rational.of(1, 2));
      }
    }
    return atBest(Status.BEST_SO_FAR);
  }

  private boolean improve(Term... demands) {
    Optional<Model> model = scratch.model(List.of(demands), observed);
    best = model.orElse(best);
    return model.isPresent();
  }

  private List<Term> assertions() {
    return Term.listOf(scratch.prover().getAssertions());
  }

  private Supremum supremum() {
    return Supremum.of(
        assertions(),
        goal.scoreTerm(),
        ScratchProver.valuation(scratch.prover(), Objects.requireNonNull(best)));
  }

  private Rational score() {
    return goal.score(Objects.requireNonNull(best));
  }

  private Optimum withoutValue(Status status) {
    return new Optimum(status, Optional.empty(), Optional.ofNullable(best));
  }

  private Optimum atBest(Status status) {
    return at(Objects.requireNonNull(best), objective, status);
  }

  static Optimum at(Model model, Objective objective, Status status) {
    return new Optimum(status, Optional.of(model.valueOf(objective.term())), Optional.of(model));
  }
}
