package org.concordsmt.integration.prover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.concordsmt.integration.prover.Fixtures.FORMULAS;
import static org.concordsmt.integration.prover.Fixtures.NO_REUSE;
import static org.concordsmt.integration.prover.Fixtures.count;
import static org.concordsmt.integration.prover.Fixtures.easy;
import static org.concordsmt.integration.prover.Fixtures.flag;
import static org.concordsmt.integration.prover.Fixtures.hard;
import static org.concordsmt.integration.prover.Fixtures.integer;
import static org.concordsmt.integration.prover.Fixtures.withProver;
import static org.concordsmt.integration.prover.Fixtures.word;

import com.google.common.collect.Iterables;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckOptions;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FunctionFormula;
import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Model;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.QuantifiedFormulaManager;
import org.concordsmt.api.Questions;
import org.concordsmt.api.Script;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Tactic;
import org.concordsmt.api.Tactics;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Validity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What program verifiers steer a solver with. */
class ControlsTest {
  private static final ProverOptions BY_TRIGGERS =
      ProverOptions.defaults().withOption("auto_config", "false").withOption("smt.mbqi", "false");
  private static final QuantifiedFormulaManager QUANTIFIERS =
      FORMULAS.getQuantifiedFormulaManager();
  private static final FunctionFormula<IntegerFormula> F =
      FORMULAS.getUFManager().declareUF("f", Sort.INTEGER, Sort.INTEGER);
  private static final IntegerFormula X = integer("x");
  private static final BooleanFormula NEGATIVE = F.call(integer("a")).lt(0);

  private static BooleanFormula positive(Formula... hints) {
    return QUANTIFIERS.forall(List.of(X), F.call(X).gt(0), List.of(hints));
  }

  private static CheckResult check(
      String solver, ProverOptions options, BooleanFormula... formulas) {
    List<CheckResult> results = new ArrayList<>();
    withProver(
        solver,
        options.withTimeLimit(Duration.ofMinutes(1)),
        prover -> {
          Arrays.stream(formulas).forEach(prover::addConstraint);
          results.add(prover.check());
        });
    return results.get(0);
  }

  private static CheckOptions resources(long limit) {
    return CheckOptions.defaults().withResourceLimit(limit);
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "isolated:z3", "auto"})
  void hintsReachTheSolver(String solver) {
    Formula trigger = QUANTIFIERS.pattern(F.call(X));
    assertThat(
            check(solver, BY_TRIGGERS, positive(trigger, QUANTIFIERS.weight(3)), NEGATIVE)
                .isUnsat())
        .isTrue();
    assertThat(
            check(solver, BY_TRIGGERS, positive(trigger, QUANTIFIERS.weight(1000)), NEGATIVE)
                .isUnknown())
        .isTrue();

    // Z3 obeys an exclusion only where another pattern is left.
    IntegerFormula other =
        FORMULAS.getUFManager().declareUF("g", Sort.INTEGER, Sort.INTEGER).call(X);
    BooleanFormula above = F.call(X).gt(other);
    BooleanFormula floor = QUANTIFIERS.forall(List.of(X), other.gt(0), List.of());
    BooleanFormula free = QUANTIFIERS.forall(List.of(X), above, List.of());
    BooleanFormula barred =
        QUANTIFIERS.forall(List.of(X), above, List.of(QUANTIFIERS.noPattern(F.call(X))));
    assertThat(check(solver, BY_TRIGGERS, free, floor, NEGATIVE).isUnsat()).isTrue();
    assertThat(check(solver, BY_TRIGGERS, barred, floor, NEGATIVE).isUnknown()).isTrue();
  }

  @Test
  void aPatternThatZ3CannotUseLeavesTheOthers() {
    FunctionFormula<IntegerFormula> g =
        FORMULAS.getUFManager().declareUF("g", Sort.INTEGER, Sort.INTEGER);
    BooleanFormula axiom =
        positive(QUANTIFIERS.pattern(g.call(integer("a"))), QUANTIFIERS.pattern(g.call(X)));
    assertThat(check("z3", BY_TRIGGERS, axiom, NEGATIVE).isUnknown()).isTrue();
  }

  @Test
  void aStringOptionHoldsForItsOwnProverAlone() {
    ProverOptions named =
        ProverOptions.defaults()
            .withOption("smt.ematching", "false")
            .withOption("smt.mbqi.id", "chosen");
    assertThat(check("z3", named, positive(QUANTIFIERS.id("chosen!1")), NEGATIVE).isUnsat())
        .isTrue();
    assertThat(check("z3", named, positive(QUANTIFIERS.id("other")), NEGATIVE).isUnknown())
        .isTrue();
    ProverOptions costly = BY_TRIGGERS.withOption("smt.qi.cost", "(+ weight 1000)");
    IntStream.range(0, 16)
        .parallel()
        .forEach(
            i ->
                assertThat(
                        check("z3", i % 2 == 0 ? costly : BY_TRIGGERS, positive(), NEGATIVE)
                            .isUnsat())
                    .isEqualTo(i % 2 == 1));
  }

  @Test
  void anOptionOfTheWholeProcessHoldsOrIsRefused() {
    assertThat(
            check("z3", BY_TRIGGERS.withOption("pi.enabled", "false"), positive(), NEGATIVE)
                .isUnknown())
        .isTrue();
    assertThat(check("z3", BY_TRIGGERS, positive(), NEGATIVE).isUnsat()).isTrue();
    assertThatThrownBy(() -> check("z3", BY_TRIGGERS.withOption("pi.enabled", "maybe")))
        .isInstanceOf(InvalidArgumentException.class)
        .hasMessageContaining("pi.enabled");
  }

  @Test
  void cvc5KnowsAQuantifierByItsName() {
    withProver(
        "cvc5",
        prover -> {
          prover.addConstraint(positive(QUANTIFIERS.id("positive")));
          prover.addConstraint(NEGATIVE);
          assertThat(prover.isUnsat()).isTrue();
          assertThat(prover.insight().getInstantiations()).contains("positive");
        });
  }

  @Test
  void hintsPrintAndReadBack() {
    BooleanFormula axiom =
        positive(
            QUANTIFIERS.id("file.dfy:3 (a)"),
            QUANTIFIERS.skolemId("a|b\"c"),
            QUANTIFIERS.weight(7),
            QUANTIFIERS.noPattern(F.call(X)));
    assertThat(axiom.toString())
        .isEqualTo(
            "(forall ((x Int)) (! (> (f x) 0) :qid |file.dfy:3 (a)| :skolemid \"a|b\"\"c\" :weight 7 :no-pattern (f x)))");
    Script script = FORMULAS.getScriptManager().parse(FORMULAS.dumpFormula(axiom).toString());
    assertThat(script.conjunction()).isSameAs(axiom);
    assertThat(script.toString()).containsOnlyOnce(":weight");
    assertThat(script.annotations(":qid")).hasSize(1);
    assertThatThrownBy(() -> QUANTIFIERS.weight(-1)).isInstanceOf(InvalidArgumentException.class);
  }

  @Test
  void triggersSurviveTheEncodingOfASort() {
    String script =
        "(declare-fun f ((_ FiniteField 65521)) Int) (declare-fun g ((_ FiniteField 65521)) Int) (declare-const a (_ FiniteField 65521))"
            + "(assert (forall ((x (_ FiniteField 65521))) (! (> (f x) 0) :pattern ((%s x))))) (assert (< (f a) 0))";
    assertThat(check("z3", BY_TRIGGERS, FORMULAS.parse(script.formatted("f"))).isUnsat()).isTrue();
    assertThat(check("z3", BY_TRIGGERS, FORMULAS.parse(script.formatted("g"))).isUnknown())
        .isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5", "isolated:cvc5", "auto"})
  void aResourceLimitChangesBetweenChecksOfOneSession(String solver) {
    withProver(
        solver,
        prover -> {
          prover.push();
          prover.addConstraint(flag("hard").implies(hard()));
          for (long limit : new long[] {30_000, 10_000}) {
            CheckResult result = prover.check(List.of(flag("hard")), resources(limit));
            assertThat(result.reason()).isEqualTo(UnknownReason.RESOURCE_LIMIT);
            assertThat(result.resourcesUsed().orElseThrow()).isBetween(limit, limit + 9_000);
          }
          CheckResult unlimited = prover.check(List.of(flag("hard").not()));
          assertThat(unlimited.isSat()).isTrue();
          assertThat(unlimited.resourcesUsed()).isEmpty();
          assertThat(
                  prover
                      .check(List.of(flag("hard").not()), resources(CheckOptions.COUNT_ONLY))
                      .resourcesUsed()
                      .orElseThrow())
              .isPositive();
          assertThat(count(prover, "sessions-opened")).isEqualTo(1);
        });
  }

  @Test
  void aSolverThatDoesNotCountRefusesALimit() {
    assertThatThrownBy(() -> check("bitwuzla", ProverOptions.defaults().withResourceLimit(5)))
        .isInstanceOf(UnsupportedFeatureException.class)
        .hasMessageContainingAll("resource limits", "z3");
    withProver(
        "bitwuzla",
        prover -> {
          assertThatThrownBy(() -> prover.check(resources(5)))
              .isInstanceOf(UnsupportedFeatureException.class);
          assertThat(prover.check(resources(CheckOptions.COUNT_ONLY)).resourcesUsed()).isEmpty();
        });
    assertThatThrownBy(() -> resources(0)).isInstanceOf(InvalidArgumentException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "z3,timeout,50,TIMEOUT",
    "z3,rlimit,5000,RESOURCE_LIMIT",
    "z3,max_memory,1,MEMORY",
    "cvc5,tlimit-per,50,TIMEOUT",
    "cvc5,rlimit-per,5000,RESOURCE_LIMIT",
    "bitwuzla,time-limit-per,50,TIMEOUT"
  })
  void aSolversOwnLimitHasItsReason(
      String solver, String option, String value, UnknownReason reason) {
    assertThat(check(solver, ProverOptions.defaults().withOption(option, value), hard()).reason())
        .isEqualTo(reason);
  }

  @ParameterizedTest
  @CsvSource({"z3,smt.mbqi", "isolated:z3,smt.mbqi", "auto,smt.mbqi", "cvc5,cegqi"})
  void aCandidateModelShowsTheFailingGoal(String solver, String option) {
    withProver(
        solver,
        ProverOptions.defaults().withOption(option, "false"),
        prover -> {
          IntegerFormula k = integer("k");
          prover.addConstraint(
              QUANTIFIERS.forall(
                  List.of(X), F.call(X).gt(X), List.of(QUANTIFIERS.pattern(F.call(X)))));
          prover.addConstraint(flag("first").eq(F.call(k).gt(k)));
          prover.addConstraint(flag("second").eq(F.call(k).gt(k.plus(5))));
          prover.push();
          prover.addConstraint(flag("first").and(flag("second")).not());
          assertThat(prover.check().reason()).isEqualTo(UnknownReason.INCOMPLETE);
          assertThatThrownBy(prover::getModel).isInstanceOf(SolverStateException.class);
          Model candidate = prover.getCandidateModel().orElseThrow();
          prover.pop();
          assertThat(candidate.isCandidate()).isTrue();
          assertThat(candidate.evaluate(flag("first"))).isTrue();
          assertThat(candidate.evaluate(flag("second"))).isFalse();
          assertThatThrownBy(prover::getCandidateModel).isInstanceOf(SolverStateException.class);
        });
  }

  @EverySolver
  void aCheckThatNeverRanHasNoCandidate(String solver) {
    withProver(
        solver,
        prover -> {
          prover.addConstraint(easy());
          assertThat(prover.check().isSat() && !prover.getModel().isCandidate()).isTrue();
          prover.check(Duration.ZERO);
          assertThat(prover.getCandidateModel()).isEmpty();
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "auto", "isolated:z3"})
  void aSolversOwnLogicReachesIt(String solver) {
    withProver(
        solver,
        ProverOptions.defaults().withLogic("HORN").withTimeLimit(Duration.ofMinutes(1)),
        prover -> {
          prover.addConstraint(
              FORMULAS.parse(
                  """
          (declare-fun inv (Int Int) Bool) (assert (inv 0 0))
          (assert (forall ((i Int) (s Int)) (=> (inv i s) (inv (+ i 1) (+ s 2)))))
          (assert (forall ((i Int) (s Int)) (=> (and (inv i s) (< s i)) false)))"""));
          assertThat(prover.check().isSat()).isTrue();
          assertThat(prover.diagnostics().getLogic()).isEqualTo("HORN");
        });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "z3 | QF_IDL | (< (- x y) (- 3)) | QF_IDL",
        "cvc5 | QF_IDL | (< (- x y) (- 3)) | QF_IDL",
        "z3 | QF_IDL | (< (+ x y y) (- 3)) | QF_LIA",
        "z3 | QF_RDL | (< x y) | QF_LIA",
        "z3 | QF_FD | (< (* x x) (- y 3)) | QF_NIA",
        "cvc5 | QF_UFBVLIA | (< x y) | QF_UFBVLIA",
        "cvc5 | HORN | (< x y) | QF_LIA",
        "z3 | NO_SUCH_LOGIC | (< x y) | QF_LIA"
      })
  void aLogicHoldsOnlyWhereItCoversTheFormulas(
      String solver, String named, String formula, String inForce) {
    withProver(
        solver,
        NO_REUSE.withLogic(named),
        prover -> {
          prover.addConstraint(
              FORMULAS.parse(
                  "(declare-const x Int) (declare-const y Int) (assert " + formula + ")"));
          assertThat(prover.check().isSat()).isTrue();
          assertThat(prover.diagnostics().getLogic()).isEqualTo(inForce);
          assertThat(prover.getModel().validate()).isEqualTo(Validity.VALID);
          assertThat(
                  prover.isUnsat(List.of(integer("x").times(2).eq(integer("y").times(4).plus(1)))))
              .isTrue();
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "isolated:z3", "auto"})
  void tacticsTransformAndSolve(String solver) {
    Tactic blast = Tactic.named("simplify").with("som", true).andThen(Tactic.named("bit-blast"));
    withProver(
        solver,
        prover -> {
          prover.addConstraint(easy());
          prover.addConstraint(flag("k!0").not());
          Tactics.Goal goal = Iterables.getOnlyElement(prover.tactics().apply(blast.repeated()));
          BooleanFormula bits = FORMULAS.getBooleanFormulaManager().and(goal.formulas());
          assertThat(FORMULAS.extractSorts(bits)).containsExactly(Sort.BOOLEAN);
          assertThat(Questions.create("cvc5").isSat(bits)).isTrue();

          Tactic search =
              Tactic.named("fail")
                  .orElse(blast.andThen(Tactic.named("sat")).failingAfter(Duration.ofMinutes(1)));
          assertThat(prover.check(CheckOptions.defaults().withTactic(search)).isSat()).isTrue();
          assertThat(prover.getModel().validate()).isEqualTo(Validity.VALID);
          assertThat(
                  prover
                      .check(List.of(flag("k!0")), CheckOptions.defaults().withTactic(search))
                      .isUnsat())
              .isTrue();
          assertThat(prover.getUnsatCore()).contains(flag("k!0").not());

          assertThatThrownBy(() -> prover.tactics().apply(Tactic.named("fail")))
              .isInstanceOf(UnknownResultException.class);
          assertThatThrownBy(() -> prover.tactics().apply(blast.with("none_such", 1)))
              .isInstanceOf(InvalidArgumentException.class)
              .hasMessageContaining("none_such");
          assertThatThrownBy(
                  () -> prover.check(CheckOptions.defaults().withTactic(Tactic.named("none-such"))))
              .isInstanceOf(InvalidArgumentException.class);
          assertThat(prover.check().isSat()).isTrue();
        });
  }

  @EverySolver
  void aForkKeepsLevelsAndNamesAndOutlivesItsOrigin(String solver) {
    StringBuilder trace = new StringBuilder();
    withProver(
        solver,
        ProverOptions.defaults().withTrace(trace),
        prover -> {
          prover.push();
          prover.push();
          prover.addConstraint(word("x").ult(3), "small");
          prover.push();
          try (ProverEnvironment fork = prover.fork()) {
            prover.close();
            assertThat(fork.size()).isEqualTo(3);
            fork.addConstraint(word("x").ugt(4), "large");
            assertThat(fork.isUnsat()).isTrue();
            assertThat(fork.getUnsatCoreNames()).containsExactly("small", "large");
            fork.pop();
            fork.pop();
            assertThat(fork.getAssertions()).isEmpty();
          }
        });
    assertThat(trace).doesNotContain("large");
  }
}
