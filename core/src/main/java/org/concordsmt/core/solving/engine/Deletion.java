package org.concordsmt.core.solving.engine;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.solving.check.Assertions;
import org.concordsmt.core.solving.check.Deadline;
import org.concordsmt.core.solving.check.Query;
import org.concordsmt.core.solving.check.Tracking;
import org.concordsmt.core.solving.check.UnsatCore;

/** Finds a core with plain checks, for a solver that does not tell which assumptions failed. */
final class Deletion {
  private Deletion() {}

  /** Returns the core that holds all that the query tracks. */
  static UnsatCore everything(Query query) {
    return new UnsatCore(
        query.stack().after(0).stream()
            .filter(query.tracking()::tracks)
            .map(entry -> entry.size() - 1)
            .toList(),
        ImmutableSet.copyOf(query.assumptions()).asList());
  }

  /** Drops ever smaller runs of candidates, so that a small core among many takes few checks. */
  static UnsatCore core(Engine solver, Query query, Deadline deadline) {
    Assertions fixed = Assertions.EMPTY;
    Map<Term, Integer> positions = new LinkedHashMap<>();
    for (Assertions entry : query.stack().after(0)) {
      if (query.tracking().tracks(entry)) {
        positions.putIfAbsent(entry.formula(), entry.size() - 1);
      } else {
        fixed = fixed.with(entry.formula(), null, entry.level());
      }
    }
    List<Term> needed =
        ImmutableSet.copyOf(Iterables.concat(positions.keySet(), query.assumptions())).asList();
    for (int run = Integer.highestOneBit(needed.size()); run > 0; run /= 2) {
      int start = 0;
      while (start < needed.size() && deadline.stop().isEmpty()) {
        List<Term> rest = new ArrayList<>(needed);
        rest.subList(start, Math.min(start + run, rest.size())).clear();
        if (solver
            .check(query.about(fixed, rest).tracking(Tracking.NONE), deadline)
            .result()
            .isUnsat()) {
          needed = rest;
        } else {
          start += run;
        }
      }
    }
    return new UnsatCore(
        needed.stream().map(positions::get).filter(Objects::nonNull).toList(),
        needed.stream().filter(formula -> !positions.containsKey(formula)).toList());
  }
}
