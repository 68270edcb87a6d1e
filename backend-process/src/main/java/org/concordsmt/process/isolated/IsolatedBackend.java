package org.concordsmt.process.isolated;

import java.util.Optional;
import org.concordsmt.api.Service;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.core.registry.Metered;
import org.concordsmt.core.registry.Metered.Consumption;
import org.concordsmt.process.executable.ExecutableBackend;
import org.concordsmt.spi.Backend;
import org.concordsmt.spi.Session;
import org.concordsmt.spi.SessionSettings;
import org.concordsmt.spi.SolverProfile;

/** A backend whose native code is only ever loaded by workers. */
final class IsolatedBackend implements Backend, Metered {

  private final Backend inner;
  private Optional<Consumption> consumption = Optional.empty();

  IsolatedBackend(Backend inner) {
    this.inner = inner;
  }

  @Override
  public String name() {
    return "isolated:" + inner.name();
  }

  @Override
  public SolverProfile profile() {
    // Native access hands out objects of the solver, which cannot leave the worker.
    return inner.profile().withoutServices(Service.NATIVE_ACCESS);
  }

  /** Leaves a worker ready, so that the next check does not spend its time on starting one. */
  @Override
  public String version() {
    Launch launch = Launch.of(inner);
    Worker worker = WorkerPool.INSTANCE.take(launch).orElseGet(() -> Worker.start(launch));
    WorkerPool.INSTANCE.giveBack(worker);
    return worker.version();
  }

  @Override
  public Session open(SessionSettings settings) {
    Launch launch = Launch.of(inner);
    Optional<Worker> idle = WorkerPool.INSTANCE.take(launch);
    if (idle.isPresent()) {
      try {
        return open(idle.get(), settings);
      } catch (UnknownResultException diedWhileIdle) {
        // That is not this query's fault, so it gets a new worker.
      }
    }
    return open(Worker.start(launch), settings);
  }

  private Session open(Worker worker, SessionSettings settings) {
    worker.measure(inner instanceof ExecutableBackend, this::add);
    return IsolatedSession.open(worker, settings);
  }

  private synchronized void add(Consumption more) {
    consumption = Optional.of(consumption.map(more::plus).orElse(more));
  }

  @Override
  public synchronized Optional<Consumption> consumption() {
    return consumption;
  }
}
