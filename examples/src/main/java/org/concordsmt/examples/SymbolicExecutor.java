package org.concordsmt.examples;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.BitvectorFormulaManager;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;

/** Runs all paths of a small program on symbolic input, and reports where a negation overflows. */
public final class SymbolicExecutor {
  private static final BitvectorFormulaManager BITS =
      FormulaManager.create().getBitvectorFormulaManager();
  private static final BitvectorFormula INPUT = BITS.makeVariable(32, "input");

  /** A statement on the program's one register, {@code x}. */
  private interface Statement {}

  private record Return() implements Statement {}

  private record Assign(UnaryOperator<BitvectorFormula> value, Statement next)
      implements Statement {}

  private record Negate(String label, Statement next) implements Statement {}

  private record If(
      Function<BitvectorFormula, BooleanFormula> condition, Statement then, Statement otherwise)
      implements Statement {}

  private SymbolicExecutor() {}

  /** Runs the example on the solver {@code args[0]}. */
  public static void main(String[] args) {
    // x ^= 5; if (x < 0) { x = -x; } else if (x > 100) { x = -x; }
    Statement program =
        new Assign(
            x -> x.xor(5),
            new If(
                x -> x.slt(0),
                new Negate("the first negation", new Return()),
                new If(
                    x -> x.sgt(100),
                    new Negate("the second negation", new Return()),
                    new Return())));
    try (SolverContext context = SolverContextFactory.createSolverContext(args[0]);
        ProverEnvironment prover = context.newProverEnvironment()) {
      System.out.println(run(prover, program, INPUT) + " paths");
    }
  }

  /** Returns the number of feasible paths. The prover's stack holds the path condition. */
  private static int run(ProverEnvironment prover, Statement statement, BitvectorFormula x) {
    if (statement instanceof Assign assign) {
      return run(prover, assign.next(), assign.value().apply(x));
    }
    if (statement instanceof Negate negate) {
      if (!prover.isUnsat(List.of(BITS.negateOverflows(x)))) {
        System.out.println(
            negate.label()
                + " overflows for the input "
                + prover.getModel().evaluate(INPUT).intValue());
      }
      return run(prover, negate.next(), x.negate());
    }
    if (statement instanceof If choice) {
      BooleanFormula condition = choice.condition().apply(x);
      return branch(prover, condition, choice.then(), x)
          + branch(prover, condition.not(), choice.otherwise(), x);
    }
    return 1;
  }

  private static int branch(
      ProverEnvironment prover, BooleanFormula condition, Statement statement, BitvectorFormula x) {
    prover.push();
    prover.addConstraint(condition);
    int paths = prover.isUnsat() ? 0 : run(prover, statement, x);
    prover.pop();
    return paths;
  }
}
