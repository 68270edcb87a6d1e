package org.concordsmt.examples;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.BitvectorFormulaManager;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;

/**
 * Races the given solver against the other installed ones. A hard query ends at its deadline, and
 * the prover goes on.
 */
public final class Portfolio {
  private Portfolio() {}

  /** Runs the example on the solver {@code args[0]}. */
  public static void main(String[] args) {
    List<String> members = new ArrayList<>(SolverContextFactory.installedSolvers());
    if (!members.contains(args[0])) {
      members.add("(" + args[0] + ")");
    }
    BigInteger hard =
        BigInteger.TWO
            .pow(60)
            .nextProbablePrime()
            .multiply(BigInteger.valueOf(3).pow(39).nextProbablePrime());

    try (SolverContext context =
            SolverContextFactory.createSolverContext("portfolio:" + String.join("+", members));
        ProverEnvironment prover = context.newProverEnvironment()) {
      System.out.println(
          "hard: " + prover.check(List.of(isComposite(hard)), Duration.ofMillis(200)));
      CheckResult easy =
          prover.check(List.of(isComposite(BigInteger.valueOf(391))), Duration.ofMinutes(1));
      System.out.println("easy: " + easy + ", first from " + easy.solver());
    }
  }

  private static BooleanFormula isComposite(BigInteger number) {
    BitvectorFormulaManager bits = FormulaManager.create().getBitvectorFormulaManager();
    BitvectorFormula p = bits.makeVariable(number.bitLength(), "p");
    BitvectorFormula q = bits.makeVariable(number.bitLength(), "q");
    return p.times(q)
        .eq(bits.makeBitvector(number.bitLength(), number))
        .and(bits.unsignedMultiplyOverflows(p, q).not())
        .and(p.ugt(1))
        .and(q.ugt(1));
  }
}
