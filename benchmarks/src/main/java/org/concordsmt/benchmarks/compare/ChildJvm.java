package org.concordsmt.benchmarks.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.concordsmt.benchmarks.work.RequestLoop;
import org.jspecify.annotations.Nullable;

/**
 * A child JVM that serves {@link RequestLoop}. It is started when asked, and again after a failure.
 */
final class ChildJvm implements AutoCloseable {
  private final ProcessBuilder builder;
  private @Nullable Process process;
  private BlockingQueue<Optional<String>> lines = new LinkedBlockingQueue<>();

  /** A reply, and the lines that were printed before it. */
  record Reply(String text, List<String> output) {}

  ChildJvm(ProcessBuilder builder) {
    this.builder = builder.redirectErrorStream(true);
  }

  /** Prepares a JVM with the default flags and this one's class path. */
  static ChildJvm of(Class<?> main, String... arguments) {
    return new ChildJvm(
        command(List.of(), System.getProperty("java.class.path"), main, List.of(arguments)));
  }

  /** Returns a class path of the benchmark's own classes and the jars in a folder. */
  static String classPathWith(Path jars) {
    URL classes = ChildJvm.class.getProtectionDomain().getCodeSource().getLocation();
    return Path.of(URI.create(classes.toString()))
        + File.pathSeparator
        + jars
        + File.separator
        + "*";
  }

  static ProcessBuilder command(
      List<String> options, String classPath, Class<?> main, List<String> arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    command.addAll(List.of("-cp", classPath, main.getName()));
    command.addAll(arguments);
    return new ProcessBuilder(command);
  }

  /**
   * Sends a request and waits for the reply.
   *
   * @throws IllegalStateException if the JVM ends or is silent for too long; it is then stopped
   */
  Reply ask(String request, Duration patience) {
    PrintWriter input = new PrintWriter(running().getOutputStream(), true, UTF_8);
    input.println(request);
    List<String> output = new ArrayList<>();
    try {
      while (true) {
        Optional<String> line = lines.poll(patience.toMillis(), TimeUnit.MILLISECONDS);
        if (line == null || line.isEmpty()) {
          close();
          throw new IllegalStateException(
              (line == null ? "no reply" : "the JVM ended")
                  + " after '"
                  + request
                  + "': "
                  + output.stream().limit(5).toList());
        }
        if (line.get().startsWith(RequestLoop.REPLY)) {
          return new Reply(line.get().substring(RequestLoop.REPLY.length()), output);
        }
        output.add(line.get());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  boolean isRunning() {
    return process != null;
  }

  private Process running() {
    if (process == null) {
      try {
        process = builder.start();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      BlockingQueue<Optional<String>> queue = new LinkedBlockingQueue<>();
      BufferedReader output = process.inputReader(UTF_8);
      Thread reader =
          new Thread(
              () -> {
                try (output) {
                  output.lines().forEach(line -> queue.add(Optional.of(line)));
                } catch (IOException | UncheckedIOException stopped) {
                  // The stream was closed together with its process.
                }
                queue.add(Optional.empty());
              });
      reader.setDaemon(true);
      reader.start();
      lines = queue;
    }
    return process;
  }

  @Override
  public void close() {
    if (process != null) {
      // Asked first, so that the JVM removes the libraries that it has unpacked.
      process.destroy();
      process.onExit().completeOnTimeout(process, 2, TimeUnit.SECONDS).join().destroyForcibly();
      process = null;
    }
  }
}
