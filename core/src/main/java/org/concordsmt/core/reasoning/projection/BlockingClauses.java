package org.concordsmt.core.reasoning.projection;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.ElementValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.value.ValueTerms;

/** Clauses that exclude a model, so that the next check finds another. */
public final class BlockingClauses {
  private BlockingClauses() {}

  /** Excludes the literals by which the model satisfies some formulas. */
  public static Term ofLiterals(List<Term> formulas, Valuation model) {
    return Terms.not(Terms.apply(Op.AND, Implicant.of(formulas, model)));
  }

  /** Excludes that the terms all have their values in the model. */
  public static Term ofValues(List<Term> terms, Valuation model) {
    List<Term> same = new ArrayList<>();
    Map<Value, Term> firstWithElement = new LinkedHashMap<>();
    for (Term term : terms) {
      Value value = model.valueOf(term);
      if (value instanceof ElementValue) {
        // An element has no name outside its model: what can be said is which terms share it.
        Term first = firstWithElement.putIfAbsent(value, term);
        if (first != null) {
          same.add(Terms.equal(first, term));
        }
      } else {
        same.add(
            term.sort().kind() == SortKind.BOOLEAN
                ? (value.equals(BooleanValue.TRUE) ? term : Terms.not(term))
                : Terms.equal(term, ValueTerms.toTerm(value)));
      }
    }
    firstWithElement.values().stream()
        .collect(Collectors.groupingBy(Term::sort, LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(different -> same.add(Terms.apply(Op.DISTINCT, different)));
    return Terms.not(Terms.apply(Op.AND, same));
  }
}
