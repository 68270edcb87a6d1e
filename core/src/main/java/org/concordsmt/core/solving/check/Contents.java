package org.concordsmt.core.solving.check;

import java.util.List;
import java.util.function.Supplier;
import org.concordsmt.core.formula.logic.Usage;
import org.concordsmt.core.formula.term.Term;

/**
 * What is known about the formulas of a query without walking them.
 *
 * @param usage at least what they use
 * @param nodes at least the number of their nodes
 * @param cheap whether all nodes are {@link CheapNodes#isCheap cheap}
 * @param triggers whether a quantifier has a pattern
 * @param products whether a node is a {@link CheapNodes#isProduct product}
 * @param symbols gives their free symbols, in the order of their first occurrence
 */
public record Contents(
    Usage usage,
    int nodes,
    boolean cheap,
    boolean triggers,
    boolean products,
    Supplier<List<Term>> symbols) {}
