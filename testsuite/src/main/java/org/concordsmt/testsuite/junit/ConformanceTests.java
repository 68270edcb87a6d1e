package org.concordsmt.testsuite.junit;

import static org.junit.jupiter.api.Assertions.fail;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.concordsmt.testsuite.Finding;
import org.concordsmt.testsuite.Outcome;
import org.concordsmt.testsuite.Row;
import org.concordsmt.testsuite.bugs.KnownBugs;
import org.concordsmt.testsuite.conformance.Case;
import org.concordsmt.testsuite.conformance.ConformanceSuite;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The whole conformance suite, for a test class that extends this one and names its solvers.
 *
 * <p>A case passes if the solver answers it rightly, refuses what it does not declare, or shows a
 * known bug. It fails on any other fault, with a script that reproduces it, and when a known bug
 * has stopped failing. One that runs out of time fails too, unless no solver promises an answer in
 * its theory; then it is aborted.
 */
public abstract class ConformanceTests {
  private final List<String> solvers;

  /** Runs the suite on at least one solver string, such as "mysolver" or "isolated:mysolver". */
  protected ConformanceTests(String solver, String... more) {
    this.solvers = Lists.asList(solver, more.clone());
  }

  /** Returns a file of known bugs to consult beside Concord's own; by default none. */
  protected Optional<Path> knownBugs() {
    return Optional.empty();
  }

  /** Returns the time for one check; by default ten seconds. */
  protected Duration timeLimit() {
    return Duration.ofSeconds(10);
  }

  /** Returns a test for each case and solver; JUnit calls this. */
  @TestFactory
  public final Stream<DynamicNode> conformance() {
    KnownBugs bugs =
        knownBugs()
            .map(KnownBugs::read)
            .map(KnownBugs.builtIn()::plus)
            .orElseGet(KnownBugs::builtIn);
    ConformanceSuite suite = new ConformanceSuite(bugs, 0, timeLimit());
    return solvers.stream()
        .map(
            solver ->
                DynamicContainer.dynamicContainer(
                    solver,
                    suite.cases(solver).stream().map(test -> dynamicTest(suite, test, solver))));
  }

  private static DynamicTest dynamicTest(ConformanceSuite suite, Case test, String solver) {
    return DynamicTest.dynamicTest(
        test.name(),
        () -> {
          Row row = suite.run(test, solver, solver);
          boolean overdue =
              row.outcome() == Outcome.TIMEOUT
                  && row.finding() != Finding.KNOWN
                  && !row.message().equals(ConformanceSuite.UNDECIDABLE);
          if (overdue
              || row.finding() == Finding.NEW
              || row.message().startsWith(ConformanceSuite.STALE)) {
            fail(row + "\n" + row.script());
          }
          Assumptions.assumeFalse(row.outcome() == Outcome.TIMEOUT, row::toString);
        });
  }
}
