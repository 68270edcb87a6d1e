package org.concordsmt.testsuite.conformance;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.api.Propagation;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.Service;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Theory;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.UserPropagator;
import org.concordsmt.api.Verdict;
import org.concordsmt.testsuite.shrink.Search;

/** The cases of user propagators. */
final class PropagatorCases {
  private static final FormulaManager FORMULAS = FormulaManager.create();
  private static final List<BooleanFormula> FLAGS =
      Stream.of("a", "b", "c", "d").map(name -> FORMULAS.makeVariable(Sort.BOOLEAN, name)).toList();

  private PropagatorCases() {}

  static List<Case> all() {
    return List.of(
        Case.of(Service.USER_PROPAGATORS, "final-check", PropagatorCases::finalCheck),
        Case.of(Service.USER_PROPAGATORS, "consequence", PropagatorCases::consequence),
        Case.of(Service.USER_PROPAGATORS, "bit-vector", PropagatorCases::bitvector)
            .needing(Theory.BITVECTORS),
        Case.of(Service.USER_PROPAGATORS, "exception", PropagatorCases::exception));
  }

  private static Verdict verdict(Propagation.Result found) {
    if (found.result().isUnknown()) {
      throw new UnknownResultException(found.result());
    }
    return found.result().verdict();
  }

  /** Refusing every assignment must show each of them once. */
  private static void finalCheck(Trial trial) {
    AtomicInteger assignments = new AtomicInteger();
    UserPropagator refuser =
        new UserPropagator() {
          @Override
          public void onFinalCheck(Search search) {
            assignments.incrementAndGet();
            search.conflict(FLAGS);
          }
        };
    Propagation.Result found =
        trial.prover(FLAGS.get(0).or(FLAGS.get(1))).propagation().watching(FLAGS).check(refuser);
    trial.requireEqual(Verdict.UNSAT, verdict(found), "the answer when all is refused");
    trial.requireEqual(12, assignments.get(), "the number of final checks");
  }

  private static void consequence(Trial trial) {
    UserPropagator chain =
        new UserPropagator() {
          @Override
          public void onValue(BooleanFormula flag, boolean value, Search search) {
            int next = FLAGS.indexOf(flag) + 1;
            if (value && next < FLAGS.size()) {
              search.propagate(List.of(flag), FLAGS.get(next));
            }
          }
        };
    Propagation watching = trial.prover(FLAGS.get(0)).propagation().watching(FLAGS);
    Propagation.Result found = watching.check(chain);
    trial.requireEqual(Verdict.SAT, verdict(found), "the answer for a chain of consequences");
    trial.require(
        found.model().orElseThrow().evaluate(FLAGS.get(3)),
        "the last consequence is false in the model");
    trial.requireEqual(
        Verdict.UNSAT,
        verdict(watching.check(chain, List.of(FLAGS.get(3).not()))),
        "the answer against the last consequence");
  }

  private static void bitvector(Trial trial) {
    BitvectorFormula x = FORMULAS.makeVariable(Sort.bitvector(4), "x");
    UserPropagator onlyEleven =
        new UserPropagator() {
          @Override
          public void onValue(BitvectorFormula term, BitvectorValue value, Search search) {
            if (!value.equals(BitvectorValue.of(4, 11))) {
              search.conflict(List.of(term));
            }
          }
        };
    Propagation.Result found =
        trial.prover().propagation().watchingBitvectors(List.of(x.plus(2))).check(onlyEleven);
    trial.requireEqual(Verdict.SAT, verdict(found), "the answer for one value of a sum");
    trial.requireEqual(
        BitvectorValue.of(4, 9), found.model().orElseThrow().valueOf(x), "the value of x");
  }

  private static void exception(Trial trial) {
    UserPropagator failing =
        new UserPropagator() {
          @Override
          public void onFinalCheck(Search search) {
            throw new LimitExceededException("the propagator's own");
          }
        };
    ProverEnvironment prover = trial.prover(FLAGS.get(0));
    trial.requireThrows(
        LimitExceededException.class,
        "a propagator that throws",
        () -> prover.propagation().watching(FLAGS).check(failing));
    trial.expect(Verdict.SAT, prover);
  }
}
