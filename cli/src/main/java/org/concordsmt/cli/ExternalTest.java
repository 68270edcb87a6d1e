package org.concordsmt.cli;

import com.google.common.collect.Lists;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.process.child.Background;
import org.concordsmt.process.child.Child;
import org.concordsmt.process.child.CommandLine;
import org.concordsmt.testsuite.jobs.Jobs;

/** Runs a user's command on a candidate, without a shell. It is thread-safe. */
final class ExternalTest implements Predicate<String> {
  private static final String PLACEHOLDER = "{}";

  private final List<String> words;
  private final String fileName;
  private final Supplier<Duration> limit;

  /**
   * Takes the name that each candidate gets, in a folder of its own, and the limit of the next run.
   */
  ExternalTest(String command, String fileName, Supplier<Duration> limit) {
    if (!command.contains(PLACEHOLDER)) {
      throw new InvalidArgumentException(
          "the command of --while needs {} for the candidate's path");
    }
    this.words = CommandLine.split(command);
    this.fileName = fileName;
    this.limit = limit;
  }

  /** Tells whether the command exits 0 within the limit. */
  @Override
  public boolean test(String script) {
    Jobs.requireNotStopped("shrinking");
    try {
      Path folder = Files.createTempDirectory("concord-shrink");
      try {
        return run(Files.write(folder.resolve(fileName), script.getBytes(StandardCharsets.UTF_8)));
      } finally {
        MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
      }
    } catch (IOException e) {
      throw new InvalidArgumentException("cannot run " + words.get(0) + ": " + e.getMessage(), e);
    }
  }

  private boolean run(Path candidate) throws IOException {
    Child child =
        Child.start(
            words.get(0),
            new ProcessBuilder(
                    Lists.transform(words, word -> word.replace(PLACEHOLDER, candidate.toString())))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD),
            () -> {});
    // A child that starts while the JVM is exiting is stopped by nobody else.
    Future<?> timer =
        Background.after(Jobs.isShuttingDown() ? Duration.ZERO : limit.get(), child::dismiss);
    child.input().close();
    int status = child.awaitExit();
    timer.cancel(false);
    Jobs.requireNotStopped("shrinking");
    return status == 0;
  }
}
