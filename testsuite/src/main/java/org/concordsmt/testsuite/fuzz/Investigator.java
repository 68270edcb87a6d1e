package org.concordsmt.testsuite.fuzz;

import com.google.common.collect.Comparators;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.time.Duration;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concordsmt.api.Command;
import org.concordsmt.api.Op;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.Theory;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.registry.Configuration;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.Walks;
import org.concordsmt.testsuite.DifferentialRunner;
import org.concordsmt.testsuite.ModelStatus;
import org.concordsmt.testsuite.Outcome;
import org.concordsmt.testsuite.Row;
import org.concordsmt.testsuite.ScriptSource;
import org.concordsmt.testsuite.bugs.KnownBug;
import org.concordsmt.testsuite.bugs.KnownBugs;
import org.concordsmt.testsuite.bugs.Symptom;
import org.concordsmt.testsuite.shrink.Commands;
import org.concordsmt.testsuite.shrink.Search;
import org.concordsmt.testsuite.shrink.Shrinker;

/** Shrinks a script that shows a finding, and writes it up. It is thread-safe. */
public final class Investigator {
  /** A candidate that takes this many times as long as the finding did is given up. */
  private static final int SLOWER_CANDIDATES = 4;

  private static final Duration LEAST_LIMIT = Duration.ofMillis(500);

  private final DifferentialRunner runner;
  private final Duration limit;
  private final KnownBugs knownBugs = KnownBugs.builtIn();
  private final Map<String, String> versions = new ConcurrentHashMap<>();

  /**
   * A finding as it was first seen.
   *
   * @param origin how to get the script again, in words
   * @param rows one for each solver, under the options that it had
   */
  record Lead(String name, String origin, FuzzCase script, List<Row> rows, Suspicion suspicion) {
    Row suspect() {
      return rowOf(suspicion, rows);
    }
  }

  /**
   * What came of a lead.
   *
   * @param suspicion the suspect, with only the options that the finding needs
   * @param operators those that the finding needs
   */
  record Conclusion(
      Discovery discovery, Suspicion suspicion, Set<Op> operators, Optional<KnownBug> bug) {}

  /** Takes the solvers to compare, and the time that shrinking one finding may take. */
  public Investigator(DifferentialRunner runner, Duration limit) {
    this.runner = runner;
    this.limit = limit;
  }

  /**
   * Returns the finding of a script, shrunk, or empty if it has none. Its {@code :status} is not
   * believed, since it would not hold for a smaller script.
   *
   * @throws SolverException if the script cannot be read
   */
  public Optional<Discovery> shrink(ScriptSource script) {
    try (Search search = new Search(limit)) {
      return shrink(script, search);
    }
  }

  /** As {@link #shrink(ScriptSource)}, with the time and the jobs of a search. */
  public Optional<Discovery> shrink(ScriptSource script, Search search) {
    FuzzCase read = FuzzCase.open(Commands.essential(ScriptTexts.read(script)));
    Oracles.Examination first =
        new Oracles(runner, Map.of()).examine(script.name(), read.commands());
    return first.suspicions().stream()
        .findFirst()
        .map(
            suspicion ->
                new Lead(
                    script.name(), "shrunk from " + script.name(), read, first.rows(), suspicion))
        .map(lead -> investigate(lead, search).discovery());
  }

  /** Tests scripts for one suspicion, on as few solvers as show it. */
  private record Probe(
      DifferentialRunner runner, Lead lead, Suspicion suspicion, List<String> witnesses)
      implements Predicate<List<Command>> {

    @Override
    public boolean test(List<Command> candidate) {
      return ScriptTexts.isScript(candidate)
          && examine(candidate, witnesses).suspicions().contains(suspicion);
    }

    Oracles.Examination examine(List<Command> script, List<String> others) {
      List<String> solvers =
          Stream.concat(Stream.of(suspicion.solver()), others.stream()).distinct().toList();
      return new Oracles(runner.withSolvers(solvers), lead.script().witness())
          .examine(lead.name(), script);
    }

    Probe on(Configuration solver) {
      return new Probe(runner, lead, new Suspicion(suspicion.kind(), solver.toString()), witnesses);
    }

    /** Returns the probe without the options that a script does not need. */
    Probe withFewerOptions(List<Command> script) {
      Probe least = on(new Configuration(suspicion.base(), Map.of()));
      if (suspicion.options().isEmpty() || least.test(script)) {
        return least;
      }
      least = this;
      for (String option : suspicion.options().keySet()) {
        Probe fewer = on(Configuration.parse(least.suspicion.solver()).without(option));
        least = !fewer.suspicion.options().isEmpty() && fewer.test(script) ? fewer : least;
      }
      return least;
    }
  }

  Conclusion investigate(Lead lead, Search search) {
    List<Command> commands = lead.script().commands();
    Probe probe = probe(lead);
    if (!probe.test(commands)) {
      // Only the status speaks against the solver, and that does not hold for a smaller script.
      return conclude(probe, lead.script().withStatus(), commands);
    }
    Probe plainer = probe.withFewerOptions(commands);
    List<Command> small = Shrinker.shrink(commands, plainer, search);
    Probe plainest = small.equals(commands) ? plainer : plainer.withFewerOptions(small);
    List<Command> inSolverTerms =
        Reproducer.lowered(small, lead.suspicion().solver())
            .filter(
                lowered ->
                    !Commands.formulas(lowered).equals(Commands.formulas(small))
                        && plainest.test(lowered))
            .map(lowered -> Shrinker.shrink(lowered, plainest, search))
            .orElse(small);
    return conclude(plainest, inSolverTerms, small);
  }

  private Probe probe(Lead lead) {
    Row suspect = lead.suspect();
    // One solver that contradicts the suspect is enough, and one with a valid model is best.
    List<Row> witness =
        lead.rows().stream()
            .filter(
                row ->
                    lead.suspicion().kind() == Suspicion.Kind.DISAGREEMENT
                        && contradicts(row, suspect))
            .sorted(
                Comparator.comparing((Row row) -> row.model() != ModelStatus.VALID)
                    .thenComparing(Row::solver))
            .limit(1)
            .toList();
    long millis = Math.max(suspect.millis(), witness.stream().mapToLong(Row::millis).sum());
    Duration patience = Comparators.max(LEAST_LIMIT, Duration.ofMillis(SLOWER_CANDIDATES * millis));
    return new Probe(
        runner.withTimeLimit(Comparators.min(patience, runner.timeLimit())),
        lead,
        lead.suspicion(),
        Lists.transform(witness, Row::solver));
  }

  static boolean contradicts(Row row, Row other) {
    return IntStream.range(0, Math.min(row.answers().size(), other.answers().size()))
        .anyMatch(
            i ->
                EnumSet.of(row.answers().get(i), other.answers().get(i))
                    .equals(EnumSet.of(Verdict.SAT, Verdict.UNSAT)));
  }

  static Row rowOf(Suspicion suspicion, List<Row> rows) {
    return rows.stream()
        .filter(row -> row.solver().equals(suspicion.solver()))
        .findFirst()
        .orElseThrow();
  }

  private Conclusion conclude(Probe probe, List<Command> script, List<Command> beforeLowering) {
    Suspicion suspicion = probe.suspicion();
    Lead lead = probe.lead();
    List<String> others =
        Stream.concat(runner.solvers().stream(), probe.witnesses().stream())
            .filter(solver -> !solver.equals(lead.suspicion().solver()))
            .toList();
    Oracles.Examination last = probe.examine(script, others);
    boolean steady = last.suspicions().contains(suspicion);
    Row suspect = steady ? rowOf(suspicion, last.rows()) : lead.suspect();
    List<Term> formulas = Commands.formulas(script);
    Optional<KnownBug> known =
        explain(suspicion, suspect, formulas)
            .or(() -> explain(suspicion, suspect, Commands.formulas(beforeLowering)));

    StringBuilder header =
        new StringBuilder(
            suspicion.kind()
                + "; likely wrong: "
                + suspicion.solver()
                + "\n"
                + lead.origin()
                + "\n");
    last.rows().forEach(row -> header.append(summary(row)).append('\n'));
    known.ifPresent(bug -> header.append(bug.label()).append('\n'));
    if (!steady) {
      header.append("It does not show on every run.\n");
    }
    List<Command> standalone =
        Reproducer.standalone(
            script, suspicion.kind(), Lists.reverse(suspect.answers()).stream().findFirst());
    List<Command> saved =
        Reproducer.withOptions(
            !steady || probe.test(standalone) ? standalone : script, suspicion.options());
    String group =
        known
            .map(bug -> suspicion.base() + " " + bug.id())
            .orElseGet(() -> groupOf(suspicion, formulas));
    return new Conclusion(
        Discovery.of(
            group,
            suspicion,
            known.isPresent(),
            lead.name(),
            header.toString(),
            ScriptTexts.print(saved)),
        suspicion,
        operators(Commands.formulas(beforeLowering)),
        known);
  }

  /** Returns the known bug that would explain what a solver did with some formulas. */
  Optional<KnownBug> explain(Suspicion suspicion, Row row, List<Term> formulas) {
    return symptomsOf(suspicion, row)
        .flatMap(
            symptom ->
                knownBugs
                    .explain(suspicion.solver(), versionOf(suspicion.solver()), symptom, formulas)
                    .stream())
        .findFirst();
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

  static Set<Op> operators(List<Term> formulas) {
    return Walks.postOrder(formulas).stream()
        .map(Term::op)
        .filter(op -> op.theory() != Theory.CORE)
        .collect(Sets.toImmutableEnumSet());
  }

  /**
   * Findings of one kind in one solver are taken for one bug if they need the same options, or
   * without options the same theory operators.
   */
  static String groupOf(Suspicion suspicion, List<Term> formulas) {
    String head = suspicion.solver() + " " + suspicion.kind();
    return !suspicion.options().isEmpty()
        ? head
        : operators(formulas).stream()
            .map(Op::smtName)
            .distinct()
            .sorted()
            .collect(Collectors.joining(" ", head + ": ", ""));
  }

  private String summary(Row row) {
    String answers = row.answers().stream().map(Verdict::toString).collect(Collectors.joining(" "));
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
