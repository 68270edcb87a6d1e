package org.concordsmt.cli;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import java.io.PrintWriter;

/** One line of a terminal that each new text overwrites. */
final class StatusLine {
  /** A line that wraps could not be overwritten, and a terminal is at least about so wide. */
  private static final int WIDEST = 76;

  private final PrintWriter terminal;
  private int shown;

  StatusLine(PrintWriter terminal) {
    this.terminal = terminal;
  }

  /** Shows the end of a text. */
  synchronized void show(String text) {
    String line =
        "; "
            + CharMatcher.javaIsoControl()
                .replaceFrom(text.substring(Math.max(0, text.length() - WIDEST)), '?');
    terminal.print("\r" + Strings.padEnd(line, shown, ' '));
    terminal.flush();
    shown = line.length();
  }

  synchronized void clear() {
    if (shown > 0) {
      terminal.print("\r" + " ".repeat(shown) + "\r");
      terminal.flush();
      shown = 0;
    }
  }
}
