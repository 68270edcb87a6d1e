package org.concordsmt.benchmarks.compare;

import com.google.common.collect.Collections2;
import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.concordsmt.benchmarks.compare.ScriptJvm.Outcome;
import org.concordsmt.benchmarks.work.CorpusServer;
import org.concordsmt.benchmarks.work.CorpusServer.Route;

/** Finds, for each logic, the order of solvers in which {@code auto} would take the least time. */
final class AutoRanking {
  private static final int WARM_UP_SCRIPTS = 200;
  private static final int FEWEST_SCRIPTS = 8;

  /** A logic gets an order of its own only for a gain that noise does not explain. */
  private static final double WORTHWHILE_SHARE = 0.75;

  private static final double LIMIT_MILLIS = (double) CorpusServer.LIMIT.toMillis();

  private final List<String> solvers;
  private final Map<String, List<Map<String, Outcome>>> scriptsByLogic = new TreeMap<>();

  private AutoRanking(List<String> solvers) {
    this.solvers = solvers;
  }

  /** Returns the text of {@code preferences.properties}. */
  static String of(List<Path> scripts, List<String> solvers, Path trivialScript) {
    AutoRanking ranking = new AutoRanking(solvers);
    Map<String, ScriptJvm> jvms =
        Maps.toMap(solvers, solver -> new ScriptJvm(Route.WITHOUT_REUSE, solver, trivialScript));
    try {
      scripts.stream()
          .limit(WARM_UP_SCRIPTS)
          .forEach(script -> jvms.values().forEach(jvm -> jvm.run(script)));
      for (Path script : scripts) {
        ranking.note(Map.copyOf(Maps.transformValues(jvms, jvm -> jvm.run(script))));
      }
    } finally {
      jvms.values().forEach(ScriptJvm::close);
    }
    return ranking.preferences();
  }

  private void note(Map<String, Outcome> outcomes) {
    outcomes.values().stream()
        .filter(Outcome::answered)
        .findAny()
        .ifPresent(
            answered ->
                scriptsByLogic
                    .computeIfAbsent(answered.logic(), logic -> new ArrayList<>())
                    .add(outcomes));
  }

  private String preferences() {
    List<Map<String, Outcome>> all =
        scriptsByLogic.values().stream().flatMap(List::stream).toList();
    List<String> usual = bestOrder(all);
    StringBuilder text =
        new StringBuilder(
            """
            # The order in which "auto" tries solvers, by logic. Solvers that are not named come last.
            # "benchmarks/run --rank" prints this file, with the mean time of each order.
            """);
    text.append("# %d scripts: %s ms%n".formatted(all.size(), Times.format(meanTime(usual, all))));
    text.append("default=").append(String.join(" ", usual)).append('\n');
    scriptsByLogic.forEach(
        (logic, scripts) -> {
          List<String> order = bestOrder(scripts);
          double best = meanTime(order, scripts);
          double byDefault = meanTime(usual, scripts);
          if (scripts.size() >= FEWEST_SCRIPTS && best < WORTHWHILE_SHARE * byDefault) {
            text.append(
                "# %d scripts: %s ms, against %s by default%n"
                    .formatted(scripts.size(), Times.format(best), Times.format(byDefault)));
            text.append(logic).append('=').append(String.join(" ", order)).append('\n');
          }
        });
    return text.toString();
  }

  private List<String> bestOrder(List<Map<String, Outcome>> scripts) {
    return Collections.min(
        Collections2.permutations(solvers),
        Comparator.comparingDouble(order -> meanTime(order, scripts)));
  }

  private static double meanTime(List<String> order, List<Map<String, Outcome>> scripts) {
    return scripts.stream().mapToDouble(outcomes -> time(order, outcomes)).average().orElse(0);
  }

  /** A refusal is free, giving up passes the script on, and a timeout counts as twice the limit. */
  private static double time(List<String> order, Map<String, Outcome> outcomes) {
    double spent = 0;
    for (String solver : order) {
      Outcome outcome = Objects.requireNonNull(outcomes.get(solver));
      if (outcome.answered()) {
        return spent + outcome.millis();
      }
      if (!outcome.refused()) {
        if (outcome.millis() >= LIMIT_MILLIS) {
          break;
        }
        spent += outcome.millis();
      }
    }
    return spent + 2 * LIMIT_MILLIS;
  }
}
