package org.concordsmt.integration;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs a program in a JVM of its own, for what happens only once in one, such as a first load. */
final class Jvm {
  private Jvm() {}

  /** Returns all that the program prints, with some entries before the tests' class path. */
  static String output(List<Path> first, Class<?> program, String... arguments) throws IOException {
    List<String> classPath = new ArrayList<>(first.stream().map(Path::toString).toList());
    classPath.add(System.getProperty("java.class.path"));
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "--enable-native-access=ALL-UNNAMED",
            "-XX:SoftRefLRUPolicyMSPerMB=0",
            "-cp",
            String.join(File.pathSeparator, classPath),
            program.getName());
    builder.command().addAll(List.of(arguments));
    return new String(
            builder.redirectErrorStream(true).start().getInputStream().readAllBytes(), UTF_8)
        .strip();
  }
}
