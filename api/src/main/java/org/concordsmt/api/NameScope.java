package org.concordsmt.api;

/**
 * A source of fresh variables. The same calls give the same names in every run. It is thread-safe.
 */
public interface NameScope {
  /** Keeps later variables from taking a name that occurs in the formula or in its datatypes. */
  void reserve(Formula formula);

  /** Returns a variable whose name, such as "tmp!0", was neither reserved nor returned before. */
  <T extends Formula> T fresh(Sort<T> sort, String prefix);
}
