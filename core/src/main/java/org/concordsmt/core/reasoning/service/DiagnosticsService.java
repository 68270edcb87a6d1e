package org.concordsmt.core.reasoning.service;

import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Maps;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.concordsmt.api.Diagnostics;
import org.concordsmt.api.Service;
import org.concordsmt.api.SolverOption;
import org.concordsmt.api.Statistic;
import org.concordsmt.spi.Requests;

/** Reads the solver's statistics and the descriptions of its options. */
public record DiagnosticsService(ServiceProver prover, Optional<Duration> limit)
    implements Diagnostics, TimedService {
  @Override
  public Diagnostics withTimeLimit(Duration time) {
    return new DiagnosticsService(prover, TimedService.limitOf(time));
  }

  @Override
  public Map<String, Statistic> getStatistics() {
    return run(
        () -> {
          Map<String, Statistic> figures = new HashMap<>();
          prover
              .getCounters()
              .forEach((name, count) -> figures.put("concord." + name, new Statistic.Count(count)));
          if (prover.hasNative(Service.STATISTICS)) {
            prover.ask(new Requests.Statistics()).ifPresent(figures::putAll);
          }
          return ImmutableSortedMap.copyOf(figures);
        });
  }

  @Override
  public Map<String, SolverOption> getOptions() {
    List<SolverOption> options =
        run(() -> prover.ask(new Requests.Options()).orElseThrow(this::gaveUp));
    return ImmutableSortedMap.copyOf(Maps.uniqueIndex(options, SolverOption::name));
  }

  @Override
  public String getLogic() {
    return run(prover::logic);
  }
}
