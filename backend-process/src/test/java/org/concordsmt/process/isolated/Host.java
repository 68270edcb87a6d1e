package org.concordsmt.process.isolated;

import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.term.Terms;

/** A program that asserts a variable on a solver and prints the answer. */
public final class Host {
  private Host() {}

  public static void main(String[] arguments) {
    System.out.println(solve(arguments[0], arguments[1]));
  }

  public static String solve(String solver, String variable) {
    try (SolverContext context = SolverContextFactory.createSolverContext(solver);
        ProverEnvironment prover =
            context.newProverEnvironment(ProverOptions.defaults().withReuse(false))) {
      prover.addConstraint(Sort.BOOLEAN.cast(Terms.variable(Sort.BOOLEAN, variable)));
      return prover.check().toString();
    }
  }
}
