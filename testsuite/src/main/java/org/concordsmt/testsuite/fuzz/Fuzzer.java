package org.concordsmt.testsuite.fuzz;

import com.google.common.collect.Lists;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concordsmt.api.Theory;
import org.concordsmt.core.formula.logic.Usage;
import org.concordsmt.testsuite.DifferentialRunner;
import org.concordsmt.testsuite.Finding;
import org.concordsmt.testsuite.Outcome;
import org.concordsmt.testsuite.Row;
import org.concordsmt.testsuite.fuzz.generate.Cases;
import org.concordsmt.testsuite.fuzz.generate.FuzzCase;
import org.concordsmt.testsuite.fuzz.generate.OptionDraws;
import org.concordsmt.testsuite.fuzz.judge.FailedCase;
import org.concordsmt.testsuite.fuzz.judge.Fault;
import org.concordsmt.testsuite.fuzz.judge.Oracles;
import org.concordsmt.testsuite.fuzz.triage.BugReport;
import org.concordsmt.testsuite.fuzz.triage.Triage;
import org.concordsmt.testsuite.shrink.Search;

/** Runs cases on solvers, and shrinks what they get wrong. It is thread-safe. */
public final class Fuzzer {
  private final DifferentialRunner runner;
  private final Cases cases;
  private final Duration shrinkLimit;
  private final List<OptionDraws> options;
  private final Patience patience;
  private final Triage triage;

  /** Creates a fuzzer that leaves the solvers' options as they are. */
  public Fuzzer(DifferentialRunner runner, Cases cases, Duration shrinkLimit) {
    this(runner, cases, shrinkLimit, false);
  }

  /**
   * Takes the solvers to compare, the cases, the time that shrinking one finding may take, and
   * whether to draw native options.
   *
   * @throws InvalidArgumentException if no solver takes the cases
   */
  public Fuzzer(
      DifferentialRunner runner, Cases cases, Duration shrinkLimit, boolean drawsOptions) {
    this.runner = runner;
    this.cases = cases.takenBy(runner.solvers());
    this.shrinkLimit = shrinkLimit;
    this.options =
        drawsOptions
            ? runner.solvers().stream().map(solver -> new OptionDraws(runner, solver)).toList()
            : List.of();
    this.patience = new Patience(runner.timeLimit());
    this.triage = new Triage(runner, shrinkLimit);
  }

  /** Runs one case, which needs none of the others. */
  public CaseResult run(long number) {
    return start(number).finish(shrinkLimit);
  }

  /** Runs one case, and leaves the shrinking of its finding for later. */
  public PendingCase start(long number) {
    String name = cases.name(number);
    FuzzCase script = cases.get(number);
    if (script.callsServices()) {
      List<String> referees = Lists.transform(runner.solvers(), runner::effective);
      return new DefaultsFuzzer(runner, referees, shrinkLimit)
          .start(name, cases.describe(number), script.commands());
    }
    Set<Patience.Pair> pairs = Patience.pairs(script.formulas());
    DifferentialRunner limited = runner.withTimeLimit(patience.limit(pairs));
    List<String> drawn = configurations(number, script);
    Oracles.Examination first = examine(limited, drawn, name, script);
    List<String> taken = withoutRefusedOptions(drawn, first.rows());
    Oracles.Examination examination =
        taken.equals(drawn) ? first : examine(limited, taken, name, script);
    List<Row> rows = examination.rows();
    patience.record(pairs, rows.stream().anyMatch(row -> row.outcome() == Outcome.TIMEOUT));
    CaseResult unshrunk = new CaseResult(asChosen(rows), Optional.empty());
    return new PendingCase(
        unshrunk,
        examination.faults().stream()
            // Where several solvers fail, one that no known bug explains is of more interest.
            .min(
                Comparator.comparing(
                    fault -> examination.faults().size() > 1 && isExplained(fault, rows, script)))
            .map(fault -> new FailedCase(name, cases.describe(number), script, rows, fault))
            .map(failed -> limit -> follow(failed, limit)));
  }

  private boolean isExplained(Fault fault, List<Row> rows, FuzzCase script) {
    Row row = fault.rowAmong(rows);
    // Both sides of an open disagreement are suspects, and the known bug tells which is wrong.
    boolean contested =
        rows.stream()
            .anyMatch(other -> other.finding() != Finding.NONE && Oracles.contradicts(row, other));
    return triage.known().explain(fault, row, script.formulas()).isPresent() != contested;
  }

  private List<String> configurations(long number, FuzzCase script) {
    if (options.isEmpty()) {
      return runner.solvers();
    }
    Set<Theory> theories = Usage.of(script.formulas()).theories();
    List<String> drawn = new ArrayList<>();
    for (int i = 0; i < options.size(); i++) {
      String solver = options.get(i).draw(cases.dice(number, runner.solvers().get(i)), theories);
      // Another chosen solver may be just this configuration.
      drawn.add(
          drawn.contains(solver) || runner.solvers().contains(solver)
              ? runner.solvers().get(i)
              : solver);
    }
    return drawn;
  }

  private Oracles.Examination examine(
      DifferentialRunner limited, List<String> solvers, String name, FuzzCase script) {
    // A solver on its own is compared with itself under its usual options.
    List<String> all =
        solvers.size() > 1
            ? solvers
            : Stream.of(solvers.get(0), runner.solvers().get(0)).distinct().toList();
    return new Oracles(limited.withSolvers(all), script.witness())
        .examine(name, script.withStatus());
  }

  /** Solvers refuse many options in company, or for some logics. That is no fault of theirs. */
  private List<String> withoutRefusedOptions(List<String> drawn, List<Row> rows) {
    return IntStream.range(0, drawn.size())
        .mapToObj(
            i ->
                rows.get(i).outcome() == Outcome.ERROR && rows.get(i).finding() == Finding.NONE
                    ? runner.solvers().get(i)
                    : drawn.get(i))
        .toList();
  }

  /** Returns a row for each chosen solver under its own name; drawn options go into the message. */
  private List<Row> asChosen(List<Row> rows) {
    List<Row> named = new ArrayList<>();
    for (int i = 0; i < runner.solvers().size(); i++) {
      String solver = runner.solvers().get(i);
      Row row =
          rows.size() > runner.solvers().size()
                  && rows.get(0).finding() == Finding.NONE
                  && rows.get(1).finding() != Finding.NONE
              ? rows.get(1)
              : rows.get(i);
      named.add(
          row.solver().equals(solver)
              ? row
              : row.toBuilder(solver)
                  .message(
                      "as " + row.solver() + (row.message().isEmpty() ? "" : ": " + row.message()))
                  .build());
    }
    return named;
  }

  private CaseResult follow(FailedCase failed, Duration limit) {
    Optional<BugReport> repeated = triage.repeated(failed);
    BugReport report = repeated.orElseGet(() -> shrink(failed, limit));
    String note =
        (repeated.isPresent() ? "; likely the same as " : "; shrunk to ") + report.fileName();
    List<Row> rows = new ArrayList<>();
    for (Row row : failed.rows()) {
      if (row.solver().equals(failed.fault().solver())) {
        rows.add(
            labelled(row, report.known(), note).shrunk(report.fileName(), report.text()).build());
      } else if (row.finding() == Finding.NONE) {
        rows.add(row);
      } else {
        rows.add(alsoAtFault(row, failed, report, note));
      }
    }
    return new CaseResult(asChosen(rows), Optional.of(report));
  }

  /** Labels the finding of another solver than the one that the case was shrunk for. */
  private Row alsoAtFault(Row row, FailedCase failed, BugReport report, String note) {
    Fault own = new Fault(Fault.Kind.of(row), row.solver());
    if (own.kind() == Fault.Kind.DISAGREEMENT && Oracles.contradicts(row, failed.suspect())) {
      return labelled(row, report.known(), note).build();
    }
    return triage
        .known()
        .explain(own, row, failed.script().formulas())
        .map(bug -> labelled(row, true, "; likely " + bug.label()).build())
        .orElse(row);
  }

  private BugReport shrink(FailedCase failed, Duration limit) {
    try (Search search = new Search(limit)) {
      return triage.report(failed, search);
    }
  }

  private static Row.Builder labelled(Row row, boolean known, String note) {
    return row.toBuilder()
        .finding(known ? Finding.KNOWN : Finding.NEW)
        .message(row.message() + note);
  }
}
