package org.concordsmt.testsuite.fuzz.generate;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.concordsmt.api.Datatype;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Theory;
import org.concordsmt.api.internal.Domains;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;

/**
 * Atoms about values inside arrays, records, sets and sequences. The values have few leaves to
 * choose from, so that they are often equal although they are written differently.
 */
final class NestedValues {
  private static final List<Theory> CONTAINERS =
      List.of(Theory.ARRAYS, Theory.DATATYPES, Theory.SETS, Theory.SEQUENCES);

  private static final List<Sort<?>> LEAVES =
      List.of(
          Sort.BOOLEAN,
          Sort.bitvector(1),
          Sort.bitvector(2),
          Sort.bitvector(8),
          Sort.INTEGER,
          Sort.REAL,
          Sort.floatingPoint(2, 2),
          Sort.floatingPoint(5, 11),
          Sort.ROUNDING_MODE,
          Sort.uninterpreted("U"));

  private final Dice dice;
  private final Fragment logic;
  private final Pool pool;
  private final Map<Sort<?>, List<Term>> leaves = new LinkedHashMap<>();
  private int names;

  NestedValues(Dice dice, Fragment logic, Pool pool) {
    this.dice = dice;
    this.logic = logic;
    this.pool = pool;
  }

  static boolean fit(Fragment logic) {
    return CONTAINERS.stream().anyMatch(logic::has) && LEAVES.stream().skip(1).anyMatch(logic::has);
  }

  List<Term> atoms() {
    Sort<?> sort = leafSort();
    for (int depth = dice.between(1, 2); depth > 0; depth--) {
      sort = around(sort);
    }
    Sort<?> outer = sort;
    List<Term> values = dice.several(2, 5, () -> value(outer));
    Term function = Terms.variable(Sort.function(List.of(outer), leafSort()), "f");
    List<Term> atoms = new ArrayList<>(dice.several(2, 4, () -> atom(values, function)));
    leaves
        .values()
        .forEach(
            some -> atoms.add(Terms.equal(some.get(0), dice.pick(some.subList(1, some.size())))));
    return atoms;
  }

  private Term atom(List<Term> values, Term function) {
    List<Term> pair = dice.shuffled(values).subList(0, 2);
    return switch (dice.below(6)) {
      case 0 -> Terms.apply(Op.DISTINCT, values);
      // A few more values than a small sort has cannot all differ.
      case 1 -> Terms.apply(Op.DISTINCT, dice.several(3, 6, () -> variable(pair.get(0).sort())));
      case 2 -> Terms.equal(part(pair.get(0)), part(pair.get(1)));
      case 3 ->
          Terms.apply(
              Op.EQUAL,
              logic.has(Theory.FUNCTIONS)
                  ? Lists.transform(pair, value -> Terms.call(function, List.of(value)))
                  : pair);
      default -> Terms.apply(Op.EQUAL, pair);
    };
  }

  private Sort<?> leafSort() {
    return dice.pick(LEAVES.stream().filter(logic::has).skip(logic.extensions() ? 0 : 1).toList());
  }

  private Sort<?> around(Sort<?> inner) {
    return switch (dice.<Theory>pick(CONTAINERS.stream().filter(logic::has).toList())) {
      case ARRAYS -> dice.oneIn(4) ? Sort.array(inner, leafSort()) : Sort.array(leafSort(), inner);
      case SETS -> Sort.set(inner);
      case SEQUENCES -> Sort.sequence(inner);
      default -> record(inner);
    };
  }

  private Sort<?> record(Sort<?> inner) {
    String name = "R" + names++;
    List<Datatype.Constructor> constructors = new ArrayList<>();
    constructors.add(
        new Datatype.Constructor(
            "make" + name,
            List.of(
                    Datatype.field("first" + name, inner),
                    Datatype.field("second" + name, leafSort()))
                .subList(0, dice.between(1, 2))));
    if (dice.oneIn(3)) {
      constructors.add(new Datatype.Constructor("no" + name, List.of()));
    }
    return Sort.datatype(new Datatype(name, List.of(), constructors, false));
  }

  private Term variable(Sort<?> sort) {
    return Terms.variable(sort, "x" + names++);
  }

  private Term part(Term whole) {
    Sort<?> sort = whole.sort();
    return switch (sort.kind()) {
      case ARRAY -> Terms.apply(Op.SELECT, whole, value(sort.indexSort()));
      case SET ->
          dice.oneIn(2)
              ? Terms.apply(Op.SET_MEMBER, value(sort.elementSort()), whole)
              : Terms.apply(Op.SET_SUBSET, value(sort), whole);
      case SEQUENCE -> Terms.apply(Op.SEQ_NTH, whole, Terms.integer(dice.below(2)));
      default -> Terms.indexed(Op.SELECTOR, List.of(0, 0), whole);
    };
  }

  /** This recurs over the sort, which is at most three deep. */
  private Term value(Sort<?> sort) {
    if (LEAVES.contains(sort)) {
      return dice.pick(
          leaves.computeIfAbsent(
              sort,
              unused ->
                  List.of(variable(sort), variable(sort), pool.value(sort), pool.value(sort))));
    }
    if (dice.oneIn(4)) {
      return variable(sort);
    }
    if (sort.kind() == SortKind.DATATYPE) {
      int constructor = dice.oneIn(4) ? sort.constructors().size() - 1 : 0;
      return Terms.apply(
          Op.CONSTRUCTOR,
          List.of(constructor),
          sort,
          Domains.fieldSorts(sort, constructor).stream().map(this::value).toList());
    }
    Term value =
        switch (sort.kind()) {
          case SET -> Terms.sorted(Op.SET_EMPTY, sort);
          case SEQUENCE -> Terms.apply(Op.SEQ_UNIT, value(sort.elementSort()));
          default ->
              logic.extensions()
                  ? Terms.sorted(Op.CONST_ARRAY, sort, value(sort.elementSort()))
                  : variable(sort);
        };
    for (int count = dice.below(3); count > 0; count--) {
      Term element = value(sort.elementSort());
      value =
          switch (sort.kind()) {
            case SET -> Terms.apply(Op.SET_UNION, value, Terms.apply(Op.SET_SINGLETON, element));
            case SEQUENCE -> Terms.apply(Op.SEQ_CONCAT, value, Terms.apply(Op.SEQ_UNIT, element));
            default -> Terms.apply(Op.STORE, value, value(sort.indexSort()), element);
          };
    }
    return value;
  }
}
