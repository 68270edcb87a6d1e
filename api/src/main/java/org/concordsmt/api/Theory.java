package org.concordsmt.api;

/** A group of operators; the rows of the capability table and of the conformance matrix. */
public enum Theory {
  CORE,
  /** Integers and reals. */
  ARITHMETIC,
  TRANSCENDENTALS,
  BITVECTORS,
  /** Conversions between integers and bit-vectors, and bit operations on integers. */
  INTEGER_BITS,
  PSEUDO_BOOLEANS,
  ARRAYS,
  /** Declared and defined functions, and declared sorts. */
  FUNCTIONS,
  RECURSIVE_FUNCTIONS,
  HIGHER_ORDER,
  QUANTIFIERS,
  CARDINALITY,
  FLOATING_POINT,
  /** Strings and regular expressions. */
  STRINGS,
  DATATYPES,
  SEQUENCES,
  SETS,
  RELATIONS,
  /** Bags and tables. */
  BAGS,
  FINITE_FIELDS,
  SEPARATION_LOGIC
}
