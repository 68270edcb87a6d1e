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
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.SolverException;
import org.concordsmt.process.child.CommandLine;

/** Runs a user's command on a candidate, without a shell. It is thread-safe. */
final class ExternalTest implements Predicate<String> {
  private static final String PLACEHOLDER = "{}";

  private final List<String> words;
  private final String fileName;
  private final Duration limit;

  /** Takes the name that each candidate gets, in a folder of its own. */
  ExternalTest(String command, String fileName, Duration limit) {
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
    Process process =
        new ProcessBuilder(
                Lists.transform(words, word -> word.replace(PLACEHOLDER, candidate.toString())))
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      process.getOutputStream().close();
      return process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS) && process.exitValue() == 0;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SolverException("the command was interrupted", e);
    } finally {
      if (process.isAlive()) {
        List<ProcessHandle> descendants = process.descendants().toList();
        process.destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
      }
    }
  }
}
