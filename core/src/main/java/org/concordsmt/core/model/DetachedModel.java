package org.concordsmt.core.model;

import java.util.Optional;
import org.concordsmt.api.Model;
import org.concordsmt.core.term.Term;

/** A model that holds nothing of the solver. */
public interface DetachedModel extends Model {
  /** Returns an assertion that is false in this model. */
  Optional<Term> brokenAssertion();

  /** Tells, cheaply, whether a formula is certainly true in the completed model. */
  boolean holds(Term formula);
}
