package org.concordsmt.integration;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableList;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs a program in a JVM of its own, for what happens only once in one, such as a first load. */
public final class Jvm {
  private Jvm() {}

  /**
   * Returns the command that starts the program, with some entries before the tests' class path.
   */
  public static List<String> command(List<Path> first, Class<?> program, String... arguments) {
    List<String> classPath = new ArrayList<>(first.stream().map(Path::toString).toList());
    classPath.add(System.getProperty("java.class.path"));
    return ImmutableList.<String>builder()
        .add(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "--enable-native-access=ALL-UNNAMED",
            "-XX:SoftRefLRUPolicyMSPerMB=0",
            "-cp",
            String.join(File.pathSeparator, classPath),
            program.getName())
        .add(arguments)
        .build();
  }

  /** Returns all that the program prints. */
  static String output(List<Path> first, Class<?> program, String... arguments) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command(first, program, arguments));
    return new String(
            builder.redirectErrorStream(true).start().getInputStream().readAllBytes(), UTF_8)
        .strip();
  }
}
