package org.concordsmt.core.model;

import java.util.List;
import java.util.Map;
import org.concordsmt.api.SortMismatchException;
import org.concordsmt.api.Theory;
import org.concordsmt.api.Value;
import org.concordsmt.core.check.Query;
import org.concordsmt.core.logic.Usage;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.Walks;
import org.concordsmt.core.value.Defaults;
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

  /**
   * Returns the model in which each symbol of the assertions has its value from the first part that
   * knows it, or else its default. Choices, universes and the heap are taken likewise.
   */
  public static DetachedModel merge(List<DetachedModel> parts, List<Term> assertions) {
    Assignment merged = new Assignment();
    for (Term symbol : Walks.freeSymbols(assertions)) {
      Value value = null;
      for (int i = 0; value == null && i < parts.size(); i++) {
        value = parts.get(i).assignment.symbol(symbol);
      }
      merged.symbols.put(
          symbol,
          value != null
              ? value
              : parts.isEmpty() ? Defaults.of(symbol.sort()) : parts.get(0).valueOf(symbol));
    }
    for (DetachedModel part : parts) {
      part.assignment.choices.forEach(merged.choices::putIfAbsent);
      part.assignment.guesses.forEach(merged.guesses::putIfAbsent);
      part.assignment.namedElements.forEach(merged.namedElements::putIfAbsent);
      merged.cells = merged.cells.or(part.assignment::heapCells);
    }
    return new DetachedModel(merged, assertions);
  }
}
