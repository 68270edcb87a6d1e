package org.concordsmt.z3;

import com.google.common.math.DoubleMath;
import com.google.common.primitives.Doubles;
import com.google.common.util.concurrent.Uninterruptibles;
import com.microsoft.z3.Native;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Supplier;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;

/**
 * The options of one session that Z3 takes only for the whole process. They are set for the length
 * of each of its calls, during which no other session may run.
 */
final class Z3Globals {
  private static final ReadWriteLock LOCK = new ReentrantReadWriteLock();
  private static final long POLL_MILLIS = 10;

  private final Map<String, String> options;
  private boolean entered;
  private volatile boolean interrupted;

  Z3Globals(Map<String, String> options) {
    this.options = options;
  }

  /** Returns the present value of a module's option, if Z3 has it. */
  static Optional<String> get(String name) {
    Native.StringPtr value = new Native.StringPtr();
    return name.contains(".") && Native.globalParamGet(name, value)
        ? Optional.of(value.value)
        : Optional.empty();
  }

  /** Runs native calls under these options, and under no other session's. */
  <T> T around(Supplier<T> calls) {
    if (entered) {
      return calls.get();
    }
    Lock lock = options.isEmpty() ? LOCK.readLock() : LOCK.writeLock();
    acquire(lock);
    entered = true;
    Map<String, String> before = options.isEmpty() ? Map.of() : new HashMap<>();
    try {
      options.forEach(
          (name, value) -> {
            before.put(name, get(name).orElseThrow());
            set(name, value);
          });
      return calls.get();
    } finally {
      before.forEach(Native::globalParamSet);
      entered = false;
      lock.unlock();
    }
  }

  /** Z3 keeps the old value in silence if it dislikes the new one. */
  private static void set(String name, String value) {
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

  /**
   * A writer that waited in the queue for a long search would hold up all the readers behind it.
   */
  private void acquire(Lock lock) {
    while (!Uninterruptibles.tryLockUninterruptibly(lock, POLL_MILLIS, TimeUnit.MILLISECONDS)) {
      if (interrupted) {
        throw new UnknownResultException(CheckResult.unknown(UnknownReason.INTERRUPTED, ""));
      }
      Uninterruptibles.sleepUninterruptibly(POLL_MILLIS, TimeUnit.MILLISECONDS);
    }
  }

  /** Ends a wait for the other sessions. It comes from another thread. */
  void interrupt() {
    interrupted = true;
  }
}
