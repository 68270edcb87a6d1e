package org.concordsmt.core.solving.session;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Things that have to be stopped when the JVM exits. The shutdown hook is registered only while
 * there are any, since it would keep Concord's class loader alive for good.
 */
public final class ExitWatch<T> {
  private final String name;
  private final Consumer<List<T>> stop;
  private final Set<T> watched = new HashSet<>();
  private @Nullable Thread hook;

  /** Creates a watch whose hook, a thread of this name, calls {@code stop} on all that is left. */
  public ExitWatch(String name, Consumer<List<T>> stop) {
    this.name = name;
    this.stop = stop;
  }

  /** Has a thing stopped at the exit. That is not done if the exit has already begun. */
  public synchronized void add(T thing) {
    watched.add(thing);
    if (hook == null) {
      hook = new Thread(() -> stop.accept(left()), name);
      try {
        Runtime.getRuntime().addShutdownHook(hook);
      } catch (IllegalStateException alreadyExiting) {
        // The thing was started by another hook, which waits for it.
      }
    }
  }

  /** Forgets a thing that has stopped. */
  public synchronized void remove(T thing) {
    if (watched.remove(thing) && watched.isEmpty() && hook != null) {
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
        hook = null;
      } catch (IllegalStateException alreadyExiting) {
        // The hook has started, and finds nothing left.
      }
    }
  }

  private synchronized List<T> left() {
    return List.copyOf(watched);
  }
}
