package org.concordsmt.core.formula.simplify;

import static org.assertj.core.api.Assertions.assertThat;

import org.concordsmt.api.Op;
import org.concordsmt.api.ScriptParser;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.text.smtlib.script.Scripts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimplifierTest {
  private static final ScriptParser PARSER =
      Scripts.INSTANCE
          .parser()
          .withDeclarations(
              Scripts.INSTANCE.parse(
                  "(declare-const p Bool) (declare-const x Int) (declare-const v (_ BitVec 8)) (define-fun twice ((n Int)) Int (+ n n 0))"));

  private static Term term(String text) {
    return Term.of(PARSER.parseTerm(text));
  }

  @ParameterizedTest
  @CsvSource({
    "(+ (+ 1 x) (* 2 3) (* x 0)), (+ x 7)",
    "(and p (or (< 2 1) (not (not p)))), p",
    "(ite (= (twice 2) 4) x (twice x)), x",
    "(forall ((i Int)) (or (> (+ i 0) x) false)), (forall ((i Int)) (> i x))",
    "(and p (exists ((b (_ BitVec 2))) (= (bvmul b b) #b10))), false",
    "((_ extract 7 0) (concat v (bvxor v (bvand v #xff) #x01))), #x01",
    "(set.inter (set.insert 1 (set.singleton 2)) (set.singleton 2)), (set.singleton 2)"
  })
  void simplifies(String input, String expected) {
    assertThat(Simplifier.simplify(term(input))).isEqualTo(term(expected));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(div 5 0)",
        "(div 0 x)",
        "(div x x)",
        "(mod (mod x 0) 0)",
        "(^ x 0)",
        "(fp.min (_ +zero 8 24) (_ -zero 8 24))",
        "(sqrt 2.0)",
        "(twice x)"
      })
  void leavesUnspecifiedResultsIrrationalsAndDefinitions(String text) {
    assertThat(Simplifier.simplify(term(text))).isEqualTo(term(text));
  }

  @Test
  void takesAChainAMillionDeep() {
    Term chain = term("p");
    for (int i = 0; i < 1_000_000; i++) {
      chain = Terms.not(chain);
    }
    assertThat(Simplifier.simplify(chain)).isEqualTo(term("p"));
  }

  @Test
  void visitsSharedNodesOnce() {
    Term plain = term("v");
    Term padded = plain;
    Term zero = term("#x00");
    for (int i = 0; i < 100_000; i++) {
      plain = Terms.apply(Op.BV_SHL, plain, plain);
      padded = Terms.apply(Op.BV_SHL, Terms.apply(Op.BV_OR, padded, zero), padded);
    }
    assertThat(Simplifier.simplify(padded) == plain).isTrue();
  }
}
