package org.concordsmt.testsuite.fuzz.generate;

import org.concordsmt.api.Op;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.testsuite.input.Guards;

/** Says that two terms are equal in ways that a solver's preprocessor cannot simply substitute. */
final class Pins {
  private Pins() {}

  /** Returns a formula that can be satisfied just where the terms are equal. */
  static Term hidden(Dice dice, Term left, Term right) {
    Op order =
        switch (left.sort().kind()) {
          case INTEGER, REAL -> Op.LE;
          case BITVECTOR -> dice.oneIn(2) ? Op.BV_ULE : Op.BV_SLE;
          default -> null;
        };
    if (order != null && dice.oneIn(2)) {
      return Terms.apply(Op.AND, Terms.apply(order, left, right), Terms.apply(order, right, left));
    }
    return Guards.hide(Terms.equal(left, right));
  }
}
