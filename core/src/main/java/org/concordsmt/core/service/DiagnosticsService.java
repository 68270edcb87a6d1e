package org.concordsmt.core.service;

import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Maps;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.concordsmt.api.Diagnostics;
import org.concordsmt.api.Service;
import org.concordsmt.api.SolverOption;
import org.concordsmt.api.Statistic;
import org.concordsmt.spi.Requests;

/** The implementation of {@link Diagnostics}. */
public final class DiagnosticsService implements Diagnostics {
  private final Asker asker;

  /** Creates the service of a prover. */
  public DiagnosticsService(ServiceProver prover) {
    this(new Asker(prover));
  }

  private DiagnosticsService(Asker asker) {
    this.asker = asker;
  }

  @Override
  public Diagnostics withTimeLimit(Duration limit) {
    return new DiagnosticsService(asker.within(limit));
  }

  @Override
  public Map<String, Statistic> getStatistics() {
    return asker.run(
        () -> {
          ServiceProver prover = asker.prover();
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
        asker.run(() -> asker.prover().ask(new Requests.Options()).orElseThrow(asker::gaveUp));
    return ImmutableSortedMap.copyOf(Maps.uniqueIndex(options, SolverOption::name));
  }
}
