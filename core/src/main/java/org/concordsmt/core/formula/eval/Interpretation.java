package org.concordsmt.core.formula.eval;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.term.Term;
import org.jspecify.annotations.Nullable;

/** What the evaluator knows of a model. By default that is nothing. */
public interface Interpretation {
  /** Knows nothing, so a value found under it is the value in every model. */
  Interpretation NONE = new Interpretation() {};

  /** Tells whether the evaluator may fill every gap with a default. */
  default boolean completes() {
    return false;
  }

  /** Returns the value of a free symbol, or null. */
  default @Nullable Value symbol(Term symbol) {
    return null;
  }

  /**
   * Returns the result that the model chose for an application, or null.
   *
   * @param site gives a closed term that stands for the application in this model
   * @param allowed tells the results that the theory permits
   */
  default @Nullable Value choice(
      OpenResult application, Supplier<Term> site, Predicate<Value> allowed) {
    return null;
  }

  /** Returns all elements of a declared sort. */
  default Optional<List<Value>> universe(Sort<?> sort) {
    return Optional.empty();
  }

  /** Returns the allocated cells of separation logic's heap. */
  default Optional<Map<Value, Value>> heapCells() {
    return Optional.empty();
  }
}
