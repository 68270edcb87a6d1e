package org.concordsmt.z3;

import com.microsoft.z3.Native;
import com.microsoft.z3.Z3Exception;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.concordsmt.api.Feature;
import org.concordsmt.spi.SessionSettings;

/**
 * The solver of a session, of the kind that suits its queries.
 *
 * <p>For a series of bit-vector checks Z3 has two. Its SMT core answers easy ones in half the time,
 * and its SAT solver is several times as fast on the others. So a series starts on the first, and
 * asks for a session on the second when one check needs many conflicts. Counting conflicts, not
 * time, keeps the answers reproducible.
 */
final class Z3Solver {
  private static final String BITVECTOR_LOGIC = "QF_BV";
  private static final String SAT_SOLVER = "sat-solver";
  private static final int CONFLICTS_OF_AN_EASY_CHECK = 100;

  /** The tactics of other logics ignore or overrule the options of their solver. */
  private static final Set<String> LOGICS_WITH_TACTICS =
      Set.of(
          "QF_UF",
          "QF_BV",
          "QF_ABV",
          "QF_UFBV",
          "QF_AUFBV",
          "QF_IDL",
          "QF_LIA",
          "QF_LRA",
          "QF_NIA",
          "QF_NRA",
          "QF_AUFLIA",
          "QF_FP",
          "QF_BVFP",
          "QF_FD",
          "SMTFD",
          "HORN");

  static final long GREATEST_RESOURCE_LIMIT = 0xFFFF_FFFFL;

  final long handle;
  private final long context;
  private final boolean bitvectors;
  private final boolean onTrial;
  private final boolean satSolver;
  private final long standingLimit;
  private long resourceLimit;
  private boolean skipsTactics;

  Z3Solver(long context, SessionSettings settings) {
    this.context = context;
    boolean incremental = settings.features().contains(Feature.INCREMENTAL);
    bitvectors = settings.logic().equals(BITVECTOR_LOGIC);
    boolean core = bitvectors && incremental && !settings.strategy().equals(SAT_SOLVER);
    satSolver = bitvectors && !core;
    onTrial =
        core && !Z3Options.steerTheSearch(settings.userOptions()) && settings.services().isEmpty();
    // The wider logic stands for the SMT core.
    handle = forLogic(core ? "QF_AUFBV" : soundLogic(settings));
    Native.solverIncRef(context, handle);
    Z3Options.apply(context, handle, settings);
    if (onTrial) {
      Z3Options.limitConflicts(context, handle, CONFLICTS_OF_AN_EASY_CHECK);
    }
    standingLimit = resourceLimit = standingLimit(settings);
    // A workaround's options have to hold too.
    boolean tacticsObey =
        !Z3Options.steerTheSearch(settings.options())
            || LOGICS_WITH_TACTICS.contains(settings.logic())
            || settings.options().keySet().stream().anyMatch(name -> name.startsWith("tactic."));
    skipsTactics = settings.services().isEmpty() && (incremental || !tacticsObey);
  }

  /** Creates a solver that searches by a tactic. */
  Z3Solver(long context, SessionSettings settings, long tactic) {
    this.context = context;
    bitvectors = onTrial = satSolver = false;
    handle = Native.mkSolverFromTactic(context, tactic);
    Native.solverIncRef(context, handle);
    Z3Options.apply(context, handle, settings);
    standingLimit = standingLimit(settings);
  }

  /** Under UFNIA, Z3 always takes its older arithmetic, which refutes products wrongly. */
  private static String soundLogic(SessionSettings settings) {
    boolean risky =
        settings.workarounds() && settings.features().contains(Feature.NONLINEAR_ARITHMETIC);
    return risky && settings.logic().equals("UFNIA") ? "ALL" : settings.logic();
  }

  /** Returns the resource limit that the user has set as a native option, or zero. */
  private static long standingLimit(SessionSettings settings) {
    return Long.parseLong(settings.options().getOrDefault("rlimit", "0"));
  }

  /** Sets the resource limit of the next check. Z3 cannot count beyond 32 bits, hours of work. */
  void limitResources(OptionalLong limit) {
    long wanted = limit.orElse(standingLimit);
    wanted = wanted > GREATEST_RESOURCE_LIMIT ? standingLimit : wanted;
    if (wanted != resourceLimit) {
      Z3Options.limitResources(context, handle, wanted);
      resourceLimit = wanted;
    }
  }

  /** Tells whether a search that took so many steps has met its limit. */
  boolean isExhaustedBy(long steps) {
    return resourceLimit > 0 && steps >= resourceLimit;
  }

  boolean hasResourceLimit() {
    return resourceLimit > 0;
  }

  void push() {
    skipsTactics = false;
    Native.solverPush(context, handle);
  }

  /** Does what has to come before the first search. */
  void prepare() {
    if (skipsTactics) {
      // Until its first push, Z3 solves by tactics. An earlier push would have it choose its set-up
      // before it has seen the formulas.
      push();
      Native.solverPop(context, handle, 1);
    }
  }

  /** Returns a positive number for sat, a negative one for unsat, and zero for unknown. */
  int check(long[] assumptions) {
    return Native.solverCheckAssumptions(context, handle, assumptions.length, assumptions);
  }

  /** Ends the running search, in a way after which the solver can go on. */
  void stop() {
    try {
      Native.solverInterrupt(context, handle);
    } catch (Z3Exception expected) {
      // The binding reports the error of the call that was just cancelled.
    }
  }

  private long forLogic(String logic) {
    try {
      return Native.mkSolverForLogic(context, Native.mkStringSymbol(context, logic));
    } catch (Z3Exception unknownLogic) {
      return Native.mkSolver(context);
    }
  }

  /** Returns the strategy of a session that would do better after an unknown, if one would. */
  Optional<String> successor(boolean stopped) {
    // When it is stopped, the SAT solver forgets which of its bits stand for which constant.
    return (stopped ? satSolver : onTrial) ? Optional.of(SAT_SOLVER) : Optional.empty();
  }

  /** Tells whether a series of checks would have got this same solver. */
  boolean suitsASeries() {
    return !bitvectors;
  }

  void close() {
    Native.solverDecRef(context, handle);
  }
}
