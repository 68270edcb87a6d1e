package org.concordsmt.api;

/**
 * A source of fresh variables and sorts. The same calls give the same names in every run. It is
 * thread-safe.
 */
public interface NameScope {
  /** Keeps later variables and sorts from taking a name that occurs in the formula or its sorts. */
  void reserve(Formula formula);

  /**
   * Returns a variable whose name, such as "tmp!0", was neither reserved nor returned before.
   *
   * @throws InvalidArgumentException if the sort holds a placeholder
   */
  <T extends Formula> T fresh(Sort<T> sort, String prefix);

  /**
   * Returns a declared sort whose name, such as "Node!0", was neither reserved nor returned before.
   */
  default Sort<UninterpretedFormula> freshSort(String prefix) {
    return Sort.uninterpreted(fresh(Sort.BOOLEAN, prefix).name().orElseThrow());
  }
}
