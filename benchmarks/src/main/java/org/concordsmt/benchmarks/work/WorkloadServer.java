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
    Supplier<Library<?, ?>> libraries = () -> Contender.valueOf(args[0]).open(args[1]);
    Workload workload = Workload.valueOf(args[2]);
    Requests.serve(
        request -> {
          String[] words = request.split(" ", -1);
          if (words.length == 2) {
            Round.Outcome outcome =
                Round.run(
                    workload, libraries, Long.parseLong(words[0]), Integer.parseInt(words[1]));
            return outcome.nanos() + " " + outcome.answer();
          }
          try (Library<?, ?> library = libraries.get()) {
            return Long.toString(Round.bytesPerNode(library, workload.size()));
          }
        });
  }
}
