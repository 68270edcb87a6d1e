package org.concordsmt.core.solving.check;

import com.google.common.collect.ImmutableMap;
import java.util.List;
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
    SESSIONS_EVICTED,
    ASSERTIONS_SENT,
    /** Whole models that were copied out of a solver. */
    MODELS_READ,
    /** Answers of a solver that were not believed at first. */
    ANSWERS_DOUBTED,
    /** Requests that a solver's own procedure failed, and that Concord then answered itself. */
    NATIVE_FAILURES,
    /** Searches that joined a hard check of {@code portfolio}. */
    RIVALS_STARTED,
    /** Checks that such a search answered first. */
    RIVAL_WINS,
    /** Checks that earlier models answered. */
    REUSED_MODELS,
    /** Checks that an earlier model answered after some of its values were changed. */
    REPAIRED_MODELS
  }

  /** Programs may still read these names, although nothing counts under them. */
  private static final List<String> RETIRED =
      List.of("crossed-bounds", "reused-unsat-subsets", "split-checks");

  private final AtomicLongArray counts = new AtomicLongArray(Counter.values().length);
  private final AtomicLongArray reopenings = new AtomicLongArray(Reopening.values().length);

  /** Counts one more. */
  public void count(Counter counter) {
    counts.incrementAndGet(counter.ordinal());
  }

  /** Counts one more new session. */
  public void count(Reopening reason) {
    reopenings.incrementAndGet(reason.ordinal());
  }

  /** Returns the counts under names such as "solver-checks". */
  public Map<String, Long> snapshot() {
    ImmutableMap.Builder<String, Long> named = ImmutableMap.builder();
    for (Counter counter : Counter.values()) {
      named.put(word(counter), counts.get(counter.ordinal()));
    }
    for (Reopening reason : Reopening.values()) {
      named.put("reopened-for-" + word(reason), reopenings.get(reason.ordinal()));
    }
    RETIRED.forEach(name -> named.put(name, 0L));
    return named.buildOrThrow();
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
