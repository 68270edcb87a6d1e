package org.concordsmt.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.testsuite.Row;
import org.concordsmt.testsuite.input.ScriptFiles;
import org.concordsmt.testsuite.report.JsonLines;
import org.concordsmt.testsuite.report.Merge;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Merges stored rows. */
@Command(
    name = "report",
    description =
        "Merges JSON Lines files, from a campaign or from separate runs, into one report.")
final class ReportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private ReportOptions reports;

  @Option(names = "--title", paramLabel = "TEXT", description = "The heading of the reports.")
  private String title = "concord report";

  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "JSON Lines files, or folders with .jsonl or .json files.")
  private List<Path> paths = List.of();

  @Override
  public Integer call() throws IOException {
    reports.check();
    Merge merge = new Merge();
    for (Path file : ScriptFiles.find(paths, JsonLines::isReport)) {
      merge.add(reports.read(file));
    }
    List<Row> rows = merge.rows();
    if (rows.isEmpty()) {
      throw new InvalidArgumentException("there is no row in " + paths);
    }
    if (merge.duplicates() > 0) {
      spec.commandLine()
          .getErr()
          .println("dropped " + merge.duplicates() + " rows that repeat a script and solver");
    }
    try (ReportSession session = reports.open(title, rows.size())) {
      session.add(rows);
      return session.finish();
    }
  }
}
