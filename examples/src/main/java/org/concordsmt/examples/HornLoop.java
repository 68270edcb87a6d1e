package org.concordsmt.examples;

import java.util.List;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.FunctionFormula;
import org.concordsmt.api.HornProblem;
import org.concordsmt.api.HornResult;
import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.Sort;

/**
 * Proves a loop by Horn clauses, whose one predicate is the loop's invariant. The first claim
 * holds, and the second has a bug.
 *
 * <pre>{@code
 * for (i = 0, total = 0; i < n; i++) total += 2;
 * }</pre>
 */
public final class HornLoop {
  private HornLoop() {}

  /** Runs the example on the solver {@code args[0]}. */
  public static void main(String[] args) {
    FormulaManager formulas = FormulaManager.create();
    IntegerFormula i = formulas.makeVariable(Sort.INTEGER, "i");
    IntegerFormula total = formulas.makeVariable(Sort.INTEGER, "total");
    IntegerFormula n = formulas.makeVariable(Sort.INTEGER, "n");
    FunctionFormula<BooleanFormula> loop =
        formulas
            .getUFManager()
            .declareUF("loop", Sort.BOOLEAN, Sort.INTEGER, Sort.INTEGER, Sort.INTEGER);
    BooleanFormula atTheHead = loop.call(i, total, n);
    HornProblem program =
        HornProblem.EMPTY
            .withPredicate(loop)
            .withClause(i.eq(0).and(total.eq(0)), atTheHead)
            .withClause(atTheHead.and(i.lt(n)), loop.call(i.plus(1), total.plus(2), n));

    try (SolverContext context = SolverContextFactory.createSolverContext(args[0]);
        ProverEnvironment prover = context.newProverEnvironment()) {
      for (BooleanFormula claim : List.of(total.ge(n), total.ne(6))) {
        HornResult answer =
            prover
                .hornSolver()
                .withDepth(10)
                .solve(program.withClause(atTheHead.and(i.ge(n)), claim));
        System.out.println(
            claim
                + switch (answer.result().verdict()) {
                  case SAT -> " holds, with the invariant " + answer.interpret(atTheHead);
                  case UNSAT ->
                      " fails by "
                          + answer.derivation().stream().map(HornResult.Step::fact).toList();
                  case UNKNOWN -> " is open: " + answer.result().detail();
                });
      }
    }
  }
}
