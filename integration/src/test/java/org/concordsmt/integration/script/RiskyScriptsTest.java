package org.concordsmt.integration.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.concordsmt.integration.script.Dialogue.replies;

import java.util.List;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckOptions;
import org.concordsmt.api.CrossCheckException;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Tactic;
import org.concordsmt.api.Tactics;
import org.concordsmt.api.TransitionSystem;
import org.concordsmt.api.Validity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scripts on which a solver crashes or errs get their answer, and safety costs none. */
class RiskyScriptsTest {
  @Test
  void aProofThatCrashesTheSolverIsAnError() {
    String script =
        """
        (declare-const a Int) (declare-const b Int)
        (assert (< (* a (+ b 1)) (* (- (+ b 1) a) (to_real a))))
        (check-sat) (get-proof) (check-sat)
        """;
    assertThat(replies("cvc5", script))
        .satisfiesExactly(
            first -> assertThat(first).isEqualTo("unsat"),
            proof -> assertThat(proof).startsWith("(error").contains("crashed"),
            last -> assertThat(last).isEqualTo("unsat"));
  }

  @Test
  void aProofMayRewriteATrigger() {
    String script =
        """
        (assert (forall ((p Bool) (b (_ BitVec 1))) (! (= #b0 b) :no-pattern (= #b0 b))))
        (check-sat) (get-proof)
        """;
    assertThat(replies("cvc5", script))
        .hasSize(2)
        .startsWith("unsat")
        .noneMatch(reply -> reply.startsWith("(error"));
  }

  @ParameterizedTest
  @CsvSource({"define-fun", "define-fun-rec"})
  void aDefinitionMayMentionTheStateOfASystem(String command) {
    FormulaManager formulas = FormulaManager.create();
    IntegerFormula now = formulas.makeVariable(Sort.INTEGER, "now");
    IntegerFormula next = formulas.makeVariable(Sort.INTEGER, "next");
    TransitionSystem system =
        TransitionSystem.builder()
            .addState(now, next)
            .addInitial(now.eq(0))
            .addTransition(next.eq(now.plus(1)))
            .addProperty(
                "low",
                formulas.parse(
                    "(declare-const now Int) (%s ahead ((n Int)) Int (+ now n)) (assert (< (ahead 2) 5))"
                        .formatted(command)))
            .build();
    try (SolverContext context = SolverContextFactory.createSolverContext("z3");
        ProverEnvironment prover = context.newProverEnvironment()) {
      assertThat(prover.modelChecker().check(system, 10).get(0).trace()).hasSize(4);
    }
  }

  @Test
  void aGoalThatTakesASetForAnArrayIsRefusedClearly() {
    assertThat(
            replies(
                "z3",
                "(declare-const s (Set Int)) (assert (set.subset s (as set.empty (Set Int)))) (apply qe2)"))
        .singleElement()
        .asString()
        .contains("no standard form");
  }

  @Test
  void aTriggerWithoutItsParenthesesIsOneApplication() {
    String axiom =
        "(declare-fun f (Int Int) Int) (assert (forall ((x Int) (y Int)) (! (> (f x y) 0) :pattern %s)))";
    FormulaManager formulas = FormulaManager.create();
    assertThat(formulas.parse(axiom.formatted("(f x y)")))
        .isEqualTo(formulas.parse(axiom.formatted("((f x y))")));
  }

  @Test
  void aTacticThatCrashesTheSolverLeavesTheVerdictToTheUsualSearch() {
    String script =
        """
        (declare-const a (_ BitVec 4)) (declare-const b (_ BitVec 4))
        (assert (forall ((k (_ BitVec 4))) (or (bvsle a b) (= k #x0))))
        (check-sat-using (then elim-uncnstr2 smt)) (get-value ((bvsle a b)))
        """;
    assertThat(replies("z3", script)).containsExactly("sat", "(((bvsle a b) true))");
  }

  @Test
  void theGoalsOfAnEliminationAreConfirmedOrMended() {
    try (SolverContext context = SolverContextFactory.createSolverContext("z3");
        ProverEnvironment prover = context.newProverEnvironment()) {
      FormulaManager formulas = context.getFormulaManager();
      prover.addConstraint(
          formulas.parse("(declare-const r Int) (assert (exists ((n Int)) (= (mod n (- 7)) r)))"));
      List<Tactics.Goal> goals = prover.tactics().apply(Tactic.named("qe"));

      assertThat(goals)
          .extracting(Tactics.Goal::precision)
          .containsExactly(Tactics.Precision.PRECISE);
      BooleanFormula goal = formulas.getBooleanFormulaManager().and(goals.get(0).formulas());
      prover.reset();
      assertThat(
              prover.isUnsat(
                  List.of(goal.xor(formulas.parse("(declare-const r Int) (assert (<= 0 r 6))")))))
          .isTrue();
    }
  }

  @Test
  void aCrossCheckAsksAMemberWithoutTheTacticToo() {
    try (SolverContext context = SolverContextFactory.createSolverContext("crosscheck:z3+cvc5");
        ProverEnvironment prover =
            context.newProverEnvironment(ProverOptions.defaults().withWorkarounds(false))) {
      prover.addConstraint(
          context
              .getFormulaManager()
              .parse(
                  "(declare-const r Int) (assert (> r 0)) (assert (exists ((n Int)) (= (mod n (- 7)) r)))"));
      CheckOptions how =
          CheckOptions.defaults().withTactic(Tactic.named("qe").andThen(Tactic.named("smt")));
      assertThatThrownBy(() -> prover.check(List.of(), how))
          .isInstanceOf(CrossCheckException.class)
          .hasMessageContainingAll("z3 answers unsat", "cvc5 answers sat");
    }
  }

  @ParameterizedTest
  @CsvSource({"5000000, sat", "10, unknown"})
  void hornClausesKeepAResourceLimitAndTheJvm(long limit, String verdict) {
    String clauses =
        """
        (set-logic HORN) (declare-fun at (Int) Bool)
        (assert (at 0)) (assert (forall ((n Int)) (=> (at n) (at (+ n 2)))))
        (assert (forall ((n Int) (unused Int) (p Bool) (m Int))
          (=> (and (at n) (= n (ite p 5 (ite false m 5)))) false)))
        (check-sat)
        """;
    assertThat(replies("z3", "(set-option :rlimit " + limit + ")" + clauses))
        .containsExactly(verdict);
  }

  @Test
  void aWorkaroundLeavesCvc5ItsStrategiesForQuantifiers() {
    String script =
        """
        (declare-datatypes ((Box 0) (Crate 0)) (((box (size Int))) ((crate (content Box)))))
        (declare-const c Crate) (declare-fun g (Int) Int)
        (assert (forall ((i Int)) (> (g i) 1))) (assert (= (g 0) (size (content c)) 9))
        (check-sat)
        """;
    assertThat(replies("cvc5", script)).containsExactly("sat");
  }

  @ParameterizedTest
  @CsvSource({"((n Int)), (f n), (f k)", "(), f, f"})
  void aRecursionThatNeedsItselfGivesNoSat(String parameters, String inner, String outer) {
    String script =
        "(declare-const k Int) (define-fun-rec f %s Int (+ %s 1)) (assert (distinct %s (+ %s 1))) (check-sat)"
            .formatted(parameters, inner, outer, outer);
    assertThat(replies("z3", script)).containsExactly("unknown");
  }

  @Test
  void aSatOutlastsTheBudgetOfItsValidation() {
    try (SolverContext context = SolverContextFactory.createSolverContext("z3");
        ProverEnvironment prover = context.newProverEnvironment()) {
      for (int i = 0; i < 100; i++) {
        prover.addConstraint(
            context
                .getFormulaManager()
                .parse(
                    "(declare-const k (_ BitVec 16)) (assert (forall ((x (_ BitVec 16))) (= (bvadd x k (_ bv%d 16)) (bvadd (_ bv%<d 16) k x))))"
                        .formatted(i)));
      }
      assertThat(prover.check().isSat()).isTrue();
      assertThat(prover.getModel().validate()).isEqualTo(Validity.UNCHECKED);
    }
  }

  @Test
  void anErrorShowsControlCharactersAsText() {
    assertThat(replies("z3", "(assert |\033[2J|)"))
        .singleElement()
        .asString()
        .contains("?[2J")
        .doesNotContain("\033");
  }
}
