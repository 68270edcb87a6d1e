package org.concordsmt.testsuite.report;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.concordsmt.testsuite.Row;

/** The rows of a run in a fixed order, with their counts by theory and solver. */
public final class Report {
  private static final String NO_THEORY = "other";

  private final String title;
  private final List<String> solvers;
  private final List<Row> rows;
  private final Optional<Comparison> comparison;
  private final Table<String, String, Tally> cells = HashBasedTable.create();
  private final Map<String, Tally> totals = new HashMap<>();

  /** Creates a report whose solvers stand in the order in which {@code rows} first names them. */
  public Report(String title, Collection<Row> rows, Optional<Baseline> baseline) {
    this.title = title;
    this.solvers = rows.stream().map(Row::solver).distinct().toList();
    this.rows =
        rows.stream()
            .sorted(
                Comparator.comparing(Row::file).thenComparingInt(r -> solvers.indexOf(r.solver())))
            .toList();
    this.comparison = baseline.map(earlier -> earlier.compare(this.rows));
    for (Row row : this.rows) {
      cells.row(theoryOf(row)).computeIfAbsent(row.solver(), s -> new Tally()).add(row);
      totals.computeIfAbsent(row.solver(), s -> new Tally()).add(row);
    }
  }

  /** Tells whether there is a new finding or, given a baseline, whether a row got worse. */
  public boolean fails() {
    return comparison.map(c -> !c.worse().isEmpty()).orElseGet(() -> count(Status.FINDING) > 0);
  }

  /** Tells whether some script could not be read, other than those that the baseline has too. */
  public boolean hasUnreadableInput() {
    return comparison.map(Comparison::added).orElse(rows).stream().anyMatch(Row::unreadable);
  }

  String title() {
    return title;
  }

  List<Row> rows() {
    return rows;
  }

  List<String> solvers() {
    return solvers;
  }

  Optional<Comparison> comparison() {
    return comparison;
  }

  List<String> theories() {
    return cells.rowKeySet().stream().sorted().toList();
  }

  static String theoryOf(Row row) {
    return row.theory().isEmpty() ? NO_THEORY : row.theory();
  }

  Tally cell(String theory, String solver) {
    return Objects.requireNonNullElseGet(cells.get(theory, solver), Tally::new);
  }

  Tally total(String solver) {
    return Objects.requireNonNull(totals.get(solver));
  }

  long scriptCount() {
    return rows.stream().map(Row::file).distinct().count();
  }

  /** Returns the rows that somebody should look at, worst first. */
  List<Row> attention() {
    return rows.stream()
        .filter(row -> Status.of(row).needsAttention())
        .sorted(Comparator.comparing(Status::of).reversed())
        .toList();
  }

  /** Returns the matrix as text, with a heading line first. */
  List<List<String>> matrix() {
    List<List<String>> lines = new ArrayList<>();
    lines.add(line("theory", solver -> solver));
    for (String theory : theories()) {
      lines.add(line(theory, solver -> cell(theory, solver).toString()));
    }
    return lines;
  }

  /** Returns a line of a table that has a column per solver. */
  List<String> line(String label, Function<String, String> cell) {
    return Stream.concat(Stream.of(label), solvers.stream().map(cell)).toList();
  }

  /** Returns each solver's counts as text, with a heading line first. */
  List<List<String>> summary() {
    List<List<String>> lines = new ArrayList<>();
    List<String> heading = new ArrayList<>(List.of("solver"));
    Arrays.stream(Status.values()).forEach(status -> heading.add(status.toString()));
    boolean certifying = rows.stream().anyMatch(row -> row.proof().isPresent());
    heading.addAll(
        certifying
            ? List.of("valid models", "certified", "seconds")
            : List.of("valid models", "seconds"));
    lines.add(heading);
    for (String solver : solvers) {
      Tally tally = total(solver);
      List<String> line = new ArrayList<>(List.of(solver));
      Arrays.stream(Status.values())
          .forEach(status -> line.add(String.valueOf(tally.count(status))));
      line.addAll(
          certifying
              ? List.of(tally.validModels(), tally.certified(), tally.seconds())
              : List.of(tally.validModels(), tally.seconds()));
      lines.add(line);
    }
    return lines;
  }

  /** Returns the result in a sentence or two. */
  String verdict() {
    int findings = count(Status.FINDING);
    int known = count(Status.KNOWN);
    int timeouts = count(Status.TIMEOUT);
    long unreadable = rows.stream().filter(Row::unreadable).map(Row::file).distinct().count();
    long errors =
        rows.stream().filter(row -> Status.of(row) == Status.ERROR && !row.unreadable()).count();
    return Texts.count(scriptCount(), "script")
        + " on "
        + Texts.count(solvers.size(), "solver")
        + ": "
        + (findings == 0 ? "no new finding" : Texts.count(findings, "new finding"))
        + (known == 0 ? "" : ", " + known + " known")
        + (timeouts == 0 ? "" : ", " + Texts.count(timeouts, "timeout"))
        + (errors == 0 ? "" : ", " + Texts.count(errors, "error"))
        + (unreadable == 0 ? "" : ", " + Texts.count(unreadable, "unreadable script"))
        + "."
        + comparison.map(c -> " " + c.sentence()).orElse("");
  }

  private int count(Status status) {
    return totals.values().stream().mapToInt(tally -> tally.count(status)).sum();
  }
}
