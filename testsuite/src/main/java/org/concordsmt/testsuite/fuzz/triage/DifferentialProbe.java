package org.concordsmt.testsuite.fuzz.triage;

import com.google.common.collect.Comparators;
import com.google.common.collect.Lists;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.concordsmt.api.Command;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.solving.registry.Configuration;
import org.concordsmt.testsuite.DifferentialRunner;
import org.concordsmt.testsuite.ModelStatus;
import org.concordsmt.testsuite.Outcome;
import org.concordsmt.testsuite.Row;
import org.concordsmt.testsuite.fuzz.generate.ScriptTexts;
import org.concordsmt.testsuite.fuzz.judge.FailedCase;
import org.concordsmt.testsuite.fuzz.judge.Fault;
import org.concordsmt.testsuite.fuzz.judge.Oracles;
import org.concordsmt.testsuite.shrink.Commands;

/** Compares solvers on scripts, and uses as few of them as show the fault. */
record DifferentialProbe(
    DifferentialRunner runner,
    Explanations known,
    FailedCase failed,
    Fault fault,
    List<String> witnesses)
    implements Probe {
  /** A candidate that takes this many times as long as the finding did is given up. */
  private static final int SLOWER_CANDIDATES = 4;

  private static final Duration LEAST_LIMIT = Duration.ofMillis(500);

  static Probe of(FailedCase failed, DifferentialRunner runner, Explanations known) {
    Row suspect = failed.suspect();
    // One solver that Oracles.contradicts the suspect is enough, and one with a valid model is
    // best.
    List<Row> witness =
        failed.rows().stream()
            .filter(
                row ->
                    failed.fault().kind() == Fault.Kind.DISAGREEMENT
                        && Oracles.contradicts(row, suspect))
            .sorted(
                Comparator.comparing((Row row) -> row.model() != ModelStatus.VALID)
                    .thenComparing(Row::solver))
            .limit(1)
            .toList();
    long millis = Math.max(suspect.millis(), witness.stream().mapToLong(Row::millis).sum());
    Duration patience = Comparators.max(LEAST_LIMIT, Duration.ofMillis(SLOWER_CANDIDATES * millis));
    return new DifferentialProbe(
        runner.withTimeLimit(Comparators.min(patience, runner.timeLimit())),
        known,
        failed,
        failed.fault(),
        Lists.transform(witness, Row::solver));
  }

  @Override
  public boolean test(List<Command> candidate) {
    return ScriptTexts.isScript(candidate)
        && examine(candidate, witnesses).faults().contains(fault);
  }

  private Oracles.Examination examine(List<Command> script, List<String> others) {
    List<String> solvers =
        Stream.concat(Stream.of(fault.solver()), others.stream()).distinct().toList();
    return new Oracles(runner.withSolvers(solvers), failed.script().witness())
        .examine(failed.name(), script);
  }

  private DifferentialProbe on(Configuration solver) {
    return new DifferentialProbe(
        runner, known, failed, new Fault(fault.kind(), solver.toString()), witnesses);
  }

  @Override
  public Probe withFewerOptions(List<Command> script) {
    DifferentialProbe least = on(new Configuration(fault.base(), Map.of()));
    if (fault.options().isEmpty() || least.test(script)) {
      return least;
    }
    least = this;
    for (String option : fault.options().keySet()) {
      DifferentialProbe fewer = on(Configuration.parse(least.fault.solver()).without(option));
      least = !fewer.fault.options().isEmpty() && fewer.test(script) ? fewer : least;
    }
    return least;
  }

  @Override
  public Optional<List<Command>> lowered(List<Command> script) {
    return Reproducer.lowered(script, failed.fault().solver())
        .filter(lowered -> !Commands.formulas(lowered).equals(Commands.formulas(script)));
  }

  @Override
  public Evidence replay(List<Command> script, List<Command> beforeLowering) {
    List<String> others =
        Stream.concat(runner.solvers().stream(), witnesses.stream())
            .filter(solver -> !solver.equals(failed.fault().solver()))
            .toList();
    Oracles.Examination last = examine(script, others);
    boolean steady = last.faults().contains(fault);
    Row suspect = steady ? fault.rowAmong(last.rows()) : failed.suspect();
    List<Command> standalone =
        Reproducer.standalone(
            script, fault.kind(), Lists.reverse(suspect.answers()).stream().findFirst());
    return new Evidence(
        fault.kind() + "; likely wrong: " + fault.solver(),
        last.rows().stream().map(this::summary).toList(),
        steady,
        known
            .explain(fault, suspect, Commands.formulas(script))
            .or(() -> known.explain(fault, suspect, Commands.formulas(beforeLowering))),
        Reproducer.withOptions(!steady || test(standalone) ? standalone : script, fault.options()));
  }

  private String summary(Row row) {
    String answers = row.answers().stream().map(Verdict::toString).collect(Collectors.joining(" "));
    return row.solver()
        + " "
        + known.versionOf(row.solver())
        + ": "
        + (answers.isEmpty() ? row.outcome() : answers)
        + ", model "
        + row.model()
        + (row.message().isEmpty() || row.outcome() == Outcome.UNSUPPORTED
            ? ""
            : ": " + row.message());
  }
}
