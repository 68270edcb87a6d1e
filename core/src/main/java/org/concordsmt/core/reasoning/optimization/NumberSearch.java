package org.concordsmt.core.reasoning.optimization;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.concordsmt.api.CheckOptions;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Model;
import org.concordsmt.api.Optimum;
import org.concordsmt.api.Optimum.Status;
import org.concordsmt.api.Rational;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.formula.linear.Sums;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.reasoning.projection.Supremum;
import org.concordsmt.core.reasoning.service.ScratchProver;
import org.jspecify.annotations.Nullable;

/**
 * Improves a model by asking for better scores, in steps that double until one fails and then
 * halve. Reals also move to the supremum of the region around each model.
 *
 * <p>Under a time limit each question gets a share of it. One that stays open is passed over, for
 * easier ones on both sides of it, so that neither the model nor the bound waits for it.
 */
final class NumberSearch {
  /** How many improvements are tried where nothing shows that they will ever end. */
  private static final int BLIND_ROUNDS = 200;

  /** A bounded integer search has usually turned round by then, and needs no projection. */
  private static final int ROUNDS_BETWEEN_PROJECTIONS = 12;

  /** The first questions get this fraction of the time that is left. */
  private static final int FIRST_SHARE = 50;

  private static final Rational TWO = Rational.of(2, 1);
  private static final Rational FOUR = Rational.of(4, 1);

  private final ScratchProver scratch;
  private final Incumbent incumbent;
  private final Goal goal;
  private Optional<Duration> share;

  /** The lowest score above the best that could not be decided. */
  private @Nullable Rational hard;

  /** How many questions in a row have stayed open. */
  private int misses;

  /** Takes an incumbent that has a model. */
  NumberSearch(ScratchProver scratch, Incumbent incumbent) {
    this.scratch = scratch;
    this.incumbent = incumbent;
    this.goal = incumbent.goal;
    this.share = scratch.prover().remaining().map(time -> time.dividedBy(FIRST_SHARE));
  }

  /**
   * Searches until the result is known, or seems never to be.
   *
   * @throws UnknownResultException if it is stopped
   */
  Optimum run() {
    return goal.kind() == SortKind.REAL ? searchReals() : searchWholeNumbers();
  }

  private Optimum searchWholeNumbers() {
    Rational step = firstStep();
    for (int round = 0; !incumbent.isOptimal(); ) {
      if (hard == null && incumbent.ceiling().isEmpty()) {
        if (++round > BLIND_ROUNDS) {
          break;
        }
        if (round % ROUNDS_BETWEEN_PROJECTIONS == 0 && supremum().bound().isEmpty()) {
          return incumbent.as(Status.UNBOUNDED);
        }
        step = step.multiply(TWO);
      }
      if (hard != null && (misses >= 2 || incumbent.score().add(Rational.ONE).equals(hard))) {
        lowerTheCeiling(hard);
        share = share.map(time -> time.multipliedBy(2));
        hard = incumbent.score().add(Rational.ONE).compareTo(hard) < 0 ? hard : null;
        misses = 0;
      } else {
        approach(rounded(nextTarget(step)));
      }
    }
    return incumbent.result();
  }

  private Rational firstStep() {
    return Rational.of(incumbent.score().floor().abs().shiftRight(3).max(BigInteger.ONE));
  }

  private Rational nextTarget(Rational step) {
    Rational score = incumbent.score();
    return hard != null
        ? score.add(hard.subtract(score).divide(FOUR))
        : incumbent
            .ceiling()
            .map(ceiling -> score.add(ceiling).divide(TWO))
            .orElse(score.add(step));
  }

  private Rational rounded(Rational score) {
    return goal.kind() == SortKind.REAL ? score : Rational.of(Sums.ceiling(score));
  }

  private void approach(Rational target) {
    Verdict verdict = ask(target, share);
    misses = verdict == Verdict.UNKNOWN ? misses + 1 : 0;
    if (verdict == Verdict.UNKNOWN) {
      hard = target;
    } else if (hard != null
        && (verdict == Verdict.UNSAT || hard.compareTo(incumbent.score()) <= 0)) {
      hard = null;
    }
  }

  /** Looks for the scores that are easy to refute, above one that is not. */
  private void lowerTheCeiling(Rational open) {
    Rational step = firstStep();
    for (int failures = 0; failures < 3; ) {
      Rational below = open;
      step = step.multiply(TWO);
      Optional<Rational> ceiling = incumbent.ceiling();
      Rational target =
          rounded(ceiling.map(known -> below.add(known).divide(TWO)).orElse(open.add(step)));
      Verdict verdict =
          target.compareTo(open) > 0
              ? ask(target, share.map(time -> time.dividedBy(4)))
              : Verdict.SAT;
      if (verdict == Verdict.SAT) {
        return;
      } else if (verdict == Verdict.UNKNOWN) {
        open = target;
        failures++;
      }
    }
  }

  /** Asks for a model with this score or more, within some time. */
  private Verdict ask(Rational target, Optional<Duration> time) {
    List<Term> demand = List.of(goal.atLeast(target));
    CheckOptions limit =
        time.map(CheckOptions.defaults()::withTimeLimit).orElse(CheckOptions.defaults());
    CheckResult result = scratch.prover().check(ScratchProver.formulas(demand), limit);
    if (result.isSat()) {
      incumbent.offer(scratch.lastModel(demand, incumbent.observed));
      if (incumbent.score().compareTo(target) < 0) {
        throw ScratchProver.giveUp("the solver's model lacks the score that was asked for");
      }
    } else if (result.isUnsat()) {
      incumbent.boundBy(goal.kind() == SortKind.REAL ? target : target.subtract(Rational.ONE));
    } else if (time.isEmpty() || result.reason() != UnknownReason.TIMEOUT) {
      throw new UnknownResultException(result);
    }
    ScratchProver.requireTime(scratch.prover());
    return result.verdict();
  }

  private Optimum searchReals() {
    Rational step = firstStep();
    for (int blindRounds = 0; blindRounds < BLIND_ROUNDS; ) {
      Supremum supremum = supremum();
      if (supremum.bound().isEmpty()) {
        return incumbent.as(Status.UNBOUNDED);
      }
      Rational bound = supremum.bound().get();
      boolean reached = bound.equals(incumbent.score());
      if (!improve(reached ? goal.above(bound) : goal.atLeast(bound))) {
        if (!reached && supremum.attained()) {
          throw ScratchProver.giveUp("the solver denies a value that a model's region holds");
        }
        incumbent.boundBy(bound);
        return reached
            ? incumbent.result()
            : new Optimum(
                Status.NOT_ATTAINED,
                Optional.of(goal.valueAt(bound)),
                Optional.of(incumbent.model()));
      }
      blindRounds += supremum.general() ? 0 : 1;
      step = step.multiply(TWO);
      hard = hard != null && hard.compareTo(incumbent.score()) > 0 ? hard : null;
      approach(nextTarget(step));
    }
    return incumbent.result();
  }

  /** Tells whether some model meets a demand, and offers it. */
  boolean improve(Term demand) {
    Optional<Model> model = scratch.model(List.of(demand), incumbent.observed);
    model.ifPresent(incumbent::offer);
    return model.isPresent();
  }

  private Supremum supremum() {
    return Supremum.of(
        Term.listOf(scratch.prover().getAssertions()),
        goal.scoreTerm(),
        ScratchProver.valuation(scratch.prover(), incumbent.model()));
  }
}
