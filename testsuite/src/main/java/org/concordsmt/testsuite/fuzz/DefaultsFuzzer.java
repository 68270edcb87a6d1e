package org.concordsmt.testsuite.fuzz;

import com.google.common.base.Stopwatch;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.concordsmt.api.Command;
import org.concordsmt.api.SolverException;
import org.concordsmt.testsuite.DifferentialRunner;
import org.concordsmt.testsuite.Finding;
import org.concordsmt.testsuite.Outcome;
import org.concordsmt.testsuite.Row;
import org.concordsmt.testsuite.ScriptSource;
import org.concordsmt.testsuite.jobs.Jobs;
import org.concordsmt.testsuite.shrink.Commands;
import org.concordsmt.testsuite.shrink.Shrinker;

/**
 * Plays cases on provers as users get them, with reuse and workarounds on, and shrinks what those
 * get wrong. It is thread-safe.
 */
public final class DefaultsFuzzer {
  /** How many calls that run out of time use up the time of a conversation. */
  private static final int SLOW_CALLS = 10;

  private final DifferentialRunner runner;
  private final List<String> referees;
  private final Duration limitOfCall;
  private final Duration shrinkLimit;

  /**
   * Creates a fuzzer.
   *
   * @param runner names the solvers under test, and the time for one conversation on one of them
   * @param referees the solver strings on which fresh provers decide what is right
   * @param shrinkLimit the time that shrinking one finding may take
   */
  public DefaultsFuzzer(DifferentialRunner runner, List<String> referees, Duration shrinkLimit) {
    this.runner = runner;
    this.referees = List.copyOf(referees);
    this.limitOfCall = runner.timeLimit().dividedBy(SLOW_CALLS);
    this.shrinkLimit = shrinkLimit;
  }

  /** Runs one case, which needs none of the others. */
  public CaseResult run(Cases cases, long number) {
    return run(cases.name(number), cases.describe(number), cases.commands(number), shrinkLimit);
  }

  /** Runs one case, and leaves the shrinking of its finding for later. */
  public PendingCase start(Cases cases, long number) {
    return start(cases.name(number), cases.describe(number), cases.commands(number));
  }

  PendingCase start(String name, String origin, List<Command> commands) {
    CaseResult first = run(name, origin, commands, Duration.ZERO);
    return first.discovery().isEmpty()
        ? PendingCase.done(first)
        : new PendingCase(
            first,
            Optional.of(
                limit ->
                    Optional.of(run(name, origin, commands, limit))
                        .filter(again -> again.discovery().isPresent())
                        .orElse(first)));
  }

  private static List<Command> printable(List<Command> commands) {
    // A finding has to be saved, and SMT-LIB cannot bind a variable that a definition uses.
    return commands.stream()
        .filter(
            command ->
                Commands.formulas(List.of(command)).isEmpty()
                    || ScriptTexts.isScript(List.of(command)))
        .toList();
  }

  /**
   * Runs a script, such as a saved finding, as a case.
   *
   * @throws SolverException if the script cannot be read
   */
  public CaseResult replay(ScriptSource script) {
    return run(script.name(), "shrunk from " + script.name(), calls(script), shrinkLimit);
  }

  /** Formulas carry their declarations, and options would depart from the defaults. */
  private static List<Command> calls(ScriptSource script) {
    return ScriptTexts.read(script).stream()
        .filter(
            command ->
                command.equals(HornCases.LOGIC)
                    || !command.name().matches("(declare|define|set)-.*"))
        .toList();
  }

  private CaseResult run(String name, String origin, List<Command> script, Duration shrinkTime) {
    List<Command> commands = printable(script);
    List<Row> rows = new ArrayList<>();
    Optional<Discovery> first = Optional.empty();
    try (Referee referee = new Referee(referees, limitOfCall)) {
      for (String solver : runner.solvers()) {
        Stopwatch clock = Stopwatch.createStarted();
        ConversationRun.Ending ending = play(solver, commands, referee);
        Row.Builder row =
            Row.builder(name, solver)
                .theory("conversations")
                .answers(ending.answers())
                .outcome(ending.played() == commands.size() ? Outcome.OK : Outcome.TIMEOUT)
                .millis(clock.elapsed().toMillis());
        if (ending.mistake().isPresent()) {
          Mistake mistake = ending.mistake().get();
          String message = String.valueOf(mistake.getMessage());
          if (first.isEmpty()) {
            List<Command> played = commands.subList(0, ending.played());
            first =
                Optional.of(
                    investigate(name, origin, solver, played, mistake, referee, shrinkTime));
            message += "; shrunk to " + first.get().fileName();
            row.shrunk(first.get().fileName(), first.get().text());
          }
          row.outcome(mistake.kind == Suspicion.Kind.CRASH ? Outcome.CRASH : Outcome.WRONG)
              .finding(Finding.NEW)
              .message(message)
              .script(ScriptTexts.print(commands));
        }
        rows.add(row.build());
      }
    }
    Jobs.requireNotStopped(name);
    return new CaseResult(rows, first);
  }

  private ConversationRun.Ending play(String solver, List<Command> commands, Referee referee) {
    return ConversationRun.play(
        runner.effective(solver), commands, referee, runner.timeLimit(), limitOfCall);
  }

  private Discovery investigate(
      String name,
      String origin,
      String solver,
      List<Command> commands,
      Mistake mistake,
      Referee referee,
      Duration shrinkTime) {
    Function<List<Command>, Optional<Mistake>> again =
        candidate -> {
          referee.forgetTimeouts();
          return play(solver, candidate, referee).mistake().filter(mistake::isLike);
        };
    List<Command> small =
        Shrinker.shrink(
            fromEmptyStack(commands, candidate -> again.apply(candidate).isPresent()),
            candidate -> ScriptTexts.isScript(candidate) && again.apply(candidate).isPresent(),
            shrinkTime);
    String script = ScriptTexts.print(small);
    Optional<Mistake> replayed = again.apply(calls(ScriptSource.ofText(name, script)));
    String header =
        mistake.kind
            + " with the default settings on "
            + solver
            + "\n"
            + origin
            + "\n"
            + replayed.orElse(mistake).getMessage()
            + (replayed.isEmpty() ? "\nIt does not show on every run." : "");
    return Discovery.of(
        Investigator.groupOf(new Suspicion(mistake.kind, solver), Commands.formulas(small)),
        new Suspicion(mistake.kind, solver),
        false,
        name,
        header,
        script);
  }

  /** Drops all before the last time that the stack was empty, if the mistake does not need it. */
  private static List<Command> fromEmptyStack(
      List<Command> commands, Predicate<List<Command>> shows) {
    int start = 0;
    long levels = 0;
    for (int i = 0; i < commands.size() - 1; i++) {
      Command command = commands.get(i);
      levels = Commands.levelsAfter(command, levels);
      start =
          levels == 0 && (command instanceof Command.Pop || command instanceof Command.Reset)
              ? i + 1
              : start;
    }
    List<Command> end = commands.subList(start, commands.size());
    return start > 0 && ScriptTexts.isScript(end) && shows.test(end) ? end : commands;
  }
}
