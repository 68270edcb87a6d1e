package org.concordsmt.testsuite.fuzz.triage;

import com.google.common.collect.Sets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.concordsmt.api.Command;
import org.concordsmt.api.Op;
import org.concordsmt.api.Theory;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.testsuite.DifferentialRunner;
import org.concordsmt.testsuite.ScriptSource;
import org.concordsmt.testsuite.fuzz.generate.FuzzCase;
import org.concordsmt.testsuite.fuzz.generate.ScriptTexts;
import org.concordsmt.testsuite.fuzz.judge.FailedCase;
import org.concordsmt.testsuite.fuzz.judge.Fault;
import org.concordsmt.testsuite.fuzz.judge.FaultException;
import org.concordsmt.testsuite.fuzz.judge.Oracles;
import org.concordsmt.testsuite.shrink.Commands;
import org.concordsmt.testsuite.shrink.Search;
import org.concordsmt.testsuite.shrink.Shrinker;

/**
 * The one way from a failed case to its report: shrink, run once more, explain and group. It is
 * thread-safe.
 */
public final class Triage {
  private final DifferentialRunner runner;
  private final Duration limit;
  private final Explanations known;
  private final Repeats repeats = new Repeats();

  /** Takes the solvers to compare, and the time that shrinking one finding may take. */
  public Triage(DifferentialRunner runner, Duration limit) {
    this.runner = runner;
    this.limit = limit;
    this.known = new Explanations(runner);
  }

  /** Returns what explains faults by the known bugs. */
  public Explanations known() {
    return known;
  }

  /**
   * Returns the finding of a script, shrunk, or empty if it has none. Its {@code :status} is not
   * believed, since it would not hold for a smaller script.
   *
   * @throws SolverException if the script cannot be read
   */
  public Optional<BugReport> shrink(ScriptSource script) {
    try (Search search = new Search(limit)) {
      return shrink(script, search);
    }
  }

  /** As {@link #shrink(ScriptSource)}, with the time and the jobs of a search. */
  public Optional<BugReport> shrink(ScriptSource script, Search search) {
    FuzzCase read = FuzzCase.open(Commands.essential(ScriptTexts.read(script)));
    Oracles.Examination first =
        new Oracles(runner, Map.of()).examine(script.name(), read.commands());
    return first.faults().stream()
        .findFirst()
        .map(
            fault ->
                new FailedCase(
                    script.name(), "shrunk from " + script.name(), read, first.rows(), fault))
        .map(failed -> report(failed, search));
  }

  /**
   * Returns an earlier report that likely stands for a case too, unless the case is to be shrunk.
   */
  public Optional<BugReport> repeated(FailedCase failed) {
    List<Term> formulas = failed.script().formulas();
    return repeats.match(
        failed.fault(),
        operators(formulas),
        known.explain(failed.fault(), failed.suspect(), formulas));
  }

  /** Reports a case on which solvers differ, or one fails. */
  public BugReport report(FailedCase failed, Search search) {
    return triage(
        failed, failed.script().commands(), DifferentialProbe.of(failed, runner, known), search);
  }

  /** Reports a conversation that ended in a fault, given the way to play others. */
  public BugReport reportConversation(
      FailedCase failed,
      FaultException fault,
      Function<List<Command>, Optional<FaultException>> play,
      Search search) {
    ConversationProbe probe = new ConversationProbe(failed.fault(), fault, play);
    return triage(failed, probe.fromEmptyStack(failed.script().commands()), probe, search);
  }

  private BugReport triage(FailedCase failed, List<Command> commands, Probe probe, Search search) {
    if (!probe.test(commands)) {
      // It comes and goes, or only the status speaks against the solver, which a smaller script
      // lacks.
      return write(failed, probe, failed.script().withStatus(), commands);
    }
    Probe plainer = probe.withFewerOptions(commands);
    List<Command> small = Shrinker.shrink(commands, plainer, search);
    Probe plainest = small.equals(commands) ? plainer : plainer.withFewerOptions(small);
    List<Command> inSolverTerms =
        plainest
            .lowered(small)
            .filter(plainest)
            .map(lowered -> Shrinker.shrink(lowered, plainest, search))
            .orElse(small);
    return write(failed, plainest, inSolverTerms, small);
  }

  private BugReport write(
      FailedCase failed, Probe probe, List<Command> script, List<Command> beforeLowering) {
    Fault fault = probe.fault();
    Probe.Evidence evidence = probe.replay(script, beforeLowering);
    List<String> header = new ArrayList<>(List.of(evidence.headline(), failed.origin()));
    header.addAll(evidence.lines());
    evidence.bug().ifPresent(bug -> header.add(bug.label()));
    if (!evidence.steady()) {
      header.add("It does not show on every run.");
    }
    BugReport report =
        BugReport.of(
            evidence
                .bug()
                .map(bug -> fault.base() + " " + bug.id())
                .orElseGet(() -> groupOf(fault, Commands.formulas(script))),
            fault,
            evidence.bug().isPresent(),
            failed.name(),
            String.join("\n", header),
            ScriptTexts.print(evidence.script()));
    repeats.remember(report, fault, operators(Commands.formulas(beforeLowering)), evidence.bug());
    return report;
  }

  private static Set<Op> operators(List<Term> formulas) {
    return Walks.postOrder(formulas).stream()
        .map(Term::op)
        .filter(op -> op.theory() != Theory.CORE)
        .collect(Sets.toImmutableEnumSet());
  }

  /**
   * Findings of one kind in one solver are taken for one bug if they need the same options, or
   * without options the same theory operators.
   */
  private static String groupOf(Fault fault, List<Term> formulas) {
    String head = fault.solver() + " " + fault.kind();
    return !fault.options().isEmpty()
        ? head
        : operators(formulas).stream()
            .map(Op::smtName)
            .distinct()
            .sorted()
            .collect(Collectors.joining(" ", head + ": ", ""));
  }
}
