package org.concordsmt.benchmarks.work;

import com.google.common.base.Stopwatch;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.ScriptRunner;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.core.solving.session.Threads;

/**
 * Puts each script below a folder to every installed solver, to {@code auto} and to {@code
 * portfolio}, with the default settings and in one JVM. It prints what each solves, beside the best
 * solver for each script.
 */
public final class ChoiceSample {
  private static final String BEST = "the best for each script";

  /** How long a solver that was given up may keep the next one from starting. */
  private static final Duration SETTLING = Duration.ofSeconds(5);

  private ChoiceSample() {}

  /** Takes the folder, and the seconds that one check may take. */
  public static void main(String[] args) throws IOException {
    Duration limit = Duration.ofSeconds(Long.parseLong(args[1]));
    List<String> members = SolverContextFactory.installedSolvers();
    List<String> solvers =
        ImmutableList.<String>builder().addAll(members).add("auto", "portfolio").build();
    solvers.forEach(
        solver -> seconds(solver, "(declare-const p Bool) (assert p) (check-sat)", limit));
    Map<String, List<Double>> solved = new LinkedHashMap<>();
    List<Path> scripts;
    try (Stream<Path> files = Files.walk(Path.of(args[0]))) {
      scripts = files.filter(file -> file.toString().endsWith(".smt2")).sorted().toList();
    }
    for (Path script : scripts) {
      String text = Files.readString(script);
      Map<String, Optional<Double>> times =
          new LinkedHashMap<>(Maps.toMap(solvers, solver -> seconds(solver, text, limit)));
      times.put(
          BEST,
          members.stream()
              .flatMap(member -> times.getOrDefault(member, Optional.empty()).stream())
              .min(Double::compare));
      System.err.println(
          script
              + " "
              + times.values().stream()
                  .map(time -> time.map("%.2f"::formatted).orElse("-"))
                  .toList());
      times.forEach(
          (solver, time) ->
              time.ifPresent(solved.computeIfAbsent(solver, unused -> new ArrayList<>())::add));
    }
    System.out.println(
        "| Solver | Solved, of "
            + scripts.size()
            + " | Seconds, with twice the limit for each other script |\n|---|---:|---:|");
    solved.forEach(
        (solver, times) ->
            System.out.printf(
                "| %s | %d | %.1f |%n",
                solver,
                times.size(),
                times.stream().mapToDouble(Double::doubleValue).sum()
                    + 2.0 * limit.toSeconds() * (scripts.size() - times.size())));
  }

  /** Returns the time that a script takes, unless a check stays open or is refused. */
  private static Optional<Double> seconds(String solver, String script, Duration limit) {
    Stopwatch waited = Stopwatch.createStarted();
    while (Threads.workingSolvers() > 0 && waited.elapsed().compareTo(SETTLING) < 0) {
      LockSupport.parkNanos(1_000_000);
    }
    Stopwatch clock = Stopwatch.createStarted();
    try (SolverContext context = SolverContextFactory.createSolverContext(solver);
        ScriptRunner runner =
            context.newScriptRunner(ProverOptions.defaults().withTimeLimit(limit))) {
      boolean open =
          runner.run(script).stream()
              .anyMatch(reply -> reply.equals("unknown") || reply.startsWith("(error"));
      return open ? Optional.empty() : Optional.of(clock.elapsed().toNanos() / 1e9);
    }
  }
}
