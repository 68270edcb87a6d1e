package org.concordsmt.testsuite.fuzz.triage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.solving.registry.Configuration;
import org.concordsmt.testsuite.DifferentialRunner;
import org.concordsmt.testsuite.Row;
import org.concordsmt.testsuite.bugs.KnownBug;
import org.concordsmt.testsuite.bugs.KnownBugs;
import org.concordsmt.testsuite.bugs.Symptom;
import org.concordsmt.testsuite.fuzz.judge.Fault;

/** Finds the known bug behind a fault. It is thread-safe. */
public final class Explanations {
  private final DifferentialRunner runner;
  private final KnownBugs knownBugs = KnownBugs.builtIn();
  private final Map<String, String> versions = new ConcurrentHashMap<>();

  Explanations(DifferentialRunner runner) {
    this.runner = runner;
  }

  /** Returns the known bug that would explain what a solver did with some formulas. */
  public Optional<KnownBug> explain(Fault fault, Row row, List<Term> formulas) {
    return symptomsOf(fault, row)
        .flatMap(
            symptom ->
                knownBugs
                    .explain(fault.solver(), versionOf(fault.solver()), symptom, formulas)
                    .stream())
        .findFirst();
  }

  private static Stream<Symptom> symptomsOf(Fault fault, Row row) {
    return switch (fault.kind()) {
      case CRASH -> Stream.of(Symptom.CRASH);
      case INVALID_MODEL -> Stream.of(Symptom.WRONG_SAT);
      case SATISFIABLE_CORE -> Stream.of(Symptom.WRONG_UNSAT);
      case WRONG_RESULT, ERROR -> Stream.empty();
      case DISAGREEMENT ->
          row.answers().stream()
              .filter(answer -> answer != Verdict.UNKNOWN)
              .map(answer -> answer == Verdict.SAT ? Symptom.WRONG_SAT : Symptom.WRONG_UNSAT);
    };
  }

  String versionOf(String solver) {
    return versions.computeIfAbsent(
        Configuration.parse(solver).solver(),
        base -> {
          try (SolverContext context =
              SolverContextFactory.createSolverContext(runner.effective(base))) {
            return context.getVersion();
          }
        });
  }
}
