package org.concordsmt.core.reasoning.projection;

import java.util.List;
import java.util.function.Predicate;
import org.concordsmt.core.formula.term.Fold;
import org.concordsmt.core.formula.term.Term;

/** Finds out, once for each node, whether it or a node below it passes a test. */
public final class Occurrence extends Fold<Boolean> {
  private final Predicate<Term> test;

  /** Takes a test whose answer for a node never changes. */
  public Occurrence(Predicate<Term> test) {
    this.test = test;
  }

  @Override
  protected Boolean combine(Term term, List<Boolean> children) {
    return test.test(term) || children.contains(true);
  }
}
