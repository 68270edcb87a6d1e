package org.concordsmt.core.solving.lowering;

import static org.concordsmt.core.formula.term.Terms.apply;
import static org.concordsmt.core.formula.term.Terms.equal;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.internal.Domains;
import org.concordsmt.core.formula.logic.Features;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.formula.value.ValueTerms;
import org.concordsmt.spi.Triggers;
import org.jspecify.annotations.Nullable;

/** Derived operators on datatypes, sets and bags, and cardinality constraints. */
final class StructureRules {
  private static final int MAX_CARDINALITY = 10_000;
  private static final int UNFOLDED_STEPS = 4;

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
      case SET_CARDINALITY -> countMembers(term.child(0));
      case SET_FOLD ->
          Triggers.ignoresOrder(term) && isUnion(term.child(2))
              ? foldParts(term)
              : foldFirstMembers(term);
      case REL_JOIN_IMAGE -> term.child(1) == Terms.integer(1) ? null : joinImage(term);
      case TABLE_AGGREGATE -> aggregate(term);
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

  /** Asks for each value of a small sort whether it is a member; null for a large one. */
  private static @Nullable Term countMembers(Term set) {
    Sort<?> sort = set.sort().elementSort();
    if (Domains.FIXED.size(sort) > MAX_CARDINALITY) {
      return null;
    }
    return apply(
        Op.ADD,
        Domains.FIXED.values(sort).stream()
            .map(value -> apply(Op.SET_MEMBER, ValueTerms.toTerm(value), set))
            .map(member -> Terms.ite(member, Terms.integer(1), Terms.integer(0)))
            .toList());
  }

  private static boolean isUnion(Term set) {
    return set.op() == Op.SET_UNION || set.op() == Op.SET_INSERT;
  }

  /** Writes out the first steps of a fold, in an order that a helper chooses freely. */
  private static @Nullable Term foldFirstMembers(Term fold) {
    if (Triggers.foldsARemainder(fold)) {
      return null;
    }
    Term function = fold.child(0);
    Term result = fold.child(1);
    Term rest = fold.child(2);
    Term empty = Terms.sorted(Op.SET_EMPTY, rest.sort());
    List<Term> arguments = List.of(result, rest);
    for (int step = 0; step < UNFOLDED_STEPS; step++) {
      String purpose = "member" + step + "of" + Integer.toHexString(function.hashCode());
      Term wish = Helpers.call(purpose, arguments, rest.sort().elementSort());
      Term member = Terms.ite(apply(Op.SET_MEMBER, wish, rest), wish, apply(Op.SET_CHOOSE, rest));
      result =
          Terms.ite(
              equal(rest, empty), result, Substitution.reduce(function, List.of(member, result)));
      rest = apply(Op.SET_MINUS, rest, apply(Op.SET_SINGLETON, member));
    }
    return Terms.ite(equal(rest, empty), result, apply(Op.SET_FOLD, function, result, rest));
  }

  /**
   * Folds a union part by part, leaving out of each what the earlier ones hold. That fixes an
   * order, so it suits only functions to which the order does not matter.
   */
  private static Term foldParts(Term fold) {
    Term function = fold.child(0);
    Term whole = fold.child(2);
    List<Term> parts = new ArrayList<>();
    Walks.preOrder(
        List.of(whole),
        node -> {
          if (node.sort().equals(whole.sort()) && isUnion(node)) {
            return true;
          }
          parts.add(node.sort().equals(whole.sort()) ? node : apply(Op.SET_SINGLETON, node));
          return false;
        });
    Term result = fold.child(1);
    Term seen = Terms.sorted(Op.SET_EMPTY, whole.sort());
    for (Term part : parts) {
      result =
          part.op() == Op.SET_SINGLETON
              ? Terms.ite(
                  apply(Op.SET_MEMBER, part.child(0), seen),
                  result,
                  Substitution.reduce(function, List.of(part.child(0), result)))
              : apply(Op.SET_FOLD, function, result, apply(Op.SET_MINUS, part, seen));
      seen = apply(Op.SET_UNION, seen, part);
    }
    return result;
  }

  /** Keeps those first components that have enough partners. */
  private static Term joinImage(Term term) {
    Term relation = term.child(0);
    Term column = apply(Op.REL_JOIN_IMAGE, relation, Terms.integer(1));
    if (Features.wholeNumber(term.child(1)).filter(least -> least.signum() <= 0).isPresent()) {
      return column;
    }
    Term first = Helpers.boundApartFrom(term.sort().elementSort(), "first", term.operands());
    Term partners = apply(Op.REL_JOIN, apply(Op.SET_SINGLETON, first), relation);
    Term enough = apply(Op.GE, apply(Op.SET_CARDINALITY, partners), term.child(1));
    return apply(Op.SET_FILTER, Binders.bind(Op.LAMBDA, List.of(first), enough, List.of()), column);
  }

  private static Term aggregate(Term term) {
    Term table = term.child(2);
    Term group = Helpers.boundApartFrom(table.sort(), "group", term.operands());
    Term folded = apply(Op.BAG_FOLD, term.child(0), term.child(1), group);
    return apply(
        Op.BAG_MAP,
        Binders.bind(Op.LAMBDA, List.of(group), folded, List.of()),
        Terms.indexed(Op.TABLE_GROUP, term.indices(), table));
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
