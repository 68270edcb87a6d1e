package org.concordsmt.integration.script;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.Script;
import org.concordsmt.api.ScriptManager;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HornScriptsTest {
  private static final String LOOP =
      """
      (set-logic HORN) (declare-fun even (Int) Bool) (assert (! (even 0) :named start))
      (assert (! (forall ((x Int)) (=> (even x) (even (+ x 2)))) :named step))
      (assert (! (forall ((x Int)) (=> (even x) (>= x 0))) :named positive))""";

  private static final String RULES =
      """
      (declare-rel edge (Int Int)) (declare-rel path (Int Int)) (declare-rel cycle ())
      (declare-var a Int) (declare-var b Int) (declare-var c Int)
      (rule (edge 1 2)) (rule (edge 2 3) second) (rule (=> (edge a b) (path a b)))
      (rule (=> (and (path a b) (edge b c)) (path a c))) (rule (=> (path a a) cycle))""";

  @ParameterizedTest
  @ValueSource(strings = {"z3", "isolated:z3", "auto"})
  void theModelHoldsTheInvariants(String solver) {
    List<String> replies =
        Dialogue.replies(
            solver, LOOP + "(check-sat) (get-value ((even 4) (even (- 2)))) (get-model)");
    assertThat(replies).startsWith("sat", "(((even 4) true) ((even (- 2)) false))");
    assertThat(replies.get(2)).startsWith("((define-fun even (");
  }

  @Test
  void aRuleNeedsARelationThatIsStillDeclared() {
    assertThat(
            Dialogue.replies(
                "z3", "(push) (declare-rel r ()) (rule r) (pop) (declare-const r Bool) (rule r)"))
        .singleElement()
        .asString()
        .contains("has to be a relation from declare-rel");
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5"})
  void aViolationHasACoreAndAProof(String solver) {
    assertThat(
            Dialogue.replies(
                solver, LOOP + "(assert (not (even 2))) (check-sat) (get-unsat-core) (get-proof)"))
        .containsExactly(
            "unsat",
            "(start step)",
            "((step 0 (even 0) :clause 0 :premises ()) (step 1 (even 2) :clause 1 :premises (0)) (step 2 false :clause 3 :premises (1)))");
  }

  @Test
  void aDeclaredConstantIsOneValueAndNoVariableOfAClause() {
    assertThat(
            Dialogue.replies(
                "z3", "(set-logic HORN) (declare-const k Int) (assert (> k 0)) (check-sat)"))
        .containsExactly("sat");
  }

  @Test
  void aQueryIsSatisfiableIfTheRulesDeriveIt() {
    assertThat(
            Dialogue.replies(
                "z3",
                RULES
                    + "(query path) (query cycle) (query (path 1 a)) (push) (rule (edge 3 1)) (query cycle) (pop) (query (path 3 a))"))
        .containsExactly("sat", "unsat", "sat", "sat", "unsat");
    assertThat(
            Dialogue.replies(
                "cvc5", RULES + "(set-option :unfolding-depth 5) (query (path 1 3)) (query cycle)"))
        .containsExactly("sat", "unknown");
    assertThat(Dialogue.replies("z3", RULES + "(query (edge 2 a) :print-certificate true)").get(0))
        .startsWith("sat ((step 0 (edge 2 3) :clause 1");
  }

  @Test
  void aQueryIsNotAnsweredWithoutARuleThatFailed() {
    assertThat(Dialogue.replies("z3", RULES + "(rule (edge 3 one)) (query cycle)"))
        .hasSize(2)
        .allMatch(reply -> reply.startsWith("(error"));
    assertThat(Dialogue.replies("z3", RULES + "(declare-const k Int) (query (path k 1))").get(0))
        .contains("declare-var");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      (rule (=> (edge a b) (> a 0)))          | head of a rule
      (rule (not (edge 1 1)))                 | head of a rule
      (rule (edge 3 1) bounded 2)             | bound
      (query (not cycle))                     | negate
      (rule (=> (not (edge a a)) cycle)) (query cycle) | two heads
      """)
  void aRuleIsNeverGivenAnotherMeaning(String commands, String reason) {
    assertThat(Dialogue.replies("z3", RULES + commands).get(0))
        .startsWith("(error")
        .contains(reason);
  }

  @Test
  void anAnswerWithoutEvidenceHasNoModel() {
    List<String> replies =
        Dialogue.replies(
            "z3", "(set-option :horn-evidence false)" + LOOP + "(check-sat) (get-model)");
    assertThat(replies.get(0)).isEqualTo("sat");
    assertThat(replies.get(1)).startsWith("(error").contains(":horn-evidence");
  }

  @Test
  void rulesArePrintedAsTheyAreRead() {
    ScriptManager scripts = FormulaManager.create().getScriptManager();
    Script script = scripts.parse(RULES + "(query path)");
    assertThat(scripts.parse(script.toString())).isEqualTo(script);
  }
}
