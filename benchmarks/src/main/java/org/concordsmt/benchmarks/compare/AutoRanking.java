package org.concordsmt.benchmarks.compare;

import com.google.common.collect.Collections2;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.concordsmt.benchmarks.compare.ScriptJvm.Outcome;
import org.concordsmt.benchmarks.work.CorpusServer;
import org.concordsmt.benchmarks.work.CorpusServer.Route;

/**
 * Finds, for each logic and shape of use, the order of solvers in which {@code auto} would take the
 * least time. Under each key, a family of real scripts weighs as much as the whole corpus.
 */
final class AutoRanking {
  static final String CORPUS = "corpus";

  private static final String DEFAULT = "default";
  private static final String TRIGGERS = "triggers";
  private static final String PRODUCTS = "+products";
  private static final String LAST_WITH_PRODUCTS = "yices";
  private static final String INCREMENTAL = ".incremental";
  private static final int WARM_UP_SCRIPTS = 100;
  private static final int FEWEST_CORPUS_SCRIPTS = 8;

  /** A key gets an order of its own only for a gain that noise does not explain. */
  private static final double WORTHWHILE_SHARE = 0.75;

  /** A solver answers a script if it decides this share of what the best one decides. */
  private static final double ENOUGH_DECIDED = 0.9;

  private static final double LIMIT_MILLIS = (double) CorpusServer.LIMIT.toMillis();

  private final List<String> solvers;
  private final List<Sample> samples = new ArrayList<>();
  private final Map<String, List<String>> orders = new HashMap<>();
  private final StringBuilder text =
      new StringBuilder(
          """
          # The order in which "auto" tries solvers, by logic and use. Solvers that are not named come last.
          # "benchmarks/run --rank" prints this file. A comment gives the mean time of a script in each
          # source, first in this order and then in the one that would apply without it.
          # These are not ranked. Only some solvers count resources, or find symbolic exponents.
          last-with-products=yices
          resource-limit=z3 cvc5
          symbolic-exponents=z3 cvc5
          """);

  /** One script on each solver. */
  private record Sample(
      String source,
      String key,
      boolean products,
      Map<String, Outcome> outcomes,
      long mostDecided) {
    boolean isIncremental() {
      return key.contains(".");
    }

    /**
     * Returns the keys that {@code auto} tries, for triggers as if the script were a single check.
     */
    List<String> keys() {
      String logic = key.replaceFirst("\\..*", "");
      return isIncremental()
          ? List.of(key, logic + INCREMENTAL, logic, DEFAULT + INCREMENTAL, DEFAULT)
          : List.of(key, DEFAULT);
    }

    boolean answers(Outcome outcome) {
      return outcome.decided() >= ENOUGH_DECIDED * mostDecided;
    }

    /** A refusal is free, giving up passes the script on, and no answer costs a penalty. */
    double millis(List<String> order) {
      double spent = 0;
      for (String solver :
          order.stream()
              .sorted(Comparator.comparing(name -> products && name.equals(LAST_WITH_PRODUCTS)))
              .toList()) {
        Outcome outcome = Objects.requireNonNull(outcomes.get(solver));
        if (answers(outcome)) {
          return spent + outcome.millis();
        }
        if (!outcome.refused()) {
          if (outcome.millis() >= LIMIT_MILLIS) {
            break;
          }
          spent += outcome.millis();
        }
      }
      return spent
          + 2
              * outcomes.values().stream()
                  .filter(this::answers)
                  .mapToDouble(Outcome::millis)
                  .reduce(LIMIT_MILLIS, Math::max);
    }
  }

  AutoRanking(List<String> solvers) {
    this.solvers = solvers;
  }

  /** Runs the scripts of each source, and returns the text of {@code preferences.properties}. */
  static String of(Map<String, List<Path>> sources, List<String> solvers, Path trivialScript) {
    AutoRanking ranking = new AutoRanking(solvers);
    Map<String, ScriptJvm> jvms =
        Maps.toMap(solvers, solver -> new ScriptJvm(Route.WITHOUT_REUSE, solver, trivialScript));
    try {
      sources.getOrDefault(CORPUS, List.of()).stream()
          .limit(WARM_UP_SCRIPTS)
          .forEach(script -> jvms.values().forEach(jvm -> jvm.run(script)));
      sources.forEach(
          (source, scripts) -> {
            for (Path script : scripts) {
              Map<String, Outcome> outcomes =
                  ImmutableMap.copyOf(Maps.transformValues(jvms, jvm -> jvm.run(script)));
              System.err.println(
                  source
                      + " "
                      + script.getFileName()
                      + " "
                      + Maps.transformValues(outcomes, AutoRanking::summary));
              ranking.note(source, outcomes);
            }
          });
    } finally {
      jvms.values().forEach(ScriptJvm::close);
    }
    return ranking.preferences();
  }

  private static String summary(Outcome outcome) {
    return outcome.refused()
        ? "refused"
        : "%s:%d:%.1f".formatted(outcome.key(), outcome.decided(), outcome.millis());
  }

  /** Adds one script's outcome on each solver, unless none decided anything. */
  void note(String source, Map<String, Outcome> outcomes) {
    Outcome best = Collections.max(outcomes.values(), Comparator.comparingLong(Outcome::decided));
    if (best.decided() > 0) {
      samples.add(
          new Sample(
              source,
              best.key().replace(PRODUCTS, ""),
              best.key().endsWith(PRODUCTS),
              outcomes,
              best.decided()));
    }
  }

  /** Ranks the general keys first, since a special one has to gain on what they give. */
  String preferences() {
    rank(DEFAULT, sample -> !sample.isIncremental() && !sample.key().equals(TRIGGERS));
    rank(DEFAULT + INCREMENTAL, Sample::isIncremental);
    samples.stream()
        .sorted(
            Comparator.comparing(Sample::isIncremental)
                .thenComparing(sample -> sample.key().endsWith(".assumptions"))
                .thenComparing(Sample::key))
        .map(Sample::key)
        .distinct()
        .forEach(key -> rank(key, sample -> sample.key().equals(key)));
    return text.toString();
  }

  private void rank(String key, Predicate<Sample> applies) {
    Map<String, Collection<Sample>> sources =
        Maps.filterEntries(
            Multimaps.index(samples.stream().filter(applies).toList(), Sample::source).asMap(),
            source ->
                !source.getKey().equals(CORPUS)
                    || source.getValue().size() >= FEWEST_CORPUS_SCRIPTS);
    if (sources.isEmpty()) {
      return;
    }
    List<String> best =
        Collections.min(
            Collections2.orderedPermutations(solvers),
            Comparator.comparingDouble(order -> score(sources, sample -> order)));
    double share = score(sources, sample -> best) / score(sources, this::presentOrder);
    // Without an order of their own, triggers would fall to the keys of many logics.
    if (share < WORTHWHILE_SHARE || key.equals(DEFAULT) || key.equals(TRIGGERS)) {
      text.append(
          sources.entrySet().stream()
              .map(source -> comment(source.getKey(), source.getValue(), best))
              .collect(Collectors.joining()));
      text.append(key).append('=').append(String.join(" ", best)).append('\n');
      orders.put(key, best);
    }
  }

  private String comment(String source, Collection<Sample> scripts, List<String> order) {
    return "# %s, %d scripts: %s ms against %s\n"
        .formatted(
            source,
            scripts.size(),
            Times.format(meanMillis(scripts, sample -> order)),
            Times.format(meanMillis(scripts, this::presentOrder)));
  }

  private List<String> presentOrder(Sample sample) {
    return sample.keys().stream()
        .map(orders::get)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(solvers);
  }

  /**
   * Returns the geometric mean over the sources, in which a long one counts as a short one does.
   */
  private static double score(
      Map<String, Collection<Sample>> sources, Function<Sample, List<String>> order) {
    return Math.exp(
        sources.values().stream()
            .mapToDouble(scripts -> Math.log(meanMillis(scripts, order)))
            .average()
            .orElseThrow());
  }

  private static double meanMillis(
      Collection<Sample> scripts, Function<Sample, List<String>> order) {
    return scripts.stream()
        .mapToDouble(sample -> sample.millis(order.apply(sample)))
        .average()
        .orElseThrow();
  }
}
