package org.concordsmt.examples;

import java.math.BigInteger;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.BitvectorFormulaManager;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.FormulaManager;

/** A query of any hardness, for the examples that stop a search. */
final class Factoring {
  /** A product of two primes of some 60 bits, which no solver finds. */
  static final BigInteger HARD =
      BigInteger.TWO
          .pow(60)
          .nextProbablePrime()
          .multiply(BigInteger.valueOf(3).pow(39).nextProbablePrime());

  private Factoring() {}

  static BooleanFormula isComposite(BigInteger number) {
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
