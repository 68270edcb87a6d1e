package org.concordsmt.core.formula.eval;

import org.concordsmt.api.Sort;
import org.concordsmt.api.Value;

/** The third truth value, and its like in every other sort. */
enum Unknown implements Value {
  VALUE;

  @Override
  public Sort<?> sort() {
    throw new Undecided();
  }
}
