package org.concordsmt.core.engine;

import java.util.List;
import org.concordsmt.api.UnsupportedFeatureException;

/** Answers queries for one prover, one call at a time. It holds no assertions of its own. */
public interface Engine {
  /**
   * Returns normally if the query can be asked. No native code runs.
   *
   * @throws UnsupportedFeatureException if no solver of this engine takes all its formulas
   */
  void admit(Query query);

  /** Checks a query that was admitted. When the budget ends, the answer is {@code unknown}. */
  Answer check(Query query, Budget budget);

  /** Returns the single solvers that take the query, the most suitable first. */
  List<SingleEngine> solversFor(Query query);
}
