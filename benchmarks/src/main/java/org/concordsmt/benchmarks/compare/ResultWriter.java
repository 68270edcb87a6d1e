package org.concordsmt.benchmarks.compare;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.OperatingSystemMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Where results go: to standard output and, if {@code write} is set, into the manual. */
record ResultWriter(Path root, boolean write) {
  /**
   * Prints a text and the machine that it was measured on, and writes both between the two marks of
   * a section.
   *
   * @throws IOException if no page has the marks
   */
  void report(String section, Object table) throws IOException {
    String text = table + "\n" + machine();
    System.out.println(text);
    if (write
        && !replace("docs/performance.md", section, text)
        && !replace("benchmarks/README.md", section, text)) {
      throw new IOException("no page has the two marks of " + section);
    }
  }

  /** Writes a short table into the README, if that has marks for the section. */
  void summarise(String section, MarkdownTable table) throws IOException {
    if (write) {
      replace("README.md", section, table.toString());
    }
  }

  private boolean replace(String file, String section, String text) throws IOException {
    String page = Files.readString(root.resolve(file));
    String mark = "<!-- " + section + " -->";
    int first = page.indexOf(mark);
    int last = page.lastIndexOf(mark);
    if (first == last) {
      return false;
    }
    Files.writeString(
        root.resolve(file),
        page.substring(0, first) + mark + "\n\n" + text + "\n" + page.substring(last));
    return true;
  }

  private static String machine() {
    OperatingSystemMXBean system = ManagementFactory.getOperatingSystemMXBean();
    return String.format(
        Locale.ROOT,
        "Measured on %s %s with %d cores and Java %s, at a load average of %.1f.%n",
        system.getName(),
        system.getArch(),
        system.getAvailableProcessors(),
        Runtime.version().feature(),
        system.getSystemLoadAverage());
  }
}
