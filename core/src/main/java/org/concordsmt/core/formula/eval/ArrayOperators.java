package org.concordsmt.core.formula.eval;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.concordsmt.api.ArrayValue;
import org.concordsmt.api.FunctionValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SymbolicValue;
import org.concordsmt.api.Value;
import org.concordsmt.api.internal.Domains;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.value.ValueTerms;

/** Arrays. A chain of stores shares one log, so that building and reading it takes linear time. */
final class ArrayOperators {
  private final Evaluation evaluation;

  /** An array that is not in its public form. */
  sealed interface Working extends Value {}

  /** The array with the contents of a function. */
  record OfFunction(Sort<?> sort, Value function) implements Working {}

  /** The array after the first {@code length} writes of a log. */
  private record Version(Sort<?> sort, Log log, int length) implements Working {}

  private static final class Log {
    final Value base;
    final List<Value> indices = new ArrayList<>();
    final List<Value> elements = new ArrayList<>();
    final Map<Value, NavigableSet<Integer>> positions = new HashMap<>();
    final Map<Integer, Value> exported = new HashMap<>();
    boolean exact = true;

    Log(Value base) {
      this.base = base;
    }
  }

  ArrayOperators(Evaluation evaluation) {
    this.evaluation = evaluation;
  }

  Value apply(Operation operation) {
    return switch (operation.op()) {
      case SELECT -> select(operation.get(0), operation.get(1));
      case STORE -> store(operation.get(0), operation.exported(1), operation.get(2));
      case CONST_ARRAY -> new ArrayValue(operation.sort(), operation.exported(0), Map.of());
      default -> throw operation.missingCase();
    };
  }

  private Value store(Value array, Value index, Value element) {
    Log log =
        array instanceof Version version && version.length() == version.log().indices.size()
            ? version.log()
            : new Log(array);
    log.exact &= evaluation.equality.isExact(index);
    log.positions.computeIfAbsent(index, key -> new TreeSet<>()).add(log.indices.size());
    log.indices.add(index);
    log.elements.add(element);
    return new Version(array.sort(), log, log.indices.size());
  }

  Value select(Value array, Value workingIndex) {
    Value index = evaluation.export(workingIndex);
    Value rest = array;
    for (long logs = 0; rest instanceof Version version; logs++) {
      evaluation.fuel.spend(logs % 16 / 15);
      int position = lastWrite(version, index);
      if (position >= 0) {
        return version.log().elements.get(position);
      }
      rest = version.log().base;
    }
    Undecided.unless(rest != Unknown.VALUE);
    return rest instanceof OfFunction view
        ? evaluation.functions.start(view.function(), List.of(index))
        : FiniteMaps.lookUp(evaluation, rest, List.of(index));
  }

  private int lastWrite(Version version, Value index) {
    Log log = version.log();
    if (log.exact && evaluation.equality.isExact(index)) {
      NavigableSet<Integer> positions = log.positions.get(index);
      return positions == null
          ? -1
          : Objects.requireNonNullElse(positions.lower(version.length()), -1);
    }
    evaluation.fuel.spend(version.length());
    int position = version.length() - 1;
    while (position >= 0
        && !Truth.decided(evaluation.equality.test(log.indices.get(position), index))) {
      position--;
    }
    return position;
  }

  Value export(Working array) {
    if (array instanceof OfFunction view) {
      Value function = evaluation.export(view.function());
      return function instanceof FunctionValue table
          ? Domains.table(view.sort(), table.defaultValue(), table.entries())
          : new SymbolicValue(Terms.apply(Op.AS_ARRAY, ValueTerms.toTerm(function)));
    }
    Version version = (Version) array;
    Value known = version.log().exported.get(version.length());
    if (known == null) {
      known = flatten(version);
      version.log().exported.put(version.length(), known);
    }
    return known;
  }

  private Value flatten(Version newest) {
    Map<Value, Value> newestFirst = new LinkedHashMap<>();
    boolean exact = true;
    Value rest = newest;
    while (rest instanceof Version version) {
      evaluation.fuel.spend(version.length());
      for (int i = version.length() - 1; i >= 0; i--) {
        newestFirst.putIfAbsent(version.log().indices.get(i), version.log().elements.get(i));
      }
      exact &= version.log().exact;
      rest = version.log().base;
    }
    newestFirst.replaceAll((index, element) -> evaluation.export(element));
    Value base = evaluation.export(rest);
    evaluation.fuel.spend(FiniteMaps.keys(base).size());
    if (exact && base instanceof ArrayValue table) {
      table.entries().forEach(newestFirst::putIfAbsent);
      return new ArrayValue(newest.sort(), table.defaultValue(), newestFirst);
    }
    Term chain = ValueTerms.toTerm(base);
    for (Map.Entry<Value, Value> write : Lists.reverse(List.copyOf(newestFirst.entrySet()))) {
      chain =
          Terms.apply(
              Op.STORE,
              chain,
              ValueTerms.toTerm(write.getKey()),
              ValueTerms.toTerm(write.getValue()));
    }
    return new SymbolicValue(chain);
  }
}
