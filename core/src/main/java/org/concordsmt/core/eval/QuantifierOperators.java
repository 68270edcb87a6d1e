package org.concordsmt.core.eval;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SymbolicValue;
import org.concordsmt.api.Value;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.Walks;

/** Quantifiers and {@code witness} over finite domains, and cardinality constraints. */
final class QuantifierOperators {
  private static final long MAX_INSTANCES = 1 << 16;
  private static final int MAX_SAMPLES = 1 << 8;

  private QuantifierOperators() {}

  static Value apply(Use use) {
    return switch (use.op()) {
      case FORALL, EXISTS -> quantify(use);
      case WITNESS -> witness(use);
      case PATTERN, POOL -> Unknown.VALUE;
      case SORT_CARDINALITY ->
          use.machine()
              .interpretation
              .universe(use.term().sortArgument().orElseThrow())
              .<Value>map(elements -> BooleanValue.of(elements.size() <= use.index(0)))
              .orElse(Unknown.VALUE);
      default -> throw use.missingCase();
    };
  }

  private static Value quantify(Use use) {
    Machine machine = use.machine();
    List<Term> variables =
        use.term().boundVariables().stream()
            .filter(machine.looseVariables.apply(use.term().body())::contains)
            .toList();
    boolean universal = use.op() == Op.FORALL;
    List<List<Value>> ranges = new ArrayList<>();
    boolean exhaustive = true;
    long instances = 1;
    for (Term variable : variables) {
      long room = MAX_INSTANCES / instances;
      Optional<List<Value>> range =
          machine.domains.size(variable.sort()) <= room
              ? Optional.of(machine.domains.values(variable.sort()))
              : Guards.range(use, variable, room);
      // A sample can refute a model that is merely silent on what the quantifier needs.
      Undecided.unless(range.isPresent() || machine.interpretation.completes());
      exhaustive &= range.isPresent();
      ranges.add(range.orElseGet(() -> samples(use, variable.sort(), Math.min(room, MAX_SAMPLES))));
      machine.budget.spend(Iterables.getLast(ranges).size());
      instances *= Math.max(1, Iterables.getLast(ranges).size());
    }
    Iterable<List<Value>> points =
        Iterables.limit(
            Lists.cartesianProduct(ranges), (int) (exhaustive ? MAX_INSTANCES : MAX_SAMPLES));
    Function<List<Value>, Value> body = point -> instantiate(use, variables, point);
    Value result = universal ? Truth.all(points, body) : Truth.some(points, body);
    return exhaustive || result.equals(BooleanValue.of(!universal)) ? result : Unknown.VALUE;
  }

  private static Value instantiate(Use use, List<Term> variables, List<Value> point) {
    use.budget().spend(4);
    return use.machine().evaluate(use.term().body(), new Scope(use.scope(), variables, point));
  }

  /** Returns likely instances: the default, and the values of the closed terms of the body. */
  private static List<Value> samples(Use use, Sort<?> sort, long limit) {
    Machine machine = use.machine();
    Set<Value> samples = new LinkedHashSet<>(List.of(machine.defaultOf(sort)));
    Walks.preOrder(
        List.of(use.term().body()),
        term -> {
          machine.budget.spend(1);
          if (!term.hasBoundVariable() && term.sort().equals(sort)) {
            samples.add(machine.evaluate(term, use.scope()));
          }
          return term.hasBoundVariable();
        });
    return samples.stream().filter(sample -> sample != Unknown.VALUE).limit(limit).toList();
  }

  private static Value witness(Use use) {
    Machine machine = use.machine();
    List<Term> variable = use.term().boundVariables();
    boolean finite = machine.domains.size(use.sort()) <= MAX_INSTANCES;
    Predicate<Value> fits =
        candidate -> Truth.decided(instantiate(use, variable, List.of(candidate)));
    List<Value> found =
        (finite ? machine.domains.values(use.sort()) : samples(use, use.sort(), MAX_SAMPLES))
            .stream().filter(fits).limit(2).toList();
    if (finite && found.size() == 1) {
      return found.get(0);
    }
    OpenResult application =
        new OpenResult(
            Op.WITNESS,
            List.of(1),
            use.sort(),
            List.of(new SymbolicValue(machine.close(use.term(), use.scope()))));
    Supplier<Term> site =
        () -> machine.isOutermost(use.scope()) ? use.term() : application.toTerm();
    return machine.choose(
        application,
        site,
        value -> (finite && found.isEmpty()) || fits.test(value),
        () -> {
          Undecided.unless(finite || !found.isEmpty());
          return found.isEmpty() ? machine.defaultOf(use.sort()) : found.get(0);
        });
  }
}
