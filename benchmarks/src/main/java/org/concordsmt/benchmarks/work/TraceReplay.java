package org.concordsmt.benchmarks.work;

import io.github.cvc5.CVC5ApiException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.concordsmt.api.ProverOptions;

/**
 * The floor of a workload with one prover: its assertions and checks, as a script through the
 * solver's own parser, which reads no model.
 */
final class TraceReplay {
  private TraceReplay() {}

  /** Returns the time of the script, which prints its verdicts, and the answer of the workload. */
  static Round.Outcome run(BenchmarkCase benchmark, long seed, int size) {
    String solver = benchmark.solver();
    StringBuilder trace = new StringBuilder();
    ProverOptions tracing = ProverOptions.defaults().withLogic("QF_BV").withTrace(trace);
    long answer =
        Round.run(benchmark, () -> new ConcordLibrary(solver, tracing), seed, size).answer();
    List<String> script =
        trace
            .toString()
            .lines()
            .filter(line -> !line.startsWith("(set-option") && !line.startsWith("(get-"))
            .toList();
    try {
      Path file = Files.write(Files.createTempFile("replay", ".smt2"), script);
      try {
        long start = System.nanoTime();
        OwnParsers.run(solver, file, Duration.ZERO);
        return new Round.Outcome(System.nanoTime() - start, 0, size, answer);
      } finally {
        Files.delete(file);
      }
    } catch (IOException | CVC5ApiException e) {
      throw new IllegalStateException(e);
    }
  }
}
