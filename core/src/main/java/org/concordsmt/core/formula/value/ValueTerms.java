package org.concordsmt.core.formula.value;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.concordsmt.api.Associativity;
import org.concordsmt.api.DatatypeValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SymbolicValue;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;

/** Writes values as formulas without free symbols. */
public final class ValueTerms {
  private ValueTerms() {}

  /** Returns a literal, a store chain, a lambda, a constructor term or the like. */
  public static Term toTerm(Value root) {
    List<Value> rootParts = Parts.of(root);
    if (rootParts.isEmpty()) {
      return build(root, List.of());
    }
    Map<Value, Term> written = new HashMap<>();
    Deque<Value> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Value value = pending.pop();
      if (!written.containsKey(value)) {
        List<Value> parts = Parts.of(value);
        List<Value> missing = parts.stream().filter(part -> !written.containsKey(part)).toList();
        if (missing.isEmpty()) {
          written.put(
              value,
              build(
                  value,
                  parts.stream().map(part -> Objects.requireNonNull(written.get(part))).toList()));
        } else {
          pending.push(value);
          missing.forEach(pending::push);
        }
      }
    }
    return Objects.requireNonNull(written.get(root));
  }

  private static Term build(Value value, List<Term> parts) {
    if (value instanceof SymbolicValue symbolic) {
      return Term.of(symbolic.formula());
    }
    Sort<?> sort = value.sort();
    return switch (sort.kind()) {
      case DATATYPE, TUPLE, NULLABLE ->
          Terms.apply(
              Op.CONSTRUCTOR, List.of(((DatatypeValue) value).constructorIndex()), sort, parts);
      case ARRAY -> array(sort, parts);
      case FUNCTION -> function(sort, parts);
      case SEQUENCE -> collection(sort, Op.SEQ_EMPTY, Op.SEQ_UNIT, Op.SEQ_CONCAT, parts);
      case SET -> collection(sort, Op.SET_EMPTY, Op.SET_SINGLETON, Op.SET_UNION, parts);
      case BAG -> collection(sort, Op.BAG_EMPTY, Op.BAG_MAKE, Op.BAG_UNION_DISJOINT, parts);
      default -> Terms.literal(value);
    };
  }

  private static Term array(Sort<?> sort, List<Term> parts) {
    Term array = Terms.sorted(Op.CONST_ARRAY, sort, parts.get(0));
    for (int i = 1; i < parts.size(); i += 2) {
      array = Terms.apply(Op.STORE, array, parts.get(i), parts.get(i + 1));
    }
    return array;
  }

  /** Returns a bound variable for each parameter of a function sort. */
  public static List<Term> parameters(Sort<?> sort) {
    List<Term> parameters = new ArrayList<>();
    for (Sort<?> parameter : sort.parameterSorts()) {
      parameters.add(Terms.boundVariable(parameter, "x" + parameters.size()));
    }
    return parameters;
  }

  private static Term function(Sort<?> sort, List<Term> parts) {
    List<Term> parameters = parameters(sort);
    int arity = parameters.size();
    Term body = parts.get(0);
    for (List<Term> row :
        Lists.reverse(Lists.partition(parts.subList(1, parts.size()), arity + 1))) {
      List<Term> tests =
          IntStream.range(0, arity)
              .mapToObj(i -> Terms.equal(parameters.get(i), row.get(i)))
              .toList();
      body = Terms.ite(Terms.apply(Op.AND, tests), row.get(arity), body);
    }
    return Binders.bind(Op.LAMBDA, parameters, body, List.of());
  }

  private static Term collection(Sort<?> sort, Op empty, Op single, Op join, List<Term> parts) {
    List<Term> singles =
        Lists.partition(parts, single.minArity()).stream()
            .map(part -> Terms.apply(single, part))
            .toList();
    if (singles.size() < 2) {
      return singles.isEmpty() ? Terms.sorted(empty, sort) : singles.get(0);
    }
    return join.associativity() == Associativity.ASSOCIATIVE
        ? Terms.apply(join, singles)
        : singles.stream().reduce((left, right) -> Terms.apply(join, left, right)).orElseThrow();
  }
}
