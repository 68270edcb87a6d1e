package org.concordsmt.core.engine;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Service;
import org.concordsmt.api.SolverUnavailableException;
import org.concordsmt.spi.Backend;
import org.jspecify.annotations.Nullable;

/** Builds the engines of one prover, and frees their solvers in the end. */
public final class Machinery {
  private static final Duration TIME_TO_TRY_OPTIONS = Duration.ofMinutes(1);

  private final Map<String, Tuning> tunings;
  private final Counters counters;
  private final @Nullable SessionPool pool;
  private final List<SingleEngine> solvers = new ArrayList<>();
  private final Map<Purpose, SingleEngine> siblings = new LinkedHashMap<>();

  private record Purpose(SingleEngine solver, Service service) {}

  /**
   * Creates machinery without engines.
   *
   * @param tunings what {@link #distribute} returned
   * @param pool where light queries find a solver, if they may
   */
  public Machinery(Map<String, Tuning> tunings, Counters counters, @Nullable SessionPool pool) {
    this.tunings = tunings;
    this.counters = counters;
    this.pool = pool;
  }

  /**
   * Returns the options for each backend, by name: those native ones that it takes.
   *
   * @throws InvalidArgumentException if no backend takes one of them
   */
  public static Map<String, Tuning> distribute(SolverChoice choice, Tuning wanted) {
    Tuning tuning = choice.has(SolverChoice.Kind.CROSSCHECK) ? wanted.withoutWorkarounds() : wanted;
    Map<String, Backend> backends = new LinkedHashMap<>();
    choice.backends().forEach(backend -> backends.put(backend.name(), backend));
    if (tuning.options().isEmpty()) {
      return Maps.toMap(backends.keySet(), name -> tuning);
    }
    if (backends.size() == 1) {
      tryOptions(choice.backends().get(0), tuning);
      return Maps.toMap(backends.keySet(), name -> tuning);
    }
    Map<String, Map<String, String>> taken =
        Maps.toMap(backends.keySet(), name -> new LinkedHashMap<>());
    tuning
        .options()
        .forEach(
            (option, value) -> {
              List<String> refusals = new ArrayList<>();
              backends.forEach(
                  (name, backend) -> {
                    try {
                      tryOptions(backend, tuning.withOptions(Map.of(option, value)));
                      Objects.requireNonNull(taken.get(name)).put(option, value);
                    } catch (InvalidArgumentException | SolverUnavailableException refused) {
                      refusals.add(refused.getMessage());
                    }
                  });
              if (refusals.size() == backends.size()) {
                throw new InvalidArgumentException(
                    "no member of "
                        + choice.name()
                        + " takes the option "
                        + option
                        + "="
                        + value
                        + ": "
                        + String.join("; ", refusals));
              }
            });
    return ImmutableMap.copyOf(Maps.transformValues(taken, tuning::withOptions));
  }

  private static void tryOptions(Backend backend, Tuning tuning) {
    SingleEngine trial = new SingleEngine(backend, tuning, new Counters(), null);
    try {
      trial.tryOptions(Budget.of(Optional.of(TIME_TO_TRY_OPTIONS), Optional.empty()));
    } finally {
      trial.close(false);
    }
  }

  /**
   * Builds the engine for a solver string; a validating one judges the model of every {@code sat}.
   */
  public Engine engine(SolverChoice choice, boolean validating) {
    List<Engine> members = new ArrayList<>();
    for (SolverChoice member : choice.members()) {
      members.add(engine(member, validating || choice.kind() == SolverChoice.Kind.CROSSCHECK));
    }
    return switch (choice.kind()) {
      case PORTFOLIO -> new PortfolioEngine(members);
      case CROSSCHECK -> new CrossCheckEngine(members);
      case AUTO -> {
        Map<String, Engine> named = new LinkedHashMap<>();
        Backends.installed().keySet().forEach(name -> named.put(name, members.get(named.size())));
        yield new AutoEngine(named);
      }
      case SINGLE -> {
        Tuning tuning = Objects.requireNonNull(tunings.get(choice.name()));
        SingleEngine solver =
            new SingleEngine(Objects.requireNonNull(choice.backend()), tuning, counters, pool);
        solvers.add(solver);
        yield validating || tuning.workarounds()
            ? new ValidatingEngine(
                solver, validating ? ValidatingEngine.Scope.ALL : ValidatingEngine.Scope.DOUBTFUL)
            : solver;
      }
    };
  }

  /** Returns the engine on which a solver gives a service without disturbing its own session. */
  public SingleEngine forService(SingleEngine solver, Service service) {
    return LiveSolver.PASSIVE.contains(service)
        ? solver
        : siblings.computeIfAbsent(new Purpose(solver, service), purpose -> solver.sibling());
  }

  /** Frees all solvers; if {@code lend} is set, later provers may get them instead. */
  public void close(boolean lend) {
    solvers.forEach(solver -> solver.close(lend));
    siblings.values().forEach(solver -> solver.close(false));
  }
}
