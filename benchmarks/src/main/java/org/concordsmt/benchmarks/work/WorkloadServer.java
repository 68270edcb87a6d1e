package org.concordsmt.benchmarks.work;

import java.util.function.Supplier;

/** The JVM of one library and one workload. */
public final class WorkloadServer {
  private WorkloadServer() {}

  /**
   * Takes a {@link Contender}, a solver and a {@link Workload}. It answers "SEED SIZE" with the
   * nanoseconds and the answer of a round, and "bytes" with the heap per node.
   */
  public static void main(String[] args) {
    Contender contender = Contender.valueOf(args[0]);
    Supplier<Library<?, ?>> libraries = () -> contender.open(args[1]);
    Workload workload = Workload.valueOf(args[2]);
    Requests.serve(
        request -> {
          String[] words = request.split(" ", -1);
          if (words.length == 2) {
            long seed = Long.parseLong(words[0]);
            int size = Integer.parseInt(words[1]);
            Round.Outcome outcome =
                contender == Contender.OWN_PARSER
                    ? Replay.run(workload, args[1], seed, size)
                    : Round.run(workload, libraries, seed, size);
            return outcome.nanos() + " " + outcome.answer();
          }
          try (Library<?, ?> library = libraries.get()) {
            return Long.toString(Round.bytesPerNode(library, workload.size()));
          }
        });
  }
}
