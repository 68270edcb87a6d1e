package org.concordsmt.integration.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.concordsmt.integration.script.Dialogue.replies;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ServiceCommandsTest {
  private static final String VECTORS =
      "(declare-const x (_ BitVec 4))(declare-const y (_ BitVec 4))(declare-const p Bool)(declare-const q Bool)";
  private static final String NUMBERS = "(declare-const u Int)(declare-const v Int)";

  /** Asserts that a formula over some definitions is valid. */
  private static void assertValid(String definitions, String formula) {
    assertThat(replies("z3", definitions + "(assert (not " + formula + "))(check-sat)"))
        .as(definitions)
        .containsExactly("unsat");
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5", "bitwuzla"})
  void optimises(String solver) {
    assertThat(
            replies(
                solver,
                VECTORS
                    + """
        (assert (bvule x y)) (assert (bvult y #xa))
        (push) (maximize x) (minimize y) (check-sat) (get-objectives) (get-value (x y))
        (set-option :opt.priority box) (check-sat-assuming ((bvult x #x4))) (get-objectives) (pop)
        (push) (assert-soft p :weight 3 :id g) (assert-soft (not p) :weight 2 :id g) (maximize x :signed)
        (check-sat) (get-objectives) (pop)
        (set-option :opt.priority pareto) (assert (bvult y #x2)) (maximize x) (minimize y) (check-sat) (check-sat) (check-sat)"""))
        .containsExactly(
            "sat",
            "(objectives (x 9) (y 9))",
            "((x #x9) (y #x9))",
            "sat",
            "(objectives (x 3) (y 0))",
            "sat",
            "(objectives (g 2) (x 7))",
            "sat",
            "sat",
            "unsat");
  }

  @Test
  void tellsBoundsThatAreNotReached() {
    assertThat(
            replies(
                "z3",
                """
        (declare-const a Real) (declare-const b Real) (assert (>= a 2)) (assert (> b (+ a 1)))
        (set-option :opt.priority box) (minimize b) (maximize a) (assert-soft (< a 0) :weight 0.5) (check-sat) (get-objectives)"""))
        .containsExactly("sat", "(objectives (b (+ 3.0 epsilon)) (a oo) ((/ 1.0 2.0)))");
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5", "bitwuzla"})
  void enumeratesBlocksAndMinimisesCores(String solver) {
    List<String> replies =
        replies(
            solver,
            VECTORS
                + """
        (assert (xor p q)) (check-allsat (p q))
        (push) (check-sat) (block-model :values) (check-sat) (block-model :literals) (check-sat) (pop)
        (push) (assert (bvult x #x2)) (check-sat) (block-model-values (x)) (check-sat) (block-model-values (x)) (check-sat) (pop)
        (set-option :minimal-unsat-cores true)
        (assert (! (= x y) :named other)) (assert (! p :named one)) (assert (! q :named two)) (check-sat) (get-unsat-core)
        (simplify (bvadd #x1 #x2)) (get-info :all-statistics)""");
    assertThat(replies.get(0)).isIn("((p (not q)) ((not p) q))", "(((not p) q) (p (not q)))");
    assertThat(replies.subList(1, 10))
        .containsExactly("sat", "sat", "unsat", "sat", "sat", "unsat", "unsat", "(one two)", "#x3");
    assertThat(replies.get(10)).contains(":concord.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5", "bitwuzla"})
  void interpolatesAndEliminates(String solver) {
    List<String> replies =
        replies(
            solver,
            VECTORS
                + """
        (get-qe (exists ((b Bool)) (and (=> p b) (=> b q))))
        (get-qe-disjunct (exists ((b Bool)) (and b (= b p))))
        (get-interpolant (and p q) (not q))
        (assert (= x #x7)) (assert (= y x)) (get-interpolant I (bvugt y #x2)) (get-interpolant J (= y #x0))""");
    assertValid(VECTORS, "(= (=> p q) " + replies.get(0) + ")");
    assertValid(VECTORS, "(= p " + replies.get(1) + ")");
    assertValid(VECTORS, "(= q " + replies.get(2) + ")");
    assertValid(VECTORS + replies.get(3), "(and (=> (= y #x7) I) (=> I (bvugt y #x2)))");
    assertThat(replies.get(4)).isEqualTo("fail");
  }

  @Test
  void abducesWithinAGrammar() {
    List<String> replies =
        replies(
            "cvc5",
            NUMBERS
                + "(assert (> u 0))(get-abduct A (> (+ u v) 0) ((B Bool) (N Int)) ((B Bool ((= N N) (< N N))) (N Int (u v 0))))(get-abduct-next)");
    assertThat(replies)
        .hasSize(2)
        .doesNotHaveDuplicates()
        .allSatisfy(abduct -> assertValid(NUMBERS + abduct, "(=> (and A (> u 0)) (> (+ u v) 0))"));
  }

  @Test
  void aServiceThatTheSolverLacksIsAnError() {
    assertThat(
            replies(
                "bitwuzla",
                VECTORS + "(get-abduct A p)(get-abduct-next)(assert false)(check-sat)(get-proof)"))
        .map(reply -> reply.startsWith("(error"))
        .containsExactly(true, true, false, true);
  }

  @Test
  void explainsAnUnsatisfiableQuery() {
    List<String> replies =
        replies(
            "cvc5",
            NUMBERS
                + """
        (declare-fun f (Int) Int) (get-proof)
        (assert (! (forall ((k Int)) (> (f k) k)) :named grows)) (assert (! (< (f u) u) :named falls)) (check-sat)
        (get-proof) (set-option :proof-format-mode dot) (get-proof) (get-difficulty) (get-timeout-core)
        (get-unsat-core-lemmas) (get-instantiations) (get-learned-literals :preprocess)""");
    assertThat(replies.get(0)).startsWith("(error").contains("needs a check that answered unsat");
    assertThat(replies.subList(1, replies.size()))
        .hasSize(8)
        .noneMatch(reply -> reply.startsWith("(error"));
    assertThat(replies.get(3)).contains("digraph").isNotEqualTo(replies.get(2));
    assertThat(replies.get(4)).contains("(grows ");
    assertThat(replies.get(5)).startsWith("unsat").contains("grows", "falls");
    assertThat(replies.get(6)).contains("(f u)");
  }

  @Test
  void instantiatesFromAPool() {
    List<String> replies =
        replies(
            "cvc5",
            NUMBERS
                + """
        (declare-fun f (Int) Int) (declare-pool seeds Int (u v))
        (assert (forall ((k Int)) (! (> (f k) k) :pool (seeds)))) (assert (< (f u) u)) (check-sat)""");
    assertThat(replies).containsExactly("unsat");
  }

  @Test
  void synthesisesFunctions() {
    List<String> replies =
        replies(
            "cvc5",
            """
        (set-logic LIA) (set-feature :grammars true)
        (synth-fun big ((a Int) (b Int)) Int ((N Int) (B Bool)) ((N Int ((Variable Int) (ite B N N))) (B Bool ((<= N N)))))
        (declare-var u Int) (declare-var v Int) (assume (distinct u v))
        (constraint (and (>= (big u v) u) (>= (big u v) v))) (check-synth)
        (find-synth :enum ((N Int)) ((N Int (u (+ N 1))))) (find-synth-next)""");
    assertValid(
        NUMBERS + unwrapped(replies.get(0)),
        "(=> (distinct u v) (and (>= (big u v) u) (>= (big u v) v)))");
    assertValid(NUMBERS, "(= " + replies.get(2) + " (+ " + replies.get(1) + " 1))");
  }

  @Test
  void synthesisesInvariants() {
    List<String> replies =
        replies(
            "cvc5",
            """
        (synth-inv inv ((n Int)))
        (define-fun start ((n Int)) Bool (= n 0)) (define-fun step ((n Int) (m Int)) Bool (= m (+ n 1)))
        (define-fun safe ((n Int)) Bool (>= n 0)) (inv-constraint inv start step safe) (check-synth)""");
    assertValid(
        NUMBERS + unwrapped(replies.get(0)),
        "(and (inv 0) (=> (inv u) (and (inv (+ u 1)) (>= u 0))))");
  }

  private static String unwrapped(String list) {
    return list.substring(1, list.length() - 1);
  }
}
