package org.concordsmt.core.formula.eval;

import java.util.List;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.TermMap;
import org.jspecify.annotations.Nullable;

/** The values of the bound variables in force, and the results that depend on them. */
final class Scope {
  final TermMap<Value> results = new TermMap<>();
  private final @Nullable Scope outer;
  private final List<Term> variables;
  private final List<Value> values;

  Scope() {
    this(null, List.of(), List.of());
  }

  Scope(@Nullable Scope outer, List<Term> variables, List<Value> values) {
    this.outer = outer;
    this.variables = variables;
    this.values = values;
  }

  Value valueOf(Term variable) {
    for (Scope scope = this; scope != null; scope = scope.outer) {
      int position = scope.variables.indexOf(variable);
      if (position >= 0) {
        return scope.values.get(position);
      }
    }
    return Unknown.VALUE;
  }
}
