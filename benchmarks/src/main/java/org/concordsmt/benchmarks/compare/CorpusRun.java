package org.concordsmt.benchmarks.compare;

import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.concordsmt.benchmarks.compare.ScriptJvm.Outcome;
import org.concordsmt.benchmarks.work.CorpusServer.Route;

/**
 * Scripts through Concord and through a solver's own parser, file by file in turn. A first pass
 * finds the scripts that all routes answer alike, and warms the JVMs; a second times those.
 */
final class CorpusRun {
  private final Map<Route, ScriptJvm> jvms;
  private final List<Path> answeredAlike = new ArrayList<>();
  private final Map<Route, Double> firstPass = new EnumMap<>(Route.class);
  private final Map<Route, Double> secondPass = new EnumMap<>(Route.class);
  private int onlyOwnParser;

  private CorpusRun(String solver, Path trivialScript) {
    jvms = Maps.toMap(List.of(Route.values()), way -> new ScriptJvm(way, solver, trivialScript));
  }

  static CorpusRun of(List<Path> scripts, String solver, Path trivialScript) {
    CorpusRun run = new CorpusRun(solver, trivialScript);
    try {
      scripts.forEach(script -> run.sift(script, solver));
      run.answeredAlike.forEach(script -> add(run.runEverywhere(script), run.secondPass));
    } finally {
      run.jvms.values().forEach(ScriptJvm::close);
    }
    return run;
  }

  private void sift(Path script, String solver) {
    Map<Route, Outcome> outcomes = runEverywhere(script);
    Outcome own = Objects.requireNonNull(outcomes.get(Route.OWN_PARSER));
    if (!own.answered()) {
      return;
    }
    if (outcomes.values().stream().allMatch(other -> other.verdicts().equals(own.verdicts()))) {
      answeredAlike.add(script);
      add(outcomes, firstPass);
    } else {
      onlyOwnParser++;
      System.err.println("not answered alike on " + solver + ": " + script);
    }
  }

  /** Leaves out the other routes if the own parser, which comes first, has no answer. */
  private Map<Route, Outcome> runEverywhere(Path script) {
    Map<Route, Outcome> outcomes = new EnumMap<>(Route.class);
    jvms.forEach(
        (route, jvm) -> {
          Outcome own = outcomes.get(Route.OWN_PARSER);
          if (own == null || own.answered()) {
            outcomes.put(route, jvm.run(script));
          }
        });
    return outcomes;
  }

  private static void add(Map<Route, Outcome> outcomes, Map<Route, Double> totals) {
    if (outcomes.size() == Route.values().length) {
      outcomes.forEach((route, outcome) -> totals.merge(route, outcome.millis(), Double::sum));
    }
  }

  List<Path> answeredAlike() {
    return answeredAlike;
  }

  static MarkdownTable table(Map<String, CorpusRun> runs) {
    MarkdownTable table =
        new MarkdownTable(
            "Solver",
            "Scripts",
            "Left out",
            "Own parser, ms",
            "Concord, ms",
            "Concord, reuse off, ms",
            "Concord over own parser",
            "The same, first pass",
            "Reuse on over off");
    runs.forEach(
        (solver, run) ->
            table.row(
                solver,
                Times.count(run.answeredAlike.size()),
                Integer.toString(run.onlyOwnParser),
                Times.format(run.secondPass.getOrDefault(Route.OWN_PARSER, 0.0)),
                Times.format(run.secondPass.getOrDefault(Route.WITH_REUSE, 0.0)),
                Times.format(run.secondPass.getOrDefault(Route.WITHOUT_REUSE, 0.0)),
                withReuseOver(Route.OWN_PARSER, run.secondPass),
                withReuseOver(Route.OWN_PARSER, run.firstPass),
                withReuseOver(Route.WITHOUT_REUSE, run.secondPass)));
    return table;
  }

  private static String withReuseOver(Route other, Map<Route, Double> totals) {
    return Times.ratio(totals.getOrDefault(Route.WITH_REUSE, 0.0), totals.getOrDefault(other, 0.0));
  }
}
