package org.concordsmt.benchmarks.work;

import com.google.common.base.Stopwatch;
import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.concordsmt.api.SolverContextFactory;

/**
 * Puts each script below a folder to every installed solver, to {@code auto} and to {@code
 * portfolio}, with the default settings. It prints what each solves, beside the best solver for
 * each script. Each run is a process of {@code concord solve}, so that a solver that does not stop
 * cannot slow the next.
 */
public final class ChoiceSample {
  private static final String BEST = "the best solver for each script";

  private ChoiceSample() {}

  /** Takes the command {@code concord}, the folder, and the seconds that one run may take. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Duration limit = Duration.ofSeconds(Long.parseLong(args[2]));
    List<String> members = SolverContextFactory.installedSolvers();
    List<String> solvers =
        ImmutableList.<String>builder().addAll(members).add("auto", "portfolio").build();
    List<Path> scripts;
    try (Stream<Path> files = Files.walk(Path.of(args[1]))) {
      scripts = files.filter(file -> file.toString().endsWith(".smt2")).sorted().toList();
    }
    Map<String, List<Double>> solved = new LinkedHashMap<>();
    for (Path script : scripts) {
      Map<String, Optional<Double>> times = new LinkedHashMap<>();
      for (String solver : solvers) {
        times.put(solver, seconds(args[0], solver, script, limit));
      }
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
  private static Optional<Double> seconds(
      String concord, String solver, Path script, Duration limit)
      throws IOException, InterruptedException {
    Path replies = Files.createTempFile("concord-choice", ".txt");
    Stopwatch clock = Stopwatch.createStarted();
    Process run =
        new ProcessBuilder(concord, "solve", "--solver", solver, script.toString())
            .redirectOutput(replies.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      boolean ended = run.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS);
      double seconds = clock.elapsed().toNanos() / 1e9;
      List<String> lines = Files.readAllLines(replies);
      boolean decided =
          ended
              && (lines.contains("sat") || lines.contains("unsat"))
              && lines.stream().noneMatch(line -> line.matches("unknown|\\(error.*"));
      return decided ? Optional.of(seconds) : Optional.empty();
    } finally {
      run.descendants().forEach(ProcessHandle::destroyForcibly);
      run.destroyForcibly().waitFor();
      Files.delete(replies);
    }
  }
}
