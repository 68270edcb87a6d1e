package org.concordsmt.integration.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.concordsmt.integration.script.Dialogue.replies;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.Script;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.interpreter.Interpreter;
import org.concordsmt.core.reasoning.service.ServiceProver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InterpreterTest {
  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5", "bitwuzla"})
  void answersTheStandardCommands(String solver) {
    assertThat(
            replies(
                solver,
                """
        (set-logic QF_SOMETHING) (set-option :produce-models true) (set-option :no-such-option 1)
        (declare-const |a b| (_ BitVec 4)) (declare-const p Bool) (declare-const unused Bool)
        (define-fun twice () (_ BitVec 4) (bvadd |a b| |a b|))
        (assert (! (= |a b| #x3) :named three)) (assert (! (not p) :named off))
        (check-sat) (get-value (twice (bvnot  |a b|))) (get-assignment) (get-model)
        (check-sat-assuming (unused (and  p p))) (get-unsat-assumptions)
        (push 1) (assert (! (= twice #x0) :named zero)) (get-info :assertion-stack-levels)
        (check-sat) (get-unsat-core) (pop 1) (get-assertions)
        (reset-assertions) (assert false) (check-sat) (reset) (check-sat)
        (echo "a""b") (get-info :error-behavior) (get-option :produce-models) (exit) (check-sat)"""))
        .containsExactly(
            "unsupported",
            "sat",
            "((twice #x6) ((bvnot |a b|) #xc))",
            "((three true) (off true))",
            "((define-fun |a b| () (_ BitVec 4) #x3) (define-fun p () Bool false) (define-fun unused () Bool false))",
            "unsat",
            "((and p p))",
            "(:assertion-stack-levels 1)",
            "unsat",
            "(three zero)",
            "((= |a b| #x3) (not p))",
            "unsat",
            "sat",
            "\"a\"\"b\"",
            "(:error-behavior continued-execution)",
            "false");
  }

  @Test
  void acknowledgesCommandsWhenAskedTo() {
    assertThat(
            replies(
                "bitwuzla",
                "(set-option :print-success true)(declare-const p Bool)(assert p)(check-sat)(exit)"))
        .containsExactly("success", "success", "success", "sat", "success");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(assert undeclared)",
        "(assert (and true (1)))",
        "(assert (> (str.len \"a\") 1))",
        "(declare-const p Bool (assert false))",
        "assert false)"
      })
  void aFailedAssertionNeverLeadsToSatUntilItIsPopped(String broken) {
    List<String> replies =
        replies(
            "bitwuzla",
            "(push)"
                + broken
                + "(check-sat)(get-info :reason-unknown)(check-sat-assuming (false))(pop)(check-sat)");
    assertThat(replies.get(0)).startsWith("(error \"in:1:");
    assertThat(replies).endsWith("unknown", "(:reason-unknown incomplete)", "unsat", "sat");
  }

  @Test
  void otherErrorsChangeNothing() {
    assertThat(
            replies(
                "bitwuzla",
                "(get-model)(pop 1)(declare-const p Nothing)(declare-const p Bool)(check-sat)(get-unsat-core)(assert p)(get-value (p))"))
        .map(reply -> reply.replaceAll("(?<=\\(error).*", ""))
        .containsExactly("(error", "(error", "(error", "sat", "(error", "(error");
  }

  @Test
  void optionsMayComeLateAndKeepTheStack() {
    assertThat(
            replies(
                "cvc5",
                "(declare-const p Bool)(assert p)(push)(assert (not p))(set-option :random-seed 3)(set-option :finite-model-find true)(check-sat)(pop)(check-sat)(get-option :finite-model-find)"))
        .containsExactly("unsat", "sat", "true");
  }

  @Test
  void aScriptSetsItsOwnTimeLimit() {
    assertThat(
            replies(
                "z3",
                """
        (set-option :timeout 50) (declare-const x Int) (declare-const y Int) (declare-const z Int)
        (assert (= (+ (* x x x) (* y y y) (* z z z)) 114)) (check-sat)"""))
        .containsExactly("unknown");
  }

  @Test
  void responsesUseTheNamesThatTheScriptWrote() {
    assertThat(
            replies(
                "z3",
                "(declare-datatype List ((default)))(declare-const |let| List)(check-sat)(get-model)"))
        .containsExactly("sat", "((define-fun |let| () List default))");
  }

  @Test
  void theModelShowsTheHeap() {
    assertThat(
            replies("cvc5", "(declare-heap (Int Int))(assert (pto 1 7))(check-sat)(get-model)")
                .get(1))
        .contains("(heap (pto 1 7)");
  }

  @Test
  void aListenerSeesEachCheckWithItsStatusAndModel() {
    List<String> events = new ArrayList<>();
    boolean clean =
        Dialogue.run(
            "z3",
            "(set-info :status unsat)(check-sat)(get-unsat-core)(check-sat)(assert 1)",
            new Interpreter.Listener() {
              @Override
              public void checked(
                  CheckResult result, Optional<Verdict> status, ProverEnvironment prover) {
                events.add(
                    result
                        + " "
                        + status.map(Verdict::toString).orElse("-")
                        + " "
                        + prover.getModel().validate().name());
              }

              @Override
              public void failed(String commandName, SolverException failure) {
                events.add("failed " + commandName);
              }

              @Override
              public boolean wantsQueries() {
                return false;
              }
            });
    assertThat(events).containsExactly("sat unsat VALID", "sat - VALID", "failed assert");
    assertThat(clean).isFalse();
  }

  @Test
  void aScriptValueRunsOnAProver() {
    try (SolverContext context = SolverContextFactory.createSolverContext("bitwuzla");
        ProverEnvironment prover = context.newProverEnvironment()) {
      Script script =
          context
              .getFormulaManager()
              .getScriptManager()
              .parse(
                  "(declare-const p Bool)(assert (! p :named n))(push)(assert (not p))(check-sat)(pop)(check-sat)(get-model)");
      assertThat(script.run(prover)).containsExactly(CheckResult.unsat(), CheckResult.sat());
      assertThat(prover.getAssertions()).isEqualTo(script.assertions());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "cvc5, out",
    "cvc5, err",
    "cvc5, write-partitions-to",
    "bitwuzla, write-cnf",
    "bitwuzla, write-aiger",
    "z3, sat.drat.file",
    "z3, solver.cancel_backup_file",
    "auto, out"
  })
  void noOptionNamesAFile(String solver, String option, @TempDir Path folder) {
    Path file = folder.resolve("written");
    assertThat(replies(solver, "(set-option :%s \"%s\")(check-sat)".formatted(option, file)))
        .containsExactly("unsupported", "sat");
    assertThat(file).doesNotExist();
  }

  @Test
  void aSolverTakesItsOwnOptionsAndThoseOfPrintingSucceed() {
    assertThat(
            replies(
                "z3",
                """
        (set-option :print-success True) (set-option :smt.mbqi False) (get-option :smt.mbqi)
        (set-option :smt.string_solver seq) (set-option :pp.bv_literals false) (set-option :model.v2 true)
        (set-option :type_check true) (set-option :smt.mbqi 3) (set-option :finite-model-find true)"""))
        .containsExactly(
            "success",
            "success",
            "false",
            "success",
            "success",
            "success",
            "success",
            "unsupported",
            "unsupported");
  }

  @Test
  void anOptionThatTheSolverCannotKeepIsNotDroppedInSilence() {
    assertThat(
            replies(
                "cvc5",
                """
        (set-option :solve-int-as-bv 4) (declare-const x Int) (declare-const y Int)
        (assert (= (div x y) 100)) (check-sat)"""))
        .singleElement()
        .asString()
        .startsWith("(error");
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5"})
  void integerPowersAreDefinedForEveryExponent(String solver) {
    assertThat(
            replies(
                solver,
                """
        (declare-const n Int) (assert (= (** n 3) (- 8))) (check-sat)
        (get-value ((** 0 0) (** n 0) (** n (- 1)) (** (- 1) (- 3)) (** 3 (- n)) (** 3 n)))
        (assert (distinct (** n 0) 1)) (check-sat)"""))
        .containsExactly(
            "sat",
            "(((** 0 0) 1) ((** n 0) 1) ((** n (- 1)) 0) ((** (- 1) (- 3)) (- 1)) ((** 3 (- n)) 9) ((** 3 n) 0))",
            "unsat");
  }

  @Test
  void eachModelIsCurrentAndHasEverySymbolOfTheCheck() {
    assertThat(
            replies(
                "bitwuzla",
                """
        (declare-const p Bool) (declare-const q Bool) (assert p)
        (check-sat-assuming (q)) (get-model) (check-sat-assuming ((not q))) (get-model)
        (reset-assertions) (assert q) (check-sat-assuming (p)) (get-model)"""))
        .filteredOn(reply -> !reply.equals("sat"))
        .containsExactly(
            "((define-fun p () Bool true) (define-fun q () Bool true))",
            "((define-fun p () Bool true) (define-fun q () Bool false))",
            "((define-fun q () Bool true) (define-fun p () Bool true))");
  }

  @ParameterizedTest
  @CsvSource({"QF_NIA, QF_NIA", "ALL,", "|no logic|,"})
  void theProverGetsTheLogicOfTheScript(String written, String expected) {
    List<Optional<String>> logics = new ArrayList<>();
    Dialogue.run(
        "z3",
        "(set-logic " + written + ")(check-sat)(reset)(check-sat)",
        new Interpreter.Listener() {
          @Override
          public void checked(
              CheckResult result, Optional<Verdict> status, ProverEnvironment prover) {
            logics.add(((ServiceProver) prover).options().logic());
          }
        });
    assertThat(logics).containsExactly(Optional.ofNullable(expected), Optional.empty());
  }
}
