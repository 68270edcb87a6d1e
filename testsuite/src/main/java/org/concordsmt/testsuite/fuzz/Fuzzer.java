package org.concordsmt.testsuite.fuzz;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.concordsmt.api.Command;
import org.concordsmt.testsuite.DifferentialRunner;
import org.concordsmt.testsuite.Finding;
import org.concordsmt.testsuite.Row;

/** Runs cases on solvers, and shrinks what they get wrong. It is thread-safe. */
public final class Fuzzer {
  private final Cases cases;
  private final Oracles oracles;
  private final Investigator investigator;

  /** Takes the solvers to compare, the cases, and the time that shrinking one finding may take. */
  public Fuzzer(DifferentialRunner runner, Cases cases, Duration shrinkLimit) {
    this.cases = cases;
    this.oracles = new Oracles(runner);
    this.investigator = new Investigator(runner, shrinkLimit);
  }

  /** Runs one case, which needs none of the others. */
  public CaseResult run(long number) {
    String name = cases.name(number);
    List<Command> commands = cases.commands(number);
    Oracles.Examination examination = oracles.examine(name, commands);
    if (examination.suspicions().isEmpty()) {
      return new CaseResult(examination.rows(), Optional.empty());
    }
    Discovery discovery =
        investigator.investigate(
            name, cases.describe(number), commands, examination.suspicions().get(0));
    return new CaseResult(
        examination.rows().stream().map(row -> annotated(row, discovery)).toList(),
        Optional.of(discovery));
  }

  private static Row annotated(Row row, Discovery discovery) {
    // Where nothing decides a disagreement, the other side is marked too, for the same reason.
    boolean explained =
        row.finding() != Finding.NONE
            && (row.solver().equals(discovery.solver())
                || discovery.kind().equals(Suspicion.Kind.DISAGREEMENT.toString()));
    return explained
        ? row.toBuilder()
            .finding(discovery.known() ? Finding.KNOWN : Finding.NEW)
            .message(row.message() + "; shrunk to " + discovery.fileName())
            .build()
        : row;
  }
}
