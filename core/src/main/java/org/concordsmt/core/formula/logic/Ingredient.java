package org.concordsmt.core.formula.logic;

/** What the name of an SMT-LIB logic tells apart. */
enum Ingredient {
  QUANTIFIERS,
  ARRAYS,
  FUNCTIONS,
  DECLARED_SORTS,
  BITVECTORS,
  FLOATS,
  DATATYPES,
  STRINGS,
  INTEGERS,
  REALS,
  NONLINEAR,
  /** Something that no standard logic has. */
  OTHER
}
