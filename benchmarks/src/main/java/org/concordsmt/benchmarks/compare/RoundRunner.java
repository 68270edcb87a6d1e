package org.concordsmt.benchmarks.compare;

import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.concordsmt.benchmarks.work.BenchmarkCase;
import org.concordsmt.benchmarks.work.Contender;
import org.concordsmt.benchmarks.work.WorkloadServer;

/**
 * Runs the rounds of a workload in JVMs with the default flags: one to warm up, and then timed ones
 * until there are enough or their time is up.
 */
final class RoundRunner {
  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final Duration TIME_PER_ROUND = Duration.ofSeconds(2);
  private static final int WARM_UP_SEED = 0;

  private final Path peers;
  private final int rounds;

  private record Outcome(double millis, int checks, String answer, long collectorMillis) {}

  /** The times of one workload at two sizes. */
  record Sizes(Times usual, Times tenfold) {
    double growth() {
      return tenfold.median() / usual.median();
    }
  }

  RoundRunner(Path peers, int rounds) {
    this.peers = peers;
    this.rounds = rounds;
  }

  /**
   * Has the libraries take turns at each round.
   *
   * @throws IllegalStateException if their answers differ
   */
  WorkloadResult compare(BenchmarkCase benchmark, List<Contender> contenders) {
    int size = benchmark.workload().size();
    Map<Contender, ChildJvm> jvms = Maps.toMap(contenders, contender -> jvm(contender, benchmark));
    List<Map<Contender, Outcome>> turns = new ArrayList<>();
    try {
      jvms.values().forEach(jvm -> round(jvm, WARM_UP_SEED, size));
      for (long start = System.nanoTime(); wantsMore(turns.size(), start); ) {
        int seed = turns.size() + 1;
        Map<Contender, Outcome> turn =
            Map.copyOf(Maps.transformValues(jvms, jvm -> round(jvm, seed, size)));
        Map<Contender, String> answers = Maps.transformValues(turn, Outcome::answer);
        if (Set.copyOf(answers.values()).size() > 1) {
          throw new IllegalStateException(
              "the answers to " + benchmark.title() + " with seed " + seed + " differ: " + answers);
        }
        turns.add(turn);
      }
    } finally {
      jvms.values().forEach(ChildJvm::close);
    }
    ToDoubleFunction<Outcome> time =
        benchmark.workload().isLoop()
            ? outcome -> 1000 * outcome.millis() / outcome.checks()
            : Outcome::millis;
    return new WorkloadResult(
        benchmark,
        collect(turns, time),
        collect(turns, Outcome::checks),
        collect(turns, Outcome::collectorMillis));
  }

  private static Map<Contender, Times> collect(
      List<Map<Contender, Outcome>> turns, ToDoubleFunction<Outcome> figure) {
    return Maps.toMap(
        turns.get(0).keySet(),
        contender ->
            new Times(
                turns.stream()
                    .map(turn -> turn.get(contender))
                    .mapToDouble(figure)
                    .boxed()
                    .toList()));
  }

  /**
   * Times a JVM at a size and at ten times that, in turn, and closes it. It warms up at the larger
   * size, or else the compiler's work on the smaller would hide growth.
   */
  Sizes atTwoSizes(ChildJvm jvm, int size) {
    try (jvm) {
      round(jvm, WARM_UP_SEED, size * 10);
      List<Double> small = new ArrayList<>();
      List<Double> large = new ArrayList<>();
      for (long start = System.nanoTime(); wantsMore(small.size(), start); ) {
        int seed = 2 * small.size() + 1;
        small.add(round(jvm, seed, size).millis());
        large.add(round(jvm, seed + 1, size * 10).millis());
      }
      return new Sizes(new Times(small), new Times(large));
    }
  }

  private boolean wantsMore(int done, long start) {
    return done == 0
        || (done < rounds && System.nanoTime() - start < rounds * TIME_PER_ROUND.toNanos());
  }

  /** Sends one request to a JVM, closes it, and returns the reply. */
  static String askOnce(ChildJvm jvm, String request) {
    try (jvm) {
      return jvm.ask(request, PATIENCE).text();
    }
  }

  private static Outcome round(ChildJvm jvm, int seed, int size) {
    ChildJvm.Reply reply = jvm.ask(seed + " " + size, PATIENCE);
    // Only a solver's own parser prints its verdicts, and it goes on after an error.
    long verdicts = reply.output().stream().filter(line -> line.matches("(un)?sat")).count();
    if ((verdicts != 0 && verdicts != size)
        || reply.output().stream().anyMatch(line -> line.contains("error"))) {
      throw new IllegalStateException("a script failed: " + reply.output());
    }
    String[] words = reply.text().split(" ", -1);
    return new Outcome(
        Long.parseLong(words[0]) / 1e6,
        Integer.parseInt(words[1]),
        words[2],
        Long.parseLong(words[3]));
  }

  /** Prepares the JVM of a library. A peer has its own class path and native libraries. */
  ChildJvm jvm(Contender contender, BenchmarkCase benchmark) {
    String[] arguments = {
      contender.name(),
      benchmark.workload().name(),
      benchmark.solver(),
      Boolean.toString(benchmark.layered())
    };
    if (!contender.isPeer()) {
      return ChildJvm.of(WorkloadServer.class, arguments);
    }
    Path libraries =
        peers
            .resolve(contender.name().toLowerCase(Locale.ROOT))
            .resolve("target/dependency")
            .toAbsolutePath();
    ProcessBuilder command =
        ChildJvm.command(
            List.of(), ChildJvm.classPathWith(libraries), WorkloadServer.class, List.of(arguments));
    command.environment().put("LD_LIBRARY_PATH", libraries.toString());
    return new ChildJvm(command);
  }
}
