package org.concordsmt.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.concordsmt.api.Grammar.production;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.concordsmt.api.Abducer;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FunctionFormula;
import org.concordsmt.api.Grammar;
import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.Op;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortMismatchException;
import org.concordsmt.api.SynthesisProblem;
import org.concordsmt.api.Synthesizer;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SynthesisTest extends ServiceFixture {
  private static final IntegerFormula TERM = INTS.makeVariable("Term");
  private static final BooleanFormula TEST = FORMULAS.makeVariable(Sort.BOOLEAN, "Test");
  private static final Grammar SUMS = Grammar.of(production(TERM, X, ONE, TERM.plus(TERM)));

  @ParameterizedTest
  @ValueSource(strings = {"cvc5", "isolated:cvc5"})
  void synthesisesTheMaximumFromAGrammar(String solver) {
    FunctionFormula<IntegerFormula> max =
        FORMULAS.getUFManager().declareUF("max", Sort.INTEGER, Sort.INTEGER, Sort.INTEGER);
    IntegerFormula result = max.call(X, Y);
    Grammar grammar =
        Grammar.of(
            production(TERM, TEST.ifThenElse(TERM, TERM)).orAnyVariable(),
            production(TEST, TERM.le(TERM)));
    SynthesisProblem problem =
        SynthesisProblem.EMPTY
            .withUnknown(max, List.of(X, Y), grammar)
            .withConstraint(result.ge(X).and(result.ge(Y)))
            .withConstraint(result.eq(X).or(result.eq(Y)));
    Map<Formula, Formula> solution = prover(solver).synthesizer().synthesize(problem).orElseThrow();
    assertThat(isValid(FORMULAS.substitute(result, solution).eq(INTS.max(X, Y)))).isTrue();
  }

  @Test
  void usesAssumptionsAndAssertions() {
    IntegerFormula constant = INTS.makeVariable("c");
    SynthesisProblem problem =
        SynthesisProblem.EMPTY.withUnknown(constant, List.of()).withConstraint(constant.eq(X));
    assertThat(prover("cvc5").synthesizer().synthesize(problem)).isEmpty();
    assertThat(prover("cvc5", X.gt(6)).synthesizer().synthesize(problem.withAssumption(X.lt(8))))
        .contains(Map.of(constant, INTS.makeNumber(7)));
  }

  @Test
  void synthesisesAnInvariant() {
    FunctionFormula<BooleanFormula> invariant =
        FORMULAS.getUFManager().declareUF("inv", Sort.BOOLEAN, Sort.INTEGER);
    SynthesisProblem problem =
        SynthesisProblem.EMPTY
            .withUnknown(invariant, List.of(X))
            .withInvariantConstraint(
                invariant, List.of(X), List.of(Y), X.eq(0), Y.eq(X.plus(1)), X.ne(-5));
    Map<Formula, Formula> solution = prover("cvc5").synthesizer().synthesize(problem).orElseThrow();
    assertThat(problem.constraints())
        .hasSize(3)
        .allMatch(constraint -> isValid(FORMULAS.substitute(constraint, solution)));
  }

  @Test
  void givesFurtherSolutionsUntilTheGrammarIsSpent() {
    Grammar three = Grammar.of(production(TERM, X, X.plus(1), X.plus(2)));
    SynthesisProblem problem =
        SynthesisProblem.EMPTY.withUnknown(F, List.of(X), three).withConstraint(F.call(Y).gt(Y));
    assertThat(
            prover("cvc5")
                .synthesizer()
                .solutions(problem)
                .map(solution -> FORMULAS.simplify(FORMULAS.substitute(F.call(ZERO), solution))))
        .containsExactlyInAnyOrder(ONE, INTS.makeNumber(2));
  }

  @Test
  void findsTermsAndRewrites() {
    Synthesizer synthesizer = prover("cvc5").synthesizer();
    assertThat(synthesizer.find(Synthesizer.Target.ENUM, SUMS, List.of(X)).limit(4))
        .hasSize(4)
        .contains(X, ONE);
    BooleanFormula p = FORMULAS.makeVariable(Sort.BOOLEAN, "p");
    BooleanFormula q = FORMULAS.makeVariable(Sort.BOOLEAN, "q");
    Grammar logic = Grammar.of(production(TEST, p, q, TEST.and(TEST), TEST.or(TEST), TEST.not()));
    assertThat(synthesizer.find(Synthesizer.Target.REWRITE, logic, List.of(p, q)).limit(2))
        .hasSize(2)
        .allMatch(rewrite -> isValid((BooleanFormula) rewrite));
    assertThat(synthesizer.find(Synthesizer.Target.QUERY, logic, List.of(p, q)).limit(1))
        .singleElement()
        .isInstanceOf(BooleanFormula.class);
    assertThat(
            synthesizer.find(
                Synthesizer.Target.REWRITE_UNSOUND,
                Grammar.of(production(TERM, X, X.plus(0))),
                List.of(X)))
        .isEmpty();
    Formula a = FORMULAS.makeVariable(Sort.bitvector(4), "a");
    Formula b = FORMULAS.makeVariable(Sort.bitvector(4), "b");
    BooleanFormula absorbed =
        FORMULAS.equal(FORMULAS.makeTerm(Op.BV_AND, a, FORMULAS.makeTerm(Op.BV_OR, a, b)), b);
    assertThat(prover("cvc5", absorbed).synthesizer().findRewritesOfAssertions().limit(1))
        .singleElement()
        .matches(rewrite -> isValid((BooleanFormula) rewrite));
  }

  @Test
  void anEndlessSearchStopsAtItsLimit() {
    ProverEnvironment prover = prover("cvc5", Y.ge(0));
    SynthesisProblem problem =
        SynthesisProblem.EMPTY
            .withUnknown(
                F,
                List.of(X),
                Grammar.of(production(TERM, X, ONE, TERM.plus(TERM), TERM.minus(TERM))))
            .withConstraint(F.call(ZERO).eq(1_000_003).and(F.call(ONE).eq(-7_000_001)));
    assertThatThrownBy(
            () -> prover.synthesizer().withTimeLimit(Duration.ofMillis(200)).synthesize(problem))
        .isInstanceOfSatisfying(
            UnknownResultException.class,
            stopped -> assertThat(stopped.reason()).isEqualTo(UnknownReason.TIMEOUT));
    assertThat(prover.check(List.of(Y.lt(0))).isUnsat()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"cvc5", "isolated:cvc5"})
  void abductsAreConsistentSufficientAndDifferent(String solver) {
    ProverEnvironment prover = prover(solver, X.gt(0));
    BooleanFormula goal = X.plus(Y).gt(0);
    Stream<BooleanFormula> abducts = prover.abducer().abducts(goal);
    prover.addConstraint(X.lt(0));
    assertThat(abducts.limit(3))
        .hasSize(3)
        .doesNotHaveDuplicates()
        .allMatch(
            abduct ->
                isValid(X.gt(0).and(abduct).implies(goal))
                    && !isValid(X.gt(0).implies(abduct.not())));
  }

  @Test
  void abductsKeepToTheirGrammar() {
    Abducer abducer = prover("cvc5", X.gt(0)).abducer();
    assertThat(
            abducer
                .withGrammar(Grammar.of(production(TEST, Y.lt(0), Y.gt(5))))
                .abducts(X.plus(Y).gt(0)))
        .containsExactly(Y.gt(5));
    assertThat(abducer.getAbduct(X.lt(0))).isEmpty();
  }

  @Test
  void refusesWhatIsIllFormed() {
    Synthesizer synthesizer = prover("cvc5").synthesizer();
    assertThatThrownBy(() -> production(TERM, TEST)).isInstanceOf(SortMismatchException.class);
    assertThatThrownBy(() -> Grammar.of(production(TERM))).hasMessageContaining("no alternative");
    assertThatThrownBy(() -> SynthesisProblem.EMPTY.withUnknown(F, List.of(X, Y)))
        .isInstanceOf(SortMismatchException.class);
    assertThatThrownBy(() -> synthesizer.synthesize(SynthesisProblem.EMPTY))
        .hasMessageContaining("at least one unknown");
    assertThatThrownBy(
            () -> synthesizer.synthesize(SynthesisProblem.EMPTY.withUnknown(F, List.of(Y), SUMS)))
        .hasMessageContaining("neither a parameter nor a nonterminal");
    assertThatThrownBy(() -> prover("cvc5").abducer().withGrammar(SUMS))
        .isInstanceOf(SortMismatchException.class);
    assertThatThrownBy(() -> prover("z3").abducer().getAbduct(X.gt(0)))
        .isInstanceOf(UnsupportedFeatureException.class)
        .hasMessageContaining("cvc5");
  }
}
