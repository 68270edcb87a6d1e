package org.concordsmt.process.executable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.concordsmt.process.Problems.xIs;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.collect.Lists;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.FunctionFormula;
import org.concordsmt.api.HornProblem;
import org.concordsmt.api.HornSolver;
import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.Script;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Support;
import org.concordsmt.api.Theory;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Validity;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.process.ExecutableSolvers;
import org.concordsmt.process.Problems;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RealExecutablesTest {
  private static final ProverOptions DIRECT = ProverOptions.defaults().withReuse(false);

  @BeforeAll
  static void requireExecutables() {
    assumeTrue(
        Boolean.getBoolean("concord.test.requireAll")
            || Stream.of("z3", "cvc5")
                .allMatch(name -> Files.isExecutable(Path.of("/usr/bin", name))),
        "apt-get install z3 cvc5");
  }

  static List<String> solvers() {
    return List.of(
        "process:z3 -in",
        "process:z3 {}",
        "process:cvc5 --incremental --lang=smt2",
        "process:cvc5 --no-incremental --lang=smt2");
  }

  private static BooleanFormula parse(String script) {
    return FormulaManager.create().parse(script);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void hasAStackCoresAssumptionsAndDeadlines(String solver) {
    try (SolverContext context = SolverContextFactory.createSolverContext(solver);
        ProverEnvironment prover = context.newProverEnvironment(DIRECT.withSeed(3))) {
      assertThat(context.getVersion()).matches("\\d+\\.\\d+.*");
      BooleanFormula idle = parse("(declare-const idle Bool) (assert idle)");
      for (int value = 1; value <= 3; value++) {
        prover.push();
        prover.addConstraint(xIs(value), "wanted");
        assertThat(prover.isUnsat()).isFalse();
        assertThat(prover.getModel().valueOf(Problems.X)).isEqualTo(BitvectorValue.of(8, value));
        assertThat(prover.check(List.of(idle, xIs(9))).isUnsat()).isTrue();
        assertThat(prover.getUnsatAssumptions()).contains(xIs(9)).isSubsetOf(idle, xIs(9));
        assertThat(prover.getUnsatCoreNames()).containsExactly("wanted");
        prover.pop();
      }
      assertThat(prover.check(List.of(Problems.factoring(100)), Duration.ofMillis(200)).reason())
          .isEqualTo(UnknownReason.TIMEOUT);
      assertThat(prover.isUnsat()).isFalse();
    }
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void givesValidModelsOfEverySort(String solver) {
    List<String> scripts =
        List.of(
            "(declare-sort U 0) (declare-fun f (U) U) (declare-const a U) (declare-const b U) (assert (distinct a b (f a) (f b)))",
            "(declare-const a (Array Int Int)) (declare-const b (Array Int Int)) (assert (distinct a b)) (assert (= (select a 3) (- 4)))",
            "(declare-const a (Array (_ BitVec 4) Bool)) (assert (= a (store ((as const (Array (_ BitVec 4) Bool)) true) #x1 false)))",
            "(declare-datatype L ((nil) (cons (head Real) (tail L)))) (declare-const l L) (assert ((_ is cons) l)) (assert (< 0.0 (head l) 0.5))",
            "(declare-const s String) (assert (= s \"\\u{5c}u{41}\\u{0}\\u{5c}u{0}\"))",
            "(declare-const s String) (assert (= s \"a\"\"\\u{1d11e}\\u{5c}\"))",
            "(declare-const f Float32) (declare-const m RoundingMode) (assert (fp.lt (fp.add m f f) f))",
            "(declare-const n Int) (declare-const d Int) (assert (= d 0)) (assert (= (div n d) 12))");
    try (SolverContext context = SolverContextFactory.createSolverContext(solver)) {
      List<BooleanFormula> formulas =
          new ArrayList<>(Lists.transform(scripts, RealExecutablesTest::parse));
      Stream.of("store", "a b", "", "x|y", "é", "k!0", ") (exit")
          .forEach(
              name ->
                  formulas.add(
                      Problems.bool(
                          Terms.equal(Terms.variable(Sort.INTEGER, name), Terms.integer(5)))));
      for (BooleanFormula formula : formulas) {
        try (ProverEnvironment prover = context.newProverEnvironment(DIRECT)) {
          prover.addConstraint(formula);
          assertThat(prover.check()).as("%s", formula).isEqualTo(CheckResult.sat());
          assertThat(prover.getModel().validate())
              .as("%s in %s", formula, prover.getModel())
              .isEqualTo(Validity.VALID);
        }
      }
    }
  }

  @Test
  void aWrongOptionIsRefusedAtOnceAndStaysText() {
    try (SolverContext context = SolverContextFactory.createSolverContext("process:z3 -in")) {
      assertThatThrownBy(
              () -> context.newProverEnvironment(DIRECT.withOption("nonsense", "1) (exit")))
          .isInstanceOf(InvalidArgumentException.class)
          .hasMessageContaining("nonsense");
      assertThatThrownBy(() -> context.newProverEnvironment(DIRECT.withOption("a) (exit", "1")))
          .hasMessageContaining("cannot be the name");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Bits", "isolated:bits"})
  void aRegisteredExecutableIsOfferedOnlyItsLogics(String solver) {
    ExecutableSolvers.register("bits", List.of("z3", "-in"), List.of("QF_ABV"));
    try (SolverContext context = SolverContextFactory.createSolverContext(solver);
        ProverEnvironment prover = context.newProverEnvironment(DIRECT)) {
      assertThat(context.getCapabilities().support(Theory.ARITHMETIC)).isEqualTo(Support.REFUSED);
      assertThatThrownBy(
              () -> prover.addConstraint(parse("(declare-const n Int) (assert (> n 0))")))
          .isInstanceOf(UnsupportedFeatureException.class)
          .hasMessageContaining("bits");
      prover.addConstraint(xIs(4));
      assertThat(prover.isUnsat()).isFalse();
      assertThat(prover.getModel().valueOf(Problems.X)).isEqualTo(BitvectorValue.of(8, 4));
    }
  }

  @Test
  void badRegistrationsAreRefused() {
    assertThatThrownBy(() -> ExecutableSolvers.register("z3", List.of("z3"), List.of("ALL")))
        .hasMessageContaining("taken");
    assertThatThrownBy(() -> ExecutableSolvers.register("mine", List.of("z3"), List.of("QF_XYZ")))
        .hasMessageContaining("QF_XYZ");
    assertThatThrownBy(() -> ExecutableSolvers.register("mine", List.of(), List.of("ALL")))
        .hasMessageContaining("needs a command");
  }

  @Test
  void theHornEngineOfAnExecutableIsUsedAndChecked() {
    Script loop =
        FormulaManager.create()
            .getScriptManager()
            .parse(
                """
        (declare-fun p (Int) Bool) (assert (p 0)) (assert (forall ((x Int)) (=> (p x) (p (+ x 1)))))""");
    FunctionFormula<?> p = (FunctionFormula<?>) loop.declarations().get("p");
    HornProblem counting = new HornProblem(List.of(p), loop.assertions());
    IntegerFormula n = FormulaManager.create().makeVariable(Sort.INTEGER, "n");
    BooleanFormula reached = Sort.BOOLEAN.cast(p.call(n));
    try (SolverContext context = SolverContextFactory.createSolverContext("process:z3 -in");
        ProverEnvironment prover = context.newProverEnvironment()) {
      HornSolver horn = prover.hornSolver().withDepth(2);
      assertThat(horn.solve(counting.withClause(reached, n.ge(0))).definitions())
          .containsOnlyKeys(p);
      assertThat(horn.solve(counting.withClause(reached, n.lt(15))).derivation()).hasSize(17);
    }
  }
}
