package org.concordsmt.cli;

import com.google.common.collect.Lists;
import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.SolverException;
import org.concordsmt.testsuite.Row;
import org.concordsmt.testsuite.input.ScriptFiles;
import org.concordsmt.testsuite.report.Baseline;
import org.concordsmt.testsuite.report.Format;
import org.concordsmt.testsuite.report.Journal;
import org.concordsmt.testsuite.report.Report;
import org.concordsmt.testsuite.report.Slowdown;
import org.concordsmt.testsuite.report.Status;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Takes the rows of a run as they come, and ends it with the tables, files and exit status. */
public final class ReportSession implements AutoCloseable {
  /** Scripts that need no attention are kept for the HTML page up to this many characters. */
  private static final long SCRIPT_BUDGET = 16 << 20;

  record Outputs(Optional<Path> json, Map<Format, Path> documents) {}

  private final CommandLine console;
  private final String title;
  private final Outputs outputs;
  private final Optional<Baseline> baseline;
  private final List<Row> rows;
  private final @Nullable Journal journal;
  private final Progress progress;
  private long budget;
  private String lastScript = "";

  ReportSession(
      CommandLine console,
      String title,
      Outputs outputs,
      Optional<Baseline> baseline,
      List<Row> earlier,
      long expectedRows) {
    this.console = console;
    this.title = title;
    this.outputs = outputs;
    this.baseline = baseline;
    this.rows = new ArrayList<>(earlier);
    this.budget = outputs.documents().containsKey(Format.HTML) ? SCRIPT_BUDGET : 0;
    this.journal = outputs.json().map(file -> openJournal(file, earlier)).orElse(null);
    this.progress = new Progress(title, expectedRows);
  }

  private static Journal openJournal(Path file, List<Row> earlier) {
    try {
      return earlier.isEmpty() ? Journal.create(file) : Journal.continuing(file, earlier);
    } catch (IOException e) {
      throw cannotWrite(file, e);
    }
  }

  /** Adds rows, which reach the JSON file before this returns. Any thread may call it. */
  public synchronized void add(List<Row> finished) {
    try {
      if (journal != null) {
        journal.append(finished);
      }
    } catch (IOException e) {
      throw cannotWrite(outputs.json().orElseThrow(), e);
    }
    finished.forEach(row -> rows.add(withinBudget(row)));
    progress.advance(finished);
  }

  /** Adds the rows of a run that can be resumed under the same settings. */
  void add(List<Row> finished, String settings) {
    add(finished.stream().map(row -> row.toBuilder().settings(settings).build()).toList());
  }

  private Row withinBudget(Row row) {
    if (Status.of(row).needsAttention()) {
      return row;
    }
    if (!row.script().equals(lastScript)) {
      lastScript = row.script();
      budget -= lastScript.length();
    }
    return row.toBuilder().script(budget >= 0 ? lastScript : "").build();
  }

  /**
   * Has rows that are slower than the baseline fail the run; see {@link Baseline#findSlowdowns}.
   */
  public synchronized void findSlowdowns(Slowdown slowdown, Function<Row, Optional<Row>> again) {
    baseline.ifPresent(earlier -> earlier.findSlowdowns(rows, slowdown, again));
  }

  /** Prints the closing tables, writes the reports, and returns the exit status. */
  public synchronized int finish() throws IOException {
    progress.close();
    Report report = new Report(title, rows, baseline);
    Format.TEXT.write(report, console.getOut());
    outputs
        .documents()
        .forEach(
            (format, file) ->
                write(format == Format.HTML ? linkedFrom(file) : report, format, file));
    if (report.fails()) {
      return ExitStatus.FINDING;
    }
    return report.hasUnreadableInput() ? ExitStatus.USAGE : ExitStatus.CLEAN;
  }

  /** Returns the report whose paths lead from a page to the shrunk scripts. */
  private Report linkedFrom(Path page) {
    Path folder = Objects.requireNonNull(page.toAbsolutePath().normalize().getParent());
    return new Report(title, Lists.transform(rows, row -> linkedFrom(folder, row)), baseline);
  }

  private static Row linkedFrom(Path folder, Row row) {
    try {
      if (row.shrunkFile().isEmpty() || !Files.exists(Path.of(row.shrunkFile()))) {
        return row;
      }
      Path link = folder.relativize(Path.of(row.shrunkFile()).toAbsolutePath().normalize());
      return row.toBuilder()
          .shrunk(link.toString().replace(File.separatorChar, '/'), row.shrunkScript())
          .build();
    } catch (IllegalArgumentException noLocalPath) {
      return row;
    }
  }

  private static void write(Report report, Format format, Path file) {
    // Unlike Files.newBufferedWriter, this replaces a lone surrogate instead of failing on it.
    try (Writer out =
        new BufferedWriter(
            new OutputStreamWriter(Files.newOutputStream(file), StandardCharsets.UTF_8))) {
      format.write(report, out);
    } catch (IOException e) {
      throw cannotWrite(file, e);
    }
  }

  private static SolverException cannotWrite(Path file, IOException cause) {
    return new InvalidArgumentException(
        "cannot write " + file + ": " + ScriptFiles.reason(cause), cause);
  }

  @Override
  public synchronized void close() throws IOException {
    progress.close();
    if (journal != null) {
      journal.close();
    }
  }
}
