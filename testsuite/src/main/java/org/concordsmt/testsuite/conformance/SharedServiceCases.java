package org.concordsmt.testsuite.conformance;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Capabilities;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Objective;
import org.concordsmt.api.Optimum;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.Rational;
import org.concordsmt.api.Service;
import org.concordsmt.api.SoftConstraint;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Support;
import org.concordsmt.api.Theory;
import org.concordsmt.api.Value;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.formula.term.Term;

/** The cases of the services that every solver has, natively or on top of plain checks. */
final class SharedServiceCases {
  private static final String DECLARATIONS =
      """
      (declare-const p Bool) (declare-const q Bool) (declare-const r Bool)
      (declare-const u (_ BitVec 4)) (declare-const v (_ BitVec 4))
      (declare-const x (_ BitVec 32)) (declare-const y (_ BitVec 32)) (declare-const z (_ BitVec 32))
      (declare-const i Int) (declare-const j Int) (declare-const a Real) (declare-const b Real)
      """;

  private SharedServiceCases() {}

  static List<Case> all() {
    return List.of(
        Case.of(
            Service.ENUMERATION,
            "all-sat",
            trial ->
                trial.requireEqual(
                    3L,
                    trial
                        .prover(formula(trial, "(or p q)"))
                        .enumerator()
                        .allSat(formulas(trial, "p", "q"))
                        .distinct()
                        .count(),
                    "the number of cases")),
        Case.of(
                Service.ENUMERATION,
                "projected",
                trial ->
                    trial.requireEqual(
                        5L,
                        trial
                            .prover(formula(trial, "(bvult u #x5)"))
                            .enumerator()
                            .models(List.of(word(trial)))
                            .count(),
                        "the number of models"))
            .needing(Theory.BITVECTORS),
        Case.of(Service.ENUMERATION, "blocking", SharedServiceCases::blocking),
        Case.of(
            Service.MINIMAL_CORES,
            "assertions",
            trial ->
                trial.requireEqual(
                    Optional.of(formulas(trial, "p", "(not p)")),
                    trial
                        .prover(
                            formula(trial, "p"),
                            formula(trial, "(or p q)"),
                            formula(trial, "(not p)"))
                        .coreMinimizer()
                        .minimalCore(),
                    "the core")),
        Case.of(
            Service.MINIMAL_CORES,
            "assumptions",
            trial ->
                trial.requireEqual(
                    Optional.of(formulas(trial, "p", "r")),
                    trial
                        .prover(formula(trial, "(not (and p r))"))
                        .coreMinimizer()
                        .minimalAssumptions(formulas(trial, "p", "q", "r")),
                    "the core")),
        optimum(
                "signed",
                "(distinct u #x7)",
                trial -> Objective.maximizeSigned(word(trial)),
                Optimum.Status.OPTIMAL,
                BitvectorValue.of(4, 6))
            .needing(Theory.BITVECTORS),
        optimum(
                "soft",
                "(not (and p q))",
                trial ->
                    Objective.minimizeViolations(
                        List.of(
                            SoftConstraint.of(formula(trial, "p"), 2),
                            SoftConstraint.of(formula(trial, "q"), 3))),
                Optimum.Status.OPTIMAL,
                IntegerValue.of(2))
            .needing(
                can ->
                    can.support(Theory.BITVECTORS) != Support.REFUSED
                        || can.support(Theory.ARITHMETIC) != Support.REFUSED),
        optimum(
                "integer",
                "(< (* 3 i) 20)",
                trial -> Objective.maximize(trial.formulas().makeVariable(Sort.INTEGER, "i")),
                Optimum.Status.OPTIMAL,
                IntegerValue.of(6))
            .needing(SharedServiceCases::hasIntegers),
        optimum(
                "not-attained",
                "(and (>= a 2) (> b (+ a 1)))",
                trial -> Objective.minimize(trial.formulas().makeVariable(Sort.REAL, "b")),
                Optimum.Status.NOT_ATTAINED,
                Rational.of(3, 1))
            .needing(SharedServiceCases::hasReals),
        Case.of(
                Service.OPTIMIZATION,
                "unbounded",
                trial ->
                    trial.requireEqual(
                        Optimum.Status.UNBOUNDED,
                        trial
                            .prover(formula(trial, "(< j i)"))
                            .optimizer()
                            .optimize(
                                Objective.maximize(
                                    trial.formulas().makeVariable(Sort.INTEGER, "j")))
                            .status(),
                        "the status"))
            .needing(SharedServiceCases::hasIntegers),
        interpolant("booleans", "(and p (=> p q))", "(and (=> q r) (not r))"),
        interpolant("bitvectors", "(and (= u #x7) (= v (bvadd u #x1)))", "(bvult v #x3)")
            .needing(Theory.BITVECTORS),
        interpolant(
                "words",
                "(and (bvult x y) (= z (bvadd y y)) (bvult y #x00000100))",
                "(bvugt z #x00001000)")
            .needing(Theory.BITVECTORS),
        interpolant("integers", "(and (= i 7) (= j (+ i 1)))", "(< j 3)")
            .needing(SharedServiceCases::hasIntegers),
        elimination("booleans", "(forall ((s Bool)) (or (and s p) (and (not s) q)))", "(and p q)"),
        elimination("reals", "(exists ((x Real)) (< a x b))", "(< a b)")
            .needing(SharedServiceCases::hasReals));
  }

  private static void blocking(Trial trial) {
    ProverEnvironment prover = trial.prover(formula(trial, "(xor p q)"));
    for (int models = 0; models < 2; models++) {
      trial.expect(Verdict.SAT, prover);
      prover.addConstraint(prover.enumerator().blockingClause());
    }
    trial.expect(Verdict.UNSAT, prover);
  }

  private static Case optimum(
      String name,
      String assertion,
      Function<Trial, Objective> objective,
      Optimum.Status status,
      Value value) {
    return Case.of(
        Service.OPTIMIZATION,
        name,
        trial -> {
          Optimum optimum =
              trial.prover(formula(trial, assertion)).optimizer().optimize(objective.apply(trial));
          trial.requireEqual(status, optimum.status(), "the status");
          trial.requireEqual(Optional.of(value), optimum.value(), "the optimum");
        });
  }

  private static Case interpolant(String name, String first, String second) {
    return Case.of(
        Service.INTERPOLATION,
        name,
        trial -> {
          Optional<BooleanFormula> found =
              trial
                  .prover()
                  .interpolator()
                  .interpolate(formula(trial, first), formula(trial, second));
          trial.require(found.isPresent(), "contradictory formulas should have an interpolant");
          trial.requireEqual(
              1,
              trial.formulas().extractVariables(found.get()).size(),
              "the number of its variables");
          trial.expect(Verdict.UNSAT, trial.prover(formula(trial, first), found.get().not()));
          trial.expect(Verdict.UNSAT, trial.prover(found.get(), formula(trial, second)));
        });
  }

  private static Case elimination(String name, String quantified, String expected) {
    return Case.of(
        Service.QUANTIFIER_ELIMINATION,
        name,
        trial -> {
          BooleanFormula found =
              trial.prover().quantifierEliminator().eliminate(formula(trial, quantified));
          trial.require(!Term.of(found).hasBoundVariable(), "a quantifier remains in " + found);
          trial.expect(Verdict.UNSAT, trial.prover(found.xor(formula(trial, expected))));
        });
  }

  private static boolean hasIntegers(Capabilities capabilities) {
    return capabilities.support(SortKind.INTEGER) != Support.REFUSED;
  }

  private static boolean hasReals(Capabilities capabilities) {
    return capabilities.support(SortKind.REAL) != Support.REFUSED;
  }

  private static BitvectorFormula word(Trial trial) {
    return trial.formulas().makeVariable(Sort.bitvector(4), "u");
  }

  private static BooleanFormula formula(Trial trial, String text) {
    return trial.parse(DECLARATIONS + "(assert " + text + ")");
  }

  private static List<BooleanFormula> formulas(Trial trial, String... texts) {
    return Arrays.stream(texts).map(text -> formula(trial, text)).toList();
  }
}
