package org.concordsmt.testsuite.fuzz.generate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Value;
import org.concordsmt.api.internal.Domains;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;

/** The terms of a case so far, by sort, from which new terms take their operands. */
final class Pool {
  private static final int MAX_VALUE_NESTING = 3;

  private final Dice dice;
  private final Map<Sort<?>, List<Term>> terms = new LinkedHashMap<>();

  /** The terms that are no operand of another yet, oldest first. */
  private final Set<Term> unused = new LinkedHashSet<>();

  /** The bound variables in scope. */
  private final List<Term> bound = new ArrayList<>();

  Pool(Dice dice) {
    this.dice = dice;
  }

  /** Returns a pool for the body of a binder, which leaves this one as it is. */
  Pool inside(List<Term> variables) {
    Pool inner = new Pool(dice);
    terms.forEach((sort, list) -> inner.terms.put(sort, new ArrayList<>(list)));
    inner.bound.addAll(bound);
    inner.bound.addAll(variables);
    variables.forEach(inner::add);
    return inner;
  }

  int boundCount() {
    return bound.size();
  }

  void add(Term term) {
    terms.computeIfAbsent(term.sort(), sort -> new ArrayList<>()).add(term);
    term.operands().forEach(unused::remove);
    if (term.op() != Op.VARIABLE) {
      unused.add(term);
    }
  }

  /** Makes a sort available, even without a term of it. */
  void addSort(Sort<?> sort) {
    terms.putIfAbsent(sort, new ArrayList<>());
  }

  List<Sort<?>> sorts() {
    return List.copyOf(terms.keySet());
  }

  List<Term> unused() {
    return List.copyOf(unused);
  }

  /**
   * Returns a term of a sort: a value, or one from the pool, by preference a new and unused one.
   */
  Term pick(Sort<?> sort) {
    List<Term> known = terms.getOrDefault(sort, List.of());
    if (known.isEmpty()
        || (sort.kind() != SortKind.FUNCTION
            && dice.oneIn(sort.kind() == SortKind.BOOLEAN ? 12 : 4))) {
      return value(sort);
    }
    List<Term> fresh = known.stream().filter(unused::contains).toList();
    return dice.pickLate(fresh.isEmpty() || dice.oneIn(3) ? known : fresh);
  }

  /** Returns a value as a term; for a sort without literals, a symbol stands in. */
  Term value(Sort<?> sort) {
    return value(sort, MAX_VALUE_NESTING);
  }

  private Term value(Sort<?> sort, int nesting) {
    Optional<Value> literal = BoundaryValues.of(sort, dice);
    if (literal.isPresent()) {
      return Terms.literal(literal.get());
    }
    Supplier<Term> element = () -> value(sort.elementSort(), nesting - 1);
    return switch (sort.kind()) {
      case REGEX -> Terms.apply(Op.STR_TO_RE, value(Sort.STRING, nesting));
      case SEQUENCE ->
          join(
              Op.SEQ_CONCAT,
              Terms.sorted(Op.SEQ_EMPTY, sort),
              () -> Terms.apply(Op.SEQ_UNIT, element.get()));
      case SET ->
          join(
              Op.SET_UNION,
              Terms.sorted(Op.SET_EMPTY, sort),
              () -> Terms.apply(Op.SET_SINGLETON, element.get()));
      case BAG ->
          join(
              Op.BAG_UNION_DISJOINT,
              Terms.sorted(Op.BAG_EMPTY, sort),
              () -> Terms.apply(Op.BAG_MAKE, element.get(), Terms.integer(dice.between(1, 3))));
      case DATATYPE, TUPLE, NULLABLE -> nesting <= 0 ? symbol(sort) : construct(sort, nesting);
      default -> symbol(sort);
    };
  }

  private Term construct(Sort<?> sort, int nesting) {
    int constructor = dice.below(sort.constructors().size());
    return Terms.apply(
        Op.CONSTRUCTOR,
        List.of(constructor),
        sort,
        Domains.fieldSorts(sort, constructor).stream()
            .map(field -> value(field, nesting - 1))
            .toList());
  }

  private Term join(Op union, Term empty, Supplier<Term> single) {
    return dice.several(0, 3, single).stream()
        .reduce((left, right) -> Terms.apply(union, left, right))
        .orElse(empty);
  }

  private Term symbol(Sort<?> sort) {
    addSort(sort);
    List<Term> symbols =
        terms.getOrDefault(sort, List.of()).stream()
            .filter(term -> term.op() == Op.VARIABLE)
            .toList();
    // The name depends on the sort alone, so the pools of different binders agree on it.
    return symbols.isEmpty()
        ? Terms.variable(sort, "k" + Integer.toHexString(sort.hashCode()))
        : dice.pick(symbols);
  }
}
