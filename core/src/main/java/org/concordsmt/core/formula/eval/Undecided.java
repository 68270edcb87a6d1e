package org.concordsmt.core.formula.eval;

/** Abandons one operator, whose result then is {@link Unknown}. It never leaves this package. */
final class Undecided extends RuntimeException {
  Undecided() {
    super(null, null, false, false);
  }

  static void unless(boolean condition) {
    if (!condition) {
      throw new Undecided();
    }
  }
}
