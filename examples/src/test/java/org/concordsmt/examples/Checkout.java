package org.concordsmt.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A stand-in for the repository's root, in which {@code ./concord} runs the classes under test and
 * output files do no harm.
 */
final class Checkout {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  private static final Pattern PATH = Pattern.compile("(?<= )\\w[\\w-]*/([\\w-]+[/.]?)*");
  private static final String LAUNCHER =
      """
      #!/bin/sh
      exec "$TEST_JAVA" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC --enable-native-access=ALL-UNNAMED org.concordsmt.cli.Main "$@"
      """;

  private final Path folder;
  private final String classPath;

  Checkout(Path folder, Path... extraClassPath) throws IOException {
    this.folder = folder;
    this.classPath =
        Stream.concat(
                Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                    .map(Path::of),
                Stream.of(extraClassPath))
            .map(path -> path.toAbsolutePath().toString())
            .collect(Collectors.joining(File.pathSeparator));
    assertThat(Files.writeString(folder.resolve("concord"), LAUNCHER).toFile().setExecutable(true))
        .isTrue();
  }

  /** Copies the files and folders of the repository that a line names. */
  private void copyInputs(String line) throws IOException {
    for (String path : PATH.matcher(line).results().map(MatchResult::group).toList()) {
      if (Files.exists(ROOT.resolve(path))) {
        try (Stream<Path> files = Files.walk(ROOT.resolve(path))) {
          for (Path file : files.filter(Files::isRegularFile).toList()) {
            Path copy = folder.resolve(ROOT.relativize(file));
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
          }
        }
      }
    }
  }

  /** Runs a line of shell, and asserts its exit status. */
  void run(String line, int status) throws IOException, InterruptedException {
    copyInputs(line);
    Path log = folder.resolve(".output");
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-c", line)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder
        .environment()
        .put("TEST_JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
    builder.environment().put("CLASSPATH", classPath);
    Process process = builder.start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("%s ends", line).isTrue();
      assertThat(process.exitValue())
          .as("the status of %s, which printed%n%s", line, Files.readString(log))
          .isEqualTo(status);
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }
}
