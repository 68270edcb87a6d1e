package org.concordsmt.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Insight;
import org.concordsmt.api.Op;
import org.concordsmt.api.Proof;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.QuantifiedFormulaManager;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnsupportedFeatureException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProofsAndInsightTest extends ServiceFixture {
  private static final BooleanFormula POSITIVE =
      FORMULAS.getQuantifiedFormulaManager().forall(X, F.call(X).gt(0));

  private ProverEnvironment refuted(String solver) {
    ProverEnvironment prover = prover(solver, X.gt(Y));
    prover.push();
    prover.addConstraint(Y.gt(3));
    assertThat(prover.check(List.of(X.lt(2))).isUnsat()).isTrue();
    return prover;
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5", "isolated:cvc5", "auto"})
  void aProofLeadsFromTheAssertionsToFalse(String solver) {
    ProverEnvironment prover = refuted(solver);
    Proof proof = prover.proofExtractor().getProof();
    assertThat(prover.size()).isEqualTo(1);
    assertThat(prover.getUnsatAssumptions()).containsExactly(X.lt(2));
    prover.close();
    assertThat(proof.root().conclusion().value()).contains(BooleanValue.FALSE);
    assertThat(proof.premisesOf(proof.root())).isNotEmpty();
    assertThat(
            proof.steps().stream()
                .filter(step -> step.rule().matches("assume|asserted"))
                .map(Proof.Step::conclusion))
        .contains(X.gt(Y), Y.gt(3), X.lt(2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5"})
  void aSolversOwnSymbolsAreMarked(String solver) {
    ProverEnvironment prover =
        prover(
            solver,
            POSITIVE,
            FORMULAS.getQuantifiedFormulaManager().exists(Y, F.call(Y.div(X)).lt(0)));
    assertThat(prover.isUnsat()).isTrue();
    Set<String> names = new TreeSet<>();
    prover
        .proofExtractor()
        .getProof()
        .steps()
        .forEach(step -> names.addAll(FORMULAS.extractVariables(step.conclusion()).keySet()));
    assertThat(names)
        .anyMatch(name -> name.startsWith("@"))
        .allMatch(name -> name.matches("@.*|f|x"));
  }

  @Test
  void lemmasAboutSingleBitsAreValid() {
    BitvectorFormula a = FORMULAS.makeVariable(Sort.bitvector(3), "a");
    BitvectorFormula b = FORMULAS.makeVariable(Sort.bitvector(3), "b");
    ProverEnvironment prover = prover("cvc5", a.times(b).eq(1), a.times(a).eq(4));
    assertThat(prover.isUnsat()).isTrue();
    assertThat(prover.insight().getCoreLemmas()).isNotEmpty().allMatch(this::isValid);
  }

  @Test
  void theLemmasOfAProofAreValid() {
    ProverEnvironment prover = refuted("cvc5");
    for (Proof.Component component : Proof.Component.values()) {
      assertThat(prover.proofExtractor().getText(Proof.Format.DEFAULT, component))
          .as("%s", component)
          .contains("x");
    }
    assertThat(prover.proofExtractor().getProofs(Proof.Component.THEORY_LEMMAS))
        .isNotEmpty()
        .allMatch(proof -> isValid(proof.root().conclusion()));
    assertThat(prover.insight().getCoreLemmas()).isNotEmpty().allMatch(this::isValid);
  }

  @ParameterizedTest
  @CsvSource({
    "z3,DEFAULT,(asserted",
    "cvc5,CPC,:rule",
    "cvc5,ALETHE,(cl",
    "cvc5,LFSC,(holds false)",
    "cvc5,DOT,digraph"
  })
  void printsProofs(String solver, Proof.Format format, String mark) {
    assertThat(refuted(solver).proofExtractor().getText(format)).contains(mark);
  }

  @Test
  void saysWhatAProofNeeds() {
    ProverEnvironment prover = prover("cvc5", X.gt(0));
    assertThatThrownBy(prover.proofExtractor()::getProof)
        .isInstanceOf(SolverStateException.class)
        .hasMessageContaining("needs a check that answered unsat");
    assertThatThrownBy(prover.insight()::getDifficulty)
        .isInstanceOf(SolverStateException.class)
        .hasMessageContaining("needs a check");
    assertThat(prover.isUnsat()).isFalse();
    assertThatThrownBy(prover.proofExtractor()::getProof)
        .hasMessageContaining("the last one answered sat");
    assertThatThrownBy(prover.insight()::getCoreLemmas)
        .hasMessageContaining("the last one answered sat");
    assertThatThrownBy(prover("bitwuzla").proofExtractor()::getProof)
        .isInstanceOf(UnsupportedFeatureException.class)
        .hasMessageContainingAll("proofs", "cvc5", "z3");
    assertThatThrownBy(() -> refuted("z3").proofExtractor().getText(Proof.Format.LFSC))
        .isInstanceOf(UnsupportedFeatureException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cvc5", "isolated:cvc5"})
  void learnedLiteralsFollowFromTheAssertions(String solver) {
    BooleanFormula facts = X.eq(Y.plus(1)).and(F.call(X).gt(2));
    ProverEnvironment prover = prover(solver, facts);
    assertThat(prover.isUnsat()).isFalse();
    assertThat(prover.insight().getLearnedLiterals(Insight.LiteralKind.PREPROCESS_SOLVED))
        .isNotEmpty()
        .allMatch(literal -> isValid(facts.implies(literal)));
    for (Insight.LiteralKind kind : Insight.LiteralKind.values()) {
      assertThat(prover.insight().getLearnedLiterals(kind))
          .allMatch(literal -> isValid(facts.implies(literal)));
    }
  }

  @Test
  void blamesTheAssertionThatCausesInstantiations() {
    BooleanFormula idle = FORMULAS.makeVariable(Sort.BOOLEAN, "idle");
    ProverEnvironment prover = prover("cvc5", idle, POSITIVE, F.call(INTS.makeNumber(41)).lt(0));
    assertThat(prover.isUnsat()).isTrue();
    Map<BooleanFormula, BigInteger> difficulty = prover.insight().getDifficulty();
    assertThat(difficulty.keySet()).containsExactlyElementsOf(prover.getAssertions());
    assertThat(difficulty.get(idle)).isZero();
    assertThat(difficulty.get(POSITIVE)).isPositive();
    assertThat(prover.insight().getInstantiations()).contains("forall", "41");
  }

  @Test
  void findsWhatMakesAQueryHard() {
    ProverEnvironment prover = prover("cvc5", X.gt(0), factoring());
    assertThat(prover.check(Duration.ofMillis(50)).isUnknown()).isTrue();
    Insight insight = prover.insight().withSearchTime(Duration.ofMillis(300));
    assertThat(insight.getDifficulty()).containsOnlyKeys(X.gt(0), factoring());
    Insight.TimeoutCore core = insight.getTimeoutCore();
    assertThat(core.result().reason()).isEqualTo(UnknownReason.TIMEOUT);
    assertThat(core.formulas()).isNotEmpty().isSubsetOf(prover.getAssertions());
  }

  @Test
  void aPoolNeitherFoolsATimeoutCoreNorPassesForAProof() {
    QuantifiedFormulaManager quantifiers = FORMULAS.getQuantifiedFormulaManager();
    Formula pool =
        quantifiers.pool(Sort.set(Sort.INTEGER).cast(FORMULAS.makeTerm(Op.SET_SINGLETON, X)));
    BooleanFormula pooled = quantifiers.forall(List.of(Y), F.call(Y).gt(Y), List.of(pool));
    ProverEnvironment prover = prover("cvc5", pooled, F.call(X).lt(X));
    assertThat(prover.insight().withSearchTime(Duration.ofSeconds(20)).getTimeoutCore().result())
        .isEqualTo(CheckResult.unsat());
    assertThat(prover.isUnsat()).isTrue();
    assertThatThrownBy(() -> prover.proofExtractor().getText(Proof.Format.ALETHE))
        .isInstanceOf(UnsupportedFeatureException.class);
  }

  @Test
  void aTimeoutCoreOfAnEasyQueryIsItsAnswer() {
    Insight insight =
        prover("isolated:cvc5", X.gt(0)).insight().withSearchTime(Duration.ofSeconds(20));
    assertThat(insight.getTimeoutCore())
        .isEqualTo(new Insight.TimeoutCore(CheckResult.sat(), List.of()));
    assertThat(insight.getTimeoutCore(List.of(Y.gt(0), X.lt(0))))
        .isEqualTo(new Insight.TimeoutCore(CheckResult.unsat(), List.of(X.lt(0))));
  }
}
