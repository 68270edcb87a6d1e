package org.concordsmt.process.isolated;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.spi.Backend;
import org.concordsmt.spi.Session;
import org.concordsmt.spi.SessionSettings;
import org.concordsmt.spi.SolverProfile;

/** A backend whose native code is only ever loaded by workers. */
final class IsolatedBackend implements Backend {
  private static final Map<Launch, String> VERSIONS = new ConcurrentHashMap<>();

  private final Backend inner;

  IsolatedBackend(Backend inner) {
    this.inner = inner;
  }

  @Override
  public String name() {
    return "isolated:" + inner.name();
  }

  @Override
  public SolverProfile profile() {
    return inner.profile();
  }

  @Override
  public String version() {
    Launch launch = Launch.of(inner.name());
    String version = VERSIONS.get(launch);
    if (version == null) {
      Worker worker = WorkerPool.INSTANCE.take(launch).orElseGet(() -> Worker.start(launch));
      version = worker.version();
      VERSIONS.put(launch, version);
      WorkerPool.INSTANCE.giveBack(worker);
    }
    return version;
  }

  @Override
  public Session open(SessionSettings settings) {
    Launch launch = Launch.of(inner.name());
    Optional<Worker> idle = WorkerPool.INSTANCE.take(launch);
    if (idle.isPresent()) {
      try {
        return IsolatedSession.open(idle.get(), settings);
      } catch (UnknownResultException diedWhileIdle) {
        // That is not this query's fault, so it gets a new worker.
      }
    }
    return IsolatedSession.open(Worker.start(launch), settings);
  }
}
