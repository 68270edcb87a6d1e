package org.concordsmt.process.isolated;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.concordsmt.core.solving.registry.Metered.Consumption;

/**
 * Measures what one session makes a worker use. Where the worker only passes the work on to an
 * executable, it measures that instead. A process that dies keeps its last sample.
 */
final class Gauge {
  private final ProcessHandle worker;
  private final boolean ofChildren;
  private final Consumer<Consumption> account;
  private final Map<Long, Duration> counted = new HashMap<>();

  /** Starts to measure; {@code account} is told of what each sample adds. */
  Gauge(ProcessHandle worker, boolean ofChildren, Consumer<Consumption> account) {
    this.worker = worker;
    this.ofChildren = ofChildren;
    this.account = account;
    if (!ofChildren) {
      ResidentMemory.forgetPeak(worker.pid());
      worker.info().totalCpuDuration().ifPresent(time -> counted.put(worker.pid(), time));
    }
  }

  synchronized void sample() {
    (ofChildren ? worker.descendants() : Stream.of(worker)).forEach(this::sample);
  }

  private void sample(ProcessHandle process) {
    Optional<Duration> total = process.info().totalCpuDuration();
    if (total.isPresent()) {
      Duration added = total.get().minus(counted.getOrDefault(process.pid(), Duration.ZERO));
      counted.put(process.pid(), total.get());
      account.accept(new Consumption(added, ResidentMemory.peakOf(process.pid())));
    }
  }
}
