package org.concordsmt.api;

/** What an operator means when it has more than two operands. */
public enum Associativity {
  /** Nothing special: the operator takes its operands as they are. */
  NONE,
  /** Any grouping means the same. On one operand it is that operand. */
  ASSOCIATIVE,
  /** {@code (f a b c)} is {@code (f (f a b) c)}. */
  LEFT,
  /** {@code (f a b c)} is {@code (f a (f b c))}. */
  RIGHT,
  /** {@code (f a b c)} is {@code (and (f a b) (f b c))}. */
  CHAINABLE,
  /** {@code (f a b c)} holds if {@code f} holds for every pair. */
  PAIRWISE
}
