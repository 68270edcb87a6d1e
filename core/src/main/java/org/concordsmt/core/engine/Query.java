package org.concordsmt.core.engine;

import com.google.common.collect.ImmutableList;
import java.util.List;
import org.concordsmt.core.logic.Usage;
import org.concordsmt.core.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * What one check is about.
 *
 * @param usage at least what the formulas use
 * @param nodes at least the number of their nodes
 * @param light whether they are so small and plain that a solver's set-up outweighs its search
 */
public record Query(
    Assertions stack, List<Term> assumptions, Usage usage, int nodes, boolean light) {
  /** Returns a query about other formulas, which are all among those of this one. */
  public Query about(Assertions otherStack, List<Term> otherAssumptions) {
    return new Query(otherStack, otherAssumptions, usage, nodes, light);
  }

  /** Returns the assertions and then the assumptions. */
  public List<Term> formulas() {
    return ImmutableList.<Term>builder().addAll(stack.formulas()).addAll(assumptions).build();
  }

  boolean asksTheSameAs(@Nullable Query other) {
    return other != null && stack == other.stack && assumptions.equals(other.assumptions);
  }
}
