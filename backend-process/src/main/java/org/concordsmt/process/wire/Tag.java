package org.concordsmt.process.wire;

/**
 * The instructions of a message. The reader is a stack machine: the parts of an object come first,
 * and its tag then takes them off the stack, so neither side recurses.
 */
enum Tag {
  END,
  FALSE,
  TRUE,
  INT,
  LONG,
  DOUBLE,
  BIG_INTEGER,
  BIG_DECIMAL,
  STRING,
  CODE_POINTS,
  DURATION,
  ENUM,
  CHECK_RESULT,
  OPTIONAL,
  OPTIONAL_INT,
  OPTIONAL_LONG,
  LIST,
  SET,
  MAP,
  RECORD,
  SORT,
  TERM,
  /** A container or record from earlier in this message. */
  KNOWN_OBJECT,
  KNOWN_SORT,
  KNOWN_TERM
}
