package org.concordsmt.core.proof.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Theory;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.proof.kernel.Budget;
import org.concordsmt.core.proof.kernel.ProofChecker;
import org.concordsmt.core.proof.kernel.Refutation;

/**
 * Decides the steps of a proof. Most are shallow, though their terms are deep, so it looks at the
 * tops of the formulas first.
 */
public record StepDecider(Budget budget) implements ProofChecker.Decider {
  private static final int BOOLEAN_DEPTH = 4;
  private static final long SHALLOW_WORK = 300_000;
  private static final long FULL_WORK = 10_000_000;

  @Override
  public Optional<Refutation> refute(List<Term> formulas) {
    Set<Term> connectives = top(formulas, BOOLEAN_DEPTH, StepDecider::isConnective);
    Optional<Refutation> found = attempt(formulas, connectives::contains, false, FULL_WORK);
    for (int depth = BOOLEAN_DEPTH; depth <= 2 * BOOLEAN_DEPTH && found.isEmpty(); depth *= 2) {
      found = attempt(formulas, top(formulas, depth, term -> true)::contains, true, SHALLOW_WORK);
    }
    return found.or(() -> attempt(formulas, term -> true, true, FULL_WORK));
  }

  private Optional<Refutation> attempt(
      List<Term> formulas, Predicate<Term> isOpen, boolean withLemmas, long work) {
    // What lemmas and definitions add is always looked into.
    Set<Term> closed = new HashSet<>();
    Walks.preOrder(formulas, term -> term.arity() == 0 || isOpen.test(term) || !closed.add(term));
    Refutation refutation = new Refutation(formulas, closed::contains, 0, budget);
    return new Search(refutation, budget.checkpoint(), withLemmas).run(work) == Verdict.UNSAT
        ? Optional.of(refutation)
        : Optional.empty();
  }

  private static boolean isConnective(Term term) {
    return term.op().theory() == Theory.CORE
        && term.arity() > 0
        && term.child(term.arity() - 1).sort().equals(Sort.BOOLEAN);
  }

  /**
   * Returns the nodes that pass a test and that a short path of such nodes leads to. A negation
   * adds nothing to its length.
   */
  private static Set<Term> top(List<Term> formulas, int depth, Predicate<Term> test) {
    Set<Term> open = new HashSet<>();
    List<Term> layer = new ArrayList<>(formulas);
    for (int level = 0; level < depth; level++) {
      List<Term> next = new ArrayList<>();
      for (int i = 0; i < layer.size(); i++) {
        Term term = layer.get(i);
        if (test.test(term) && open.add(term)) {
          (term.op() == Op.NOT ? layer : next).addAll(term.operands());
        }
      }
      layer = next;
    }
    return open;
  }
}
