package org.concordsmt.core.eval;

import java.util.Optional;
import org.concordsmt.api.Value;
import org.concordsmt.core.term.Term;

/** Computes the values of terms. */
public final class Evaluator {
  private Evaluator() {}

  /** Returns the value of a term; empty if it depends on a model, or cannot be decided. */
  public static Optional<Value> ground(Term term) {
    return term.value();
  }
}
