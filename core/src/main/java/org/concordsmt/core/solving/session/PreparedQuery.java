package org.concordsmt.core.solving.session;

import com.google.common.collect.ImmutableSet;
import java.util.List;
import org.concordsmt.core.formula.logic.Usage;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.solving.check.Assertions;
import org.concordsmt.core.solving.check.Query;
import org.concordsmt.core.solving.check.Tracking;
import org.concordsmt.core.solving.lowering.Traits;
import org.concordsmt.spi.Quirk;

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

  /** Returns this query with further quirks. */
  public PreparedQuery meeting(List<Quirk> quirks) {
    Traits more = new Traits(Usage.NONE, ImmutableSet.copyOf(quirks), true);
    return new PreparedQuery(source, stack, assumptions, traits.union(more));
  }

  /** Returns this query as the only one of a session, which solvers simplify more. */
  public PreparedQuery once(Tracking tracking) {

    return new PreparedQuery(
        new Query(
            source.stack(),
            source.assumptions(),
            source.contents(),
            false,
            tracking,
            source.options()),
        stack,
        assumptions,
        traits);
  }
}
