package org.concordsmt.api;

/**
 * A value that is known only as a formula without free symbols: a regular language, a function or
 * array that is no finite table, or an infinite value of a codatatype. Two of them may stand for
 * the same thing without being equal.
 */
public record SymbolicValue(Formula formula) implements Value {
  @Override
  public Sort<?> sort() {
    return formula.sort();
  }

  @Override
  public String toString() {
    return formula.toString();
  }
}
