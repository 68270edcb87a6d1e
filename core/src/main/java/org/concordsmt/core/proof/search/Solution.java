package org.concordsmt.core.proof.search;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.Rational;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.proof.kernel.Polynomial;
import org.concordsmt.core.proof.kernel.Refutation;

/**
 * The values that one assignment of the SAT solver and one solution of its bounds give to terms.
 */
record Solution(Refutation refutation, SatSolver solver, Map<List<Integer>, Rational> monomials) {
  boolean isEncoded(Term term) {
    return refutation.bits(term) != null;
  }

  boolean holds(Term formula) {
    return code(formula).signum() != 0;
  }

  /**
   * Returns what is equal for two encoded terms of one sort just if their values are. Arrays all
   * have the same.
   */
  Rational code(Term term) {
    int[] bits = Objects.requireNonNull(refutation.bits(term));
    boolean integer = term.sort().equals(Sort.INTEGER);
    if (bits.length == 0 && (integer || term.sort().equals(Sort.REAL))) {
      Polynomial polynomial = refutation.bounds().polynomial(term);
      return polynomial.variablePart().entrySet().stream()
          .map(
              part ->
                  part.getValue().multiply(monomials.getOrDefault(part.getKey(), Rational.ZERO)))
          .reduce(polynomial.constant(), Rational::add);
    }
    byte[] bytes = new byte[bits.length / Byte.SIZE + 1];
    for (int i = 0; i < bits.length; i++) {
      bytes[bytes.length - 1 - i / Byte.SIZE] |=
          (byte) (solver.holds(bits[i]) ? 1 << (i % Byte.SIZE) : 0);
    }
    BigInteger unsigned = new BigInteger(bytes);
    return Rational.of(integer ? new BitvectorValue(bits.length, unsigned).signed() : unsigned);
  }
}
