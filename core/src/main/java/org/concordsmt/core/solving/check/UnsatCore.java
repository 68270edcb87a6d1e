package org.concordsmt.core.solving.check;

import java.util.List;
import org.concordsmt.core.formula.term.Term;

/**
 * What suffices for an {@code unsat}, beside the assertions that were not tracked.
 *
 * @param assertions the positions of tracked assertions on the stack, in ascending order
 * @param assumptions each once, in the order of the query
 */
public record UnsatCore(List<Integer> assertions, List<Term> assumptions) {}
