package org.concordsmt.core.formula.eval;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.SymbolicValue;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.term.Term;

/** Quantifiers and {@code witness} over finite domains, and cardinality constraints. */
final class QuantifierOperators {
  private static final long MAX_INSTANCES = 1 << 16;
  private static final int MAX_SAMPLES = 1 << 8;

  private QuantifierOperators() {}

  static Value apply(Operation operation) {
    return switch (operation.op()) {
      case FORALL, EXISTS -> quantify(operation);
      case WITNESS -> witness(operation);
      case PATTERN, POOL, NO_PATTERN, WEIGHT, QID, SKOLEM_ID -> Unknown.VALUE;
      case PARTIAL_ORDER, LINEAR_ORDER, TREE_ORDER, PIECEWISE_LINEAR_ORDER ->
          // A default could break the laws of the order.
          operation.open(value -> true, () -> Unknown.VALUE);
      case SORT_CARDINALITY ->
          operation
              .evaluation()
              .interpretation
              .universe(operation.term().sortArgument().orElseThrow())
              .<Value>map(elements -> BooleanValue.of(elements.size() <= operation.index(0)))
              .orElse(Unknown.VALUE);
      default -> throw operation.missingCase();
    };
  }

  private static Value quantify(Operation operation) {
    Evaluation evaluation = operation.evaluation();
    List<Term> variables =
        operation.term().boundVariables().stream()
            .filter(evaluation.looseVariables.apply(operation.term().body())::contains)
            .toList();
    boolean universal = operation.op() == Op.FORALL;
    List<List<Value>> ranges = new ArrayList<>();
    boolean exhaustive = true;
    long instances = 1;
    // Each variable gets its part of the samples, or else only the last would ever change.
    long share =
        Math.max(2, Math.round(Math.pow(MAX_SAMPLES, 1.0 / Math.max(1, variables.size()))));
    for (Term variable : variables) {
      // Values that cannot be paid for would be listed in vain, for each instance of an outer
      // binder.
      long room = Math.min(MAX_INSTANCES / instances, Math.max(1, evaluation.fuel.left()));
      Optional<List<Value>> range =
          evaluation.domains.size(variable.sort()) <= room
              ? Optional.of(evaluation.domains.values(variable.sort()))
              : Guards.range(operation, variable, room);
      exhaustive &= range.isPresent();
      ranges.add(
          range.orElseGet(
              () -> Instances.likely(operation, variable.sort(), Math.min(room, share))));
      evaluation.fuel.spend(Iterables.getLast(ranges).size());
      instances *= Math.max(1, Iterables.getLast(ranges).size());
    }
    Iterable<List<Value>> points =
        Iterables.limit(
            Lists.cartesianProduct(ranges), (int) (exhaustive ? MAX_INSTANCES : MAX_SAMPLES));
    Function<List<Value>, Value> body = point -> instantiate(operation, variables, point);
    Value result = universal ? Truth.all(points, body) : Truth.some(points, body);
    return exhaustive || result.equals(BooleanValue.of(!universal)) ? result : Unknown.VALUE;
  }

  private static Value instantiate(Operation operation, List<Term> variables, List<Value> point) {
    operation.fuel().spend(4);
    return operation
        .evaluation()
        .evaluate(operation.term().body(), new Scope(operation.scope(), variables, point));
  }

  private static Value witness(Operation operation) {
    Evaluation evaluation = operation.evaluation();
    List<Term> variable = operation.term().boundVariables();
    boolean finite = evaluation.domains.size(operation.sort()) <= MAX_INSTANCES;
    evaluation.fuel.spend(finite ? evaluation.domains.size(operation.sort()) : 0);
    Predicate<Value> fits =
        candidate -> Truth.decided(instantiate(operation, variable, List.of(candidate)));
    List<Value> found =
        (finite
                ? evaluation.domains.values(operation.sort())
                : Instances.likely(operation, operation.sort(), MAX_SAMPLES))
            .stream().filter(fits).limit(2).toList();
    if (finite && found.size() == 1) {
      return found.get(0);
    }
    OpenResult application =
        new OpenResult(
            Op.WITNESS,
            List.of(1),
            operation.sort(),
            List.of(new SymbolicValue(evaluation.close(operation.term(), operation.scope()))));
    Supplier<Term> site =
        () -> evaluation.isOutermost(operation.scope()) ? operation.term() : application.toTerm();
    return evaluation.choose(
        application,
        site,
        value -> (finite && found.isEmpty()) || fits.test(value),
        () -> {
          Undecided.unless(finite || !found.isEmpty());
          return found.isEmpty() ? evaluation.defaultOf(operation.sort()) : found.get(0);
        });
  }
}
