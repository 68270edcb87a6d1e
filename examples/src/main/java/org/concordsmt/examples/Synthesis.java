package org.concordsmt.examples;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.FunctionFormula;
import org.concordsmt.api.Grammar;
import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.Questions;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SynthesisProblem;

/** Synthesises the maximum of two integers from its specification and a grammar. */
public final class Synthesis {
  private Synthesis() {}

  /** Runs the example on the solver {@code args[0]}. */
  public static void main(String[] args) {
    FormulaManager formulas = FormulaManager.create();
    IntegerFormula x = formulas.makeVariable(Sort.INTEGER, "x");
    IntegerFormula y = formulas.makeVariable(Sort.INTEGER, "y");
    IntegerFormula term = formulas.makeVariable(Sort.INTEGER, "Term");
    FunctionFormula<IntegerFormula> max =
        formulas.getUFManager().declareUF("max", Sort.INTEGER, Sort.INTEGER, Sort.INTEGER);

    Grammar grammar =
        Grammar.of(Grammar.production(term, x, y, term.le(term).ifThenElse(term, term)));
    IntegerFormula result = max.call(x, y);
    SynthesisProblem problem =
        SynthesisProblem.EMPTY
            .withUnknown(max, List.of(x, y), grammar)
            .withConstraint(result.ge(x).and(result.ge(y)))
            .withConstraint(result.eq(x).or(result.eq(y)));

    try (SolverContext context = SolverContextFactory.createSolverContext(args[0]);
        ProverEnvironment prover = context.newProverEnvironment()) {
      Map<Formula, Formula> solution =
          prover
              .synthesizer()
              .withTimeLimit(Duration.ofMinutes(1))
              .synthesize(problem)
              .orElseThrow();
      System.out.println("max = " + solution.get(max));
      IntegerFormula sample = formulas.substitute(max.call(x.plus(1), x), solution);
      System.out.println(
          "max(x + 1, x) is x + 1: " + Questions.create(args[0]).isValid(sample.eq(x.plus(1))));
    }
  }
}
