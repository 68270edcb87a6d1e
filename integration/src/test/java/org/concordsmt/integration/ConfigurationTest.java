package org.concordsmt.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.core.solving.registry.Configuration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A solver with options in parentheses is a solver string like any other. */
class ConfigurationTest {
  private static String option(String solver, String name) {
    try (SolverContext context = SolverContextFactory.createSolverContext(solver);
        ProverEnvironment prover = context.newProverEnvironment()) {
      return prover.diagnostics().getOptions().get(name).currentValue().orElseThrow();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      cvc5(simplification=none)          | simplification | none
      isolated:cvc5(simplification=none) | simplification | none
      bitwuzla(rewrite-level=1, seed=7)  | rewrite-level  | 1
      """)
  void theOptionReachesTheSolver(String solver, String name, String value) {
    assertThat(option(solver, name)).isEqualTo(value);
    assertThat(option(Configuration.parse(solver).solver(), name)).isNotEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "z3(smt.arith.solver=2)",
        "portfolio:z3(smt.arith.solver=2)+z3(smt.arith.solver=6)",
        "crosscheck:z3+z3(smt.arith.solver=2,smt.relevancy=0)"
      })
  void itGoesWhereASolverGoes(String solver) {
    try (SolverContext context = SolverContextFactory.createSolverContext(solver);
        ProverEnvironment prover = context.newProverEnvironment()) {
      IntegerFormula x = context.getFormulaManager().getIntegerFormulaManager().makeVariable("x");
      prover.addConstraint(x.plus(x).eq(14));

      assertThat(context.getSolverName()).isEqualTo(solver);
      assertThat(prover.check().isSat()).isTrue();
      assertThat(prover.getModel().evaluate(x)).isEqualTo(7);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      z3(smt.relevancy)                   | expected option=value
      z3(smt.relevancy=0,smt.relevancy=1) | given twice
      z3(no.such.option=1)                | no.such.option
      cvc5(simplification=thorough)       | thorough
      """)
  void aWrongOptionIsNamed(String solver, String message) {
    assertThatThrownBy(
            () -> {
              try (SolverContext context = SolverContextFactory.createSolverContext(solver);
                  ProverEnvironment prover = context.newProverEnvironment()) {
                prover.addConstraint(
                    context.getFormulaManager().getBooleanFormulaManager().makeVariable("p"));
                prover.check();
              }
            })
        .isInstanceOf(InvalidArgumentException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"z3(a=1,b=\"x, y\")", "(process:z3 -in)(smt.relevancy=0)", "process:solver (x=1)"})
  void theNormalFormReadsBack(String text) {
    assertThat(Configuration.parse(text)).hasToString(text);
  }
}
