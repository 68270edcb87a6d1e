package org.concordsmt.javasmt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sosy_lab.common.ShutdownManager;
import org.sosy_lab.common.configuration.Configuration;
import org.sosy_lab.common.configuration.InvalidConfigurationException;
import org.sosy_lab.common.log.LogManager;
import org.sosy_lab.common.rationals.Rational;
import org.sosy_lab.java_smt.SolverContextFactory.Solvers;
import org.sosy_lab.java_smt.api.BasicProverEnvironment.AllSatCallback;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.BooleanFormulaManager;
import org.sosy_lab.java_smt.api.Evaluator;
import org.sosy_lab.java_smt.api.FloatingPointFormulaManager;
import org.sosy_lab.java_smt.api.FormulaType;
import org.sosy_lab.java_smt.api.InterpolatingProverEnvironment;
import org.sosy_lab.java_smt.api.NumeralFormula.IntegerFormula;
import org.sosy_lab.java_smt.api.OptimizationProverEnvironment;
import org.sosy_lab.java_smt.api.OptimizationProverEnvironment.OptStatus;
import org.sosy_lab.java_smt.api.ProverEnvironment;
import org.sosy_lab.java_smt.api.SLFormulaManager;
import org.sosy_lab.java_smt.api.SolverContext;
import org.sosy_lab.java_smt.api.SolverContext.ProverOptions;

/** Contexts and the three kinds of prover of the bridge. */
class BridgeProversTest {
  private static BooleanFormula parse(SolverContext context, String formula) {
    return context
        .getFormulaManager()
        .parse(
            "(declare-const x Int)(declare-const y Int)(declare-const z Int)(declare-const r Real)(assert "
                + formula
                + ")");
  }

  @Test
  void aContextOffersWhatItsSolverHas() throws Exception {
    try (SolverContext context = JavaSmtBridge.createSolverContext("bitwuzla")) {
      assertThat(context.getSolverName()).isEqualTo(Solvers.BITWUZLA);
      assertThatThrownBy(context.getFormulaManager()::getIntegerFormulaManager)
          .isInstanceOf(UnsupportedOperationException.class);
    }
    try (SolverContext context = JavaSmtBridge.createSolverContext("yices")) {
      assertThat(context.getSolverName()).isEqualTo(Solvers.YICES2);
      assertThatThrownBy(context.getFormulaManager()::getFloatingPointFormulaManager)
          .isInstanceOf(UnsupportedOperationException.class);
    }
    assertThatThrownBy(() -> JavaSmtBridge.createSolverContext("z4"))
        .isInstanceOf(InvalidConfigurationException.class)
        .hasMessageContaining("z4");
  }

  @Test
  void anEvaluatorReadsNoWholeModelUnlessItOutlivesItsCheck() throws Exception {
    Evaluator late;
    IntegerFormula x;
    try (SolverContext context = JavaSmtBridge.createSolverContext("z3")) {
      ProverEnvironment prover = context.newProverEnvironment(ProverOptions.GENERATE_MODELS);
      x = context.getFormulaManager().getIntegerFormulaManager().makeVariable("x");
      for (int i = 0; i < 5_000; i++) {
        prover.addConstraint(
            context.getFormulaManager().getBooleanFormulaManager().makeVariable("p" + i));
      }
      assertThatThrownBy(prover::getEvaluator).isInstanceOf(IllegalStateException.class);
      prover.push(parse(context, "(= x 3)"));
      assertThat(prover.isUnsat()).isFalse();
      Evaluator early = prover.getEvaluator();
      assertThat(early.evaluate(x)).isEqualTo(3);
      assertThat(prover.getStatistics()).containsEntry("models-read", "0");
      prover.pop();
      prover.addConstraint(parse(context, "(= x 4)"));
      assertThat(prover.isUnsat()).isFalse();
      assertThat(early.evaluate(x)).isEqualTo(3);
      late = prover.getEvaluator();
    }
    assertThat(late.evaluate(x)).isEqualTo(4);
  }

  @Test
  void separationLogicRunsOnCvc5() throws Exception {
    try (SolverContext context = JavaSmtBridge.createSolverContext("cvc5");
        ProverEnvironment prover =
            context.newProverEnvironment(ProverOptions.ENABLE_SEPARATION_LOGIC)) {
      SLFormulaManager heaps = context.getFormulaManager().getSLFormulaManager();
      IntegerFormula cell =
          context.getFormulaManager().makeVariable(FormulaType.IntegerType, "cell");
      prover.addConstraint(
          heaps.makeStar(
              heaps.makePointsTo(cell, cell),
              heaps.makePointsTo(cell, heaps.makeNilElement(FormulaType.IntegerType))));
      assertThat(prover.isUnsat()).isTrue();
    }
  }

  @Test
  void theConfigurationSetsTheRoundingModeAndAShutdownInterrupts() throws Exception {
    ShutdownManager shutdown = ShutdownManager.create();
    Configuration configuration =
        Configuration.builder()
            .setOption("solver.floatingPointRoundingMode", "TOWARD_ZERO")
            .setOption("solver.randomSeed", "3")
            .build();
    try (SolverContext context =
            JavaSmtBridge.createSolverContext(
                configuration, LogManager.createNullLogManager(), shutdown.getNotifier(), "z3");
        ProverEnvironment prover = context.newProverEnvironment()) {
      FloatingPointFormulaManager floats =
          context.getFormulaManager().getFloatingPointFormulaManager();
      prover.push(
          floats.isInfinity(
              floats.makeNumber(1e300, FormulaType.getSinglePrecisionFloatingPointType())));
      assertThat(prover.isUnsat()).isTrue();
      prover.pop();
      prover.addConstraint(
          parse(context, "(and (> x 0) (> y 0) (= (+ (* x x x) (* y y y)) (* z z z)))"));
      CompletableFuture<Void> request =
          CompletableFuture.runAsync(
              () -> shutdown.requestShutdown("enough"),
              CompletableFuture.delayedExecutor(100, java.util.concurrent.TimeUnit.MILLISECONDS));
      assertThatThrownBy(prover::isUnsat)
          .isInstanceOf(InterruptedException.class)
          .hasMessageContaining("enough");
      request.join();
    }
  }

  @Test
  void allSatAndFailedAssumptions() throws Exception {
    try (SolverContext context = JavaSmtBridge.createSolverContext("cvc5");
        ProverEnvironment prover =
            context.newProverEnvironment(
                ProverOptions.GENERATE_ALL_SAT,
                ProverOptions.GENERATE_UNSAT_CORE_OVER_ASSUMPTIONS)) {
      BooleanFormulaManager booleans = context.getFormulaManager().getBooleanFormulaManager();
      BooleanFormula p = booleans.makeVariable("p");
      BooleanFormula q = booleans.makeVariable("q");
      prover.addConstraint(booleans.xor(p, q));
      List<List<BooleanFormula>> cubes =
          prover.allSat(
              new AllSatCallback<>() {
                private final List<List<BooleanFormula>> found = new ArrayList<>();

                @Override
                public void apply(List<BooleanFormula> cube) {
                  found.add(cube);
                }

                @Override
                public List<List<BooleanFormula>> getResult() {
                  return found;
                }
              },
              List.of(p, q));
      assertThat(cubes)
          .containsExactlyInAnyOrder(List.of(p, booleans.not(q)), List.of(booleans.not(p), q));
      assertThat(prover.unsatCoreOverAssumptions(List.of(p))).isEmpty();
      assertThat(prover.unsatCoreOverAssumptions(List.of(p, q))).contains(List.of(p, q));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5", "javasmt:smtinterpol", "javasmt:princess"})
  void interpolantsSeparateTheGroups(String solver) throws Exception {
    try (SolverContext context = JavaSmtBridge.createSolverContext(solver);
        InterpolatingProverEnvironment<?> prover =
            context.newProverEnvironmentWithInterpolation()) {
      interpolate(context, prover);
    }
  }

  private static <T> void interpolate(
      SolverContext context, InterpolatingProverEnvironment<T> prover) throws Exception {
    List<BooleanFormula> parts =
        Stream.of("(> x 1)", "(> y 1)", "(= z (+ x y))", "(< z 0)")
            .map(text -> parse(context, text))
            .toList();
    List<T> ids = new ArrayList<>();
    for (BooleanFormula part : parts) {
      ids.add(prover.push(part));
    }
    assertThat(prover.isUnsat()).isTrue();
    List<BooleanFormula> tree = prover.getTreeInterpolants0(ids, new int[] {0, 1, 0, 0});
    assertThat(tree)
        .map(
            interpolant ->
                context.getFormulaManager().extractVariables(interpolant).keySet().toString())
        .containsExactly("[x]", "[y]", "[z]");
    BooleanFormulaManager booleans = context.getFormulaManager().getBooleanFormulaManager();
    try (ProverEnvironment judge = context.newProverEnvironment()) {
      assertThat(
              judge.isUnsatWithAssumptions(
                  List.of(tree.get(0), tree.get(1), parts.get(2), booleans.not(tree.get(2)))))
          .isTrue();
      assertThat(
              judge.isUnsatWithAssumptions(
                  List.of(prover.getInterpolant(ids.subList(0, 3)), parts.get(3))))
          .isTrue();
    }
    assertThat(booleans.isTrue(prover.getInterpolant(List.of()))).isTrue();
    assertThat(booleans.isFalse(prover.getInterpolant(ids))).isTrue();
    prover.pop();
    assertThatThrownBy(() -> prover.getInterpolant(ids))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5"})
  void objectivesComeAndGoWithTheLevels(String solver) throws Exception {
    try (SolverContext context = JavaSmtBridge.createSolverContext(solver);
        OptimizationProverEnvironment prover =
            context.newOptimizationProverEnvironment(ProverOptions.GENERATE_MODELS)) {
      prover.addConstraint(parse(context, "(and (< x 10) (< r 10.0))"));
      IntegerFormula x = context.getFormulaManager().makeVariable(FormulaType.IntegerType, "x");
      Rational epsilon = Rational.ofLongs(1, 100);
      prover.push();
      int unbounded = prover.minimize(x);
      int strict =
          prover.maximize(context.getFormulaManager().makeVariable(FormulaType.RationalType, "r"));
      assertThat(prover.check()).isEqualTo(OptStatus.OPT);
      assertThat(prover.lower(unbounded, epsilon)).isEmpty();
      assertThat(prover.upper(strict, epsilon)).contains(Rational.ofLongs(999, 100));
      prover.pop();
      int attained = prover.maximize(x);
      assertThat(prover.check()).isEqualTo(OptStatus.OPT);
      assertThat(prover.upper(attained, epsilon)).contains(Rational.of(9));
      assertThat(prover.getModel().evaluate(x)).isEqualTo(9);
      prover.addConstraint(parse(context, "(> x 9)"));
      assertThat(prover.check()).isEqualTo(OptStatus.UNSAT);
    }
  }
}
