package org.concordsmt.core.lowering;

import static org.concordsmt.core.term.Terms.apply;
import static org.concordsmt.core.term.Terms.equal;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.stream.IntStream;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.core.term.Binders;
import org.concordsmt.core.term.Substitution;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.Terms;
import org.jspecify.annotations.Nullable;

/** Derived operators on datatypes, sets and bags, and cardinality constraints. */
final class StructureRules {
  private static final int MAX_CARDINALITY = 10_000;

  private StructureRules() {}

  static @Nullable Term rewrite(Term term) {
    return switch (term.op()) {
      case UPDATER -> update(term);
      case TUPLE_PROJECT ->
          construct(
              term.sort(),
              0,
              Lists.transform(term.indices(), field -> select(term.child(0), 0, field)));
      case NULLABLE_LIFT -> lift(term);
      case SET_INSERT -> apply(Op.SET_UNION, apply(Op.SET_SINGLETON, term.child(0)), term.child(1));
      case SET_IS_EMPTY -> equal(term.child(0), Terms.sorted(Op.SET_EMPTY, term.child(0).sort()));
      case SET_SUBSET -> equal(apply(Op.SET_UNION, term.operands()), term.child(1));
      case SET_IS_SINGLETON ->
          equal(term.child(0), apply(Op.SET_SINGLETON, apply(Op.SET_CHOOSE, term.child(0))));
      case SET_ALL -> equal(apply(Op.SET_FILTER, term.operands()), term.child(1));
      case SET_SOME -> Terms.not(apply(Op.SET_IS_EMPTY, apply(Op.SET_FILTER, term.operands())));
      case BAG_MEMBER -> apply(Op.GT, apply(Op.BAG_COUNT, term.operands()), Terms.integer(0));
      case SORT_CARDINALITY ->
          term.index(0) > MAX_CARDINALITY
              ? null
              : atMost(term.sortArgument().orElseThrow(), term.index(0));
      default -> null;
    };
  }

  static Term construct(Sort<?> sort, int constructor, List<Term> fields) {
    return apply(Op.CONSTRUCTOR, List.of(constructor), sort, fields);
  }

  static Term select(Term value, int constructor, int field) {
    return Terms.indexed(Op.SELECTOR, List.of(constructor, field), value);
  }

  private static Term is(Term value, int constructor) {
    return Terms.indexed(Op.TESTER, List.of(constructor), value);
  }

  private static Term update(Term term) {
    Term value = term.child(0);
    int constructor = term.index(0);
    List<Term> fields =
        IntStream.range(0, value.sort().constructors().get(constructor).fields().size())
            .mapToObj(
                field -> field == term.index(1) ? term.child(1) : select(value, constructor, field))
            .toList();
    return Terms.ite(is(value, constructor), construct(value.sort(), constructor, fields), value);
  }

  private static Term lift(Term term) {
    List<Term> arguments = term.operands().subList(1, term.arity());
    Term image =
        Substitution.reduce(
            term.child(0), arguments.stream().map(argument -> select(argument, 1, 0)).toList());
    return Terms.ite(
        apply(Op.AND, Lists.transform(arguments, argument -> is(argument, 1))),
        construct(term.sort(), 1, List.of(image)),
        construct(term.sort(), 0, List.of()));
  }

  private static Term atMost(Sort<?> sort, int count) {
    Term any = Terms.boundVariable(sort, "any");
    List<Term> elements =
        IntStream.range(0, count).mapToObj(i -> Terms.boundVariable(sort, "element" + i)).toList();
    Term listed = apply(Op.OR, Lists.transform(elements, element -> equal(any, element)));
    return Binders.bind(
        Op.EXISTS, elements, Binders.bind(Op.FORALL, List.of(any), listed, List.of()), List.of());
  }
}
