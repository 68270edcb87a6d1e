package org.concordsmt.core.session;

import java.util.List;
import org.concordsmt.core.check.Assertions;
import org.concordsmt.core.check.Query;
import org.concordsmt.core.check.Tracking;
import org.concordsmt.core.lowering.Traits;
import org.concordsmt.core.term.Term;

/**
 * A query as one solver gets it. It is immutable, so it may cross to the solver's thread.
 *
 * @param stack the lowered assertions, each with the level and the name of its original
 * @param assumptions the lowered assumptions, each at the position of its original
 */
public record PreparedQuery(Query source, Assertions stack, List<Term> assumptions, Traits traits) {
  /** Returns the lowered assertions and assumptions. */
  List<Term> formulas() {
    return source.about(stack, assumptions).formulas();
  }

  /** Returns this query as the only one of a session, which solvers simplify more. */
  public PreparedQuery once() {
    return new PreparedQuery(
        new Query(
            source.stack(),
            source.assumptions(),
            source.contents(),
            false,
            Tracking.NONE,
            source.options()),
        stack,
        assumptions,
        traits);
  }
}
