package org.concordsmt.integration.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.concordsmt.integration.script.Dialogue.replies;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.concordsmt.api.ScriptRunner;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.core.interpreter.Interpreter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What program verifiers write in their scripts. */
class VerifierScriptsTest {
  private static final String CUBES =
      "(declare-const a Int) (declare-const b Int) (declare-const c Int)"
          + "(assert (and (> a 0) (> b 0) (= (+ (* a a a) (* b b b)) (* c c c))))";

  @ParameterizedTest
  @CsvSource({"z3,rlimit", "cvc5,reproducible-resource-limit", "auto,rlimit"})
  void aResourceLimitEndsTheSearch(String solver, String option) {
    List<String> replies =
        replies(
            solver,
            "(set-option :"
                + option
                + " 3000)"
                + CUBES
                + "(check-sat) (get-info :reason-unknown) (get-info :rlimit)");
    assertThat(replies).startsWith("unknown", "(:reason-unknown resourceout)");
    assertThat(replies.get(2)).matches("\\(:rlimit 3\\d{3}\\)");
  }

  @Test
  void aSolverThatDoesNotCountSaysSo() {
    assertThat(
            replies(
                "bitwuzla",
                "(set-option :rlimit 0) (set-option :rlimit 9) (check-sat) (get-info :rlimit)"))
        .containsExactly("unsupported", "sat", "unsupported");
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5"})
  void valuesFollowAnUnknown(String solver) {
    assertThat(
            replies(
                solver,
                "(set-option :"
                    + (solver.equals("z3") ? "smt.mbqi" : "cegqi")
                    + " false)"
                    + """
        (declare-fun f (Int) Int) (declare-const k Int) (declare-const goal Bool)
        (assert (forall ((v Int)) (! (> (f v) v) :pattern ((f v)))))
        (assert (= goal (> (f k) (+ k 1)))) (assert (not goal))
        (check-sat) (get-value (goal)) (eval (- (f k) k)) (get-model)"""))
        .startsWith("unknown", "((goal false))", "1")
        .last()
        .asString()
        .contains("(define-fun goal () Bool false)");
  }

  @Test
  void aTacticIsUsedOrTheUserIsTold(@TempDir Path folder) {
    Path file = folder.resolve("proof");
    String script =
        "(declare-const p Bool) (declare-const q Bool) (assert (or p q))"
            + "(check-sat-using skip) (check-sat-using (cond (> num-bool-consts 1) sat skip) :random_seed 4)"
            + "(check-sat-using (using-params sat :drat.file |"
            + file
            + "|)) (apply split-clause)";
    assertThat(repliesAndWarnings("z3", script))
        .containsExactly(
            "unknown",
            "sat",
            "the tactic is not used: a script cannot set the parameter :drat.file",
            "sat",
            "(goals\n(goal\n  p\n  :precision precise :depth 1)\n(goal\n  q\n  :precision precise :depth 1)\n)");
    assertThat(file).doesNotExist();
    assertThat(repliesAndWarnings("cvc5", "(check-sat-using skip) (apply skip)"))
        .containsExactly(
            "the tactic is not used: cvc5 does not support tactics; it is supported by z3",
            "sat",
            "unsupported");
  }

  private static List<String> repliesAndWarnings(String solver, String script) {
    List<String> heard = new ArrayList<>();
    Dialogue.run(
        solver,
        script,
        new Interpreter.Listener() {
          @Override
          public void reply(String response) {
            heard.add(response);
          }

          @Override
          public void warn(String message) {
            heard.add(message);
          }
        });
    return heard;
  }

  @Test
  void textOptionsPassUnlessTheyMayNameAFile() {
    assertThat(
            replies(
                "z3",
                """
        (set-option :smt.qi.cost "(+ weight 2)") (set-option :tactic.default_tactic smt) (set-option :PI.ENABLED False)
        (get-option :smt.qi.cost) (set-option :fp.print_aig 1) (set-option :opt.solution_prefix x)
        (set-option :tactic.default_tactic "(using-params sat :drat.file x)")"""))
        .containsExactly("\"(+ weight 2)\"", "unsupported", "unsupported", "unsupported");
    assertThat(replies("bitwuzla", "(set-option :rwl 1) (get-option :rewrite-level)"))
        .containsExactly("1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "z3 | (= (** 3 n) 81) | 4",
        "auto | (= (** 3 n) 81) | 4",
        "z3 | (= (** n n) 27) | 3",
        "cvc5 | (= (** 4 n) 64) | 3",
        "z3 | (= (** (- 2) n) (- 32)) | 5",
        "z3 | (= (** 0 n) 1) | 0"
      })
  void anExponentMayBeSymbolic(String solver, String equation, String exponent) {
    assertThat(
            replies(
                solver,
                "(declare-const n Int) (assert (<= 0 n 9)) (assert "
                    + equation
                    + ") (check-sat) (eval n) (assert (distinct n "
                    + exponent
                    + ")) (check-sat)"))
        .containsExactly("sat", exponent, "unsat");
  }

  @Test
  void whatTheSolversParsersAcceptIsRead() {
    assertThat(
            replies(
                "z3",
                """
        (set-option :produce-models True)
        (declare-datatype Box ((box (weight Real)))) (declare-const b Box)
        (define-fun grid () (Array Int Int Real) ((as const (Array Int Int Real)) 5))
        (declare-const table (Array Int Int))
        (assert (or (distinct (weight ((_ update weight) b 2)) 2.0) (distinct (select grid 1 2) 5.0)
                    (distinct (seq.map table (seq.unit 1)) (seq.unit (select table 1)))))
        (check-sat)"""))
        .containsExactly("unsat");
  }

  @Test
  void aRunnerKeepsItsStateFromOneCallToTheNext() {
    try (SolverContext context = SolverContextFactory.createSolverContext("crosscheck:z3+cvc5")) {
      ScriptRunner runner = context.newScriptRunner();
      assertThat(runner.run("(declare-const x Int) (push 1) (assert (< 2 x 4))")).isEmpty();
      assertThat(runner.run("(check-sat) (get-value (x)) (get-info :answered-by)"))
          .containsExactly("sat", "((x 3))", "(:answered-by \"z3+cvc5\")");
      List<String> errors = new ArrayList<>();
      assertThat(runner.run(new StringReader("(get-value (y)) (pop 1) (echo"), errors::add))
          .isFalse();
      assertThat(errors).hasSize(2).first().asString().contains("<text>:1:13: unknown symbol y");
      assertThat(runner.run("(assert (> x 9)) (check-sat) (exit) (check-sat)"))
          .containsExactly("sat");
      assertThatThrownBy(() -> runner.run("(check-sat)")).isInstanceOf(SolverStateException.class);
    }
  }
}
