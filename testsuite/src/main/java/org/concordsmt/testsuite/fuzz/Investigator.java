package org.concordsmt.testsuite.fuzz;

import com.google.common.base.Stopwatch;
import com.google.common.collect.Lists;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.concordsmt.api.Command;
import org.concordsmt.api.Op;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.Theory;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.Walks;
import org.concordsmt.testsuite.DifferentialRunner;
import org.concordsmt.testsuite.Outcome;
import org.concordsmt.testsuite.Row;
import org.concordsmt.testsuite.ScriptSource;
import org.concordsmt.testsuite.bugs.KnownBug;
import org.concordsmt.testsuite.bugs.KnownBugs;
import org.concordsmt.testsuite.bugs.Symptom;
import org.concordsmt.testsuite.shrink.Commands;
import org.concordsmt.testsuite.shrink.Shrinker;

/** Shrinks a script that shows a finding, and writes it up. It is thread-safe. */
public final class Investigator {
  private final DifferentialRunner runner;
  private final Oracles oracles;
  private final Duration limit;
  private final KnownBugs knownBugs = KnownBugs.builtIn();

  /** Takes the solvers to compare, and the time that shrinking one finding may take. */
  public Investigator(DifferentialRunner runner, Duration limit) {
    this.runner = runner;
    this.oracles = new Oracles(runner);
    this.limit = limit;
  }

  /**
   * Returns the finding of a script, shrunk, or empty if it has none. Its {@code :status} is not
   * believed, since it would not hold for a smaller script.
   *
   * @throws SolverException if the script cannot be read
   */
  public Optional<Discovery> shrink(ScriptSource script) {
    List<Command> commands = Commands.essential(ScriptTexts.read(script));
    return oracles.examine(script.name(), commands).suspicions().stream()
        .findFirst()
        .map(
            suspicion ->
                investigate(script.name(), "shrunk from " + script.name(), commands, suspicion));
  }

  Discovery investigate(String name, String origin, List<Command> commands, Suspicion suspicion) {
    Oracles focused = oracles.focusedOn(suspicion);
    Predicate<List<Command>> shows =
        candidate -> focused.examine(name, candidate).suspicions().contains(suspicion);
    Stopwatch clock = Stopwatch.createStarted();
    List<Command> small = Shrinker.shrink(commands, shows, limit);
    List<Command> inSolverTerms =
        Reproducer.lowered(small, suspicion.solver())
            .filter(
                lowered ->
                    !Commands.formulas(lowered).equals(Commands.formulas(small))
                        && shows.test(lowered))
            .map(lowered -> Shrinker.shrink(lowered, shows, limit.minus(clock.elapsed())))
            .orElse(small);

    Oracles.Examination last = oracles.examine(name, inSolverTerms);
    Row suspect =
        last.rows().stream()
            .filter(row -> row.solver().equals(suspicion.solver()))
            .findFirst()
            .orElseThrow();
    List<Command> standalone =
        Reproducer.standalone(
            inSolverTerms, suspicion.kind(), Lists.reverse(suspect.answers()).stream().findFirst());
    List<Term> formulas = Commands.formulas(inSolverTerms);
    Optional<KnownBug> known =
        symptomsOf(suspicion, suspect)
            .flatMap(
                symptom ->
                    knownBugs
                        .explain(suspect.solver(), versionOf(suspect.solver()), symptom, formulas)
                        .stream())
            .findFirst();

    StringBuilder header =
        new StringBuilder(
            suspicion.kind() + "; likely wrong: " + suspicion.solver() + "\n" + origin + "\n");
    last.rows().forEach(row -> header.append(summary(row)).append('\n'));
    known.ifPresent(bug -> header.append(bug.label()).append('\n'));
    boolean steady = last.suspicions().contains(suspicion);
    if (!steady) {
      header.append("It does not show on every run.\n");
    }
    String text =
        ScriptTexts.comment(header.toString())
            + ScriptTexts.print(!steady || shows.test(standalone) ? standalone : inSolverTerms);
    return new Discovery(
        known
            .map(bug -> suspicion.solver() + " " + bug.id())
            .orElseGet(() -> groupOf(suspicion, formulas)),
        suspicion.solver(),
        suspicion.kind().toString(),
        known.isPresent(),
        name,
        text);
  }

  private static Stream<Symptom> symptomsOf(Suspicion suspicion, Row row) {
    return switch (suspicion.kind()) {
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

  /**
   * Findings of one kind in one solver are taken for one bug if they need the same theory
   * operators.
   */
  static String groupOf(Suspicion suspicion, List<Term> formulas) {
    return Walks.postOrder(formulas).stream()
        .map(Term::op)
        .filter(op -> op.theory() != Theory.CORE)
        .map(Op::smtName)
        .distinct()
        .sorted()
        .collect(Collectors.joining(" ", suspicion.solver() + " " + suspicion.kind() + ": ", ""));
  }

  private String summary(Row row) {
    String answers =
        row.answers().stream()
            .map(answer -> answer.name().toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(" "));
    return row.solver()
        + " "
        + versionOf(row.solver())
        + ": "
        + (answers.isEmpty() ? row.outcome() : answers)
        + ", model "
        + row.model()
        + (row.message().isEmpty() || row.outcome() == Outcome.UNSUPPORTED
            ? ""
            : ": " + row.message());
  }

  private String versionOf(String solver) {
    try (SolverContext context =
        SolverContextFactory.createSolverContext(runner.effective(solver))) {
      return context.getVersion();
    }
  }
}
