package org.concordsmt.testsuite.fuzz;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.concordsmt.testsuite.Row;
import org.concordsmt.testsuite.fuzz.triage.BugReport;

/** The result of one case: a row per solver, and the finding if there is one. */
public record CaseResult(List<Row> rows, Optional<BugReport> report) {
  /** Returns the rows, whose shrunk scripts are named by their paths in a folder. */
  public List<Row> rowsIn(UnaryOperator<String> pathOfFile) {
    return rows.stream()
        .map(
            row ->
                row.shrunkFile().isEmpty()
                    ? row
                    : row.toBuilder()
                        .shrunk(pathOfFile.apply(row.shrunkFile()), row.shrunkScript())
                        .build())
        .toList();
  }
}
