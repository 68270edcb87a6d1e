package org.concordsmt.process.isolated;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.concordsmt.api.Service;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.core.solving.registry.Metered;
import org.concordsmt.core.solving.registry.Metered.Consumption;
import org.concordsmt.core.solving.registry.SlowStarter;
import org.concordsmt.process.executable.ExecutableBackend;
import org.concordsmt.spi.Backend;
import org.concordsmt.spi.Session;
import org.concordsmt.spi.SessionSettings;
import org.concordsmt.spi.SolverProfile;
import org.jspecify.annotations.Nullable;

/** A backend whose native code is only ever loaded by workers. */
final class IsolatedBackend implements SlowStarter, Metered {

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
    String version = worker.awaitStart(() -> {});
    WorkerPool.INSTANCE.giveBack(worker);
    return version;
  }

  @Override
  public Session openUnless(Runnable checkpoint, SessionSettings settings) {
    Launch launch = Launch.of(inner, binding);
    Optional<Worker> idle = WorkerPool.INSTANCE.take(launch);
    if (idle.isPresent()) {
      try {
        return open(idle.get(), checkpoint, settings);
      } catch (UnknownResultException diedWhileIdle) {
        checkpoint.run();
        // That is not this query's fault, so it gets a new worker.
      }
    }
    return open(Worker.start(launch), checkpoint, settings);
  }

  private Session open(Worker worker, Runnable checkpoint, SessionSettings settings) {
    try {
      worker.awaitStart(checkpoint);
    } catch (RuntimeException stopped) {
      // One that is still starting serves the next check, and the pool drops one that has failed.
      WorkerPool.INSTANCE.giveBack(worker);
      throw stopped;
    }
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
