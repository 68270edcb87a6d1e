package org.concordsmt.core.solving.choice;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.SolverUnavailableException;
import org.concordsmt.core.formula.logic.Usage;
import org.concordsmt.core.solving.check.Counters;
import org.concordsmt.core.solving.check.Deadline;
import org.concordsmt.core.solving.registry.Backends;
import org.concordsmt.core.solving.registry.ConfiguredBackend;
import org.concordsmt.core.solving.registry.SolverChoice;
import org.concordsmt.core.solving.session.SessionMode;
import org.concordsmt.core.solving.session.SessionRunner;
import org.concordsmt.core.solving.session.SolverConfig;
import org.concordsmt.spi.Backend;
import org.concordsmt.spi.SolverBusyException;

/**
 * Finds out which solvers of one context take which native options. Most solvers tell that only by
 * opening a session, so each option is tried once on each solver: once in this JVM if it is an
 * installed one, whose name always means the same.
 */
public final class OptionTrials {
  private static final Duration TIME_TO_TRY = Duration.ofMinutes(1);

  private static final int REMEMBERED = 4096;

  private static final Map<Trial, Optional<InvalidArgumentException>> OF_INSTALLED =
      new ConcurrentHashMap<>();

  private final Map<Trial, Optional<InvalidArgumentException>> ofOthers = new ConcurrentHashMap<>();

  private record Trial(String solver, String option, String value) {}

  /**
   * Returns the configuration for each backend, by name, with those native options that it takes.
   *
   * @throws InvalidArgumentException if no backend takes one of them, or a backend does not take
   *     one that is in its name
   */
  public Map<String, SolverConfig> distribute(SolverChoice choice, SolverConfig config) {
    Map<String, Backend> backends = new LinkedHashMap<>();
    choice.backends().forEach(backend -> backends.put(backend.name(), backend));
    Map<String, Map<String, String>> taken =
        Maps.toMap(backends.keySet(), name -> new LinkedHashMap<>());
    for (Backend backend : backends.values()) {
      Map<String, String> named = ConfiguredBackend.optionsOf(backend);
      named.forEach((option, value) -> require(backend, config, option, value));
      Objects.requireNonNull(taken.get(backend.name())).putAll(named);
    }
    for (Map.Entry<String, String> option : config.options().entrySet()) {
      List<SolverException> refused = new ArrayList<>();
      for (Backend backend : backends.values()) {
        try {
          require(backend, config, option.getKey(), option.getValue());
          Objects.requireNonNull(taken.get(backend.name())).put(option.getKey(), option.getValue());
        } catch (InvalidArgumentException | SolverUnavailableException e) {
          refused.add(e);
        }
      }
      if (refused.size() == backends.size()) {
        throw refused.size() == 1
            ? refused.get(0)
            : new InvalidArgumentException(
                "no member of "
                    + choice.name()
                    + " takes the option "
                    + option
                    + ": "
                    + refused.stream()
                        .map(Throwable::getMessage)
                        .collect(Collectors.joining("; ")));
      }
    }
    return ImmutableMap.copyOf(Maps.transformValues(taken, config::withOptions));
  }

  private void require(Backend backend, SolverConfig config, String option, String value) {
    Backend solver = ConfiguredBackend.baseOf(backend);
    Trial trial = new Trial(solver.name(), option, value);
    Map<Trial, Optional<InvalidArgumentException>> refusals =
        Backends.isInstalled(solver) ? OF_INSTALLED : ofOthers;
    Optional<InvalidArgumentException> refusal = refusals.get(trial);
    if (refusal == null) {
      try {
        refusal = attempt(solver, config.withOptions(Map.of(option, value)));
      } catch (SolverBusyException untried) {
        // The first check will tell, within its own limit.
        return;
      }
      if (refusals.size() >= REMEMBERED) {
        refusals.clear();
      }
      refusals.put(trial, refusal);
    }
    if (refusal.isPresent()) {
      throw new InvalidArgumentException(String.valueOf(refusal.get().getMessage()), refusal.get());
    }
  }

  private static Optional<InvalidArgumentException> attempt(Backend backend, SolverConfig config) {
    SessionRunner runner = new SessionRunner(backend, config, new Counters(), null);
    try {
      return runner.compute(
          Deadline.of(Optional.of(TIME_TO_TRY), Optional.empty()),
          limit -> {
            backend.requireOptions(
                config.settings(SessionMode.EMPTY, config.standardLogic(Usage.NONE)));
            return Optional.empty();
          });
    } catch (InvalidArgumentException refused) {
      return Optional.of(refused);
    } finally {
      runner.close(false);
    }
  }
}
