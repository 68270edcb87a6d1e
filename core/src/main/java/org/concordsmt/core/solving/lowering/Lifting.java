package org.concordsmt.core.solving.lowering;

import java.util.List;
import java.util.function.Supplier;
import org.concordsmt.api.Op;
import org.concordsmt.core.formula.term.Fold;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.jspecify.annotations.Nullable;

/** Puts the terms that a solver returns in the user's symbols. */
final class Lifting extends Fold<Term> {
  private final Lowering lowering;
  private final Supplier<Iterable<Term>> written;

  Lifting(Lowering lowering, Supplier<Iterable<Term>> written) {
    this.lowering = lowering;
    this.written = written;
  }

  /** With its lowered body, a recursive function would be a second symbol of the same name. */
  @Override
  protected @Nullable Term shortcut(Term term) {
    if (term.op() != Op.RECURSIVE_FUNCTION) {
      return null;
    }
    // The solver may name another function of a group than the user's formulas do.
    return Walks.postOrder(written.get()).stream()
        .filter(node -> node.op() == Op.RECURSIVE_FUNCTION && namesOf(node).equals(namesOf(term)))
        .map(node -> Terms.apply(Op.RECURSIVE_FUNCTION, term.indices(), null, node.operands()))
        .filter(function -> lowering.question(function).equals(List.of(term)))
        .findFirst()
        .orElse(null);
  }

  private static List<Term> namesOf(Term group) {
    return group.operands().subList(0, group.index(0));
  }

  @Override
  protected Term combine(Term term, List<Term> children) {
    return Helpers.isMarked(term) && term.op() == Op.VARIABLE
        ? Helpers.unescape(term)
            .orElseThrow(() -> lowering.refusal("this service on lowered sorts or operators"))
        : Terms.withChildren(term, children);
  }
}
