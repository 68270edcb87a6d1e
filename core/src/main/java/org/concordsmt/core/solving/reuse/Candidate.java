package org.concordsmt.core.solving.reuse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.eval.Evaluator;
import org.concordsmt.core.formula.eval.Interpretation;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.value.Defaults;

/** Values for some symbols; any other symbol has the default of its sort. */
final class Candidate implements Interpretation {
  private final Map<Term, Value> values = new LinkedHashMap<>();

  @Override
  public Value symbol(Term symbol) {
    Value value = values.get(symbol);
    return value != null ? value : Defaults.of(symbol.sort());
  }

  void set(Term symbol, Value value) {
    values.put(symbol, value);
  }

  void setAll(Candidate other) {
    values.putAll(other.values);
  }

  Map<Term, Value> values() {
    return values;
  }

  /** Tells whether the formula is certainly true. */
  boolean satisfies(Term formula) {
    return satisfiesAll(List.of(formula));
  }

  /**
   * Tells whether all formulas are certainly true. It starts with the last, the likeliest to fail.
   */
  boolean satisfiesAll(List<Term> formulas) {
    Evaluator evaluator = new Evaluator(this);
    for (int i = formulas.size() - 1; i >= 0; i--) {
      if (!BooleanValue.TRUE.equals(evaluator.evaluate(formulas.get(i)).orElse(null))) {
        return false;
      }
    }
    return true;
  }
}
