package org.concordsmt.core.solving.check;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.OptionalLong;
import org.concordsmt.api.CheckOptions;
import org.concordsmt.api.CrossCheckException;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.text.smtlib.print.Printer;

/**
 * What one check is about.
 *
 * @param incremental whether more checks are likely to follow
 * @param options its resource limit and tactic; a {@link Deadline} keeps its time
 */
public record Query(
    Assertions stack,
    List<Term> assumptions,
    Contents contents,
    boolean incremental,
    Tracking tracking,
    CheckOptions options) {
  private static final int SMALL_NODES = 500;

  /** Returns a query about other formulas, which are all among those of this one. */
  public Query about(Assertions otherStack, List<Term> otherAssumptions) {
    return new Query(otherStack, otherAssumptions, contents, incremental, tracking, options);
  }

  /** Returns the same query for the solver's usual search. */
  public Query withoutTactic() {
    CheckOptions plain = CheckOptions.defaults();
    OptionalLong limit = options.resourceLimit();
    return new Query(
        stack,
        assumptions,
        contents,
        incremental,
        tracking,
        limit.isPresent() ? plain.withResourceLimit(limit.getAsLong()) : plain);
  }

  /** Returns the same query with other tracking. */
  public Query tracking(Tracking wanted) {
    return new Query(stack, assumptions, contents, incremental, wanted, options);
  }

  /** Tells whether the search has a resource limit that can stop it. */
  public boolean hasResourceLimit() {
    return options.resourceLimit().orElse(CheckOptions.COUNT_ONLY) != CheckOptions.COUNT_ONLY;
  }

  /** Tells whether a solver's set-up is likely to outweigh its search. */
  public boolean isSmall() {
    return !options.steersTheSearch() && contents.cheap() && contents.nodes() <= SMALL_NODES;
  }

  /** Tells whether a formula has an operator with unspecified results. */
  public boolean hasUnspecifiedOperator() {
    return stack.hasUnspecifiedOperator()
        || assumptions.stream().anyMatch(Term::hasUnspecifiedOperator);
  }

  /** Returns the assertions and then the assumptions. */
  public List<Term> formulas() {
    Term[] all = new Term[stack.size() + assumptions.size()];
    for (Assertions entry = stack; entry.size() > 0; entry = entry.below()) {
      all[entry.size() - 1] = entry.formula();
    }
    for (int i = 0; i < assumptions.size(); i++) {
      all[stack.size() + i] = assumptions.get(i);
    }
    return ImmutableList.copyOf(all);
  }

  /** Tells whether the other query is about the very same stack and assumptions. */
  public boolean asksTheSameAs(Query other) {
    return stack == other.stack && assumptions.equals(other.assumptions);
  }

  /** Returns the report of a solver's bug, with this query as the script that shows it. */
  public CrossCheckException finding(String description) {
    return new CrossCheckException(description, Printer.script(formulas()) + "(check-sat)\n");
  }
}
