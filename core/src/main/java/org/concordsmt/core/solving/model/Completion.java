package org.concordsmt.core.solving.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.eval.Interpretation;
import org.concordsmt.core.formula.eval.OpenResult;
import org.concordsmt.core.formula.term.Term;
import org.jspecify.annotations.Nullable;

/** An assignment whose gaps are filled, in the same way for every formula. */
class Completion implements Interpretation {
  private final Assignment assignment;

  Completion(Assignment assignment) {
    this.assignment = assignment;
  }

  @Override
  public boolean completes() {
    return true;
  }

  @Override
  public @Nullable Value symbol(Term symbol) {
    return assignment.symbols.get(symbol);
  }

  @Override
  public @Nullable Value choice(
      OpenResult application, Supplier<Term> site, Predicate<Value> allowed) {
    Value chosen =
        assignment.choices.getOrDefault(application, assignment.guesses.get(application));
    if (chosen == null && Orders.ALL.contains(application.op())) {
      return new Orders(assignment.choices).complete(application);
    }
    return chosen == null && application.op() == Op.SET_UNIVERSE
        ? assignment.unionOfVariables(application.sort())
        : chosen;
  }

  @Override
  public Optional<List<Value>> universe(Sort<?> sort) {
    return Optional.of(assignment.elementsOf(sort));
  }

  @Override
  public Optional<Map<Value, Value>> heapCells() {
    return assignment.cells;
  }
}
