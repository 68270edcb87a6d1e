package org.concordsmt.z3;

import com.google.common.math.DoubleMath;
import com.google.common.primitives.Doubles;
import com.google.common.util.concurrent.Monitor;
import com.microsoft.z3.Native;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.spi.SolverBusyException;

/**
 * The options of one session that Z3 takes only for the whole process. They are set for the length
 * of each of its calls, during which only sessions with the same options may run.
 */
final class Z3Globals {
  /** About what it costs to move to a worker that is already there. */
  private static final long PATIENCE_MILLIS = 50;

  private static final Monitor MONITOR = new Monitor();

  /** The options in force, the values that they replace, and the calls that run under them. */
  private static Map<String, String> inForce = Map.of();

  private static final Map<String, String> REPLACED = new HashMap<>();
  private static int calls;

  private final Map<String, String> options;
  private final Monitor.Guard isOurTurn;

  Z3Globals(Map<String, String> options) {
    this.options = options;
    this.isOurTurn = MONITOR.newGuard(() -> calls == 0 || inForce.equals(options));
  }

  /** Returns the present value of a module's option, if Z3 has it. */
  static Optional<String> get(String name) {
    Native.StringPtr value = new Native.StringPtr();
    return name.contains(".") && Native.globalParamGet(name, value)
        ? Optional.of(value.value)
        : Optional.empty();
  }

  /** Runs brief native calls to which the options do not matter, as long as they do not change. */
  static <T> T underAny(Supplier<T> action) {
    MONITOR.enter();
    calls++;
    MONITOR.leave();
    try {
      return action.get();
    } finally {
      leave();
    }
  }

  /**
   * Runs native calls under these options.
   *
   * @throws SolverBusyException if others stay in force, as they do during a long search
   */
  <T> T around(Supplier<T> action) {
    if (!MONITOR.enterWhenUninterruptibly(isOurTurn, PATIENCE_MILLIS, TimeUnit.MILLISECONDS)) {
      throw new SolverBusyException(
          "z3 is searching in this process under other process-wide options than " + options);
    }
    try {
      try {
        if (calls++ == 0) {
          inForce = options;
          options.forEach(Z3Globals::set);
        }
      } finally {
        MONITOR.leave();
      }
      return action.get();
    } finally {
      leave();
    }
  }

  private static void leave() {
    MONITOR.enter();
    try {
      if (--calls == 0) {
        REPLACED.forEach(Native::globalParamSet);
        REPLACED.clear();
        inForce = Map.of();
      }
    } finally {
      MONITOR.leave();
    }
  }

  /** Z3 keeps the old value in silence if it dislikes the new one. */
  private static void set(String name, String value) {
    REPLACED.put(name, get(name).orElseThrow());
    Native.globalParamSet(name, value);
    String now = get(name).orElseThrow();
    Double number = Doubles.tryParse(value);
    Double taken = Doubles.tryParse(now);
    if (!now.equals(value)
        && (number == null
            || taken == null
            || !DoubleMath.fuzzyEquals(number, taken, Math.abs(number) * 1e-5))) {
      throw new InvalidArgumentException("option " + name + " of z3 does not take " + value);
    }
  }
}
