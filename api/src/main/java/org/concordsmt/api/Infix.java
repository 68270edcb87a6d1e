package org.concordsmt.api;

import java.math.BigInteger;

/** The managers behind the short forms on typed formulas. */
final class Infix {
  static final FormulaManager FORMULAS = FormulaManager.create();
  static final BooleanFormulaManager BOOLEANS = FORMULAS.getBooleanFormulaManager();
  static final IntegerFormulaManager INTEGERS = FORMULAS.getIntegerFormulaManager();
  static final RealFormulaManager REALS = FORMULAS.getRealFormulaManager();
  static final BitvectorFormulaManager BITVECTORS = FORMULAS.getBitvectorFormulaManager();
  static final ArrayFormulaManager ARRAYS = FORMULAS.getArrayFormulaManager();
  static final UFManager FUNCTIONS = FORMULAS.getUFManager();
  static final FloatingPointFormulaManager FLOATS = FORMULAS.getFloatingPointFormulaManager();
  static final StringFormulaManager STRINGS = FORMULAS.getStringFormulaManager();
  static final DatatypeFormulaManager DATATYPES = FORMULAS.getDatatypeFormulaManager();
  static final SequenceFormulaManager SEQUENCES = FORMULAS.getSequenceFormulaManager();
  static final SetFormulaManager SETS = FORMULAS.getSetFormulaManager();
  static final BagFormulaManager BAGS = FORMULAS.getBagFormulaManager();
  static final FiniteFieldFormulaManager FIELDS = FORMULAS.getFiniteFieldFormulaManager();

  private Infix() {}

  static FloatingPointFormula floatLike(FloatingPointFormula like, double value) {
    return FLOATS.makeNumber(
        Sort.floatingPoint(like.sort().exponentWidth(), like.sort().significandWidth()), value);
  }

  static FiniteFieldFormula elementLike(FiniteFieldFormula like, long value) {
    return (FiniteFieldFormula)
        FORMULAS.makeValue(new FiniteFieldValue(like.sort(), BigInteger.valueOf(value)));
  }
}
