package org.concordsmt.core.text.smtlib.read;

import static org.concordsmt.core.text.smtlib.read.Operators.apply;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.jspecify.annotations.Nullable;

/** What dialects add to arrays: several indices, maps, ranges, and arrays that serve as sets. */
final class ArraySugar {
  private ArraySugar() {}

  /** Returns an application to at least one operand, or null if the table decides. */
  static @Nullable Term of(String name, List<Term> operands) {
    Term first = operands.get(0);
    int count = operands.size();
    if (name.equals("select") && count > 2) {
      return operands.stream()
          .skip(1)
          .reduce(first, (array, index) -> apply(Op.SELECT, array, index));
    } else if (name.equals("store") && count > 3) {
      return storeNested(operands);
    } else if (name.equals("select")
        || name.equals("store")
        || Coercions.toArray(first).sort().kind() != SortKind.ARRAY) {
      return null;
    }
    if (name.equals("subset")) {
      return count == 2
          ? apply(
              Op.EQUAL, map(operands, elements -> Terms.apply(Op.OR, elements)), operands.get(1))
          : null;
    }
    return map(
        operands,
        elements ->
            switch (name) {
              case "union" -> Terms.apply(Op.OR, elements);
              case "intersection" -> Terms.apply(Op.AND, elements);
              case "complement" -> Terms.apply(Op.NOT, elements);
              default ->
                  Terms.apply(
                      Op.AND, elements.get(0), Terms.apply(Op.NOT, elements.subList(1, count)));
            });
  }

  /** Returns a constant array. One with several indices is an array of constant arrays. */
  static Term constant(Sort<?> sort, Term element) {
    Deque<Sort<?>> rows = new ArrayDeque<>(List.of(sort));
    while (rows.getFirst().elementSort().kind() == SortKind.ARRAY
        && !rows.getFirst().elementSort().equals(Coercions.toArray(element).sort())) {
      rows.push(rows.getFirst().elementSort());
    }
    Term array = Coercions.to(rows.getFirst().elementSort(), element);
    for (Sort<?> row : rows) {
      array = Terms.sorted(Op.CONST_ARRAY, row, array);
    }
    return array;
  }

  /** Returns the function that reads an array at so many indices; any other term stays as it is. */
  static Term toFunction(Term array, int arity) {
    List<Sort<?>> indices = new ArrayList<>();
    for (Sort<?> sort = array.sort(); indices.size() < arity; sort = sort.elementSort()) {
      if (sort.kind() != SortKind.ARRAY) {
        return array;
      }
      indices.add(sort.indexSort());
    }
    List<Term> variables = Desugaring.freshVariables(indices, List.of(array));
    Term cell = variables.stream().reduce(array, (row, index) -> apply(Op.SELECT, row, index));
    return Binders.bind(Op.LAMBDA, variables, cell, List.of());
  }

  private static Term storeNested(List<Term> operands) {
    List<Term> indices = operands.subList(1, operands.size() - 1);
    List<Term> rows = new ArrayList<>(List.of(operands.get(0)));
    for (int i = 0; i + 1 < indices.size(); i++) {
      rows.add(apply(Op.SELECT, rows.get(i), indices.get(i)));
    }
    Term result = operands.get(operands.size() - 1);
    for (int i = indices.size() - 1; i >= 0; i--) {
      result = apply(Op.STORE, rows.get(i), indices.get(i), result);
    }
    return result;
  }

  /** Returns the array that holds, at each index, a function of what the arrays hold there. */
  static Term map(List<Term> arrays, Function<List<Term>, Term> function) {
    List<Term> index =
        Desugaring.freshVariables(
            List.of(Coercions.toArray(arrays.get(0)).sort().indexSort()), arrays);
    Term element =
        function.apply(
            arrays.stream().map(array -> apply(Op.SELECT, array, index.get(0))).toList());
    return Terms.apply(Op.AS_ARRAY, Binders.bind(Op.LAMBDA, index, element, List.of()));
  }

  /** Returns that two arrays agree from one index to another, both included. */
  static Term equalInRange(List<Term> operands) {
    Sort<?> sort = operands.get(0).sort().indexSort();
    Term index = Desugaring.freshVariables(List.of(sort), operands).get(0);
    Op order =
        sort.kind() == SortKind.BITVECTOR
            ? Op.BV_ULE
            : sort.kind() == SortKind.FLOATING_POINT ? Op.FP_LE : Op.LE;
    Term inRange =
        apply(Op.AND, apply(order, operands.get(2), index), apply(order, index, operands.get(3)));
    Term agree =
        apply(
            Op.EQUAL,
            apply(Op.SELECT, operands.get(0), index),
            apply(Op.SELECT, operands.get(1), index));
    return Binders.bind(Op.FORALL, List.of(index), apply(Op.IMPLIES, inRange, agree), List.of());
  }
}
