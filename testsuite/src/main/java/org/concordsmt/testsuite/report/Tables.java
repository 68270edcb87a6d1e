package org.concordsmt.testsuite.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Lays out tables whose first line is the heading. Cells are users' text. */
public final class Tables {
  private Tables() {}

  /** Returns a table in aligned columns. */
  public static String text(List<List<String>> table) {
    int[] widths = new int[table.get(0).size()];
    for (List<String> line : table) {
      Arrays.setAll(widths, i -> Math.max(widths[i], Texts.line(line.get(i)).length()));
    }
    StringBuilder out = new StringBuilder();
    for (List<String> line : table) {
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        String cell = Texts.line(line.get(i));
        text.append(cell).append(" ".repeat(widths[i] - cell.length() + 2));
      }
      out.append(text.toString().stripTrailing()).append('\n');
    }
    return out.toString();
  }

  /** Returns a table in GitHub's Markdown. */
  public static String markdown(List<List<String>> table) {
    List<String> lines = new ArrayList<>();
    for (List<String> line : table) {
      lines.add(line.stream().map(Tables::escape).collect(Collectors.joining(" | ", "| ", " |\n")));
    }
    lines.add(1, "|" + "---|".repeat(table.get(0).size()) + "\n");
    return String.join("", lines);
  }

  static String escape(String text) {
    return Texts.line(text)
        .replaceAll("[\\\\`*_\\[\\]|~$#]", "\\\\$0")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }
}
