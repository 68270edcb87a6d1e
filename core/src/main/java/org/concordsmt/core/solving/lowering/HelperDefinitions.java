package org.concordsmt.core.solving.lowering;

import com.google.common.collect.ImmutableSet;
import java.util.List;
import java.util.function.Function;
import org.concordsmt.api.Op;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.formula.term.Fold;
import org.concordsmt.core.formula.term.LooseVariables;
import org.concordsmt.core.formula.term.Term;
import org.jspecify.annotations.Nullable;

/** Collects, once for each node, the definitions of the helper functions that it applies. */
final class HelperDefinitions extends Fold<ImmutableSet<Term>> {
  private final LooseVariables loose = new LooseVariables();
  private final Function<String, UnsupportedFeatureException> refusal;

  HelperDefinitions(Function<String, UnsupportedFeatureException> refusal) {
    this.refusal = refusal;
  }

  @Override
  protected @Nullable ImmutableSet<Term> shortcut(Term term) {
    return term.symbolMask() == 0 ? ImmutableSet.of() : null;
  }

  @Override
  protected ImmutableSet<Term> combine(Term term, List<ImmutableSet<Term>> children) {
    Term bits = FloatRules.definition(term);
    Term own = bits != null ? bits : ArrayRules.definition(term);
    if (own != null && !loose.apply(term).isEmpty()) {
      throw refusal.apply(
          (bits != null ? Op.FP_TO_BITS.smtName() : "a constant array")
              + " of a term with a bound variable");
    }
    own = own != null ? own : OrderRules.definition(term);
    ImmutableSet<Term> largest = ImmutableSet.of();
    for (ImmutableSet<Term> child : children) {
      largest = child.size() > largest.size() ? child : largest;
    }
    boolean complete = own == null;
    for (ImmutableSet<Term> child : children) {
      complete = complete && (child.equals(largest) || largest.containsAll(child));
    }
    if (complete) {
      return largest;
    }
    ImmutableSet.Builder<Term> all = ImmutableSet.builder();
    children.forEach(all::addAll);
    return (own == null ? all : all.add(own)).build();
  }
}
