package org.concordsmt.core.formula.term;

import com.google.common.collect.ImmutableSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.concordsmt.api.Op;
import org.jspecify.annotations.Nullable;

/** Finds, for each node, the bound variables that occur in it outside any binder of theirs. */
public final class LooseVariables extends Fold<ImmutableSet<Term>> {
  @Override
  protected @Nullable ImmutableSet<Term> shortcut(Term term) {
    if (term.op() == Op.BOUND_VARIABLE) {
      return ImmutableSet.of(term);
    }
    // A definition is closed, so a chain of them is not walked again for each call.
    return term.hasBoundVariable() && term.op() != Op.DEFINED_FUNCTION ? null : ImmutableSet.of();
  }

  @Override
  protected ImmutableSet<Term> combine(Term term, List<ImmutableSet<Term>> children) {
    ImmutableSet<Term> largest = Collections.max(children, Comparator.comparingInt(Set::size));
    if (!term.op().isBinder() && children.stream().allMatch(largest::containsAll)) {
      return largest;
    }
    Set<Term> all = new LinkedHashSet<>();
    children.forEach(all::addAll);
    if (term.op().isBinder()) {
      term.boundVariables().forEach(all::remove);
    }
    return ImmutableSet.copyOf(all);
  }
}
