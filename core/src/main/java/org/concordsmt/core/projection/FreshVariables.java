package org.concordsmt.core.projection;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.concordsmt.api.Sort;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.Terms;
import org.concordsmt.core.term.Walks;

/** Makes variables whose names occur in none of some formulas. */
public final class FreshVariables {
  private final Set<String> taken = new HashSet<>();
  private int count;

  /** Creates a supply that avoids every name in the formulas. */
  public FreshVariables(List<Term> formulas) {
    Walks.postOrder(formulas).forEach(term -> term.name().ifPresent(taken::add));
  }

  /** Returns a new variable, named after {@code stem}. */
  public Term next(Sort<?> sort, String stem) {
    String name;
    do {
      name = stem + "!" + count++;
    } while (!taken.add(name));
    return Terms.variable(sort, name);
  }
}
