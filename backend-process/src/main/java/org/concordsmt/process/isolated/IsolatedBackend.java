package org.concordsmt.process.isolated;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.concordsmt.api.Service;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.core.registry.Metered;
import org.concordsmt.core.registry.Metered.Consumption;
import org.concordsmt.process.executable.ExecutableBackend;
import org.concordsmt.spi.Backend;
import org.concordsmt.spi.Session;
import org.concordsmt.spi.SessionSettings;
import org.concordsmt.spi.SolverProfile;
import org.jspecify.annotations.Nullable;

/** A backend whose native code is only ever loaded by workers. */
final class IsolatedBackend implements Backend, Metered {

  /** A worker tells the version of a build once. */
  private static final Map<Binding, SolverProfile> PROFILES = new ConcurrentHashMap<>();

  private final Backend inner;
  private final @Nullable Binding binding;
  private Optional<Consumption> consumption = Optional.empty();

  IsolatedBackend(Backend inner, @Nullable Binding binding) {
    this.inner = inner;
    this.binding = binding;
  }

  @Override
  public String name() {
    return binding == null ? "isolated:" + inner.name() : binding.name();
  }

  @Override
  public SolverProfile profile() {
    // Neither the objects of the solver nor the callbacks of the user can travel.
    return (binding == null
            ? inner.profile()
            : PROFILES.computeIfAbsent(binding, build -> inner.profile().forVersion(version())))
        .withoutServices(Service.NATIVE_ACCESS, Service.USER_PROPAGATORS);
  }

  /** Leaves a worker ready, so that the next check does not spend its time on starting one. */
  @Override
  public String version() {
    Launch launch = Launch.of(inner, binding);
    Worker worker = WorkerPool.INSTANCE.take(launch).orElseGet(() -> Worker.start(launch));
    WorkerPool.INSTANCE.giveBack(worker);
    return worker.version();
  }

  @Override
  public Session open(SessionSettings settings) {
    Launch launch = Launch.of(inner, binding);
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
