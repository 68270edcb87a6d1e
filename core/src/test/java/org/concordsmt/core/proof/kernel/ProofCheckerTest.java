package org.concordsmt.core.proof.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.concordsmt.api.Op;
import org.concordsmt.api.Proof;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.proof.search.Search;
import org.concordsmt.core.proof.search.StepDecider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Proofs of satisfiable formulas, each of which misuses one rule. */
class ProofCheckerTest {
  private static final Budget BUDGET = new Budget(Long.MAX_VALUE, () -> {});
  private static final Term X = Terms.boundVariable(Sort.INTEGER, "x");
  private static final Term Y = Terms.boundVariable(Sort.INTEGER, "y");
  private static final Term C = Terms.variable(Sort.INTEGER, "c");
  private static final Term D = Terms.variable(Sort.INTEGER, "d");
  private static final Term P = Terms.variable(Sort.BOOLEAN, "p");

  private final List<Proof.Step> steps = new ArrayList<>();

  private int step(String rule, Term conclusion, List<Integer> premises, Term... arguments) {
    steps.add(new Proof.Step(rule, Sort.BOOLEAN.cast(conclusion), premises, List.of(arguments)));
    return steps.size() - 1;
  }

  private int assume(Term formula) {
    return step("assume", formula, List.of());
  }

  private Optional<String> hole(Term... given) {
    return ProofChecker.findHole(
        new Premises(List.of(given), () -> {}),
        new Proof(steps),
        new StepDecider(BUDGET),
        () -> {});
  }

  private static Term all(Term variable, Term body) {
    return Binders.bind(Op.FORALL, List.of(variable), body, List.of());
  }

  private static Term less(Term a, Term b) {
    return Terms.apply(Op.LT, a, b);
  }

  private static Term negative(Term number) {
    return less(number, Terms.integer(0));
  }

  @Test
  void aRightProofHasNoHoleButNeedsItsFormulas() {
    Term universal = all(X, negative(X));
    Term denial = Terms.not(all(Y, less(Y, Terms.integer(1))));
    int witness =
        step("skolemize", Terms.not(less(C, Terms.integer(1))), List.of(assume(denial)), C);
    int instance = step("instantiate", negative(C), List.of(assume(universal)), C);
    assertThat(hole(universal, denial).orElseThrow()).contains("does not end in false");
    step("any name", Terms.FALSE, List.of(witness, instance));
    assertThat(hole(universal, denial)).isEmpty();
    assertThat(hole(denial).orElseThrow()).contains("assumes what is none of the formulas");
  }

  @ParameterizedTest
  @ValueSource(strings = {"trust", "refl", "scope", "instantiate", "skolemize", "resolution"})
  void noNameMakesAStepPass(String rule) {
    step(rule, Terms.FALSE, List.of(assume(P)));
    assertThat(hole(P).orElseThrow()).contains("step 1 (" + rule + ")");
  }

  @Test
  void aScopeDischargesOnlyIntoItsConclusion() {
    step(
        "scope",
        Terms.FALSE,
        List.of(step("contra", Terms.FALSE, List.of(assume(P), assume(Terms.not(P))))),
        Terms.not(P));
    assertThat(hole(P).orElseThrow()).contains("(scope)");
  }

  @Test
  void anAssumptionThatLeavesItsScopeIsStillOpen() {
    int local = assume(Terms.not(P));
    int closed =
        step(
            "scope",
            Terms.apply(Op.IMPLIES, Terms.not(P), Terms.not(P)),
            List.of(local),
            Terms.not(P));
    step("contra", Terms.FALSE, List.of(closed, local, assume(P)));
    assertThat(hole(P).orElseThrow()).contains("assumes");
  }

  @Test
  void aVariableOfAnOpenAssumptionIsNotArbitrary() {
    int local = assume(Terms.equal(negative(X), Terms.TRUE));
    step("cong", Terms.equal(all(X, negative(X)), all(X, Terms.TRUE)), List.of(local));
    assertThat(hole().orElseThrow()).contains("(cong)");
  }

  @Test
  void congruenceKeepsTheVariablesOfABinder() {
    step(
        "cong",
        Terms.equal(all(X, negative(X)), all(Y, negative(X))),
        List.of(assume(Terms.equal(X, Y))));
    assertThat(hole().orElseThrow()).contains("(cong)");
  }

  @Test
  void anInstanceCapturesNoVariable() {
    Term unbounded = all(X, Terms.not(all(Y, Terms.not(less(X, Y)))));
    step("instantiate", Terms.not(all(Y, Terms.not(less(Y, Y)))), List.of(assume(unbounded)), Y);
    assertThat(hole(unbounded).orElseThrow()).contains("(instantiate)");
  }

  @Test
  void anExistentialFormulaHasNoInstances() {
    Term some = Binders.bind(Op.EXISTS, List.of(X), negative(X), List.of());
    step("instantiate", negative(C), List.of(assume(some)), C);
    assertThat(hole(some).orElseThrow()).contains("not universal");
  }

  @Test
  void aWitnessIsNoSymbolOfTheUser() {
    Term denial = Terms.not(all(X, negative(X)));
    step("skolemize", Terms.not(negative(C)), List.of(assume(denial)), C);
    assertThat(hole(denial, negative(C)).orElseThrow()).contains("c is not fresh");
  }

  @Test
  void aWitnessServesOneQuantifier() {
    Term first = Terms.not(all(X, negative(X)));
    Term second = Terms.not(all(X, Terms.not(negative(X))));
    step("skolemize", Terms.not(negative(C)), List.of(assume(first)), C);
    step("skolemize", negative(C), List.of(assume(second)), C);
    assertThat(hole(first, second).orElseThrow()).contains("step 3", "not fresh");
  }

  @Test
  void witnessesDoNotDefineEachOther() {
    Term unbounded = all(X, Terms.not(all(Y, less(Y, X))));
    int given = assume(unbounded);
    step(
        "skolemize",
        Terms.not(less(D, C)),
        List.of(step("instantiate", Terms.not(all(Y, less(Y, C))), List.of(given), C)),
        D);
    step(
        "skolemize",
        Terms.not(less(C, D)),
        List.of(step("instantiate", Terms.not(all(Y, less(Y, D))), List.of(given), D)),
        C);
    assertThat(hole(unbounded).orElseThrow()).contains("step 4", "not fresh");
  }

  @Test
  void aWitnessDependsOnNoLooseVariable() {
    Term unbounded = all(X, Terms.not(all(Y, less(Y, X))));
    step(
        "skolemize",
        Terms.not(less(C, X)),
        List.of(step("instantiate", Terms.not(all(Y, less(Y, X))), List.of(assume(unbounded)), X)),
        C);
    assertThat(hole(unbounded).orElseThrow()).contains("no closed formula");
  }

  @Test
  void theDeciderIsNotBelieved() {
    Search other = Search.of(List.of(Terms.FALSE), BUDGET);
    assertThat(other.run(1)).isEqualTo(Verdict.UNSAT);
    step("trust", Terms.FALSE, List.of(assume(P)));
    Premises premises = new Premises(List.of(P), () -> {});
    assertThat(
            ProofChecker.findHole(
                premises, new Proof(steps), goal -> Optional.of(other.refutation()), () -> {}))
        .isPresent();
    assertThat(
            ProofChecker.findHole(
                premises,
                new Proof(steps),
                goal -> Optional.of(Search.of(goal, BUDGET).refutation()),
                () -> {}))
        .isPresent();
  }
}
