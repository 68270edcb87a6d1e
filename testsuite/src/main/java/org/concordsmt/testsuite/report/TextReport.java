package org.concordsmt.testsuite.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.concordsmt.testsuite.Row;

/** The closing tables of a run, for a terminal. */
final class TextReport {
  /** Up to this many scripts get a line each; more are counted by theory. */
  private static final int SCRIPTS_LISTED = 40;

  private static final int NOTES_LISTED = 50;

  private TextReport() {}

  static String render(Report report) {
    boolean small = report.scriptCount() <= SCRIPTS_LISTED;
    List<String> parts = new ArrayList<>();
    parts.add(Tables.text(small ? answers(report) : report.matrix()));
    List<Row> noted = new ArrayList<>(report.attention());
    if (small) {
      report.rows().stream()
          .filter(row -> Status.of(row) == Status.UNSUPPORTED)
          .forEach(noted::add);
    }
    parts.add(list(noted.stream().map(TextReport::note).distinct().toList()));
    report
        .comparison()
        .ifPresent(
            comparison ->
                parts.add(
                    list(
                        comparison.worse().keySet().stream()
                            .map(row -> "worse: " + place(row) + ": " + comparison.change(row))
                            .toList())));
    parts.add(Tables.text(report.summary()));
    parts.add(report.verdict() + "\n");
    parts.removeIf(String::isEmpty);
    return String.join("\n", parts);
  }

  private static List<List<String>> answers(Report report) {
    Map<String, Map<String, String>> byFile = new LinkedHashMap<>();
    for (Row row : report.rows()) {
      byFile
          .computeIfAbsent(row.file(), file -> new HashMap<>())
          .put(row.solver(), Texts.brief(row));
    }
    List<List<String>> table = new ArrayList<>();
    table.add(report.line("script", solver -> solver));
    byFile.forEach((file, cells) -> table.add(report.line(file, s -> cells.getOrDefault(s, ""))));
    return table;
  }

  private static String note(Row row) {
    String message = Texts.line(row.message().isEmpty() ? Texts.brief(row) : row.message());
    if (row.unreadable()) {
      // The same on every solver, and so listed once.
      return "unreadable: "
          + (message.startsWith(row.file()) ? "" : Texts.line(row.file()) + ": ")
          + message;
    }
    String broken =
        row.brokenAssertion().isEmpty() ? "" : "\n  it breaks " + Texts.line(row.brokenAssertion());
    return Status.of(row) + ": " + place(row) + ": " + message + broken;
  }

  private static String place(Row row) {
    return Texts.line(row.file()) + " on " + Texts.line(row.solver());
  }

  private static String list(List<String> notes) {
    int rest = notes.size() - NOTES_LISTED;
    return notes.stream().limit(NOTES_LISTED).map(note -> note + "\n").collect(Collectors.joining())
        + (rest > 0 ? "and " + rest + " more, which --json and --html list\n" : "");
  }
}
