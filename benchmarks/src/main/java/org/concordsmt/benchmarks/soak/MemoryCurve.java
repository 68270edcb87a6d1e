package org.concordsmt.benchmarks.soak;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Samples of the resident memory of this JVM and its workers together. It needs Linux. */
public final class MemoryCurve {
  static final int POINTS = 10;

  private final List<Long> mebibytes = new ArrayList<>();

  MemoryCurve() {}

  void sample() {
    mebibytes.add(residentMebibytes());
  }

  /** Returns the present value. */
  public static long residentMebibytes() {
    ProcessHandle self = ProcessHandle.current();
    return Stream.concat(Stream.of(self), self.children()).mapToLong(MemoryCurve::kibibytes).sum()
        >> 10;
  }

  private static long kibibytes(ProcessHandle process) {
    try {
      return Files.readAllLines(
              Path.of("/proc/" + process.pid() + "/status"), StandardCharsets.ISO_8859_1)
          .stream()
          .filter(line -> line.startsWith("VmRSS:"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException ended) {
      return 0;
    }
  }

  @Override
  public String toString() {
    return mebibytes.stream().map(String::valueOf).collect(Collectors.joining(" "));
  }
}
