package org.concordsmt.core.solving.engine;

import java.util.List;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.solving.check.Deadline;
import org.concordsmt.core.solving.check.Query;

/** Answers queries for one prover, one call at a time. It holds no assertions of its own. */
public interface Engine {
  /**
   * Returns normally if the query can be asked. No native code runs.
   *
   * @throws UnsupportedFeatureException if no solver of this engine takes all its formulas
   * @throws UnknownResultException if the deadline passes first
   */
  void admit(Query query, Deadline deadline);

  /** Checks a query that was admitted. When the deadline passes, the answer is {@code unknown}. */
  Answer check(Query query, Deadline deadline);

  /** Returns the single solvers that take the query, the most suitable first. */
  List<SingleEngine> solversFor(Query query);
}
