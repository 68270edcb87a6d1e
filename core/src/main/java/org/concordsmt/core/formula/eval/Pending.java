package org.concordsmt.core.formula.eval;

import java.util.function.Consumer;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.term.Term;

/**
 * The answer "the value of this term", with which an operator hands work back to the machine, so
 * that calls nest on the heap and not on Java's stack.
 */
record Pending(Term term, Scope scope, Consumer<Value> listener) implements Value {
  Pending(Term term, Scope scope) {
    this(term, scope, value -> {});
  }

  @Override
  public Sort<?> sort() {
    return term.sort();
  }
}
