package org.concordsmt.javasmt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.BooleanFormulaManager;
import org.sosy_lab.java_smt.api.FormulaManager;
import org.sosy_lab.java_smt.api.FormulaType;
import org.sosy_lab.java_smt.api.InterpolatingProverEnvironment;
import org.sosy_lab.java_smt.api.Model.ValueAssignment;
import org.sosy_lab.java_smt.api.NumeralFormula.IntegerFormula;
import org.sosy_lab.java_smt.api.ProverEnvironment;
import org.sosy_lab.java_smt.api.SolverContext;
import org.sosy_lab.java_smt.api.SolverContext.ProverOptions;
import org.sosy_lab.java_smt.basicimpl.AbstractUserPropagator;

/** What JavaSMT's own bindings do where its documentation is silent, and programs rely on. */
class BridgeConventionsTest {
  @ParameterizedTest
  @ValueSource(strings = {"z3", "bitwuzla"})
  void oneNameMayHaveTwoTypes(String solver) throws Exception {
    try (SolverContext context = JavaSmtBridge.createSolverContext(solver);
        ProverEnvironment prover = context.newProverEnvironment(ProverOptions.GENERATE_MODELS)) {
      FormulaManager formulas = context.getFormulaManager();
      prover.addConstraint(formulas.getBooleanFormulaManager().makeVariable("x"));
      prover.addConstraint(
          formulas
              .getBitvectorFormulaManager()
              .equal(
                  formulas.getBitvectorFormulaManager().makeVariable(8, "x"),
                  formulas.getBitvectorFormulaManager().makeBitvector(8, 5)));

      assertThat(prover.isUnsat()).isFalse();
      assertThat(prover.getModelAssignments())
          .extracting(ValueAssignment::getName, ValueAssignment::getValue)
          .containsExactlyInAnyOrder(tuple("x", true), tuple("x", BigInteger.valueOf(5)));
    }
  }

  @Test
  void onCvc5OnlyAFunctionMayShareTheNameOfAVariable() throws Exception {
    try (SolverContext context = JavaSmtBridge.createSolverContext("cvc5");
        ProverEnvironment prover = context.newProverEnvironment()) {
      FormulaManager formulas = context.getFormulaManager();
      IntegerFormula x = formulas.makeVariable(FormulaType.IntegerType, "x");
      prover.addConstraint(
          formulas.getUFManager().declareAndCallUF("x", FormulaType.BooleanType, x));

      assertThat(prover.isUnsat()).isFalse();
      assertThatThrownBy(() -> formulas.makeVariable(FormulaType.BooleanType, "x"))
          .isInstanceOf(IllegalArgumentException.class);
    }
  }

  @Test
  void parsingRemembersADeclarationAndTakesItTwice() throws Exception {
    try (SolverContext context = JavaSmtBridge.createSolverContext("z3")) {
      FormulaManager formulas = context.getFormulaManager();
      BooleanFormula first =
          formulas.parse(
              "(declare-fun unused () Int)(declare-fun p () Bool)(declare-fun p () Bool)(assert p)");

      assertThat(formulas.extractVariables(first)).containsOnlyKeys("p");
      assertThat(formulas.extractVariables(formulas.parse("(assert (> unused 0))")))
          .containsOnlyKeys("unused");
    }
  }

  @Test
  void aModelListsAFunctionThatOnlyAQuantifierApplies() throws Exception {
    try (SolverContext context = JavaSmtBridge.createSolverContext("z3");
        ProverEnvironment prover = context.newProverEnvironment(ProverOptions.GENERATE_MODELS)) {
      prover.addConstraint(
          context
              .getFormulaManager()
              .parse("(declare-fun f (Int) Int)(assert (forall ((x Int)) (= (f x) 7)))"));

      assertThat(prover.isUnsat()).isFalse();
      assertThat(prover.getModelAssignments())
          .extracting(ValueAssignment::getName, ValueAssignment::getValue)
          .containsExactly(tuple("f", BigInteger.valueOf(7)));
    }
  }

  @Test
  void aQuantifierOverTheIndexOfAnArrayStays() throws Exception {
    try (SolverContext context = JavaSmtBridge.createSolverContext("z3")) {
      FormulaManager formulas = context.getFormulaManager();
      BooleanFormula somewhere =
          formulas.parse(
              "(declare-const a (Array Int Int))(assert (exists ((x Int)) (= (select a x) 3)))");

      assertThat(formulas.getQuantifiedFormulaManager().eliminateQuantifiers(somewhere))
          .isEqualTo(somewhere);
    }
  }

  @Test
  void theManagerOfRationalsComparesIntegersAsTheyAre() throws Exception {
    try (SolverContext context = JavaSmtBridge.createSolverContext("z3")) {
      FormulaManager formulas = context.getFormulaManager();
      IntegerFormula x = formulas.makeVariable(FormulaType.IntegerType, "x");
      IntegerFormula y = formulas.makeVariable(FormulaType.IntegerType, "y");

      assertThat(formulas.getRationalFormulaManager().equal(x, y))
          .isEqualTo(formulas.getIntegerFormulaManager().equal(x, y));
    }
  }

  @Test
  void aSortThatTheSolverLacksIsAnIllegalArgument() throws Exception {
    try (SolverContext context = JavaSmtBridge.createSolverContext("bitwuzla");
        ProverEnvironment prover = context.newProverEnvironment()) {
      BooleanFormula overIntegers =
          context
              .getFormulaManager()
              .parse("(declare-const a (Array Int Int))(assert (= (select a 5) 1))");

      assertThatThrownBy(() -> prover.addConstraint(overIntegers))
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageContaining("bitwuzla does not support");
      assertThat(prover.isUnsat()).isFalse();
    }
  }

  @Test
  void interpolantsDoNotNameTheAssumptions() throws Exception {
    try (SolverContext context = JavaSmtBridge.createSolverContext("z3");
        InterpolatingProverEnvironment<?> prover =
            context.newProverEnvironmentWithInterpolation()) {
      interpolateUnderAnAssumption(context.getFormulaManager(), prover);
    }
  }

  private static <T> void interpolateUnderAnAssumption(
      FormulaManager formulas, InterpolatingProverEnvironment<T> prover) throws Exception {
    T first =
        prover.addConstraint(
            formulas.parse("(declare-const on Bool)(declare-const x Int)(assert (=> on (> x 1)))"));
    prover.addConstraint(formulas.parse("(assert (< x 0))"));

    assertThat(prover.isUnsatWithAssumptions(List.of(formulas.parse("(assert on)")))).isTrue();
    assertThat(formulas.extractVariables(prover.getInterpolant(List.of(first))))
        .containsOnlyKeys("x");
    assertThatThrownBy(() -> prover.getInterpolant(Collections.singleton(null)))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5", "bitwuzla"})
  void aPropagatorDecidesTheAnswerAndTheModel(String solver) throws Exception {
    try (SolverContext context = JavaSmtBridge.createSolverContext(solver);
        ProverEnvironment prover = context.newProverEnvironment(ProverOptions.GENERATE_MODELS)) {
      BooleanFormulaManager booleans = context.getFormulaManager().getBooleanFormulaManager();
      BooleanFormula p = booleans.makeVariable("p");
      BooleanFormula q = booleans.makeVariable("q");
      List<BooleanFormula> forbidden = new ArrayList<>(List.of(p));
      AbstractUserPropagator propagator =
          new AbstractUserPropagator() {
            @Override
            public void initializeWithBackend(org.sosy_lab.java_smt.api.PropagatorBackend backend) {
              super.initializeWithBackend(backend);
              backend.notifyOnKnownValue();
            }

            @Override
            public void onKnownValue(BooleanFormula flag, boolean value) {
              if (value && forbidden.contains(flag)) {
                getBackend().propagateConflict(new BooleanFormula[] {flag});
              }
            }
          };
      prover.addConstraint(booleans.or(p, q));
      assertThat(prover.registerUserPropagator(propagator)).isTrue();
      List.of(p, q).forEach(propagator::registerExpression);

      assertThat(prover.isUnsat()).isFalse();
      assertThat(prover.getModel().evaluate(booleans.and(booleans.not(p), q))).isTrue();
      forbidden.add(q);
      assertThat(prover.isUnsat()).isTrue();
    }
  }
}
