package org.concordsmt.benchmarks.work;

import java.util.ArrayList;
import java.util.List;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Op;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.core.formula.logic.Logics;
import org.concordsmt.core.formula.logic.Usage;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.reasoning.service.ServiceProver;
import org.concordsmt.core.solving.check.CheapNodes;

/** Watches the checks of a script, to tell under which key {@code auto} looks up its solvers. */
final class UsageShape {
  private final List<Formula> formulas = new ArrayList<>();
  private int checks;
  private boolean pushed;
  private boolean assumed;

  void noteCheck(ProverEnvironment prover) {
    List<? extends Formula> assumptions = ((ServiceProver) prover).lastAssumptions();
    pushed |= prover.size() > 0;
    assumed |= !assumptions.isEmpty();
    // The clock is running, so only ever rarer checks have their formulas copied.
    if (Integer.bitCount(++checks) == 1) {
      formulas.addAll(prover.getAssertions());
      formulas.addAll(assumptions);
    }
  }

  /**
   * Returns the first key of {@code preferences.properties} that applies to the script, marked if
   * it has products.
   */
  String key() {
    List<Term> terms = Term.listOf(formulas);
    if (Walks.find(terms, term -> term.op() == Op.PATTERN).isPresent()) {
      return "triggers";
    }
    boolean incremental = pushed || checks > 1;
    return Logics.family(Usage.of(terms))
        + (!incremental ? "" : assumed ? ".assumptions" : ".incremental")
        + (Walks.find(terms, CheapNodes::isProduct).isPresent() ? "+products" : "");
  }
}
