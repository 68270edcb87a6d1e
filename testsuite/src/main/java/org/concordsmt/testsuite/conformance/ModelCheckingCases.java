package org.concordsmt.testsuite.conformance;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.HornResult;
import org.concordsmt.api.ModelChecker;
import org.concordsmt.api.Service;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Support;
import org.concordsmt.api.Theory;
import org.concordsmt.api.TransitionSystem;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;

/** The cases of Horn clauses and transition systems. */
final class ModelCheckingCases {
  private static final FormulaManager FORMULAS = FormulaManager.create();
  private static final BitvectorFormula COUNT = FORMULAS.makeVariable(Sort.bitvector(4), "count");
  private static final BitvectorFormula NEXT = FORMULAS.makeVariable(Sort.bitvector(4), "next");

  /** It counts 0, 2, 4, 6 and starts again. */
  private static final TransitionSystem COUNTER =
      TransitionSystem.builder()
          .addState(COUNT, NEXT)
          .addInitial(COUNT.eq(0))
          .addTransition(COUNT.eq(6).ifThenElse(NEXT.eq(0), NEXT.eq(COUNT.plus(2))))
          .addProperty("fails", COUNT.ne(6))
          .addProperty("holds", COUNT.ne(10))
          .build();

  private ModelCheckingCases() {}

  static List<Case> all() {
    return Stream.of(
            Case.of(Service.HORN_CLAUSES, "derivation", ModelCheckingCases::derivation),
            Case.of(Service.HORN_CLAUSES, "definitions", ModelCheckingCases::definitions),
            Case.of(Service.MODEL_CHECKING, "counter", ModelCheckingCases::counter))
        .map(each -> each.needing(Theory.BITVECTORS))
        .toList();
  }

  private static HornResult solve(Trial trial, int property) {
    HornResult found =
        trial
            .prover()
            .hornSolver()
            .withDepth(8)
            .solve(COUNTER.toHornProblem(COUNTER.properties().get(property)));
    requireInTime(found.result());
    return found;
  }

  private static void requireInTime(CheckResult result) {
    if (result.isUnknown() && result.reason() != UnknownReason.INCOMPLETE) {
      throw new UnknownResultException(result);
    }
  }

  private static void derivation(Trial trial) {
    HornResult found = solve(trial, 0);
    trial.requireEqual(CheckResult.unsat(), found.result(), "the answer for a reachable state");
    trial.requireEqual(
        List.of(0, 1, 1, 1, 2),
        Lists.transform(found.derivation(), HornResult.Step::clause),
        "the clauses of the derivation");
  }

  private static void definitions(Trial trial) {
    CheckResult result = solve(trial, 1).result();
    boolean hasEngine = trial.capabilities().support(Service.HORN_CLAUSES) == Support.NATIVE;
    trial.require(
        result.isSat() || (result.isUnknown() && !hasEngine),
        "a state that is not reachable gives " + result);
  }

  private static void counter(Trial trial) {
    List<ModelChecker.Result> results = trial.prover().modelChecker().check(COUNTER, 4);
    results.forEach(property -> requireInTime(property.result()));
    trial.requireEqual(
        List.of(CheckResult.sat(), CheckResult.unsat()),
        Lists.transform(results, ModelChecker.Result::result),
        "the answers");
    trial.requireEqual(
        LongStream.of(0, 2, 4, 6)
            .mapToObj(count -> Map.of(COUNT, BitvectorValue.of(4, count)))
            .toList(),
        results.get(0).trace(),
        "the trace");
  }
}
