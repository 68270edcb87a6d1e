package org.concordsmt.core.interpreter;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Command;
import org.concordsmt.api.Formula;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Model;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.smtlib.read.DeclaredNames;
import org.jspecify.annotations.Nullable;

/** What a script has built so far: its stack of commands, and the prover that holds it. */
final class Workspace implements AutoCloseable {
  final Settings settings = new Settings();

  private final SolverContext context;
  private final ProverOptions baseOptions;
  private final Supplier<Optional<Duration>> outerLimit;
  private ProverOptions options;
  private @Nullable ProverEnvironment prover;

  /** The commands of each level that still count. */
  private final List<List<Command>> levels = new ArrayList<>(List.of(new ArrayList<>()));

  /** The lowest level on which an assertion failed, or -1. */
  private int incompleteLevel = -1;

  /** How the script wrote the assumptions of the last check. */
  private final Map<Formula, String> assumptions = new HashMap<>();

  private @Nullable CheckResult lastResult;
  private @Nullable Model model;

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
      prover = context.newProverEnvironment(options);
    }
    return prover;
  }

  /** Returns the shortest of the limits that the caller, the options and the script set. */
  Optional<Duration> timeLimit() {
    return Stream.of(outerLimit.get(), options.timeLimit(), settings.timeLimit())
        .flatMap(Optional::stream)
        .min(Duration::compareTo)
        .map(limit -> limit.isNegative() ? Duration.ZERO : limit);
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
        levels.get(level).stream()
            .filter(Command.Assert.class::isInstance)
            .forEach(command -> add(next, (Command.Assert) command));
      }
    } catch (SolverException e) {
      next.close();
      throw e;
    }
    close();
    prover = next;
    options = changed;
    forgetResult();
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

  void assertFormula(Command.Assert assertion) {
    forgetResult();
    add(prover(), assertion);
    keep(assertion);
  }

  /** Keeps a command until its level is popped. */
  void keep(Command command) {
    boolean global =
        !(command instanceof Command.Assert)
            && !DeclaredNames.of(command).isEmpty()
            && hasGlobalDeclarations();
    levels.get(global ? 0 : depth()).add(command);
  }

  private boolean hasGlobalDeclarations() {
    return settings.text(":global-declarations").equals("true")
        || settings.text(":global-decls").equals("true");
  }

  /** Returns the commands that still count, oldest level first. */
  Stream<Command> commands() {
    return levels.stream().flatMap(List::stream);
  }

  /** Returns the arguments of each command with one of these names that still counts. */
  List<Command.Other> kept(String... names) {
    return commands()
        .filter(
            command -> command instanceof Command.Other && List.of(names).contains(command.name()))
        .map(Command.Other.class::cast)
        .toList();
  }

  int depth() {
    return levels.size() - 1;
  }

  void push(int count) {
    for (int i = 0; i < count; i++) {
      forgetResult();
      prover().push();
      levels.add(new ArrayList<>());
    }
  }

  void pop(int count) {
    if (count > depth()) {
      throw new InvalidArgumentException(
          "cannot pop " + count + " level(s): only " + depth() + " pushed");
    }
    for (int i = 0; i < count; i++) {
      forgetResult();
      prover().pop();
      levels.remove(depth());
    }
    incompleteLevel = incompleteLevel > depth() ? -1 : incompleteLevel;
  }

  void resetAssertions() {
    prover().reset();
    levels.subList(1, levels.size()).clear();
    levels
        .get(0)
        .removeIf(
            command ->
                !hasGlobalDeclarations()
                    || command instanceof Command.Assert
                    || DeclaredNames.of(command).isEmpty());
    incompleteLevel = -1;
    forgetResult();
  }

  /** Notes that the stack lacks an assertion of the script, until this level is popped. */
  void markIncomplete() {
    incompleteLevel = incompleteLevel < 0 ? depth() : incompleteLevel;
    forgetResult();
  }

  boolean isIncomplete() {
    return incompleteLevel >= 0;
  }

  void setAssumptions(List<BooleanFormula> formulas, List<String> spellings) {
    assumptions.clear();
    for (int i = 0; i < spellings.size(); i++) {
      assumptions.putIfAbsent(formulas.get(i), spellings.get(i));
    }
  }

  String spellingOf(Formula assumption) {
    return assumptions.computeIfAbsent(assumption, Responses::term);
  }

  /** Records the answer of a check; {@code found} is a model that the prover does not hold. */
  void setResult(CheckResult result, @Nullable Model found) {
    lastResult = result;
    model = found;
  }

  void forgetResult() {
    lastResult = null;
    model = null;
  }

  Optional<CheckResult> lastResult() {
    return Optional.ofNullable(lastResult);
  }

  /** Refuses a question unless the last check had this verdict and the stack is unchanged. */
  void require(Verdict verdict, String wanted) {
    if (lastResult == null || lastResult.verdict() != verdict) {
      throw new SolverStateException(
          wanted
              + " needs a check that answered "
              + verdict
              + ", but "
              + (lastResult == null
                  ? "there was none since the assertions changed"
                  : "the last one answered " + lastResult.verdict()));
    }
  }

  Model model() {
    if (model == null) {
      require(Verdict.SAT, "a model");
      model = prover().getModel();
    }
    return model;
  }

  @Override
  public void close() {
    if (prover != null) {
      prover.close();
    }
  }
}
