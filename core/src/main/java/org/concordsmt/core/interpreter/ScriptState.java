package org.concordsmt.core.interpreter;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Command;
import org.concordsmt.api.Model;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.smtlib.read.DeclaredNames;
import org.concordsmt.core.term.Term;
import org.jspecify.annotations.Nullable;

/** What a script has built so far: its stack of commands, and the prover that holds it. */
final class Workspace implements AutoCloseable {
  /** The outcome of a check, as long as the stack is unchanged. */
  private static final class Outcome {
    private final CheckResult result;
    private @Nullable Model model;
    private String objectives = "(objectives\n)";

    private Outcome(CheckResult result) {
      this.result = result;
    }
  }

  /** The commands of one level that still count. */
  private record Level(List<Command> commands, List<Call> calls) {
    Level() {
      this(new ArrayList<>(), new ArrayList<>());
    }
  }

  final Settings settings = new Settings();
  final Series series = new Series();

  private final SolverContext context;
  private final ProverOptions baseOptions;
  private final Supplier<Optional<Duration>> outerLimit;
  private final List<Level> levels = new ArrayList<>(List.of(new Level()));
  private ProverOptions options;
  private @Nullable ProverEnvironment prover;
  private @Nullable Outcome outcome;

  /** The assumptions of the last check, and how the script wrote them. */
  private final Map<BooleanFormula, String> assumptions = new LinkedHashMap<>();

  /** The lowest level on which an assertion failed, or -1. */
  private int incompleteLevel = -1;

  Workspace(SolverContext context, ProverOptions options, Supplier<Optional<Duration>> outerLimit) {
    this.context = context;
    this.baseOptions = options;
    this.options = options;
    this.outerLimit = outerLimit;
  }

  SolverContext context() {
    return context;
  }

  ProverEnvironment prover() {
    if (prover == null) {
      prover = newProver();
    }
    return prover;
  }

  /** Opens a further prover, which the caller closes. */
  ProverEnvironment newProver() {
    return context.newProverEnvironment(options);
  }

  /**
   * Returns the prover, for a question whose answer would be wrong if an assertion were missing.
   */
  ProverEnvironment completeProver() {
    if (isIncomplete()) {
      throw new SolverStateException(
          "an earlier assertion failed, so there is no answer until it is popped");
    }
    return prover();
  }

  /** Returns the shortest of the limits that the caller, the options and the script set. */
  Optional<Duration> timeLimit() {
    return Stream.of(
            outerLimit.get(),
            options.timeLimit(),
            settings.duration(":timeout"),
            settings.duration(":tlimit-per"))
        .flatMap(Optional::stream)
        .min(Duration::compareTo)
        .map(limit -> limit.isNegative() ? Duration.ZERO : limit);
  }

  /** Returns a service under the time limit, if there is one. */
  <S> S limited(S service, BiFunction<S, Duration, S> withTimeLimit) {
    return timeLimit().map(limit -> withTimeLimit.apply(service, limit)).orElse(service);
  }

  /** Checks the stack under the time limit, and records nothing. */
  CheckResult search(List<BooleanFormula> assumed) {
    ProverEnvironment current = prover();
    return timeLimit()
        .map(limit -> current.check(assumed, limit))
        .orElseGet(() -> current.check(assumed));
  }

  /** Moves the stack to a prover with other options; if that fails, nothing changes. */
  void reconfigure(UnaryOperator<ProverOptions> change) {
    ProverOptions changed = change.apply(options);
    ProverEnvironment next = context.newProverEnvironment(changed);
    try {
      for (int level = 0; level < levels.size(); level++) {
        if (level > 0) {
          next.push();
        }
        assertions(levels.get(level).commands().stream())
            .forEach(assertion -> add(next, assertion));
      }
    } catch (SolverException e) {
      next.close();
      throw e;
    }
    close();
    prover = next;
    options = changed;
  }

  private static void add(ProverEnvironment target, Command.Assert assertion) {
    assertion
        .label()
        .ifPresentOrElse(
            label -> target.addConstraint(assertion.formula(), label),
            () -> target.addConstraint(assertion.formula()));
  }

  /** Tells whether the script has passed options on to the solver. */
  boolean hasSolverOptions() {
    return !options.nativeOptions().equals(baseOptions.nativeOptions());
  }

  /** Goes back to the caller's options. The heap stays, since it is part of the problem. */
  void dropSolverOptions() {
    reconfigure(
        current ->
            current.heap().isEmpty()
                ? baseOptions
                : baseOptions.withHeap(current.heap().get(0), current.heap().get(1)));
  }

  void assertFormula(Command.Assert written) {
    Command.Assert assertion =
        Term.of(written.formula()).hasBoundVariable()
            ? Pools.resolve(written, kept("declare-pool"))
            : written;
    add(prover(), assertion);
    forgetResult();
    keep(assertion);
  }

  /** Keeps a command until its level is popped. */
  void keep(Command command) {
    levels.get(outlivesScope(command) ? 0 : depth()).commands().add(command);
  }

  void keep(Call call) {
    keep(call.command());
    levels.get(outlivesScope(call.command()) ? 0 : depth()).calls().add(call);
  }

  private boolean outlivesScope(Command command) {
    return (settings.isOn(":global-declarations") || settings.isOn(":global-decls"))
        && !(command instanceof Command.Assert)
        && !DeclaredNames.of(command).isEmpty();
  }

  /** Returns the commands that still count, oldest level first. */
  Stream<Command> commands() {
    return levels.stream().flatMap(level -> level.commands().stream());
  }

  List<Command.Assert> assertions() {
    return assertions(commands());
  }

  private static List<Command.Assert> assertions(Stream<Command> commands) {
    return commands
        .filter(Command.Assert.class::isInstance)
        .map(Command.Assert.class::cast)
        .toList();
  }

  /** Returns the calls with one of these names that still count. */
  List<Call> kept(String... names) {
    return levels.stream()
        .flatMap(level -> level.calls().stream())
        .filter(call -> List.of(names).contains(call.name()))
        .toList();
  }

  int depth() {
    return levels.size() - 1;
  }

  void push(int count) {
    for (int i = 0; i < count; i++) {
      forgetResult();
      prover().push();
      levels.add(new Level());
    }
  }

  void pop(int count) {
    for (int i = 0; i < count; i++) {
      forgetResult();
      prover().pop();
      levels.remove(depth());
    }
    incompleteLevel = incompleteLevel > depth() ? -1 : incompleteLevel;
  }

  void resetAssertions() {
    forgetResult();
    prover().reset();
    levels.subList(1, levels.size()).clear();
    levels.get(0).commands().removeIf(command -> !outlivesScope(command));
    levels.get(0).calls().removeIf(call -> !outlivesScope(call.command()));
    incompleteLevel = -1;
  }

  /** Notes that the stack lacks an assertion of the script, until this level is popped. */
  void markIncomplete() {
    incompleteLevel = incompleteLevel < 0 ? depth() : incompleteLevel;
    forgetResult();
  }

  boolean isIncomplete() {
    return incompleteLevel >= 0;
  }

  /** Notes the assumptions of a check; a series holds only as long as they stay the same. */
  void setAssumptions(List<BooleanFormula> formulas, List<String> spellings) {
    if (!assumptions.keySet().equals(new HashSet<>(formulas))) {
      series.close();
    }
    assumptions.clear();
    for (int i = 0; i < formulas.size(); i++) {
      assumptions.putIfAbsent(
          formulas.get(i),
          i < spellings.size() ? spellings.get(i) : Responses.term(formulas.get(i)));
    }
  }

  /** Returns the assumptions of the last check, with how the script wrote them. */
  Map<BooleanFormula, String> assumptions() {
    return assumptions;
  }

  void setResult(CheckResult result) {
    outcome = new Outcome(result);
  }

  /** Adds to the last result the response to {@code get-objectives} and the best model. */
  void setOptimum(String objectives, Optional<Model> model) {
    Outcome last = Objects.requireNonNull(outcome);
    last.objectives = objectives;
    last.model = model.orElse(null);
  }

  void forgetResult() {
    outcome = null;
    series.close();
  }

  Optional<CheckResult> lastResult() {
    return Optional.ofNullable(outcome).map(last -> last.result);
  }

  String objectives() {
    if (outcome == null) {
      throw new SolverStateException("get-objectives needs a check since the assertions changed");
    }
    return outcome.objectives;
  }

  /** Refuses a question unless the last check had this verdict and the stack is unchanged. */
  void require(Verdict verdict, String wanted) {
    if (outcome == null || outcome.result.verdict() != verdict) {
      throw new SolverStateException(
          wanted
              + " needs a check that answered "
              + verdict
              + ", but "
              + (outcome == null
                  ? "there was none since the assertions changed"
                  : "the last one answered " + outcome.result.verdict()));
    }
  }

  Model model() {
    if (outcome != null && outcome.model != null) {
      return outcome.model;
    }
    require(Verdict.SAT, "a model");
    Model model = prover().getModel();
    Objects.requireNonNull(outcome).model = model;
    return model;
  }

  @Override
  public void close() {
    forgetResult();
    if (prover != null) {
      prover.close();
    }
  }
}
