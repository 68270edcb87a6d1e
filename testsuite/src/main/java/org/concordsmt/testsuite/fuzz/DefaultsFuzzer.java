package org.concordsmt.testsuite.fuzz;

import com.google.common.base.Stopwatch;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.concordsmt.api.Command;
import org.concordsmt.api.SolverException;
import org.concordsmt.testsuite.DifferentialRunner;
import org.concordsmt.testsuite.Finding;
import org.concordsmt.testsuite.Outcome;
import org.concordsmt.testsuite.Row;
import org.concordsmt.testsuite.ScriptSource;
import org.concordsmt.testsuite.fuzz.generate.Cases;
import org.concordsmt.testsuite.fuzz.generate.FuzzCase;
import org.concordsmt.testsuite.fuzz.generate.ScriptTexts;
import org.concordsmt.testsuite.fuzz.judge.ConversationRun;
import org.concordsmt.testsuite.fuzz.judge.FailedCase;
import org.concordsmt.testsuite.fuzz.judge.Fault;
import org.concordsmt.testsuite.fuzz.judge.FaultException;
import org.concordsmt.testsuite.fuzz.judge.Referee;
import org.concordsmt.testsuite.fuzz.triage.BugReport;
import org.concordsmt.testsuite.fuzz.triage.Triage;
import org.concordsmt.testsuite.jobs.Jobs;
import org.concordsmt.testsuite.shrink.Commands;
import org.concordsmt.testsuite.shrink.Search;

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
  private final Triage triage;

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
    this.triage = new Triage(runner, shrinkLimit);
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
    return first.report().isEmpty()
        ? PendingCase.done(first)
        : new PendingCase(
            first,
            Optional.of(
                limit ->
                    Optional.of(run(name, origin, commands, limit))
                        .filter(again -> again.report().isPresent())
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
    return run(
        script.name(),
        "shrunk from " + script.name(),
        ConversationRun.callsOf(script),
        shrinkLimit);
  }

  private CaseResult run(String name, String origin, List<Command> script, Duration shrinkTime) {
    List<Command> commands = printable(script);
    List<Row> rows = new ArrayList<>();
    Optional<BugReport> first = Optional.empty();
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
        if (ending.fault().isPresent()) {
          FaultException fault = ending.fault().get();
          String message = String.valueOf(fault.getMessage());
          if (first.isEmpty()) {
            List<Command> played = commands.subList(0, ending.played());
            FailedCase failed =
                new FailedCase(
                    name,
                    origin,
                    FuzzCase.open(played),
                    List.of(row.build()),
                    new Fault(fault.kind, solver));
            first = Optional.of(report(failed, fault, referee, shrinkTime));
            message += "; shrunk to " + first.get().fileName();
            row.shrunk(first.get().fileName(), first.get().text());
          }
          row.outcome(fault.kind == Fault.Kind.CRASH ? Outcome.CRASH : Outcome.WRONG)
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

  private BugReport report(
      FailedCase failed, FaultException fault, Referee referee, Duration shrinkTime) {
    try (Search search = new Search(shrinkTime)) {
      return triage.reportConversation(
          failed,
          fault,
          candidate -> {
            referee.forgetTimeouts();
            return play(failed.fault().solver(), candidate, referee).fault();
          },
          search);
    }
  }
}
