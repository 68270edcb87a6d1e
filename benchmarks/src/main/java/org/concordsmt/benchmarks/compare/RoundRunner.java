package org.concordsmt.benchmarks.compare;

import com.google.common.collect.Maps;
import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.concordsmt.benchmarks.work.Contender;
import org.concordsmt.benchmarks.work.Workload;
import org.concordsmt.benchmarks.work.WorkloadServer;

/** Has the libraries take turns at the rounds of a workload, and compares their answers. */
final class Arena {
  private static final Duration PATIENCE = Duration.ofMinutes(5);
  private static final int FEWEST_ROUNDS = 3;
  private static final Duration TIME_FOR_MORE_ROUNDS = Duration.ofSeconds(6);
  private static final int MAX_WARM_UP_ROUNDS = 20;
  private static final int WARM_UP_SEEDS = 1000;

  /** A heap that shrinks after each collection would be paged in again during each round. */
  private static final List<String> HEAP = List.of("-Xms4g", "-Xmx4g");

  private final Path peers;
  private final int rounds;
  private final Duration warmUp;

  private record Outcome(double millis, String answer) {}

  /** The times of one workload at two sizes. */
  record Sizes(Times usual, Times tenfold) {}

  Arena(Path peers, int rounds, Duration warmUp) {
    this.peers = peers;
    this.rounds = rounds;
    this.warmUp = warmUp;
  }

  Comparison compare(Workload workload, String solver, List<Contender> contenders) {
    Map<Contender, Jvm> jvms =
        Maps.toMap(contenders, contender -> jvm(contender, solver, workload));
    Map<Contender, List<Double>> millis = Maps.toMap(contenders, contender -> new ArrayList<>());
    try {
      jvms.values().forEach(jvm -> warmUp(jvm, workload.size()));
      long start = System.nanoTime();
      for (int seed = 1;
          seed <= rounds
              && (seed <= FEWEST_ROUNDS
                  || System.nanoTime() - start < TIME_FOR_MORE_ROUNDS.toNanos());
          seed++) {
        Map<Contender, String> answers = new EnumMap<>(Contender.class);
        for (Map.Entry<Contender, Jvm> entry : jvms.entrySet()) {
          Outcome outcome = round(entry.getValue(), seed, workload.size());
          answers.put(entry.getKey(), outcome.answer());
          Objects.requireNonNull(millis.get(entry.getKey())).add(outcome.millis());
        }
        if (Set.copyOf(answers.values()).size() > 1) {
          throw new IllegalStateException(
              "the answers to "
                  + workload.title()
                  + " on "
                  + solver
                  + " with seed "
                  + seed
                  + " differ: "
                  + answers);
        }
      }
    } finally {
      jvms.values().forEach(Jvm::close);
    }
    return new Comparison(workload, solver, Map.copyOf(Maps.transformValues(millis, Times::new)));
  }

  Sizes atTwoSizes(Workload workload, String solver, Contender contender) {
    try (Jvm jvm = jvm(contender, solver, workload)) {
      warmUp(jvm, workload.size());
      round(jvm, 0, workload.size() * 10);
      List<Double> small = new ArrayList<>();
      List<Double> large = new ArrayList<>();
      for (int seed = 1; seed <= Math.min(rounds, FEWEST_ROUNDS); seed++) {
        small.add(round(jvm, seed, workload.size()).millis());
        large.add(round(jvm, -seed, workload.size() * 10).millis());
      }
      return new Sizes(new Times(small), new Times(large));
    }
  }

  /** Returns the bytes of heap that Concord takes for each node of a DAG. */
  String bytesPerNode() {
    try (Jvm jvm = jvm(Contender.CONCORD, "z3", Workload.BUILD)) {
      return jvm.ask("bytes", PATIENCE).text();
    }
  }

  private void warmUp(Jvm jvm, int size) {
    double spent = 0;
    for (int i = 0; i < MAX_WARM_UP_ROUNDS && spent < warmUp.toMillis(); i++) {
      long start = System.nanoTime();
      round(jvm, WARM_UP_SEEDS + i, size);
      spent += (System.nanoTime() - start) / 1e6;
    }
  }

  private static Outcome round(Jvm jvm, int seed, int size) {
    Jvm.Reply reply = jvm.ask(seed + " " + size, PATIENCE);
    // Only a solver's own parser prints its verdicts, and it goes on after an error.
    long verdicts = reply.output().stream().filter(line -> line.matches("(un)?sat")).count();
    if ((verdicts != 0 && verdicts != size)
        || reply.output().stream().anyMatch(line -> line.contains("error"))) {
      throw new IllegalStateException("a script failed: " + reply.output());
    }
    String[] words = reply.text().split(" ", -1);
    return new Outcome(Long.parseLong(words[0]) / 1e6, words[1]);
  }

  private Jvm jvm(Contender contender, String solver, Workload workload) {
    List<String> arguments = List.of(contender.name(), solver, workload.name());
    if (!contender.isPeer()) {
      return new Jvm(
          Jvm.command(
              HEAP, System.getProperty("java.class.path"), WorkloadServer.class, arguments));
    }
    Path libraries =
        peers
            .resolve(contender.name().toLowerCase(Locale.ROOT))
            .resolve("target/dependency")
            .toAbsolutePath();
    Path workloads =
        Path.of(
            URI.create(
                WorkloadServer.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toString()));
    ProcessBuilder command =
        Jvm.command(
            HEAP,
            workloads + File.pathSeparator + libraries + File.separator + "*",
            WorkloadServer.class,
            arguments);
    command.environment().put("LD_LIBRARY_PATH", libraries.toString());
    return new Jvm(command);
  }
}
