package org.concordsmt.testsuite.conformance;

import java.util.List;
import org.concordsmt.api.Op;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;

/** Formulas with the verdict that they must get. */
record Claim(Verdict verdict, List<Term> formulas) {
  Term conjunction() {
    return Terms.apply(Op.AND, formulas);
  }

  void test(Trial trial) {
    trial.expect(verdict, formulas);
  }
}
