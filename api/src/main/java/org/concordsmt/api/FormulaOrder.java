package org.concordsmt.api;

import static java.util.Comparator.comparing;

import com.google.common.collect.Comparators;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;

/** The order of {@link Formula#order()}: by the root, and then by the first child that differs. */
enum FormulaOrder implements Comparator<Formula> {
  INSTANCE;

  private static final Comparator<Sort<?>> SORTS = FormulaOrder::compareSorts;

  private static final Comparator<Datatype.Field> FIELDS =
      comparing(Datatype.Field::name).thenComparing(Datatype.Field::sort, SORTS);

  private static final Comparator<Datatype.Constructor> CONSTRUCTORS =
      comparing(Datatype.Constructor::name)
          .thenComparing(Datatype.Constructor::fields, lists(FIELDS));

  private static final Comparator<Datatype> DATATYPES =
      comparing(Datatype::name)
          .thenComparing(Datatype::coinductive)
          .thenComparing(Datatype::parameters, lists(Comparator.<String>naturalOrder()))
          .thenComparing(Datatype::constructors, lists(CONSTRUCTORS));

  private static final Comparator<Sort<?>> DIFFERENT_SORTS =
      Comparator.<Sort<?>, SortKind>comparing(Sort::kind)
          .thenComparing(Sort::name)
          .thenComparing(Sort::indices, lists(Comparator.<BigInteger>naturalOrder()))
          .thenComparing(Sort::arguments, lists(SORTS))
          .thenComparing(Sort::definitions, lists(DATATYPES));

  private static final Comparator<Formula> ROOTS =
      comparing(Formula::op)
          .thenComparing(Formula::sort, SORTS)
          .thenComparing(Formula::name, Comparators.emptiesFirst(Comparator.<String>naturalOrder()))
          .thenComparing(Formula::value, Comparators.emptiesFirst(ValueOrder.INSTANCE))
          .thenComparing(Formula::indices, lists(Comparator.<Integer>naturalOrder()))
          .thenComparing(Formula::sortArgument, Comparators.emptiesFirst(SORTS))
          .thenComparingInt(formula -> formula.children().size());

  /** Equal formulas are one object, so the walk follows a single path and needs no memory. */
  @Override
  public int compare(Formula first, Formula second) {
    Formula left = first;
    Formula right = second;
    while (!left.equals(right)) {
      int order = ROOTS.compare(left, right);
      if (order != 0) {
        return order;
      }
      List<Formula> lefts = left.children();
      List<Formula> rights = right.children();
      int position = 0;
      while (lefts.get(position).equals(rights.get(position))) {
        position++;
      }
      left = lefts.get(position);
      right = rights.get(position);
    }
    return 0;
  }

  private static int compareSorts(Sort<?> left, Sort<?> right) {
    return left.equals(right) ? 0 : DIFFERENT_SORTS.compare(left, right);
  }

  private static <T> Comparator<Iterable<T>> lists(Comparator<T> elements) {
    return Comparators.lexicographical(elements);
  }
}
