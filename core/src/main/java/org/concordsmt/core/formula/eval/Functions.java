package org.concordsmt.core.formula.eval;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.concordsmt.api.FunctionValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SymbolicValue;
import org.concordsmt.api.Value;
import org.concordsmt.api.internal.Domains;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.value.ValueTerms;
import org.jspecify.annotations.Nullable;

/** Lambdas, defined and recursive functions, and their application. */
final class Functions {
  private static final int MAX_REMEMBERED_CALLS = 1 << 15;
  private static final int MAX_TABULATED_POINTS = 256;
  private static final int COST_OF_CALL = 4;

  private final Evaluation evaluation;

  /** A function that is not in its public form. */
  sealed interface Working extends Value {}

  /** A function with its first arguments. */
  private record Partial(Sort<?> sort, Value function, List<Value> arguments) implements Working {}

  /** A lambda with the values of the variables around it. */
  private static final class Closure implements Working {
    final Term lambda;
    final Scope scope;

    /** Gives a closed term for the function, which for a recursive one is not its lambda. */
    final Supplier<Term> source;

    final Map<List<Value>, Value> calls = new HashMap<>();
    final Set<List<Value>> running = new HashSet<>();
    @Nullable Value exported;

    Closure(Term lambda, Scope scope, Supplier<Term> source) {
      this.lambda = lambda;
      this.scope = scope;
      this.source = source;
    }

    @Override
    public Sort<?> sort() {
      return lambda.sort();
    }
  }

  Functions(Evaluation evaluation) {
    this.evaluation = evaluation;
  }

  Value apply(Operation operation) {
    Term term = operation.term();
    return switch (operation.op()) {
      case APPLY -> start(operation.get(0), operation.operands().subList(1, term.arity()));
      case LAMBDA ->
          new Closure(term, operation.scope(), () -> evaluation.close(term, operation.scope()));
      case DEFINED_FUNCTION -> new Pending(term.child(0), operation.scope());
      case RECURSIVE_FUNCTION ->
          term.sort().isCoinductive()
              ? new SymbolicValue(evaluation.close(term, operation.scope()))
              : define(term, operation.scope());
      case AS_ARRAY -> new ArrayOperators.OfFunction(operation.sort(), operation.get(0));
      default -> throw operation.missingCase();
    };
  }

  private Value define(Term recursive, Scope outer) {
    int count = recursive.index(0);
    evaluation.fuel.spend((long) COST_OF_CALL * count);
    List<Value> members = new ArrayList<>();
    Scope scope = new Scope(outer, recursive.boundVariables(), members);
    for (int i = 0; i < count; i++) {
      List<Integer> indices = List.of(count, i);
      Supplier<Term> source =
          () ->
              evaluation.close(
                  Terms.apply(Op.RECURSIVE_FUNCTION, indices, null, recursive.operands()), outer);
      Term definition = recursive.child(count + i);
      members.add(
          definition.op() == Op.LAMBDA
              ? new Closure(definition, scope, source)
              : new Pending(definition, scope));
      if (definition.sort().isCoinductive()) {
        members.set(i, new SymbolicValue(source.get()));
      }
    }
    Value member = members.get(recursive.index(1));
    return member instanceof Closure
        ? member
        : new Pending(recursive.child(count + recursive.index(1)), scope);
  }

  /** Returns a working value, with the constructor of an infinite one brought to the top. */
  Value unfold(Value value) {
    Value result = evaluation.force(value);
    while (result instanceof SymbolicValue symbolic) {
      evaluation.fuel.spend(COST_OF_CALL);
      Term term = Term.of(symbolic.formula());
      result =
          evaluation.force(
              term.op() == Op.RECURSIVE_FUNCTION
                  ? define(term, new Scope())
                  : new Pending(term, new Scope()));
    }
    Undecided.unless(result != Unknown.VALUE);
    return result;
  }

  /** Returns the result of a function, which may be unknown. */
  Value call(Value function, List<Value> arguments) {
    return evaluation.force(start(function, arguments));
  }

  /** Returns the result of a function, or the {@link Pending} work that gives it. */
  Value start(Value function, List<Value> arguments) {
    Value callee = function;
    List<Value> rest = arguments;
    while (true) {
      List<Sort<?>> parameters = callee.sort().parameterSorts();
      if (callee instanceof Partial partial) {
        callee = partial.function();
        rest = ImmutableList.copyOf(Iterables.concat(partial.arguments(), rest));
      } else if (rest.size() < parameters.size()) {
        return new Partial(
            Sort.function(
                parameters.subList(rest.size(), parameters.size()), callee.sort().elementSort()),
            callee,
            rest);
      } else if (callee instanceof Closure closure) {
        int count = closure.lambda.index(0);
        Value result = enter(closure, rest.subList(0, count));
        if (count == rest.size()) {
          return result;
        }
        callee = evaluation.force(result);
        rest = rest.subList(count, rest.size());
      } else {
        return FiniteMaps.lookUp(evaluation, callee, rest);
      }
    }
  }

  private Value enter(Closure closure, List<Value> arguments) {
    evaluation.fuel.spend(1);
    boolean reusable = evaluation.isInWholeHeap();
    Value known = reusable ? closure.calls.get(arguments) : null;
    if (known != null) {
      return known;
    }
    evaluation.fuel.spend(COST_OF_CALL);
    if (reusable && !closure.running.add(arguments)) {
      evaluation.circular = true;
      return Unknown.VALUE;
    }
    return new Pending(
        closure.lambda.body(),
        new Scope(closure.scope, closure.lambda.boundVariables(), arguments),
        result -> {
          closure.running.remove(arguments);
          if (reusable && result != Unknown.VALUE && closure.calls.size() < MAX_REMEMBERED_CALLS) {
            closure.calls.put(arguments, result);
          }
        });
  }

  Value export(Working function) {
    if (function instanceof Partial partial) {
      return enumerate(partial).orElseGet(() -> export(partial));
    }
    Closure closure = (Closure) function;
    if (closure.exported == null) {
      closure.exported =
          new CaseTable(evaluation, closure.lambda, closure.scope)
              .read()
              .or(() -> enumerate(closure))
              .orElseGet(() -> new SymbolicValue(closure.source.get()));
    }
    return closure.exported;
  }

  private Value export(Partial partial) {
    Value function = evaluation.export(partial.function());
    List<Term> arguments =
        Lists.transform(evaluation.export(partial.arguments()), ValueTerms::toTerm);
    Term rest = Substitution.reduce(ValueTerms.toTerm(function), List.copyOf(arguments));
    return rest.op() == Op.LAMBDA
        ? evaluation.export(evaluation.evaluate(rest, new Scope()))
        : new SymbolicValue(rest);
  }

  private Optional<Value> enumerate(Working function) {
    List<Sort<?>> parameters = function.sort().parameterSorts();
    if (Domains.FIXED.size(parameters) > MAX_TABULATED_POINTS) {
      return Optional.empty();
    }
    Map<List<Value>, Value> entries = new LinkedHashMap<>();
    try {
      for (List<Value> point : Domains.FIXED.values(parameters)) {
        entries.put(point, evaluation.export(call(function, point)));
      }
    } catch (Undecided e) {
      return Optional.empty();
    }
    return Optional.of(
        new FunctionValue(function.sort(), entries.values().iterator().next(), entries));
  }
}
