package org.concordsmt.core.solving.model;

import java.util.List;
import java.util.Map;
import org.concordsmt.api.SortMismatchException;
import org.concordsmt.api.Theory;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.logic.Usage;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.solving.check.Query;
import org.concordsmt.spi.ModelSource;

/** Makes models. */
public final class Models {
  private Models() {}

  /** Copies out of a solver all that its assertions depend on. */
  public static DetachedModel read(ModelSource source, List<Term> assertions) {
    return new DetachedModel(
        new ModelReader(source).read(assertions, Walks.freeSymbols(assertions)), assertions);
  }

  /** Copies out of a solver all that a query depends on. */
  public static DetachedModel read(ModelSource source, Query query) {
    Usage usage = query.contents().usage();
    // Most models are the values of their symbols and no more, which takes no look at the formulas.
    boolean more =
        query.hasUnspecifiedOperator()
            || usage.has(Theory.FUNCTIONS)
            || usage.has(Theory.SEPARATION_LOGIC);
    return new DetachedModel(
        new ModelReader(source)
            .read(more ? query.formulas() : List.of(), query.contents().symbols().get()),
        query::formulas);
  }

  /**
   * Copies the values of some symbols alone. The result is no model of anything, but a part of one.
   */
  public static DetachedModel readSymbols(ModelSource source, List<Term> symbols) {
    return new DetachedModel(new ModelReader(source).read(List.of(), symbols), List.of());
  }

  /**
   * Returns the model with these values.
   *
   * @throws SortMismatchException if a value does not have the sort of its symbol
   */
  public static DetachedModel of(Map<Term, Value> values, List<Term> assertions) {
    Assignment assignment = new Assignment();
    values.forEach(
        (symbol, value) -> {
          if (!symbol.sort().equals(value.sort())) {
            throw new SortMismatchException(
                symbol
                    + " has sort "
                    + symbol.sort()
                    + ", but its value "
                    + value
                    + " has sort "
                    + value.sort());
          }
          assignment.symbols.put(symbol, value);
        });
    return new DetachedModel(assignment, assertions);
  }
}
