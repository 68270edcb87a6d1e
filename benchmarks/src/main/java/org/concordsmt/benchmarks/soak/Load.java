package org.concordsmt.benchmarks.soak;

import java.time.Duration;
import java.util.Random;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;

/** One load on one solver. A wrong answer ends the JVM with an exception. */
public final class Load {
  private Load() {}

  /** The arguments are the kind of load, its amount and the solver. */
  public static void main(String[] arguments) throws InterruptedException {
    int amount = Integer.parseInt(arguments[1]);
    String solver = arguments[2];
    MemoryCurve memory = new MemoryCurve();
    Random random = new Random(1);
    try (SolverContext context = SolverContextFactory.createSolverContext(solver);
        ProverEnvironment prover = context.newProverEnvironment(KnownQueries.OPTIONS)) {
      String summary =
          switch (arguments[0]) {
            case "cancels" -> new Cancels(context).run(Duration.ofSeconds(amount), memory);
            case "rounds" ->
                repeat(amount, "rounds", memory, () -> KnownQueries.askEasy(prover, random));
            default ->
                repeat(
                    amount,
                    "contexts",
                    memory,
                    () -> {
                      try (SolverContext other = SolverContextFactory.createSolverContext(solver)) {
                        KnownQueries.askEasy(
                            other.newProverEnvironment(KnownQueries.OPTIONS), random);
                      }
                    });
          };
      System.out.println(solver + ": " + summary + "\n  resident MiB: " + memory);
    }
  }

  private static String repeat(int times, String what, MemoryCurve memory, Runnable step) {
    long start = System.nanoTime();
    for (int done = 1; done <= times; done++) {
      step.run();
      if (done % Math.max(1, times / MemoryCurve.POINTS) == 0) {
        memory.sample();
      }
    }
    return times
        + " "
        + what
        + " in "
        + Duration.ofNanos(System.nanoTime() - start).toSeconds()
        + " s";
  }
}
