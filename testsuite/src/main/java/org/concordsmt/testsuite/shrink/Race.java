package org.concordsmt.testsuite.shrink;

import com.google.common.collect.Comparators;
import java.time.Duration;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.testsuite.DifferentialRunner;
import org.concordsmt.testsuite.Outcome;
import org.concordsmt.testsuite.Row;
import org.concordsmt.testsuite.ScriptSource;
import org.concordsmt.testsuite.report.Slowdown;
import org.concordsmt.testsuite.report.Status;

/** Tests whether one solver takes much longer than another on a script. It is thread-safe. */
public final class Race implements Predicate<String> {
  private final DifferentialRunner slow;
  private final DifferentialRunner fast;
  private final Slowdown slowdown;

  /**
   * Takes a runner whose first solver is the slow one, and whose second is the fast one.
   *
   * @throws InvalidArgumentException unless it has two solvers
   */
  public Race(DifferentialRunner runner, Slowdown slowdown) {
    if (runner.solvers().size() != 2) {
      throw new InvalidArgumentException(
          "a slowdown needs two solvers, the slow one first, as in --solvers SLOW,FAST");
    }
    this.slow = runner.withSolvers(runner.solvers().subList(0, 1));
    this.fast = runner.withSolvers(runner.solvers().subList(1, 2));
    this.slowdown = slowdown;
  }

  /** A script must pass twice, since one pass by chance would spoil all later steps. */
  @Override
  public boolean test(String script) {
    ScriptSource source = ScriptSource.ofText("candidate.smt2", script);
    return Stream.of(source, source).allMatch(this::isSlower);
  }

  private boolean isSlower(ScriptSource script) {
    Row quick = fast.run(script).get(0);
    if (Status.of(quick) != Status.OK || quick.answers().isEmpty()) {
      return false;
    }
    // The slow solver need not finish: well past the threshold, it has lost.
    Duration enough = Duration.ofMillis(2 * slowdown.threshold(quick.millis()));
    Row late = slow.withTimeLimit(Comparators.min(enough, slow.timeLimit())).run(script).get(0);
    return (late.outcome() == Outcome.OK || late.outcome() == Outcome.TIMEOUT)
        && slowdown.separates(late, quick);
  }
}
