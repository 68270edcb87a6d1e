package org.concordsmt.benchmarks.compare;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.concordsmt.benchmarks.work.CorpusServer;
import org.concordsmt.benchmarks.work.CorpusServer.Route;

/** Scripts through Concord and through each solver's own parser, file by file in turn. */
final class CorpusRun {
  private static final Duration PATIENCE = CorpusServer.LIMIT.multipliedBy(4);
  private static final Duration TIME_TO_START = Duration.ofMinutes(1);
  private static final int WARM_UP_FILES = 30;
  private static final int FEWEST_FILES_TO_RANK = 5;

  /** A script this short is run twice, since its first run may be mostly the loading of classes. */
  private static final int SHORT_MILLIS = 100;

  /** What a script that is not answered counts as, when solvers are ranked. */
  private static final double PENALTY_MILLIS = 2.0 * CorpusServer.LIMIT.toMillis();

  private final List<String> solvers;
  private final Map<String, Map<Route, Jvm>> jvms;
  private final Map<String, List<Map<Route, Outcome>>> answeredByAllRoutes;
  private final Map<String, List<Map<String, Double>>> scoresByLogic = new TreeMap<>();
  private final Path trivialScript;

  private record Outcome(double millis, String logic, List<String> verdicts) {
    static final Outcome NONE = new Outcome(0, "", List.of());

    boolean answered() {
      return !verdicts.isEmpty() && Set.of("sat", "unsat").containsAll(verdicts);
    }
  }

  private CorpusRun(List<String> solvers, List<Route> routes, Path trivialScript) {
    this.solvers = solvers;
    this.trivialScript = trivialScript;
    this.answeredByAllRoutes = Maps.toMap(solvers, solver -> new ArrayList<>());
    this.jvms =
        Maps.toMap(
            solvers,
            solver ->
                Maps.toMap(
                    routes,
                    route ->
                        new Jvm(
                            Jvm.command(
                                System.getProperty("java.class.path"),
                                CorpusServer.class,
                                List.of(route.name(), solver)))));
  }

  /** Runs the scripts under a folder in a seeded order, until all are done or the time is up. */
  static CorpusRun of(
      Path folder, List<String> solvers, List<Route> routes, Duration time, Path trivialScript)
      throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(folder)) {
      files =
          new ArrayList<>(all.filter(file -> file.toString().endsWith(".smt2")).sorted().toList());
    }
    Collections.shuffle(files, new Random(0));
    CorpusRun run = new CorpusRun(solvers, routes, trivialScript);
    long start = System.nanoTime();
    try {
      for (int i = 0; i < files.size() && System.nanoTime() - start < time.toNanos(); i++) {
        run.measure(files.get(i), i >= Math.min(WARM_UP_FILES, files.size() / 10));
      }
    } finally {
      run.jvms.values().forEach(byRoute -> byRoute.values().forEach(Jvm::close));
    }
    return run;
  }

  private void measure(Path file, boolean counts) {
    Map<String, Double> scores = new HashMap<>();
    String logic = "";
    for (String solver : solvers) {
      Map<Route, Outcome> outcomes = new EnumMap<>(Route.class);
      Objects.requireNonNull(jvms.get(solver))
          .forEach(
              (route, jvm) ->
                  outcomes.put(
                      route,
                      outcomes.values().stream().allMatch(Outcome::answered)
                          ? run(jvm, file)
                          : Outcome.NONE));
      Outcome plain = outcomes.getOrDefault(Route.WITHOUT_REUSE, Outcome.NONE);
      if (outcomes.values().stream()
          .allMatch(outcome -> outcome.answered() && outcome.verdicts().equals(plain.verdicts()))) {
        if (counts) {
          Objects.requireNonNull(answeredByAllRoutes.get(solver)).add(outcomes);
        }
      } else if (outcomes.values().stream().anyMatch(Outcome::answered)) {
        System.err.println("not answered alike on " + solver + ": " + file);
      }
      if (plain.verdicts().stream().noneMatch(line -> line.startsWith("(error"))) {
        scores.put(solver, plain.answered() ? plain.millis() : PENALTY_MILLIS);
      }
      logic = plain.answered() ? plain.logic() : logic;
    }
    if (counts && !logic.isEmpty()) {
      scoresByLogic.computeIfAbsent(logic, unused -> new ArrayList<>()).add(scores);
    }
  }

  private Outcome run(Jvm jvm, Path file) {
    if (!jvm.isRunning()) {
      jvm.ask(trivialScript.toString(), TIME_TO_START);
    }
    Outcome first = runOnce(jvm, file);
    return first.answered() && first.millis() < SHORT_MILLIS ? runOnce(jvm, file) : first;
  }

  private static Outcome runOnce(Jvm jvm, Path file) {
    try {
      Jvm.Reply reply = jvm.ask(file.toString(), PATIENCE);
      String[] words = reply.text().split(" ", -1);
      return new Outcome(
          Long.parseLong(words[0]) / 1e6,
          words[1],
          reply.output().stream()
              .filter(line -> line.matches("sat|unsat|unknown|\\(error.*"))
              .toList());
    } catch (IllegalStateException crashedOrHung) {
      return Outcome.NONE;
    }
  }

  /**
   * A refusal costs {@code auto} nothing, so it counts as the mean of the solvers that take the
   * script.
   */
  private static double score(Map<String, Double> scores, String solver) {
    return scores.getOrDefault(
        solver, scores.values().stream().mapToDouble(Double::doubleValue).average().orElseThrow());
  }

  /** Returns the total times over the scripts that all routes answer alike. */
  Table totals() {
    Table table =
        new Table(
            "Solver",
            "Scripts",
            "Own parser, ms",
            "Concord, ms",
            "Concord, reuse off, ms",
            "Concord over own parser",
            "Reuse on over off");
    answeredByAllRoutes.forEach(
        (solver, files) -> {
          Function<Route, Double> total =
              route ->
                  files.stream()
                      .mapToDouble(outcomes -> outcomes.getOrDefault(route, Outcome.NONE).millis())
                      .sum();
          double own = total.apply(Route.OWN_PARSER);
          double on = total.apply(Route.WITH_REUSE);
          double off = total.apply(Route.WITHOUT_REUSE);
          table.row(
              solver,
              Integer.toString(files.size()),
              Times.format(own),
              Times.format(on),
              Times.format(off),
              String.format(Locale.ROOT, "%.2f", on / own),
              String.format(Locale.ROOT, "%.2f", on / off));
        });
    return table;
  }

  /** Returns the lines of {@code auto}'s table: for each logic, the solvers by their mean time. */
  String preferences() {
    StringBuilder lines = new StringBuilder();
    scoresByLogic.forEach(
        (logic, files) -> {
          Map<String, Double> means =
              Maps.toMap(
                  solvers,
                  solver ->
                      files.stream()
                          .mapToDouble(scores -> score(scores, solver))
                          .average()
                          .orElseThrow());
          if (files.size() >= FEWEST_FILES_TO_RANK) {
            List<Map.Entry<String, Double>> ranked =
                means.entrySet().stream().sorted(Map.Entry.comparingByValue()).toList();
            lines
                .append("# ")
                .append(files.size())
                .append(" scripts: ")
                .append(
                    ranked.stream()
                        .map(entry -> Times.format(entry.getValue()))
                        .collect(Collectors.joining(" / ")))
                .append(" ms\n");
            lines
                .append(logic)
                .append('=')
                .append(ranked.stream().map(Map.Entry::getKey).collect(Collectors.joining(" ")))
                .append('\n');
          }
        });
    return lines.toString();
  }
}
