package org.concordsmt.core.check;

import com.google.common.collect.ImmutableMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLongArray;

/** What one prover has done. Any thread may count. */
public final class Counters {
  /** The things that are counted. */
  public enum Counter {
    CHECKS,
    SOLVER_CHECKS,
    SESSIONS_OPENED,
    SESSIONS_BORROWED,
    SESSIONS_LOST,
    ASSERTIONS_SENT,
    /** Whole models that were copied out of a solver. */
    MODELS_READ,
    /** Answers of a solver that were not believed at first. */
    ANSWERS_DOUBTED,
    /** Checks that earlier models answered. */
    REUSED_MODELS,
    /** Checks that an earlier model answered after some of its values were changed. */
    REPAIRED_MODELS,
    /** Checks in which one term had a lower bound above its upper bound. */
    CROSSED_BOUNDS,
    /** Checks that a stored unsatisfiable subset answered. */
    REUSED_UNSAT_SUBSETS,
    /** Checks of which only some independent parts went to the solver. */
    SPLIT_CHECKS
  }

  private final AtomicLongArray counts = new AtomicLongArray(Counter.values().length);

  /** Counts one more. */
  public void count(Counter counter) {
    counts.incrementAndGet(counter.ordinal());
  }

  /** Returns the counts under names such as "solver-checks". */
  public Map<String, Long> snapshot() {
    ImmutableMap.Builder<String, Long> named = ImmutableMap.builder();
    for (Counter counter : Counter.values()) {
      named.put(
          counter.name().toLowerCase(Locale.ROOT).replace('_', '-'), counts.get(counter.ordinal()));
    }
    return named.buildOrThrow();
  }
}
