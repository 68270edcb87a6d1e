package org.concordsmt.yices;

import com.sri.yices.Status;
import com.sri.yices.Yices;
import java.lang.System.Logger.Level;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import org.concordsmt.api.SolverException;
import org.jspecify.annotations.Nullable;

/**
 * Stops a search over integers. Yices's own call also breaks off the simplex, and its branch and
 * bound aborts the process if that happens at the wrong moment. So this marks only the SAT core as
 * interrupted, for which the interface has no call. The places are those in the bundled libraries,
 * and are tested once.
 */
final class GentleStop {
  private static final long CORE_IN_CONTEXT = 0x18;
  private static final long STATUS_IN_CORE = 0x84;

  private static final @Nullable GentleStop INSTANCE = find();

  private final Object memory;
  private final Method readAddress;
  private final Method swap;

  private GentleStop() throws ReflectiveOperationException {
    Class<?> unsafe = Class.forName("sun.misc.Unsafe");
    Field instance = unsafe.getDeclaredField("theUnsafe");
    instance.setAccessible(true);
    memory = instance.get(null);
    readAddress = unsafe.getMethod("getAddress", long.class);
    swap = unsafe.getMethod("compareAndSwapInt", Object.class, long.class, int.class, int.class);
  }

  /** Ends the search in a context, if one is running. Any thread may call this. */
  static void stop(long context) {
    try {
      if (INSTANCE == null) {
        Yices.stopSearch(context);
      } else {
        INSTANCE.change(context, Status.SEARCHING, Status.INTERRUPTED);
      }
    } catch (ReflectiveOperationException e) {
      throw new SolverException("yices cannot be stopped", e);
    }
  }

  private boolean change(long context, Status from, Status to) throws ReflectiveOperationException {
    long core = (Long) readAddress.invoke(memory, context + CORE_IN_CONTEXT);
    return (Boolean) swap.invoke(memory, null, core + STATUS_IN_CORE, from.ordinal(), to.ordinal());
  }

  private static @Nullable GentleStop find() {
    String obstacle = "its context is laid out in another way";
    long context = TermTable.use(() -> Yices.newContext(0));
    try {
      GentleStop found = new GentleStop();
      if (TermTable.use(() -> Yices.checkContext(context, 0)) == Status.SAT.ordinal()
          && found.change(context, Status.SAT, Status.UNKNOWN)
          && Yices.contextStatus(context) == Status.UNKNOWN.ordinal()) {
        return found;
      }
    } catch (ReflectiveOperationException | RuntimeException denied) {
      obstacle = denied.toString();
    } finally {
      Yices.freeContext(context);
    }
    System.getLogger("org.concordsmt")
        .log(
            Level.WARNING,
            "stopping yices on integers may end this JVM, so use isolated:yices: " + obstacle);
    return null;
  }
}
