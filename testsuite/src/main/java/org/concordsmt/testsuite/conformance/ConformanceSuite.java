package org.concordsmt.testsuite.conformance;

import com.google.common.base.Stopwatch;
import com.google.common.collect.Comparators;
import com.google.common.collect.Streams;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.SolverUnavailableException;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.solving.registry.Configuration;
import org.concordsmt.core.solving.registry.Executable;
import org.concordsmt.core.solving.registry.SolverChoice;
import org.concordsmt.testsuite.Finding;
import org.concordsmt.testsuite.Outcome;
import org.concordsmt.testsuite.Row;
import org.concordsmt.testsuite.bugs.KnownBug;
import org.concordsmt.testsuite.bugs.KnownBugs;
import org.concordsmt.testsuite.bugs.Symptom;
import org.concordsmt.testsuite.executable.Abilities;

/** The table of cases, and the way from a case and a solver to a row. It is thread-safe. */
public final class ConformanceSuite {
  /** How the message of a row starts whose case passes although the known bugs say otherwise. */
  public static final String STALE = "no longer fails: ";

  /** The message of a row that ran out of time where no solver is bound to find an answer. */
  public static final String UNDECIDABLE = "no answer in time, in a theory where none is promised";

  /** A known runaway gets no longer, since it would only take more memory. */
  private static final Duration RUNAWAY_LIMIT = Duration.ofSeconds(1);

  private final KnownBugs bugs;
  private final Duration limit;
  private final List<Case> cases;

  /**
   * Builds the table.
   *
   * @param seed chooses the random operands; the boundary operands are always there
   * @param limit the time for one check
   */
  public ConformanceSuite(KnownBugs bugs, long seed, Duration limit) {
    this.bugs = bugs;
    this.limit = limit;
    this.cases =
        Stream.of(
                OperatorCases.all(seed),
                LawCases.all(),
                ProverCases.all(),
                SettingCases.all(),
                ModelCases.all(),
                CapabilityCases.all(),
                ServiceCases.all())
            .flatMap(List::stream)
            .toList();
  }

  private static Case reproducer(KnownBug bug) {
    Case plain = LawCases.of(caseName(bug), bug.status(), bug.reproducer());
    return bug.tactic()
        .map(
            tactic ->
                new Case(
                    plain.name(),
                    plain.needs(),
                    trial -> plain.body().accept(trial.byTactic(tactic))))
        .orElse(plain);
  }

  private static String caseName(KnownBug bug) {
    return "known-bugs/" + bug.id();
  }

  /**
   * Returns the cases for a solver string: those of every solver, those of the protocol for an
   * executable, then the reproducers of its bugs.
   */
  public List<Case> cases(String solver) {
    String name = SolverChoice.parse(solver).name();
    Abilities.examine(solver);
    return Streams.concat(
            cases.stream(),
            Executable.of(solver).map(ProtocolCases::all).orElse(List.of()).stream(),
            bugs.all().stream().filter(bug -> bug.isOf(name)).map(ConformanceSuite::reproducer))
        .toList();
  }

  /** A reproducer runs under the native options that it sets. */
  private String configuredFor(Case test, String solver) {
    return bugs.all().stream()
        .filter(bug -> caseName(bug).equals(test.name()) && !bug.options().isEmpty())
        .findFirst()
        .map(bug -> Configuration.parse(solver).plus(bug.options()).toString())
        .orElse(solver);
  }

  /**
   * Runs a case.
   *
   * @param label the solver's name in the row
   * @param solver the solver string to open
   * @throws SolverUnavailableException if the solver cannot load
   */
  public Row run(Case test, String label, String solver) {
    Row.Builder row = Row.builder(test.name(), label).theory(test.line());
    try (SolverContext context =
        SolverContextFactory.createSolverContext(configuredFor(test, solver))) {
      String version = context.getVersion();
      List<KnownBug> listed =
          bugs.all().stream()
              .filter(
                  bug ->
                      caseName(bug).equals(test.name())
                          || (bug.cases().contains(test.name())
                              && bug.concerns(context.getSolverName(), version)))
              .toList();
      Optional<KnownBug> fatal = listed.stream().filter(bug -> bug.symptom().isFatal()).findFirst();
      if (fatal.isPresent() && !context.getSolverName().matches("(?s)isolated:.*|[^:]+@.*")) {
        return row.outcome(Outcome.CRASH)
            .finding(Finding.KNOWN)
            .message(fatal.get().label() + "; it is only tried under isolated:")
            .build();
      }
      Stopwatch watch = Stopwatch.createStarted();
      boolean runaway =
          listed.stream()
              .anyMatch(
                  bug ->
                      bug.symptom() == Symptom.RUNAWAY
                          && bug.concerns(context.getSolverName(), version));
      Trial trial = new Trial(context, runaway ? Comparators.min(limit, RUNAWAY_LIMIT) : limit);
      Ending ending = Ending.of(test, trial);
      boolean overdue =
          ending.outcome() == Outcome.TIMEOUT && !ending.message().equals(UNDECIDABLE);
      trial
          .report(row, ending.symptom() != null || overdue)
          .outcome(ending.outcome())
          .message(ending.message())
          .millis(watch.elapsed().toMillis());
      if (ending.symptom() != null || (runaway && ending.outcome() == Outcome.TIMEOUT)) {
        Optional<KnownBug> known =
            listed.stream()
                .filter(
                    bug ->
                        // A fault in memory may also show as a wrong answer.
                        (bug.symptom() == ending.symptom() || bug.symptom().isFatal())
                            && bug.concerns(context.getSolverName(), version))
                .findFirst();
        row.finding(known.isPresent() ? Finding.KNOWN : Finding.NEW)
            .message(known.map(bug -> bug.label() + "; ").orElse("") + ending.message());
      } else if (ending.outcome() == Outcome.OK
          && listed.stream().anyMatch(bug -> bug.concerns(context.getSolverName(), version))
          && !row.build().answers().contains(Verdict.UNKNOWN)) {
        // A fault in memory need not show on every run, so one clean run proves little.
        row.message(
            (fatal.isPresent() ? "did not crash this time: " : STALE) + listed.get(0).label());
      }
      return row.build();
    }
  }
}
