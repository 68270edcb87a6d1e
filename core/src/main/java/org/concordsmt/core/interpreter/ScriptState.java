package org.concordsmt.core.interpreter;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BiFunction;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckOptions;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Command;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Formula;
import org.concordsmt.api.HornResult;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Model;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SExpression;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Support;
import org.concordsmt.api.Value;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.smtlib.print.Printer;
import org.concordsmt.core.smtlib.read.DeclaredNames;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.Walks;
import org.jspecify.annotations.Nullable;

/** What a script has built so far: its stack of commands, and the prover that holds it. */
final class ScriptState implements AutoCloseable {
  /** The outcome of a check, as long as the stack is unchanged. */
  private static final class Outcome {
    private final CheckResult result;
    private @Nullable Model model;

    /** What the Horn service found, if the result is its and not the prover's. */
    private @Nullable HornResult evidence;

    /** Whether the solver itself left the check open, and so may have a guess. */
    private boolean gaveUp;

    private String objectives = "(objectives\n)";

    private Outcome(CheckResult result) {
      this.result = result;
    }
  }

  final ScriptOptions options = new ScriptOptions();
  final Series series = new Series(this::warn);
  final Replies replies;
  final NativeOptions nativeOptions;
  private final Dialect dialect;

  private final SolverContext context;
  private final Interpreter.Listener listener;

  private final List<AssertionLevel> levels = new ArrayList<>(List.of(new AssertionLevel()));
  private final ProverOptions baseOptions;
  private ProverOptions proverOptions;
  private @Nullable ProverEnvironment prover;

  /** Whether the prover was opened before the last change of its options. */
  private boolean outdated;

  private @Nullable Outcome outcome;
  private Optional<CheckResult> latest = Optional.empty();
  private Optional<Verdict> expected = Optional.empty();

  /** The resources of the checks since counting began; empty while checks go uncounted. */
  private OptionalLong resourcesUsed = OptionalLong.of(0);

  /** The assumptions of the last check, and how the script wrote them. */
  private final Map<BooleanFormula, String> assumptions = new LinkedHashMap<>();

  /** The lowest level on which an assertion failed, or -1. */
  private int incompleteLevel = -1;

  ScriptState(
      SolverContext context,
      ProverOptions options,
      Dialect dialect,
      Interpreter.Listener listener) {
    this.dialect = dialect;
    this.replies = dialect.replies(this.options);
    this.context = context;
    this.listener = listener;
    this.nativeOptions = new NativeOptions(context, options);
    this.baseOptions = options;
    this.proverOptions = options;
  }

  SolverContext context() {
    return context;
  }

  boolean wantsQueries() {
    return listener.wantsQueries();
  }

  /**
   * Returns the prover for a question: the one that has the last result, or else one with the
   * current options. The stack moves only here, so a run of options costs one move at most.
   */
  ProverEnvironment prover() {
    if (outdated && outcome == null) {
      reopen();
    }
    return stack();
  }

  /** Returns the prover for a change of the stack, for which its options do not matter. */
  private ProverEnvironment stack() {
    return prover == null ? reopen() : prover;
  }

  private ProverEnvironment reopen() {
    ProverEnvironment next = newProver();
    try {
      for (int level = 0; level < levels.size(); level++) {
        if (level > 0) {
          next.push();
        }
        assertions(levels.get(level).calls()).forEach(assertion -> add(next, assertion));
      }
    } catch (SolverException e) {
      next.close();
      throw e;
    }
    close();
    prover = next;
    outdated = false;
    return next;
  }

  /** Opens a further prover, which the caller closes. */
  ProverEnvironment newProver() {
    return context.newProverEnvironment(proverOptions);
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
    return shorter(
            shorter(listener.timeLimit(), proverOptions.timeLimit()),
            shorter(
                options.duration(":timeout"),
                shorter(options.duration(":tlimit-per"), options.duration(":time-limit-per"))))
        .map(limit -> limit.isNegative() ? Duration.ZERO : limit);
  }

  private static Optional<Duration> shorter(Optional<Duration> one, Optional<Duration> other) {
    return other.isEmpty() || (one.isPresent() && one.get().compareTo(other.get()) < 0)
        ? one
        : other;
  }

  /** Returns a service under the time limit, if there is one. */
  <S> S limited(S service, BiFunction<S, Duration, S> withTimeLimit) {
    return timeLimit().map(limit -> withTimeLimit.apply(service, limit)).orElse(service);
  }

  /** Returns the limits of the next check. Users of Z3 may ask what any check has used. */
  CheckOptions limits() {
    CheckOptions limits =
        timeLimit().map(CheckOptions.defaults()::withTimeLimit).orElse(CheckOptions.defaults());
    OptionalLong own = options.resourceLimit();
    if (own.isEmpty() && dialect != Dialect.Z3) {
      return limits;
    }
    return limits.withResourceLimit(
        Math.min(
            own.orElse(CheckOptions.COUNT_ONLY),
            baseOptions.resourceLimit().orElse(CheckOptions.COUNT_ONLY)));
  }

  /** Checks the stack under the limits, and records no result. */
  CheckResult search(List<BooleanFormula> assumed) {
    return search(assumed, limits());
  }

  CheckResult search(List<BooleanFormula> assumed, CheckOptions how) {
    CheckResult result = prover().check(assumed, how);
    boolean counted = how.resourceLimit().isPresent() && countsResources();
    resourcesUsed =
        counted && resourcesUsed.isPresent()
            ? OptionalLong.of(resourcesUsed.getAsLong() + result.resourcesUsed().orElse(0))
            : counted ? OptionalLong.of(result.resourcesUsed().orElse(0)) : OptionalLong.empty();
    return result;
  }

  private boolean countsResources() {
    return context.getCapabilities().support(Feature.RESOURCE_LIMITS) == Support.NATIVE;
  }

  OptionalLong resourcesUsed() {
    return resourcesUsed;
  }

  void warn(String message) {
    listener.warn(message);
  }

  /** Tells whether the option is Concord's own, or one that the solver takes. */
  boolean setOption(Command.SetOption written) {
    Command.SetOption option = ScriptOptions.normalized(written);
    if (!ScriptOptions.isOwn(option)) {
      String name = option.keyword().substring(1);
      String value =
          option.value() instanceof SExpression.Text text
              ? text.text()
              : Printer.expression(option.value());
      if (!nativeOptions.accepts(name, value)) {
        return false;
      }
      if (!value.equals(proverOptions.nativeOptions().get(name))) {
        steer(proverOptions.withOption(name, value));
      }
    }
    if (ScriptOptions.RESOURCE_LIMITS.contains(option.keyword())
        && !Printer.expression(option.value()).matches("0+")
        && !countsResources()) {
      return false;
    }
    options.set(option);
    switch (option.keyword()) {
      case ":random-seed" ->
          steer(proverOptions.withSeed(Long.parseLong(options.text(":random-seed"))));
      case ":incremental" ->
          hint(
              option.isTrue() && !proverOptions.incremental(), proverOptions.withIncremental(true));
      case ":model_validate", ":check-models" ->
          steer(
              proverOptions.withModelValidation(option.isTrue() || baseOptions.modelValidation()));
      case ":produce-unsat-cores", ":produce-unsat-assumptions", ":unsat_core" ->
          hint(option.isTrue() && !proverOptions.unsatCores(), proverOptions.withUnsatCores(true));
      default -> {}
    }
    return true;
  }

  /** Passes the logic on, unless the caller has chosen one. {@code ALL} leaves it to the prover. */
  void setLogic(String logic) {
    try {
      hint(!logic.equals("ALL") && baseOptions.logic().isEmpty(), proverOptions.withLogic(logic));
    } catch (InvalidArgumentException malformed) {
      // It covers no formula, and the prover replaces every such logic.
    }
  }

  void declareHeap(Sort<?> locations, Sort<?> data) {
    steer(proverOptions.withHeap(locations, data));
  }

  /** Takes options that only make later checks quicker, so the last result stays. */
  private void hint(boolean isNew, ProverOptions changed) {
    if (isNew) {
      proverOptions = changed;
      outdated = true;
    }
  }

  /** Changes options that every later answer has to obey. */
  private void steer(ProverOptions changed) {
    forgetResult();
    proverOptions = changed;
    outdated = true;
  }

  private static void add(ProverEnvironment target, Command.Assert assertion) {
    assertion
        .label()
        .ifPresentOrElse(
            label -> target.addConstraint(assertion.formula(), label),
            () -> target.addConstraint(assertion.formula()));
  }

  void assertFormula(Command.Assert written) {
    Command.Assert assertion =
        Term.of(written.formula()).hasBoundVariable()
            ? Pools.resolve(written, kept(ScriptCommand.DECLARE_POOL))
            : written;
    add(stack(), assertion);
    forgetResult();
    keep(new Call(assertion, List.of()));
  }

  /** Keeps a command until its level is popped. */
  void keep(Call call) {
    levels.get(depth() > 0 && outlivesScope(call.command()) ? 0 : depth()).add(call);
  }

  private boolean outlivesScope(Command command) {
    return (options.isOn(":global-declarations") || options.isOn(":global-decls"))
        && !(command instanceof Command.Assert)
        && !DeclaredNames.of(command).isEmpty();
  }

  /** Returns the calls that still count, oldest level first. */
  List<Call> calls() {
    List<Call> calls = new ArrayList<>();
    levels.forEach(level -> calls.addAll(level.calls()));
    return calls;
  }

  /** Returns the symbols that are declared, and any others that the last check mentions. */
  List<Formula> symbols() {
    Set<Formula> symbols = new LinkedHashSet<>();
    levels.forEach(level -> symbols.addAll(level.symbols()));
    symbols.addAll(Walks.freeSymbols(Term.listOf(assumptions.keySet())));
    return List.copyOf(symbols);
  }

  List<Command.Assert> assertions() {
    return assertions(calls());
  }

  private static List<Command.Assert> assertions(List<Call> calls) {
    return calls.stream()
        .map(Call::command)
        .filter(Command.Assert.class::isInstance)
        .map(Command.Assert.class::cast)
        .toList();
  }

  /** Returns the calls of these commands that still count. */
  List<Call> kept(ScriptCommand... commands) {
    List<Call> kept = new ArrayList<>();
    for (AssertionLevel level : levels) {
      for (Call call : level.others()) {
        if (List.of(commands).contains(call.row())) {
          kept.add(call);
        }
      }
    }
    return kept;
  }

  int depth() {
    return levels.size() - 1;
  }

  void push(int count) {
    for (int i = 0; i < count; i++) {
      forgetResult();
      stack().push();
      levels.add(new AssertionLevel());
    }
  }

  void pop(int count) {
    for (int i = 0; i < count; i++) {
      forgetResult();
      stack().pop();
      levels.remove(depth());
    }
    incompleteLevel = incompleteLevel > depth() ? -1 : incompleteLevel;
  }

  void resetAssertions() {
    forgetResult();
    stack().reset();
    List<Call> lasting =
        levels.get(0).calls().stream().filter(call -> outlivesScope(call.command())).toList();
    levels.clear();
    levels.add(new AssertionLevel());
    lasting.forEach(this::keep);
    incompleteLevel = -1;
  }

  /** Goes back to the state at the start. */
  void reset() {
    close();
    prover = null;
    if (dialect == Dialect.Z3) {
      // Z3's options belong to its process.
      ProverOptions kept = baseOptions;
      for (Map.Entry<String, String> option : proverOptions.nativeOptions().entrySet()) {
        kept = kept.withOption(option.getKey(), option.getValue());
      }
      proverOptions =
          proverOptions.seed().isPresent() ? kept.withSeed(proverOptions.seed().getAsLong()) : kept;
    } else {
      proverOptions = baseOptions;
      options.clear();
    }
    latest = Optional.empty();
    resourcesUsed = OptionalLong.of(0);
    levels.clear();
    levels.add(new AssertionLevel());
    assumptions.clear();
    expected = Optional.empty();
    incompleteLevel = -1;
  }

  /** Notes the {@code :status} of the next check. */
  void expect(Optional<Verdict> status) {
    expected = status;
  }

  /** Returns the {@code :status} of this check, which does not hold for the next. */
  Optional<Verdict> takeExpected() {
    Optional<Verdict> status = expected;
    expected = Optional.empty();
    return status;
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
  void startCheck(List<BooleanFormula> formulas, List<String> spellings) {
    outcome = null;
    if (!series.isEmpty() && !assumptions.keySet().equals(new HashSet<>(formulas))) {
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
    latest = Optional.of(result);
  }

  /** Notes a result that the Horn service has found and checked. */
  void setResult(CheckResult result, HornResult evidence) {
    setResult(result);
    Outcome last = Objects.requireNonNull(outcome);
    last.evidence = evidence;
    last.model =
        result.isSat() && evidence.result().isSat() ? HornCommands.modelOf(evidence) : null;
  }

  /** Tells whether the last result is that of the Horn service. */
  boolean hasEvidence() {
    return outcome != null && outcome.evidence != null;
  }

  /**
   * Returns the derivation behind the last result, if that is the {@code unsat} of Horn clauses.
   */
  Optional<HornResult> refutation() {
    return Optional.ofNullable(outcome)
        .map(last -> last.evidence)
        .filter(evidence -> evidence.result().isUnsat());
  }

  boolean isInLogic(String logic) {
    return proverOptions.logic().equals(Optional.of(logic));
  }

  /** Notes that the last result is the solver's own {@code unknown}. */
  void markGivenUp() {
    Objects.requireNonNull(outcome).gaveUp = true;
  }

  /** Returns the result of the last check, even if the stack has changed since. */
  Optional<CheckResult> latestResult() {
    return latest;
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

  /** Returns the values of some terms, without reading a whole model for them. */
  List<Value> values(List<Formula> terms) {
    if (outcome != null && (outcome.model != null || outcome.gaveUp)) {
      return terms.stream().map(model()::valueOf).toList();
    }
    require(Verdict.SAT, "a model");
    return prover().getValues(terms);
  }

  Model model() {
    if (outcome != null && outcome.model != null) {
      return outcome.model;
    }
    if (outcome != null && outcome.gaveUp) {
      outcome.model =
          prover()
              .getCandidateModel()
              .orElseThrow(
                  () ->
                      new SolverStateException(
                          "model is not available: the last check answered unknown, and the solver has no candidate"));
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
