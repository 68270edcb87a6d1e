package org.concordsmt.core.formula.rewrite;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Op;
import org.concordsmt.api.Theory;
import org.concordsmt.core.formula.logic.Usage;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;

/** The values that assertions state outright, which not every solver's simplifier uses. */
public final class KnownValues {
  private KnownValues() {}

  /** Returns a formula that is equivalent under the assertions, with those values put in. */
  @SuppressWarnings("unchecked") // A substitution keeps the sort.
  public static <T extends Formula> T substitute(List<Term> assertions, T formula) {

    if (Usage.of(assertions).theories().contains(Theory.SEPARATION_LOGIC)) {
      // What holds of the whole heap need not hold of a part.
      return formula;
    }
    Map<Term, Term> known = new LinkedHashMap<>();
    Walks.preOrder(
        assertions,
        fact -> {
          if (fact.op() == Op.NOT) {
            known.putIfAbsent(fact.child(0), Terms.FALSE);
          } else if (fact.op() == Op.EQUAL) {
            fact.operands().stream()
                .filter(side -> side.op() == Op.LITERAL)
                .findFirst()
                .ifPresent(
                    value -> fact.operands().forEach(side -> known.putIfAbsent(side, value)));
          }
          known.putIfAbsent(fact, Terms.TRUE);
          return fact.op() == Op.AND;
        });
    known.keySet().removeIf(key -> key.op() == Op.LITERAL);
    return (T) new Substitution(known).apply(Term.of(formula));
  }
}
