package org.concordsmt.testsuite.report;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.concordsmt.testsuite.Row;

/** A summary for the page of a CI job. */
final class MarkdownReport {
  /** Keeps the summary far below the megabyte that GitHub takes. */
  private static final int ROWS_LISTED = 100;

  private MarkdownReport() {}

  static String render(Report report) {
    return "## "
        + Tables.escape(report.title())
        + "\n\n"
        + report.verdict()
        + "\n\n"
        + Tables.markdown(report.matrix())
        + "\n"
        + Tables.markdown(report.summary())
        + report
            .comparison()
            .map(
                c -> section("Worse than the baseline", List.copyOf(c.worse().keySet()), c::change))
            .orElse("")
        + section("Findings and errors", report.attention(), Texts::brief);
  }

  private static String section(String heading, List<Row> rows, Function<Row, String> result) {
    if (rows.isEmpty()) {
      return "";
    }
    List<List<String>> table = new ArrayList<>();
    table.add(List.of("script", "solver", "result", "message"));
    for (Row row : Iterables.limit(rows, ROWS_LISTED)) {
      table.add(List.of(row.file(), row.solver(), result.apply(row), row.message()));
    }
    int rest = rows.size() - ROWS_LISTED;
    return "\n### "
        + heading
        + "\n\n"
        + Tables.markdown(table)
        + (rest > 0 ? "\nAnd " + rest + " more.\n" : "");
  }
}
