package org.concordsmt.integration.prover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.concordsmt.integration.prover.Fixtures.FORMULAS;
import static org.concordsmt.integration.prover.Fixtures.NO_REUSE;
import static org.concordsmt.integration.prover.Fixtures.withProver;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Op;
import org.concordsmt.api.RoundingMode;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Validity;
import org.concordsmt.api.Verdict;
import org.concordsmt.bitwuzla.BitwuzlaBackend;
import org.concordsmt.core.eval.Evaluator;
import org.concordsmt.core.lowering.Lowering;
import org.concordsmt.core.term.Substitution;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.Terms;
import org.concordsmt.core.term.Walks;
import org.concordsmt.testsuite.bugs.KnownBug;
import org.concordsmt.testsuite.bugs.KnownBugs;
import org.concordsmt.testsuite.bugs.Symptom;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The wrong answers that solvers are known to give do not reach an ordinary prover. */
class WorkaroundTest {
  /** The manual asks for functions to which the order does not matter. */
  private static final String DOCUMENTED = "cvc5-set-fold-in-a-fixed-order";

  static Stream<Named<KnownBug>> wrongAnswers() {
    return KnownBugs.builtIn().all().stream()
        .filter(bug -> bug.symptom() == Symptom.WRONG_SAT || bug.symptom() == Symptom.WRONG_UNSAT)
        .filter(bug -> !bug.id().equals(DOCUMENTED))
        .map(bug -> Named.of(bug.id(), bug));
  }

  @ParameterizedTest
  @MethodSource("wrongAnswers")
  void aReproducerIsAnsweredRightlyOrNotAtAll(KnownBug bug) {
    withProver(
        Fixtures.solvers().stream().filter(bug::isOf).findAny().orElseThrow(),
        NO_REUSE,
        prover -> {
          prover.addConstraint(FORMULAS.parse(bug.reproducer()));
          // cvc5 searches for ever on the arccos that stands in for arcsec.
          CheckResult result = prover.check(Duration.ofSeconds(2));
          assertThat(result.verdict()).isIn(bug.status(), Verdict.UNKNOWN);
          if (result.isSat()) {
            assertThat(prover.getModel().validate()).isEqualTo(Validity.VALID);
          }
        });
  }

  @ParameterizedTest
  @CsvSource({"2, 2", "2, 3", "2, 6", "3, 5", "3, 6"})
  void theRuleForTinyFloatsRoundsEveryNumberAsTheOperatorDoes(int exponent, int significand) {
    Term number = Terms.variable(Sort.floatingPoint(exponent, significand), "number");
    Term mode = Terms.variable(Sort.ROUNDING_MODE, "mode");
    Term rounding = Terms.apply(Op.FP_ROUND_TO_INTEGRAL, mode, number);
    Term lowered = new Lowering(new BitwuzlaBackend().profile(), "test").lowerTerm(rounding);
    assertThat(Walks.find(List.of(lowered), node -> node.op() == rounding.op())).isEmpty();
    int width = exponent + significand;
    for (RoundingMode given : RoundingMode.values()) {
      for (int bits = 0; bits < 1 << width; bits++) {
        Term value =
            Terms.indexed(
                Op.FP_FROM_BITS, List.of(exponent, significand), Terms.bitvector(width, bits));
        Substitution at =
            Substitution.of(List.of(mode, number), List.of(Terms.literal(given), value));
        assertThat(Evaluator.ground(at.apply(lowered)))
            .as("%s of %s", given, value)
            .contains(Evaluator.ground(at.apply(rounding)).orElseThrow());
      }
    }
  }
}
