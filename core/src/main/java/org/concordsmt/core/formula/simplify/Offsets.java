package org.concordsmt.core.formula.simplify;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.formula.linear.Linear;
import org.concordsmt.core.formula.linear.Sums;
import org.concordsmt.core.formula.term.Term;

/** Compares addresses that differ by a constant. */
final class Offsets {
  private Offsets() {}

  /**
   * Tells whether two simplified terms of one sort are equal, if that is so in every model or in
   * none.
   */
  static Optional<Boolean> areEqual(Term left, Term right) {
    if (left == right || (Patterns.isPlainLiteral(left) && Patterns.isPlainLiteral(right))) {
      return Optional.of(left == right);
    }
    if (Sums.isNumber(left)) {
      return Optional.of(ArithmeticRules.difference(left, right))
          .filter(Linear::isConstant)
          .map(distance -> distance.constant().signum() == 0);
    }
    if (left.sort().kind() != SortKind.BITVECTOR) {
      return Optional.empty();
    }
    Multiset<Term> leftBase = HashMultiset.create();
    Multiset<Term> rightBase = HashMultiset.create();
    BigInteger distance = split(left, leftBase).subtract(split(right, rightBase));
    return leftBase.equals(rightBase)
        ? Optional.of(distance.signum() == 0 || distance.getLowestSetBit() >= left.sort().width())
        : Optional.empty();
  }

  /**
   * Collects the summands of a bit-vector that are no literals, and returns the sum of the others.
   */
  private static BigInteger split(Term address, Multiset<Term> base) {
    BigInteger offset = BigInteger.ZERO;
    for (Term summand : address.op() == Op.BV_ADD ? address.operands() : List.of(address)) {
      if (summand.op() == Op.LITERAL) {
        offset = offset.add(((BitvectorValue) summand.literal()).unsigned());
      } else {
        base.add(summand);
      }
    }
    return offset;
  }
}
