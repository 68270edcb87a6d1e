package org.concordsmt.integration;

import java.time.Duration;
import java.util.Arrays;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.Sort;

/** A prover together with declarations, against which formulas are written as text. */
final class Problem implements AutoCloseable {
  static final FormulaManager FORMULAS = FormulaManager.create();

  final ProverEnvironment prover;
  private final SolverContext context;
  private final String declarations;

  Problem(String solver, String declarations, String... assertions) {
    this.declarations = declarations;
    this.context = SolverContextFactory.createSolverContext(solver);
    this.prover =
        context.newProverEnvironment(ProverOptions.defaults().withTimeLimit(Duration.ofMinutes(2)));
    Arrays.stream(assertions).map(this::formula).forEach(prover::addConstraint);
  }

  BooleanFormula formula(String text) {
    return FORMULAS.parse(declarations + "(assert " + text + ")");
  }

  <T extends Formula> T term(Sort<T> sort, String text) {
    return sort.cast(formula("(= " + text + " " + text + ")").children().get(0));
  }

  boolean implies(BooleanFormula premise, BooleanFormula conclusion) {
    try (ProverEnvironment other = context.newProverEnvironment()) {
      other.addConstraint(premise.and(conclusion.not()));
      return other.isUnsat();
    }
  }

  @Override
  public void close() {
    context.close();
  }
}
