package org.concordsmt.z3;

import com.microsoft.z3.Native;
import com.microsoft.z3.Z3Exception;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.concordsmt.api.Feature;
import org.concordsmt.spi.SessionSettings;

/**
 * The solver of a session, of the kind that suits its queries.
 *
 * <p>For a series of bit-vector checks Z3 has two. Its SMT core answers easy ones in half the time,
 * and its SAT solver is several times as fast on the others. So a series starts on the first, and
 * moves to the second for good when one check needs many conflicts. Counting conflicts, not time,
 * keeps the answers reproducible.
 */
final class Z3Solver {
  private static final String BITVECTOR_LOGIC = "QF_BV";
  private static final int CONFLICTS_OF_AN_EASY_CHECK = 100;

  private final long context;
  private final SessionSettings settings;

  /** The assertions of each level, for as long as they may have to move; otherwise empty. */
  private final List<List<Long>> movable = new ArrayList<>();

  private long handle;

  Z3Solver(long context, SessionSettings settings) {
    this.context = context;
    this.settings = settings;
    boolean series =
        settings.logic().equals(BITVECTOR_LOGIC)
            && settings.features().contains(Feature.INCREMENTAL);
    // The wider logic stands for the SMT core.
    start(forLogic(series ? "QF_AUFBV" : settings.logic()));
    if (series && isLeftToUs(settings)) {
      Z3Options.limitConflicts(context, handle, CONFLICTS_OF_AN_EASY_CHECK);
      movable.add(new ArrayList<>());
    }
  }

  private static boolean isLeftToUs(SessionSettings settings) {
    return settings.options().isEmpty()
        && settings.services().isEmpty()
        && !settings.features().contains(Feature.FAILED_ASSUMPTIONS);
  }

  private long forLogic(String logic) {
    try {
      return Native.mkSolverForLogic(context, Native.mkStringSymbol(context, logic));
    } catch (Z3Exception unknownLogic) {
      return Native.mkSolver(context);
    }
  }

  private void start(long solver) {
    Native.solverIncRef(context, solver);
    handle = solver;
    Z3Options.apply(context, solver, settings);
  }

  /** Returns the native solver, which a check may replace. */
  long handle() {
    return handle;
  }

  void push() {
    Native.solverPush(context, handle);
    if (!movable.isEmpty()) {
      movable.add(new ArrayList<>());
    }
  }

  void pop() {
    Native.solverPop(context, handle, 1);
    if (!movable.isEmpty()) {
      movable.remove(movable.size() - 1);
    }
  }

  void add(long assertion) {
    Native.solverAssert(context, handle, assertion);
    if (!movable.isEmpty()) {
      movable.get(movable.size() - 1).add(assertion);
    }
  }

  /** Returns a positive number for sat, a negative one for unsat, and zero for unknown. */
  int check(long[] assumptions, BooleanSupplier interrupted) {
    int answer = Native.solverCheckAssumptions(context, handle, assumptions.length, assumptions);
    if (answer != 0 || movable.isEmpty() || interrupted.getAsBoolean()) {
      return answer;
    }
    moveToSatSolver();
    return Native.solverCheckAssumptions(context, handle, assumptions.length, assumptions);
  }

  private void moveToSatSolver() {
    List<List<Long>> levels = List.copyOf(movable);
    movable.clear();
    long old = handle;
    start(forLogic(BITVECTOR_LOGIC));
    Native.solverDecRef(context, old);
    for (int level = 0; level < levels.size(); level++) {
      if (level > 0) {
        push();
      }
      levels.get(level).forEach(this::add);
    }
  }

  String reasonUnknown() {
    return Native.solverGetReasonUnknown(context, handle);
  }

  void close() {
    Native.solverDecRef(context, handle);
  }
}
