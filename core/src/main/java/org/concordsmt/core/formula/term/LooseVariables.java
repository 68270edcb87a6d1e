package org.concordsmt.core.formula.term;

import com.google.common.collect.ImmutableSet;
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
    return term.hasBoundVariable() && term.op() != Op.DEFINED_FUNCTION && !term.isKnownClosed()
        ? null
        : ImmutableSet.of();
  }

  @Override
  protected ImmutableSet<Term> combine(Term term, List<ImmutableSet<Term>> children) {
    if (!term.op().isBinder()) {
      return union(children);
    }
    Set<Term> all = new LinkedHashSet<>();
    children.forEach(all::addAll);
    term.boundVariables().forEach(all::remove);
    if (all.isEmpty()) {
      term.noteClosed();
    }
    return ImmutableSet.copyOf(all);
  }

  /** Returns the largest set itself if that has all the others, so that most nodes share one. */
  private static ImmutableSet<Term> union(List<ImmutableSet<Term>> sets) {
    int largest = 0;
    for (int i = 1; i < sets.size(); i++) {
      largest = sets.get(i).size() > sets.get(largest).size() ? i : largest;
    }
    for (int i = 0; i < sets.size(); i++) {
      if (i != largest && !sets.get(largest).containsAll(sets.get(i))) {
        ImmutableSet.Builder<Term> all = ImmutableSet.builder();
        sets.forEach(all::addAll);
        return all.build();
      }
    }
    return sets.get(largest);
  }
}
