package org.concordsmt.benchmarks.soak;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.concordsmt.api.SolverContextFactory;

/** Runs one kind of load on each solver in turn, each in a JVM of its own. */
public final class Soak {
  private static final String USAGE =
      """
      usage: soak cancels|contexts|rounds [AMOUNT [SOLVER...]]
        cancels   four threads cancel hard checks at random, and workers are killed;
                  AMOUNT is the seconds for all solvers together (600)
        contexts  opens, uses and closes AMOUNT contexts (10000)
        rounds    AMOUNT rounds of push, check and pop with new terms on one prover (100000)
      The default solvers are the installed ones, and for cancels also their isolated forms.""";

  private static final ImmutableMap<String, Integer> AMOUNTS =
      ImmutableMap.of("cancels", 600, "contexts", 10_000, "rounds", 100_000);

  private Soak() {}

  /** Exits with 0 if every solver came through, 1 if one did not, and 2 on wrong usage. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Integer standard = arguments.length == 0 ? null : AMOUNTS.get(arguments[0]);
    if (standard == null || (arguments.length > 1 && !arguments[1].matches("[1-9]\\d{0,8}"))) {
      System.err.println(USAGE);
      System.exit(2);
      return;
    }
    boolean cancels = arguments[0].equals("cancels");
    int amount = arguments.length > 1 ? Integer.parseInt(arguments[1]) : standard;
    List<String> solvers =
        arguments.length > 2
            ? List.of(arguments).subList(2, arguments.length)
            : SolverContextFactory.installedSolvers().stream()
                .flatMap(name -> cancels ? Stream.of(name, "isolated:" + name) : Stream.of(name))
                .toList();
    boolean clean = true;
    for (String solver : solvers) {
      // A heap that is resident from the start leaves the curve to show what is native.
      int status =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-Xms128m",
                  "-Xmx128m",
                  "-XX:+AlwaysPreTouch",
                  "-XX:+UseSerialGC",
                  "-cp",
                  System.getProperty("java.class.path"),
                  Load.class.getName(),
                  arguments[0],
                  Integer.toString(cancels ? Math.max(1, amount / solvers.size()) : amount),
                  solver)
              .inheritIO()
              .start()
              .waitFor();
      if (status != 0) {
        System.out.println(solver + ": FAILED with status " + status);
        clean = false;
      }
    }
    System.exit(clean ? 0 : 1);
  }
}
