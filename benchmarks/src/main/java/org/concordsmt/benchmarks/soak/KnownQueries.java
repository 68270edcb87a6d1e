package org.concordsmt.benchmarks.soak;

import java.math.BigInteger;
import java.util.Random;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.BitvectorFormulaManager;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.UnknownResultException;

/** Queries whose answers are known. */
final class KnownQueries {
  /** Every answer has to come from the solver. */
  static final ProverOptions OPTIONS = ProverOptions.defaults().withReuse(false);

  private static final BitvectorFormulaManager BV =
      FormulaManager.create().getBitvectorFormulaManager();
  private static final int WIDTH = 32;
  private static final int FACTOR_WIDTH = 56;

  private KnownQueries() {}

  /**
   * Asks in a level of its own for a new variable in a range that has one value or none.
   *
   * @throws IllegalStateException if the verdict or the value is wrong
   * @throws UnknownResultException if there is no answer
   */
  static void askEasy(ProverEnvironment prover, Random random) {
    long below = random.nextInt(1 << 30);
    boolean satisfiable = random.nextBoolean();
    BitvectorFormula x = BV.makeVariable(WIDTH, "x" + below);
    prover.push();
    try {
      prover.addConstraint(
          BV.makeBitvector(WIDTH, below)
              .ult(x)
              .and(x.ult(BV.makeBitvector(WIDTH, below + (satisfiable ? 2 : 1)))));
      if (prover.isUnsat() == satisfiable
          || (satisfiable && prover.getModel().evaluate(x).longValue() != below + 1)) {
        throw new IllegalStateException("wrong answer to " + prover.getAssertions());
      }
    } finally {
      prover.pop();
    }
  }

  /** Returns a satisfiable formula that no solver finishes soon: it factors a product of primes. */
  static BooleanFormula hard(Random random) {
    BigInteger product =
        BigInteger.probablePrime(FACTOR_WIDTH, random)
            .multiply(BigInteger.probablePrime(FACTOR_WIDTH, random));
    return factor("p").times(factor("q")).eq(BV.makeBitvector(2 * FACTOR_WIDTH, product));
  }

  private static BitvectorFormula factor(String name) {
    return BV.concat(BV.makeBitvector(FACTOR_WIDTH, 0), BV.makeVariable(FACTOR_WIDTH, name));
  }
}
