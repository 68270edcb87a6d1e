package org.concordsmt.core.service;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.concordsmt.api.Model;
import org.concordsmt.api.Objective;
import org.concordsmt.api.Optimum;
import org.concordsmt.api.Optimum.Status;
import org.concordsmt.api.Rational;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.core.projection.Supremum;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.Terms;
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

  private final ServiceProver scratch;
  private final Objective objective;
  private final Goal goal;
  private @Nullable Model best;

  OptimumSearch(ServiceProver scratch, Objective objective) {
    this.scratch = scratch;
    this.objective = objective;
    this.goal = Goal.of(objective, scratch.capabilities());
  }

  /** Searches; the solver's own optimiser may take up to {@code nativeLimit} of the time. */
  Optimum run(Optional<Duration> nativeLimit) {
    if (!scratch.capabilities().accepts(goal.term())) {
      // The prover's refusal names the feature and who has it.
      Checks.add(scratch, Terms.equal(goal.term(), goal.term()));
    }
    try {
      if (!improve(Terms.TRUE)) {
        return new Optimum(Status.INFEASIBLE, Optional.empty(), Optional.empty());
      }
      Optional<Optimum> claim = NativeProcedures.optimize(scratch, goal, nativeLimit);
      if (claim.isPresent()
          && claim.get().isOptimal()
          && confirms(goal.score(claim.get().value().orElseThrow()))) {
        return atBest(Status.OPTIMAL);
      }
      Optimum found = goal.kind() == SortKind.REAL ? searchReals() : searchWholeNumbers();
      return found.status() == Status.BEST_SO_FAR && claim.isPresent()
          ? unlessRefuted(claim.get(), found)
          : found;
    } catch (UnknownResultException stopped) {
      return best == null
          ? new Optimum(Status.UNKNOWN, Optional.empty(), Optional.empty())
          : atBest(Status.BEST_SO_FAR);
    }
  }

  private boolean confirms(Rational claimed) {
    return score().compareTo(claimed) <= 0
        && improve(goal.atLeast(claimed))
        && !improve(goal.above(score()));
  }

  /** Takes the solver's word where a long search went on improving and could not refute it. */
  private Optimum unlessRefuted(Optimum claim, Optimum found) {
    boolean stands =
        switch (claim.status()) {
          case UNBOUNDED ->
              score().compareTo(Rational.of(BigInteger.ONE.shiftLeft(BLIND_ROUNDS / 2))) > 0;
          case NOT_ATTAINED ->
              !Checks.isSat(
                  scratch, List.of(goal.atLeast(goal.score(claim.value().orElseThrow()))));
          default -> false;
        };
    return stands ? new Optimum(claim.status(), claim.value(), found.model()) : found;
  }

  private Optimum searchWholeNumbers() {
    BigInteger ceiling = goal.ceiling().orElse(null);
    for (int round = 0; ceiling == null; round++) {
      if (round == BLIND_ROUNDS) {
        return atBest(Status.BEST_SO_FAR);
      }
      if (round % ROUNDS_BETWEEN_PROJECTIONS == ROUNDS_BETWEEN_PROJECTIONS - 1
          && supremum().bound().isEmpty()) {
        return unbounded();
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
        return unbounded();
      }
      Rational bound = supremum.bound().get();
      boolean reached = bound.equals(score());
      if (!improve(reached ? goal.above(bound) : goal.atLeast(bound))) {
        if (!reached && supremum.attained()) {
          throw Checks.giveUp("the solver denies a value that a model's region holds");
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

  private boolean improve(Term demand) {
    Optional<Model> model =
        demand == Terms.TRUE ? Checks.model(scratch) : Checks.model(scratch, demand);
    best = model.orElse(best);
    return model.isPresent();
  }

  private Supremum supremum() {
    return Supremum.of(
        Term.listOf(scratch.getAssertions()), goal.scoreTerm(), Objects.requireNonNull(best));
  }

  private Rational score() {
    return goal.score(Objects.requireNonNull(best));
  }

  private Optimum unbounded() {
    return new Optimum(Status.UNBOUNDED, Optional.empty(), Optional.ofNullable(best));
  }

  private Optimum atBest(Status status) {
    return at(Objects.requireNonNull(best), objective, status);
  }

  static Optimum at(Model model, Objective objective, Status status) {
    return new Optimum(status, Optional.of(model.valueOf(objective.term())), Optional.of(model));
  }
}
