package org.concordsmt.spi;

import java.util.List;
import java.util.Optional;
import org.concordsmt.api.ElementValue;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Sort;

/**
 * Reads the solver's model after {@code sat}. Answers are formulas without free symbols: literals,
 * store chains, lambdas, constructor terms and so on, with literals of {@link ElementValue}s for
 * the elements of declared sorts. Concord evaluates them into values.
 */
public interface ModelSource {
  /**
   * Returns the value of each formula, or empty where the solver gives none or Concord has no way
   * to write it. The formulas are free symbols, or applications whose result is unspecified.
   */
  List<Optional<Formula>> values(List<Formula> formulas);

  /** Returns all elements of a declared sort, or empty if the solver does not tell. */
  default Optional<List<Formula>> universe(Sort<?> sort) {
    return Optional.empty();
  }

  /** Returns the heap as {@code sep.emp}, a {@code pto}, or a {@code sep} of them. */
  default Optional<Formula> heap() {
    return Optional.empty();
  }
}
