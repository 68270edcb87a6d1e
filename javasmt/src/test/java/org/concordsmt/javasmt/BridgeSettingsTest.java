package org.concordsmt.javasmt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import org.concordsmt.api.ProverOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sosy_lab.common.ShutdownManager;
import org.sosy_lab.common.configuration.Configuration;
import org.sosy_lab.common.configuration.InvalidConfigurationException;
import org.sosy_lab.common.log.BasicLogManager;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.FormulaManager;
import org.sosy_lab.java_smt.api.ProverEnvironment;
import org.sosy_lab.java_smt.api.SolverContext;
import org.sosy_lab.java_smt.api.SolverException;
import org.sosy_lab.java_smt.api.Tactic;

/** Each setting of JavaSMT or of Concord has its effect on the bridge, or is warned of. */
class BridgeSettingsTest {
  private static final String HARD =
      "(declare-const x (_ BitVec 128))(declare-const y (_ BitVec 128))(assert (and (= (bvmul x y) (_ bv1329227995784916032006974696025230729 128)) (not (bvumulo x y)) (bvugt x (_ bv1 128)) (bvugt y (_ bv1 128))))";

  private final List<String> warnings = new CopyOnWriteArrayList<>();
  private final ShutdownManager shutdown = ShutdownManager.create();

  private SolverContext open(String solver, Map<String, String> settings, ProverOptions options)
      throws InvalidConfigurationException {
    Handler handler =
        new Handler() {
          @Override
          public void publish(LogRecord entry) {
            warnings.add(entry.getMessage());
          }

          @Override
          public void flush() {}

          @Override
          public void close() {}
        };
    return JavaSmtBridge.createSolverContext(
        Configuration.builder().setOptions(settings).build(),
        BasicLogManager.createWithHandler(handler),
        shutdown.getNotifier(),
        solver,
        options);
  }

  @Test
  void aCertifiedSolverGivesNoAnswerWithoutAProof() throws Exception {
    try (SolverContext context = open("certified:z3", Map.of(), ProverOptions.defaults());
        ProverEnvironment prover = context.newProverEnvironment()) {
      prover.push(
          context
              .getFormulaManager()
              .parse("(declare-const b (_ BitVec 8)) (assert (bvult (bvor b #x10) #x10))"));
      assertThat(prover.isUnsat()).isTrue();
      prover.pop();
      prover.push(
          context
              .getFormulaManager()
              .parse(
                  "(declare-const s String) (assert (str.in_re s (re.+ (str.to_re \"ab\")))) (assert (= (str.len s) 3))"));
      assertThatThrownBy(prover::isUnsat)
          .isInstanceOf(SolverException.class)
          .hasMessageContaining("not certified");
    }
  }

  @Test
  void furtherOptionsReachTheSolver() throws Exception {
    try (SolverContext context =
            open(
                "cvc5",
                Map.of("solver.cvc5.furtherOptions", "tlimit-per=1"),
                ProverOptions.defaults());
        ProverEnvironment prover = context.newProverEnvironment()) {
      prover.addConstraint(context.getFormulaManager().parse(HARD));
      assertThatThrownBy(prover::isUnsat)
          .isInstanceOf(SolverException.class)
          .hasMessageContaining("timeout");
    }
    open(
            "bitwuzla",
            Map.of("solver.bitwuzla.furtherOptions", "REWRITE_LEVEL=1"),
            ProverOptions.defaults())
        .close();
    assertThat(warnings).isEmpty();
    assertThatThrownBy(
            () ->
                open(
                    "cvc5",
                    Map.of("solver.cvc5.furtherOptions", "speed=11"),
                    ProverOptions.defaults()))
        .isInstanceOf(InvalidConfigurationException.class)
        .hasMessageContaining("speed");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "LOGLEVEL=0",
        "PROP_INFER_INEQ_BOUNDS=1",
        "PROP_PROB_RANDOM_INPUT=5",
        "PROP_PROB_USE_INV_VALUE=5",
        "PP_CONTRADICTING_ANDS=1",
        "PP_ELIM_BV_EXTRACTS=1",
        "PP_EMBEDDED_CONSTR=0",
        "DBG_CHECK_MODEL=1",
        "DBG_CHECK_UNSAT_CORE=1"
      })
  void bitwuzlasConstantsAndSeparateProversAreTaken(String option) throws Exception {
    Map<String, String> settings =
        Map.of(
            "solver.bitwuzla.furtherOptions",
            option,
            "solver.synchronize",
            "true",
            "solver.synchronized.useSeperateProvers",
            "true");
    try (SolverContext context = open("bitwuzla", settings, ProverOptions.defaults());
        ProverEnvironment prover = context.newProverEnvironment()) {
      prover.addConstraint(
          context.getFormulaManager().parse("(declare-const b (_ BitVec 4)) (assert (bvult b b))"));
      assertThat(prover.isUnsat()).isTrue();
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void anOptionWithoutEffectIsWarnedOf() throws Exception {
    open(
            "z3",
            Map.of(
                "solver.z3.log",
                "z3.log",
                "solver.logAllQueries",
                "true",
                "solver.mathsat5.furtherOptions",
                "a=1",
                "cpa.other",
                "1"),
            ProverOptions.defaults())
        .close();

    assertThat(warnings)
        .satisfiesExactlyInAnyOrder(
            warning -> assertThat(warning).contains("solver.z3.log"),
            warning -> assertThat(warning).contains("solver.logAllQueries"));
  }

  @Test
  void concordsOptionsReachEachProver() throws Exception {
    StringBuilder trace = new StringBuilder();
    try (SolverContext context =
            open("z3", Map.of(), ProverOptions.defaults().withTrace(trace).withReuse(false));
        ProverEnvironment prover = context.newProverEnvironment()) {
      prover.addConstraint(context.getFormulaManager().parse("(declare-const p Bool)(assert p)"));
      assertThat(List.of(prover.isUnsat(), prover.isUnsat())).containsOnly(false);
      assertThat(prover.getStatistics())
          .containsEntry("solver-checks", "2")
          .containsKey("rlimit-count");
    }
    assertThat(trace).contains("(assert p)");
  }

  @Test
  void theDebugModeCatchesAFormulaOfAnotherContext() throws Exception {
    Map<String, String> strict =
        Map.of("solver.useDebugMode", "true", "solver.debugMode.noSharedFormulas", "true");
    try (SolverContext one = open("z3", strict, ProverOptions.defaults());
        SolverContext other = open("z3", strict, ProverOptions.defaults())) {
      BooleanFormula p = one.getFormulaManager().getBooleanFormulaManager().makeVariable("p");
      assertThatThrownBy(() -> other.getFormulaManager().getBooleanFormulaManager().not(p))
          .isInstanceOf(IllegalArgumentException.class);
    }
  }

  @Test
  void aTacticObeysAShutdown() throws Exception {
    try (SolverContext context = open("z3", Map.of(), ProverOptions.defaults())) {
      FormulaManager formulas = context.getFormulaManager();
      BooleanFormula formula = formulas.parse(HARD);
      shutdown.requestShutdown("enough");
      assertThatThrownBy(() -> formulas.applyTactic(formula, Tactic.NNF))
          .isInstanceOf(InterruptedException.class);
    }
  }
}
