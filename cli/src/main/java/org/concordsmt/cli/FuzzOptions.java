package org.concordsmt.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.testsuite.DifferentialRunner;
import org.concordsmt.testsuite.fuzz.generate.Cases;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which cases a fuzzing campaign runs, and where its findings go. */
public final class FuzzOptions {
  /** The limit for one case on one solver, unless the user sets one. Most take milliseconds. */
  public static final Duration TIMEOUT = Duration.ofMillis(500);

  private static final long DEFAULT_COUNT = 1000;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same cases (default: a random one).")
  private long seed = ThreadLocalRandom.current().nextInt(1_000_000_000);

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "Stop after this many cases (default: 1000, unless --time is given).")
  private @Nullable Long count;

  @Option(
      names = "--time",
      paramLabel = "TIME",
      description = "Start no case after this long, such as 10m.")
  private @Nullable Duration time;

  @Option(
      names = "--logic",
      paramLabel = "L",
      description =
          "An SMT-LIB logic such as QF_ABV, or a theory such as bags (default: ALL, a new choice for each case).")
  private @Nullable String logic;

  @Option(
      names = "--seeds",
      paramLabel = "DIR",
      description = "Mutate the scripts in this folder instead of generating any.")
  private List<Path> seeds = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where findings are saved (default: findings).")
  private Path out = Path.of("findings");

  @Option(
      names = "--shrink-time",
      paramLabel = "TIME",
      description = "The limit for shrinking one finding (default: 30s).")
  private Duration shrinkTime = Duration.ofSeconds(30);

  @Option(
      names = "--no-options",
      description =
          "Leave the solvers' options as they are, instead of drawing some for half of the cases.")
  private boolean noOptions;

  /** Tells whether native options are drawn. */
  public boolean drawsOptions() {
    return !noOptions;
  }

  void setSeed(long seed) {
    this.seed = seed;
  }

  /** Returns the seed. */
  public long seed() {
    return seed;
  }

  /** Returns the number of cases, or empty if only the time ends the campaign. */
  public OptionalLong count() {
    if (count != null && count < 0) {
      throw new InvalidArgumentException("--count must not be negative, but is " + count);
    }
    return count == null && time != null
        ? OptionalLong.empty()
        : OptionalLong.of(count == null ? DEFAULT_COUNT : count);
  }

  /** Returns the time after which no case starts. */
  public Optional<Duration> time() {
    return Optional.ofNullable(time);
  }

  /** Returns the logic to generate for. */
  public String logic() {
    return logic == null ? "ALL" : logic;
  }

  /** Returns the files and folders to mutate; if there are none, cases are generated. */
  public List<Path> seeds() {
    return List.copyOf(seeds);
  }

  /** Returns the folder for findings. */
  public Path out() {
    return out;
  }

  /** Returns the limit for shrinking one finding. */
  public Duration shrinkTime() {
    return shrinkTime;
  }

  /** Returns the cases, and tells {@code warnings} of each script that cannot serve as a seed. */
  public Cases cases(Consumer<String> warnings) {
    if (logic != null && !seeds.isEmpty()) {
      throw new InvalidArgumentException(
          "--logic and --seeds exclude each other: a mutant keeps the theories of its script");
    }
    return seeds.isEmpty()
        ? Cases.generated(seed, logic())
        : Cases.mutated(seed, DifferentialRunner.findScripts(seeds), warnings);
  }
}
