package org.concordsmt.benchmarks.compare;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.concordsmt.benchmarks.work.CorpusServer;
import org.concordsmt.benchmarks.work.CorpusServer.Route;

/** A JVM that runs scripts on one solver in one way, and is replaced when it crashes or hangs. */
final class ScriptJvm implements AutoCloseable {
  private static final Duration PATIENCE = CorpusServer.LIMIT.multipliedBy(10);
  private static final Duration TIME_TO_START = Duration.ofMinutes(1);

  private final ChildJvm jvm;
  private final Path trivialScript;

  /**
   * What became of a script under its key for {@code auto}; {@code verdicts} holds error replies
   * too.
   */
  record Outcome(double millis, String key, List<String> verdicts) {
    boolean answered() {
      return !verdicts.isEmpty() && Set.of("sat", "unsat").containsAll(verdicts);
    }

    long decided() {
      return verdicts.stream().filter(Set.of("sat", "unsat")::contains).count();
    }

    boolean refused() {
      return verdicts.stream().anyMatch(line -> line.startsWith("(error"));
    }
  }

  ScriptJvm(Route route, String solver, Path trivialScript) {
    this.trivialScript = trivialScript;
    this.jvm = ChildJvm.of(CorpusServer.class, route.name(), solver);
  }

  Outcome run(Path script) {
    if (!jvm.isRunning()) {
      jvm.ask(trivialScript.toString(), TIME_TO_START);
    }
    try {
      ChildJvm.Reply reply = jvm.ask(script.toString(), PATIENCE);
      String[] words = reply.text().split(" ", -1);
      return new Outcome(
          Long.parseLong(words[0]) / 1e6,
          words[1],
          reply.output().stream()
              .filter(line -> line.matches("sat|unsat|unknown|\\(error.*"))
              .toList());
    } catch (IllegalStateException crashedOrHung) {
      return new Outcome((double) PATIENCE.toMillis(), "", List.of());
    }
  }

  @Override
  public void close() {
    jvm.close();
  }
}
