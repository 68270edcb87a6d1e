package org.concordsmt.process.isolated;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.concordsmt.api.InvalidArgumentException;

/** Measures the memory of a process, native allocations included. */
final class ResidentMemory {
  private static final boolean HAS_PROC = Files.isReadable(Path.of("/proc/self/status"));
  private static final Pattern RESIDENT = Pattern.compile("VmRSS:\\s*(\\d+)");
  private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+)");
  private static final Pattern SIZE =
      Pattern.compile("(\\d{1,9})\\s*([mg])(?:i?b)?", Pattern.CASE_INSENSITIVE);
  private static final long LEAST_CAP = 128L << 20;

  /** How often a busy worker is measured; starting {@code ps} costs more than reading a file. */
  static final Duration PERIOD = Duration.ofMillis(HAS_PROC ? 25 : 500);

  private ResidentMemory() {}

  static long parseCap(String text) {
    Matcher size = SIZE.matcher(text.strip());
    long bytes =
        size.matches()
            ? Long.parseLong(size.group(1)) << (size.group(2).equalsIgnoreCase("g") ? 30 : 20)
            : 0;
    if (bytes < LEAST_CAP) {
      throw new InvalidArgumentException(
          Launch.MEMORY
              + " must be a size of at least 128m, such as 512m or 8g, but is '"
              + text
              + "'");
    }
    return bytes;
  }

  /** Returns the bytes that a process holds, or 0 if it is gone or the system does not tell. */
  static long of(long processId) {
    try {
      if (HAS_PROC) {
        return status(processId, RESIDENT);
      }
      Process ps = new ProcessBuilder("ps", "-o", "rss=", "-p", Long.toString(processId)).start();
      return Long.parseLong(
              new String(ps.getInputStream().readAllBytes(), StandardCharsets.US_ASCII).strip())
          << 10;
    } catch (IOException | NumberFormatException unmeasurable) {
      return 0;
    }
  }

  /**
   * Returns the most that a process has held since {@link #forgetPeak}, or 0 if that is unknown.
   */
  static long peakOf(long processId) {
    try {
      return status(processId, PEAK);
    } catch (IOException unmeasurable) {
      return 0;
    }
  }

  /** Has Linux count the peak of a process from its present size. */
  static void forgetPeak(long processId) {
    try {
      Files.writeString(
          Path.of("/proc/" + processId + "/clear_refs"), "5", StandardOpenOption.WRITE);
    } catch (IOException notAllowed) {
      // The peak then covers the worker's earlier sessions too.
    }
  }

  private static long status(long processId, Pattern field) throws IOException {
    Matcher line =
        field.matcher(
            Files.readString(
                Path.of("/proc/" + processId + "/status"), StandardCharsets.ISO_8859_1));
    return line.find() ? Long.parseLong(line.group(1)) << 10 : 0;
  }

  /** Tells Linux to kill this process before any other when the machine runs out of memory. */
  static void volunteerForKilling() {
    try {
      if (HAS_PROC) {
        Files.writeString(Path.of("/proc/self/oom_score_adj"), "1000");
      }
    } catch (IOException notAllowed) {
      // The memory cap still holds.
    }
  }
}
