package org.concordsmt.process.isolated;

import com.google.common.collect.Iterables;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import org.concordsmt.process.child.Background;

/**
 * Workers between sessions. The most recently used one goes out first, so spare ones time out. One
 * that is still starting goes last.
 */
final class WorkerPool {
  static final WorkerPool INSTANCE = new WorkerPool();

  private static final Duration IDLE_LIMIT = Duration.ofSeconds(60);

  /** Each job of a campaign goes through every solver, and a service case needs two of one. */
  private static final int CAPACITY = Math.max(16, 6 * Runtime.getRuntime().availableProcessors());

  private final List<Idle> idle = new ArrayList<>();

  private record Idle(Worker worker, Future<?> retirement) {}

  private WorkerPool() {}

  synchronized Optional<Worker> take(Launch launch) {
    for (Iterator<Idle> candidates = idle.iterator(); candidates.hasNext(); ) {
      Idle candidate = candidates.next();
      if (candidate.worker().launch().equals(launch)) {
        candidates.remove();
        candidate.retirement().cancel(false);
        if (candidate.worker().isUsable()) {
          return Optional.of(candidate.worker());
        }
      }
    }
    return Optional.empty();
  }

  void giveBack(Worker worker) {
    if (!worker.isUsable() || worker.isBloated()) {
      worker.dismiss();
      return;
    }
    synchronized (this) {
      idle.add(
          worker.isStarting() ? idle.size() : 0,
          new Idle(worker, Background.after(IDLE_LIMIT, () -> retire(worker))));
      if (idle.size() > CAPACITY) {
        retire(Iterables.getLast(idle).worker());
      }
    }
  }

  private synchronized void retire(Worker worker) {
    if (idle.removeIf(entry -> entry.worker().equals(worker))) {
      worker.dismiss();
    }
  }
}
