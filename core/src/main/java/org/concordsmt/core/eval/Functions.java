package org.concordsmt.core.eval;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.concordsmt.api.FunctionValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SymbolicValue;
import org.concordsmt.api.Value;
import org.concordsmt.api.internal.Domains;
import org.concordsmt.core.term.Substitution;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.Terms;
import org.concordsmt.core.value.ValueTerms;
import org.jspecify.annotations.Nullable;

/** Lambdas, defined and recursive functions, and their application. */
final class Functions {
  private static final int MAX_REMEMBERED_CALLS = 1 << 15;
  private static final int MAX_TABULATED_POINTS = 256;
  private static final int COST_OF_CALL = 4;

  private final Machine machine;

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

  Functions(Machine machine) {
    this.machine = machine;
  }

  Value apply(Use use) {
    Term term = use.term();
    return switch (use.op()) {
      case APPLY -> start(use.get(0), use.operands().subList(1, term.arity()));
      case LAMBDA -> new Closure(term, use.scope(), () -> machine.close(term, use.scope()));
      case DEFINED_FUNCTION -> new Pending(term.child(0), use.scope());
      case RECURSIVE_FUNCTION ->
          term.sort().isCoinductive()
              ? new SymbolicValue(machine.close(term, use.scope()))
              : define(term, use.scope());
      case AS_ARRAY -> new ArrayOperators.OfFunction(use.sort(), use.get(0));
      default -> throw use.missingCase();
    };
  }

  private Value define(Term recursive, Scope outer) {
    int count = recursive.index(0);
    machine.budget.spend((long) COST_OF_CALL * count);
    List<Value> members = new ArrayList<>();
    Scope scope = new Scope(outer, recursive.boundVariables(), members);
    for (int i = 0; i < count; i++) {
      List<Integer> indices = List.of(count, i);
      Supplier<Term> source =
          () ->
              machine.close(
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
    Value result = machine.force(value);
    while (result instanceof SymbolicValue symbolic) {
      machine.budget.spend(COST_OF_CALL);
      Term term = Term.of(symbolic.formula());
      result =
          machine.force(
              term.op() == Op.RECURSIVE_FUNCTION
                  ? define(term, new Scope())
                  : new Pending(term, new Scope()));
    }
    Undecided.unless(result != Unknown.VALUE);
    return result;
  }

  /** Returns the result of a function, which may be unknown. */
  Value call(Value function, List<Value> arguments) {
    return machine.force(start(function, arguments));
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
        callee = machine.force(result);
        rest = rest.subList(count, rest.size());
      } else {
        return Tables.lookUp(machine, callee, rest);
      }
    }
  }

  private Value enter(Closure closure, List<Value> arguments) {
    machine.budget.spend(1);
    boolean reusable = machine.isInWholeHeap();
    Value known = reusable ? closure.calls.get(arguments) : null;
    if (known != null) {
      return known;
    }
    machine.budget.spend(COST_OF_CALL);
    return new Pending(
        closure.lambda.body(),
        new Scope(closure.scope, closure.lambda.boundVariables(), arguments),
        result -> {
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
          new CaseTable(machine, closure.lambda, closure.scope)
              .read()
              .or(() -> enumerate(closure))
              .orElseGet(() -> new SymbolicValue(closure.source.get()));
    }
    return closure.exported;
  }

  private Value export(Partial partial) {
    Value function = machine.export(partial.function());
    List<Term> arguments = Lists.transform(machine.export(partial.arguments()), ValueTerms::toTerm);
    Term rest = Substitution.reduce(ValueTerms.toTerm(function), List.copyOf(arguments));
    return rest.op() == Op.LAMBDA
        ? machine.export(machine.evaluate(rest, new Scope()))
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
        entries.put(point, machine.export(call(function, point)));
      }
    } catch (Undecided e) {
      return Optional.empty();
    }
    return Optional.of(
        new FunctionValue(function.sort(), entries.values().iterator().next(), entries));
  }
}
