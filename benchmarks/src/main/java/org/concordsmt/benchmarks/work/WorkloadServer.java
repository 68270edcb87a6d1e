package org.concordsmt.benchmarks.work;

import java.util.function.Supplier;

/** The JVM of one library and one workload. */
public final class WorkloadServer {
  private WorkloadServer() {}

  /**
   * Takes a {@link Contender} and the parts of a {@link BenchmarkCase}. It answers "SEED SIZE" with
   * the nanoseconds, the checks, the answer and the collector's milliseconds of a round, and
   * "bytes" with the heap per node.
   */
  public static void main(String[] args) {
    Contender contender = Contender.valueOf(args[0]);
    BenchmarkCase benchmark =
        new BenchmarkCase(Workload.valueOf(args[1]), args[2], Boolean.parseBoolean(args[3]));
    Supplier<Library<?, ?>> libraries = () -> contender.open(benchmark.solver());
    RequestLoop.serve(
        request -> {
          String[] words = request.split(" ", -1);
          if (words.length == 2) {
            long seed = Long.parseLong(words[0]);
            int size = Integer.parseInt(words[1]);
            Round.Outcome outcome =
                contender == Contender.OWN_PARSER
                    ? TraceReplay.run(benchmark, seed, size)
                    : Round.run(benchmark, libraries, seed, size);
            return outcome.nanos()
                + " "
                + outcome.checks()
                + " "
                + outcome.answer()
                + " "
                + outcome.collectorMillis();
          }
          try (Library<?, ?> library = libraries.get()) {
            return Long.toString(Round.bytesPerNode(library, benchmark));
          }
        });
  }
}
