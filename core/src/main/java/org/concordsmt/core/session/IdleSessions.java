package org.concordsmt.core.session;

import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;

/**
 * Bounds the memory of many open provers. A session takes megabytes however little it holds, and
 * one with small queries is quickly rebuilt, so only the most recently used of those stay open.
 * Each thread has a list of its own, so that no model depends on how threads interleave.
 */
final class IdleSessions {
  private static final int CAPACITY = 16;
  private static final Map<Thread, IdleSessions> OF_THREAD =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final Set<SessionRunner> runners = new LinkedHashSet<>();

  private IdleSessions() {}

  static IdleSessions ofThisThread() {
    return OF_THREAD.computeIfAbsent(Thread.currentThread(), thread -> new IdleSessions());
  }

  /** Notes a session that is not in use, and closes the one that has not been for longest. */
  synchronized void add(SessionRunner runner) {
    runners.add(runner);
    if (runners.size() > CAPACITY) {
      Iterator<SessionRunner> oldest = runners.iterator();
      oldest.next().evict();
      oldest.remove();
    }
  }

  /** Takes a session out of the list. From then on no other thread touches its runner. */
  synchronized void remove(SessionRunner runner) {
    runners.remove(runner);
  }
}
