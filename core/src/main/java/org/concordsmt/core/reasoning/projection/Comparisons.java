package org.concordsmt.core.reasoning.projection;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;

/**
 * Compares the terms over shared symbols that occur in two formulas, which gives literals that
 * neither formula has.
 */
final class Comparisons {
  /** The most terms of one sort, and the most constants. All pairs are compared. */
  private static final int MAX_TERMS = 12;

  private final SetMultimap<Sort<?>, Term> terms = LinkedHashMultimap.create();
  private final SetMultimap<Sort<?>, Term> constants = LinkedHashMultimap.create();
  private final boolean signed;

  Comparisons(List<Term> formulas, Collection<Term> symbols, Predicate<Term> isShared) {
    symbols.forEach(this::add);
    Walks.preOrder(
        formulas,
        term -> {
          boolean whole =
              !term.hasBoundVariable() && !term.sort().equals(Sort.BOOLEAN) && isShared.test(term);
          if (whole) {
            add(term);
          }
          return !whole;
        });
    signed = Walks.find(formulas, term -> Inversion.SIGNED.contains(term.op())).isPresent();
  }

  private void add(Term term) {
    boolean comparable =
        switch (term.sort().kind()) {
          case BOOLEAN, FUNCTION, REGEX -> false;
          case ARRAY -> term.op() == Op.VARIABLE;
          default -> term.op() == Op.LITERAL || term.symbolMask() != 0;
        };
    Set<Term> ofItsSort = (term.op() == Op.LITERAL ? constants : terms).get(term.sort());
    if (comparable && ofItsSort.size() < MAX_TERMS) {
      ofItsSort.add(term);
    }
  }

  /**
   * Returns those that hold in a model: first the ones with a constant, which say the least about
   * other models.
   */
  List<Term> in(Valuation model) {
    List<Term> literals = new ArrayList<>();
    terms.forEach(
        (sort, term) ->
            constants.get(sort).forEach(constant -> compare(term, constant, model, literals)));
    for (Collection<Term> ofOneSort : terms.asMap().values()) {
      List<Term> all = List.copyOf(ofOneSort);
      for (int i = 0; i < all.size(); i++) {
        for (Term earlier : all.subList(0, i)) {
          compare(earlier, all.get(i), model, literals);
        }
      }
    }
    return literals;
  }

  private void compare(Term left, Term right, Valuation model, List<Term> literals) {
    List<Op> orders =
        switch (left.sort().kind()) {
          case INTEGER, REAL -> List.of(Op.LT, Op.LE);
          case BITVECTOR ->
              signed
                  ? List.of(Op.BV_SLT, Op.BV_SLE, Op.BV_ULT, Op.BV_ULE)
                  : List.of(Op.BV_ULT, Op.BV_ULE);
          default -> List.of();
        };
    literals.add(Implicant.literal(Terms.equal(left, right), model));
    for (Op order : orders) {
      Stream.of(Terms.apply(order, left, right), Terms.apply(order, right, left))
          .filter(model::holds)
          .forEach(literals::add);
    }
  }
}
