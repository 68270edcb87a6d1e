package org.concordsmt.api;

/** The families of sorts. */
public enum SortKind {
  BOOLEAN,
  INTEGER,
  REAL,
  BITVECTOR,
  FLOATING_POINT,
  ROUNDING_MODE,
  STRING,
  REGEX,
  FINITE_FIELD,
  /** A declared sort, perhaps with arguments. */
  UNINTERPRETED,
  ARRAY,
  FUNCTION,
  SEQUENCE,
  SET,
  BAG,
  /** A declared datatype or codatatype, perhaps with arguments. */
  DATATYPE,
  /** A built-in datatype with one constructor. */
  TUPLE,
  /** A built-in datatype whose constructors are null and some. */
  NULLABLE,
  /** A name that stands for a sort inside a {@link Datatype} definition. No formula has it. */
  PLACEHOLDER
}
