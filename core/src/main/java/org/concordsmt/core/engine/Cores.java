package org.concordsmt.core.engine;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.List;
import org.concordsmt.api.Feature;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.term.Term;

/** Finds out which assumptions of an unsatisfiable query matter. */
public final class Cores {
  private Cores() {}

  /**
   * Returns assumptions that suffice for the query's {@code unsat}, each once, in the order given.
   * Where the solver cannot tell before the budget ends, more are returned than are needed.
   */
  public static List<Term> failedAssumptions(SingleEngine solver, Query query, Budget budget) {
    List<Term> all = ImmutableSet.copyOf(query.assumptions()).asList();
    if (all.isEmpty()) {
      return all;
    }
    if (solver.profile().features().contains(Feature.FAILED_ASSUMPTIONS)) {
      try {
        return solver.failedAssumptions(query, budget);
      } catch (UnknownResultException stopped) {
        return all;
      } catch (UnsupportedFeatureException notForTheseFormulas) {
        return byDeletion(solver, query, all, budget);
      }
    }
    return byDeletion(solver, query, all, budget);
  }

  /** Drops ever smaller runs of assumptions, so that a small core among many takes few checks. */
  private static List<Term> byDeletion(
      SingleEngine solver, Query query, List<Term> all, Budget budget) {
    List<Term> needed = all;
    for (int run = Integer.highestOneBit(all.size()); run > 0; run /= 2) {
      int start = 0;
      while (start < needed.size() && budget.stop().isEmpty()) {
        List<Term> rest = new ArrayList<>(needed);
        rest.subList(start, Math.min(start + run, rest.size())).clear();
        if (solver.check(query.about(query.stack(), rest), budget).result().isUnsat()) {
          needed = rest;
        } else {
          start += run;
        }
      }
    }
    return needed;
  }
}
