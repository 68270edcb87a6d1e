package org.concordsmt.z3;

import com.microsoft.z3.Native;
import com.microsoft.z3.Z3Exception;
import java.util.Optional;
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

  final long handle;
  private final long context;
  private final boolean bitvectors;
  private final boolean onTrial;
  private final boolean satSolver;

  Z3Solver(long context, SessionSettings settings) {
    this.context = context;
    boolean incremental = settings.features().contains(Feature.INCREMENTAL);
    bitvectors = settings.logic().equals(BITVECTOR_LOGIC);
    boolean core = bitvectors && incremental && !settings.strategy().equals(SAT_SOLVER);
    satSolver = bitvectors && !core;
    onTrial = core && settings.options().isEmpty() && settings.services().isEmpty();
    // The wider logic stands for the SMT core.
    handle = forLogic(core ? "QF_AUFBV" : settings.logic());
    Native.solverIncRef(context, handle);
    Z3Options.apply(context, handle, settings);
    if (onTrial) {
      Z3Options.limitConflicts(context, handle, CONFLICTS_OF_AN_EASY_CHECK);
    }
    if (incremental && settings.services().isEmpty()) {
      // Until its first push, Z3 would solve by tactics and then start over.
      Native.solverPush(context, handle);
      Native.solverPop(context, handle, 1);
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
  Optional<String> successor(boolean timedOut) {
    // When it is stopped, the SAT solver forgets which of its bits stand for which constant.
    return (timedOut ? satSolver : onTrial) ? Optional.of(SAT_SOLVER) : Optional.empty();
  }

  /** Tells whether a series of checks would have got this same solver. */
  boolean suitsASeries() {
    return !bitvectors;
  }

  void close() {
    Native.solverDecRef(context, handle);
  }
}
