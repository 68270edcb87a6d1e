package org.concordsmt.benchmarks.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;

/** Where results go: to standard output and, if {@code write} is set, into the manual. */
record Page(Path root, boolean write) {
  /** Prints a text, and writes it between the two marks of its section. */
  void report(String section, Object text) throws IOException {
    System.out.println(text);
    if (write) {
      Path page = root.resolve("docs/performance.md");
      String mark = "<!-- " + section + " -->";
      Files.writeString(
          page,
          Files.readString(page)
              .replaceFirst(
                  "(?s)" + mark + ".*" + mark,
                  Matcher.quoteReplacement(mark + "\n\n" + text + "\n" + mark)));
    }
  }

  void chart(String svg) throws IOException {
    if (write) {
      Files.writeString(root.resolve("docs/performance.svg"), svg);
    }
  }
}
