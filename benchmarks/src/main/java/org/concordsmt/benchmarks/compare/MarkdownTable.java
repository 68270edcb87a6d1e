package org.concordsmt.benchmarks.compare;

import java.util.List;

/** A Markdown table with one column of names and then columns of numbers. */
final class MarkdownTable {
  private final StringBuilder text = new StringBuilder();

  MarkdownTable(String... headings) {
    this(List.of(headings));
  }

  MarkdownTable(List<String> headings) {
    row(headings);
    text.append("|---|").append("---:|".repeat(headings.size() - 1)).append('\n');
  }

  void row(String... cells) {
    row(List.of(cells));
  }

  void row(List<String> cells) {
    text.append("| ").append(String.join(" | ", cells)).append(" |\n");
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
