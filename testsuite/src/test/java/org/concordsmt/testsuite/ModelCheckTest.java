package org.concordsmt.testsuite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.concordsmt.api.SolverException;
import org.concordsmt.api.Validity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelCheckTest {
  private static ModelCheck check(String script, String model) {
    return ModelCheck.of(
        ScriptSource.ofText("script", script), ScriptSource.ofText("model", model));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      VALID     | (> x 1)                  | sat ((define-fun x () Int 2))
      VALID     | (> x 1)                  | unsat (a b) sat ((x 2)) ((define-fun x () Int 2))
      VALID     | (> x 1)                  | (model (define-fun x () Int 2))
      VALID     | (> x 1)                  | (define-fun x () Int 2) (define-fun r () Real 0.0)
      INVALID   | (> x 1)                  | ((define-fun x () Int (- 2)))
      INVALID   | (> x 1)                  | ((define-fun x () Real 2.5))
      INVALID   | (= x 0)                  | ((define-fun x () Int (+ x 1)))
      VALID     | (distinct u v)           | `((define-fun u () U (as |@a0| U)) (define-fun v () U (as |@b0| U)))`
      VALID     | (distinct u v)           | ((define-fun u () U @uc_U_0) (define-fun v () U @uc_U_1))
      VALID     | (> x 1)                  | ((declare-fun U!val!0 () U) (define-fun u () U U!val!0) (define-fun x () Int 2))
      UNCHECKED | (>= x 0)                 | ()
      UNCHECKED | (forall ((n Int)) (distinct (* n n n) (+ x n))) | ((define-fun x () Int 7))
      VALID     | (= (f 1) (+ (f 2) 1))    | ((define-fun f ((a Int)) Int (ite (= a 1) (g a) 4)) (define-fun g ((a Int)) Int 5))
      VALID     | (= (* r r) 2.0)          | ((define-fun r () Real (root-obj (+ (^ x 2) (- 2)) 2)))
      VALID     | (and (= (* r r) 2.0) (< r 0.0)) | ((define-fun r () Real (root-of-with-ordering ((- 2) 0 1) 0)))
      INVALID   | (and (= (* r r) 2.0) (< r 0.0)) | ((define-fun r () Real (root-of-with-ordering ((- 2) 0 1) 1)))
      VALID     | (and (= (* r r) 2.0) (> r 0.0)) | ((define-fun r () Real (root-of-with-interval ((- 2) 0 1) 1.0 2.0)))
      VALID     | (= (div x 0) 5)          | ((define-fun x () Int 1) (define-fun div0 ((a Int) (b Int)) Int 5))
      INVALID   | (= (div x 0) 5)          | ((define-fun x () Int 1) (define-fun div0 ((a Int) (b Int)) Int 4))
      VALID     | (= (/ r 0.0) 3.0)        | ((define-fun r () Real 1.0) (refine-fun / ((a Real) (b Real)) Real (ite (= b 0.0) 3.0 (/ a b))))
      INVALID   | (= (/ r 2.0) 3.0)        | ((define-fun r () Real 1.0) (refine-fun / ((a Real) (b Real)) Real 3.0))
      VALID     | (distinct u v)           | ((define-fun u () U (as @a U)) (define-fun v () U (as @b U)))
      INVALID   | (distinct u v)           | ((define-fun u () U (as @a U)) (define-fun v () U (as @a U)))
      """)
  void aModelGetsItsJudgement(Validity expected, String assertion, String model) {
    ModelCheck check =
        check(
            """
        (declare-const x Int) (declare-const r Real) (declare-fun f (Int) Int)
        (declare-sort U 0) (declare-const u U) (declare-const v U)
        (assert %s) (check-sat)"""
                .formatted(assertion),
            model);

    assertThat(check.validity()).as(check.reason()).isEqualTo(expected);
  }

  @Test
  void theCheckBeforeGetModelCountsAndItsFalseAssertionIsNamed() {
    String script =
        """
        (declare-const x Int) (assert (> x 0))
        (push 1) (assert (> x 9)) (check-sat) (pop 1)
        (check-sat-assuming ((< x 3))) (get-model)
        (assert false) (check-sat)""";

    assertThat(check(script, "((define-fun x () Int 2))").validity()).isEqualTo(Validity.VALID);
    assertThat(check(script, "((define-fun x () Int 3))"))
        .hasToString("invalid\nthis assertion is false: (< x 3)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      unsat                      | holds no model, but 'unsat'
      ``                         | holds no model
      sat (error "no model")     | holds no model, but
      ((define-fun x () Int 2)   | model:1
      ((define-fun x () Int y))  | cannot read the model
      """)
  void whatIsNoModelIsRefused(String model, String message) {
    assertThatThrownBy(() -> check("(declare-const x Int) (assert (> x 0))", model))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining(message);
  }
}
