package org.concordsmt.testsuite.conformance;

import static org.concordsmt.api.Verdict.SAT;
import static org.concordsmt.api.Verdict.UNSAT;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.core.formula.eval.Evaluator;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;

/**
 * The stack, assumptions, cores, cancellation and errors. Booleans suffice, so any solver can run
 * them.
 */
final class ProverCases {
  private static final BooleanFormula P = variable("p");
  private static final BooleanFormula Q = variable("q");
  private static final BooleanFormula R = variable("r");
  private static final Duration MOMENT = Duration.ofMillis(50);

  /** Far above the promised 100 ms, which a busy machine cannot keep. */
  private static final Duration ON_TIME = Duration.ofSeconds(20);

  private ProverCases() {}

  static List<Case> all() {
    return List.of(
        Case.of("prover/empty-stack", trial -> trial.expect(SAT, trial.prover())),
        Case.of("prover/push-and-pop", ProverCases::stack),
        Case.of("prover/random-walk", ProverCases::randomWalk),
        Case.of("prover/assumptions", ProverCases::assumptions),
        Case.of("prover/failed-assumptions", ProverCases::failedAssumptions),
        Case.of("prover/cores", ProverCases::cores),
        Case.of("prover/independence", ProverCases::independence),
        Case.of("prover/time-limit", ProverCases::timeLimit),
        Case.of("prover/cancellation", ProverCases::cancellation),
        Case.of("prover/fork", ProverCases::fork),
        Case.of("prover/errors", ProverCases::errors));
  }

  static BooleanFormula variable(String name) {
    return Sort.BOOLEAN.cast(Terms.variable(Sort.BOOLEAN, name));
  }

  private static void stack(Trial trial) {
    ProverEnvironment prover = trial.prover(P.or(Q));
    for (int round = 0; round < 3; round++) {
      trial.expect(SAT, prover);
      prover.push();
      prover.addConstraint(P.not());
      trial.expect(SAT, prover);
      prover.push();
      prover.addConstraint(Q.not());
      trial.expect(UNSAT, prover);
      prover.pop();
      trial.expect(SAT, prover);
      prover.pop();
      trial.expect(SAT, prover, P, Q.not());
    }
    prover.reset();
    trial.expect(SAT, prover, P.not(), Q.not());
  }

  private static void fork(Trial trial) {
    ProverEnvironment prover = trial.prover(P.or(Q));
    prover.push();
    prover.addConstraint(P.not());
    ProverEnvironment fork = prover.fork();
    prover.addConstraint(Q.not());
    trial.expect(UNSAT, prover);
    trial.expect(SAT, fork);
    fork.pop();
    trial.expect(SAT, fork, P);
  }

  /** Random clauses come and go, and each verdict is compared with a truth table. */
  private static void randomWalk(Trial trial) {
    Random random = new Random(1);
    List<BooleanFormula> atoms = List.of(P, Q, R, variable("s"));
    Supplier<BooleanFormula> literal =
        () -> {
          BooleanFormula atom = atoms.get(random.nextInt(atoms.size()));
          return random.nextBoolean() ? atom : atom.not();
        };
    ProverEnvironment prover = trial.prover();
    for (int step = 0; step < 40; step++) {
      if (prover.size() > random.nextInt(8)) {
        prover.pop();
      } else {
        prover.push();
        prover.addConstraint(literal.get().or(literal.get()));
        prover.addConstraint(literal.get().or(literal.get()));
      }
      BooleanFormula assumption = literal.get();
      Term all =
          Terms.apply(
              Op.AND, Term.listOf(Iterables.concat(prover.getAssertions(), List.of(assumption))));
      boolean satisfiable =
          Lists.cartesianProduct(
                  Collections.nCopies(atoms.size(), List.of(Terms.TRUE, Terms.FALSE)))
              .stream()
              .anyMatch(
                  values ->
                      Evaluator.ground(Substitution.of(Term.listOf(atoms), values).apply(all))
                          .equals(Optional.of(BooleanValue.TRUE)));
      trial.expect(satisfiable ? SAT : UNSAT, prover, assumption);
    }
  }

  private static void assumptions(Trial trial) {
    ProverEnvironment prover = trial.prover(P.implies(Q));
    trial.expect(UNSAT, prover, P, Q.not());
    trial.expect(SAT, prover);
    trial.expect(SAT, prover, P.xor(Q), R, R);
    trial.expect(UNSAT, prover, Sort.BOOLEAN.cast(Terms.FALSE));
    trial.expect(SAT, prover, Sort.BOOLEAN.cast(Terms.TRUE), P);
  }

  private static void failedAssumptions(Trial trial) {
    ProverEnvironment prover = trial.prover();
    prover.addConstraint(P.and(Q).not(), "not both");
    trial.expect(UNSAT, prover, P, R, Q);
    List<BooleanFormula> failed = prover.getUnsatAssumptions();
    trial.require(List.of(P, R, Q).containsAll(failed), failed + " were not all assumed");
    trial.expect(UNSAT, trial.prover(P.and(Q).not()), failed.toArray(new BooleanFormula[0]));
  }

  private static void cores(Trial trial) {
    Map<String, BooleanFormula> named =
        ImmutableMap.of(
            "idle",
            variable("idle"),
            "start",
            P,
            "p",
            P.implies(Q),
            "a b",
            Q.implies(R),
            "end",
            R.not());
    ProverEnvironment prover = trial.prover();
    named.forEach((name, formula) -> prover.addConstraint(formula, name));
    trial.expect(UNSAT, prover);
    List<BooleanFormula> core = prover.getUnsatCore();
    List<String> names = prover.getUnsatCoreNames();
    trial.require(
        named.values().containsAll(core) && named.keySet().containsAll(names),
        "the core " + core + " with names " + names + " is not among the assertions");
    trial.expect(UNSAT, Term.listOf(core));
    trial.expect(UNSAT, Term.listOf(Maps.filterKeys(named, names::contains).values()));
  }

  private static void independence(Trial trial) {
    ProverEnvironment first = trial.prover(P);
    ProverEnvironment second = trial.prover(P.not());
    trial.expect(SAT, first);
    trial.expect(SAT, second);
    first.close();
    trial.expect(UNSAT, second, P);
  }

  /** Twenty pigeons in nineteen holes, which takes clause learning for ever. */
  static BooleanFormula pigeons() {
    return pigeons(19);
  }

  static BooleanFormula pigeons(int holes) {
    List<Term> clauses = new ArrayList<>();
    BiFunction<Integer, Integer, Term> sits =
        (pigeon, hole) -> Terms.variable(Sort.BOOLEAN, "sits" + pigeon + "_" + hole);
    for (int pigeon = 0; pigeon <= holes; pigeon++) {
      List<Term> somewhere = new ArrayList<>();
      for (int hole = 0; hole < holes; hole++) {
        somewhere.add(sits.apply(pigeon, hole));
        for (int other = 0; other < pigeon; other++) {
          clauses.add(
              Terms.not(Terms.apply(Op.AND, sits.apply(pigeon, hole), sits.apply(other, hole))));
        }
      }
      clauses.add(Terms.apply(Op.OR, somewhere));
    }
    return Sort.BOOLEAN.cast(Terms.apply(Op.AND, clauses));
  }

  private static void requireStopped(Trial trial, CheckResult result, UnknownReason reason) {
    // A solver that counts may really finish.
    trial.require(
        result.isUnsat() || result.equals(CheckResult.unknown(reason, "")),
        "a hard check should end as " + reason + ", but is " + result);
  }

  private static void timeLimit(Trial trial) {
    ProverEnvironment prover = trial.prover(P);
    long start = System.nanoTime();
    requireStopped(trial, prover.check(List.of(pigeons()), MOMENT), UnknownReason.TIMEOUT);
    trial.require(
        System.nanoTime() - start < ON_TIME.toNanos(), "the check outlasted its limit by far");
    trial.expect(SAT, prover);
  }

  private static void cancellation(Trial trial) {
    ProverEnvironment prover = trial.prover(P);
    for (int round = 0; round < 3; round++) {
      CompletableFuture<CheckResult> running = prover.checkAsync(List.of(pigeons()), ON_TIME);
      Uninterruptibles.sleepUninterruptibly(MOMENT);
      prover.interrupt();
      requireStopped(trial, running.join(), UnknownReason.INTERRUPTED);
      prover.interrupt();
      trial.expect(SAT, prover);
    }
  }

  private static void errors(Trial trial) {
    ProverEnvironment prover = trial.prover(P);
    trial.requireThrows(SolverStateException.class, "pop without push", prover::pop);
    trial.requireThrows(SolverStateException.class, "a model before a check", prover::getModel);
    trial.expect(SAT, prover);
    trial.requireThrows(SolverStateException.class, "a core after sat", prover::getUnsatCore);
    trial.expect(UNSAT, prover, P.not());
    trial.requireThrows(SolverStateException.class, "a model after unsat", prover::getModel);
    trial.requireThrows(
        InvalidArgumentException.class,
        "an unknown option",
        () ->
            trial
                .context()
                .newProverEnvironment(trial.options().withOption("no-such-option", "true")));
    trial.expect(SAT, prover);
    prover.close();
    trial.requireThrows(SolverStateException.class, "a check after close", prover::check);
  }
}
