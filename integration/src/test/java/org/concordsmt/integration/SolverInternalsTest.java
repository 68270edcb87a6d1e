package org.concordsmt.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cvc5.Kind;
import io.github.cvc5.Solver;
import io.github.cvc5.Term;
import io.github.cvc5.TermManager;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.BitvectorFormulaManager;
import org.concordsmt.api.Formula;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.NativeAccess;
import org.concordsmt.api.Op;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SolverOption;
import org.concordsmt.api.SolverSimplifier;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.api.Statistic;
import org.concordsmt.api.UnsupportedFeatureException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The solver's own simplifier, statistics, options and objects. */
class SolverInternalsTest extends ServiceFixture {
  private static final BitvectorFormulaManager BITS = FORMULAS.getBitvectorFormulaManager();
  private static final BitvectorFormula A = BITS.makeVariable(8, "a");
  private static final BitvectorFormula B = BITS.makeVariable(8, "b");

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5", "bitwuzla", "isolated:cvc5"})
  void simplifiesWithAndWithoutTheAssertions(String solver) {
    ProverEnvironment prover = prover(solver, A.eq(3));
    assertThat(prover.simplifier().simplify(A.plus(0))).isSameAs(A);
    assertThat(prover.simplifier().simplifyUnderAssertions(A.plus(4)))
        .isSameAs(BITS.makeBitvector(8, 7));
    prover.reset();
    assertThat(prover.simplifier().simplifyUnderAssertions(A.plus(0))).isSameAs(A);
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5", "bitwuzla"})
  void simplifiedFormulasMeanTheSameToAnotherSolver(String solver) {
    SolverSimplifier simplifier = prover(solver).simplifier();
    ProverEnvironment judge = prover(solver.equals("z3") ? "bitwuzla" : "z3");
    for (Op op :
        List.of(
            Op.BV_UDIV, Op.BV_SMOD, Op.BV_COMP, Op.BV_ASHR, Op.BV_SMULO, Op.BV_ROL, Op.BV_SLE)) {
      Formula formula = FORMULAS.makeTerm(op, A, B);
      assertThat(
              judge
                  .check(List.of(FORMULAS.equal(formula, simplifier.simplify(formula)).not()))
                  .isUnsat())
          .as("%s", op)
          .isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({"z3,true", "cvc5,true", "isolated:cvc5,true", "bitwuzla,false"})
  void statisticsJoinTheSolversToConcords(String solver, boolean solverHasSome) {
    ProverEnvironment prover =
        prover(solver, ProverOptions.defaults().withReuse(false), A.times(B).eq(77));
    assertThat(prover.diagnostics().getStatistics())
        .containsEntry("concord.checks", new Statistic.Count(0));
    assertThat(prover.isUnsat()).isFalse();
    Map<String, Statistic> statistics = prover.diagnostics().getStatistics();
    assertThat(statistics).containsEntry("concord.checks", new Statistic.Count(1));
    assertThat(statistics.keySet().stream().anyMatch(name -> !name.startsWith("concord.")))
        .isEqualTo(solverHasSome);
    assertThat(prover.getModel().evaluate(A.times(B))).isEqualTo(77);
  }

  @ParameterizedTest
  @CsvSource({"z3,random_seed,0", "cvc5,seed,0", "isolated:cvc5,seed,0", "bitwuzla,seed,27644437"})
  void listsOptionsWithTheirValues(String solver, String name, String standard) {
    Map<String, SolverOption> options =
        prover(solver, ProverOptions.defaults().withOption(name, "12")).diagnostics().getOptions();
    assertThat(options.get(name).type()).isEqualTo(SolverOption.Type.INTEGER);
    assertThat(options.get(name).defaultValue()).contains(standard);
    assertThat(options.get(name).currentValue()).contains("12");
    assertThat(options.values())
        .hasSizeGreaterThan(40)
        .anyMatch(option -> option.type() == SolverOption.Type.BOOLEAN)
        .allMatch(
            option ->
                option.choices().isEmpty()
                    || option.defaultValue().orElseThrow().isEmpty()
                    || option.choices().contains(option.defaultValue().orElseThrow()));
  }

  @Test
  void listsEachOptionOnceAfterACheck() {
    ProverEnvironment prover = prover("z3", X.eq(3));
    assertThat(prover.isUnsat()).isFalse();
    assertThat(prover.diagnostics().getOptions()).containsKey("random_seed");
  }

  @Test
  void theLentSolverHoldsTheAssertionsAndLeavesNoTrace() {
    ProverEnvironment prover = prover("cvc5", X.gt(3));
    List<NativeAccess.Handle> escaped = new ArrayList<>();
    Formula built =
        prover
            .nativeAccess()
            .call(
                handle -> {
                  escaped.add(handle);
                  Term small =
                      handle
                          .get(TermManager.class)
                          .mkTerm(
                              Kind.LT,
                              handle.toNative(X, Term.class),
                              handle.toNative(ONE, Term.class));
                  handle.get(Solver.class).assertFormula(small);
                  assertThat(handle.get(Solver.class).checkSat().isUnsat()).isTrue();
                  assertThatThrownBy(() -> handle.get(String.class))
                      .isInstanceOf(InvalidArgumentException.class)
                      .hasMessageContaining("TermManager");
                  return handle.toFormula(small);
                });
    assertThat(built).isSameAs(X.lt(1));
    assertThat(prover.isUnsat()).isFalse();
    assertThatThrownBy(() -> escaped.get(0).get(Solver.class))
        .isInstanceOf(SolverStateException.class);
  }

  @Test
  void anActionsOwnExceptionReachesTheCaller() {
    assertThatThrownBy(
            () ->
                prover("cvc5")
                    .nativeAccess()
                    .call(
                        handle -> {
                          throw new ArithmeticException("mine");
                        }))
        .isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(() -> prover("isolated:cvc5").nativeAccess().call(handle -> true))
        .isInstanceOf(UnsupportedFeatureException.class);
  }
}
