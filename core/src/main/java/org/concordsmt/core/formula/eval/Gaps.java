package org.concordsmt.core.formula.eval;

import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.concordsmt.api.Op;
import org.concordsmt.api.internal.Domains;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;

/** Writes down that a formula is true for some way of filling the gaps of an interpretation. */
final class Gaps {
  private static final long MAX_CASES = 1 << 12;

  private Gaps() {}

  /**
   * Returns a formula that is false only if this one is false however the gaps are filled, or this
   * one if no gap has few cases. A symbol without a value gets a quantifier if its sort is small,
   * and so does the size of a set without a value, up to the number of possible elements.
   */
  static Term quantify(Term formula, Evaluation evaluation) {
    Map<Term, Term> standIns = new LinkedHashMap<>();
    List<Term> conjuncts = new ArrayList<>();
    long cases = 1;
    for (Term term : Walks.postOrder(List.of(formula))) {
      long count = casesOf(term, standIns.keySet(), evaluation);
      if (count <= MAX_CASES / cases) {
        cases *= count;
        // The formula is closed, and substitution renames any binder that would capture this.
        Term standIn = Terms.boundVariable(term.sort(), "gap" + standIns.size());
        standIns.put(term, standIn);
        if (term.op() == Op.SET_CARDINALITY) {
          conjuncts.add(Terms.apply(Op.LE, Terms.integer(0), standIn, Terms.integer(count - 1)));
        }
      }
    }
    if (standIns.isEmpty()) {
      return formula;
    }
    conjuncts.add(new Substitution(standIns).apply(formula));
    return Binders.bind(
        Op.EXISTS, List.copyOf(standIns.values()), Terms.apply(Op.AND, conjuncts), List.of());
  }

  private static long casesOf(Term term, Set<Term> filled, Evaluation evaluation) {
    if (term.op() == Op.VARIABLE && evaluation.interpretation.symbol(term) == null) {
      return evaluation.domains.size(term.sort());
    }
    boolean unknownSize =
        term.op() == Op.SET_CARDINALITY
            && !term.hasBoundVariable()
            && !filled.contains(term.child(0))
            && evaluation.publicValueOf(term).isEmpty();
    return unknownSize
        ? LongMath.saturatedAdd(evaluation.domains.size(term.child(0).sort().elementSort()), 1)
        : Domains.UNBOUNDED;
  }
}
