package org.concordsmt.core.prover;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.lang.System.Logger.Level;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Capabilities;
import org.concordsmt.api.Certificate;
import org.concordsmt.api.CheckOptions;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Command;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Model;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.Service;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.api.Support;
import org.concordsmt.api.Tactic;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Value;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.reasoning.service.ScratchProver;
import org.concordsmt.core.reasoning.service.ServiceProver;
import org.concordsmt.core.solving.check.Assertions;
import org.concordsmt.core.solving.check.Counters;
import org.concordsmt.core.solving.check.Counters.Counter;
import org.concordsmt.core.solving.check.Deadline;
import org.concordsmt.core.solving.check.Query;
import org.concordsmt.core.solving.check.Tracking;
import org.concordsmt.core.solving.choice.Engines;
import org.concordsmt.core.solving.engine.Answer;
import org.concordsmt.core.solving.engine.Engine;
import org.concordsmt.core.solving.engine.SingleEngine;
import org.concordsmt.core.solving.engine.Validation;
import org.concordsmt.core.solving.registry.Backends;
import org.concordsmt.core.solving.registry.SolverChoice;
import org.concordsmt.core.solving.reuse.ReusingEngine;
import org.concordsmt.core.solving.session.SolverConfig;
import org.concordsmt.spi.Request;
import org.jspecify.annotations.Nullable;

/** The one prover: a stack in Java, and engines that are told about it at each check. */
final class Prover implements Services {
  private final Context context;
  private final ProverOptions options;
  private final Map<String, SolverConfig> configs;
  private final @Nullable Prover parent;
  private final Counters counters;

  private final Engines engines;
  private final Engine engine;
  private final AssertionStack stack;
  private final CallGuard guard;
  private final Optional<Trace> trace;
  private final Cleaner.Cleanable cleanup;
  private final CoreDemand coreDemand;

  private @Nullable LastCheck last;

  Prover(
      Context context,
      ProverOptions options,
      Map<String, SolverConfig> configs,
      OpenProvers owner,
      @Nullable Prover parent,
      Optional<Appendable> traceOutput) {
    this.context = context;
    this.options = options;
    this.configs = configs;
    this.parent = parent;
    this.counters = parent == null ? new Counters() : parent.counters;
    SolverChoice choice = context.choice();
    boolean reuse = options.reuse() && !choice.doubtsItsSolvers();
    boolean shortcuts =
        reuse
            && choice.isInstalled()
            && !choice.has(SolverChoice.Kind.PORTFOLIO)
            && configs.values().stream().allMatch(SolverConfig::isDefaultSearch);
    this.engines = new Engines(configs, counters, shortcuts ? context.spares() : null);
    Engine solver =
        engines.build(
            choice, options.modelValidation() ? Validation.STRICT : Validation.WHERE_DOUBTFUL);

    // A service seldom asks what an earlier model satisfies, so looking costs it more than it
    // saves.
    this.engine = reuse && parent == null ? new ReusingEngine(solver, counters, shortcuts) : solver;
    this.stack = new AssertionStack(engine, parent == null && options.incremental());
    this.coreDemand = new CoreDemand(parent == null && options.unsatCores());
    this.trace = traceOutput.map(output -> new Trace(output, options, choice.name()));
    CallGuard opened = new CallGuard(engines, owner);
    owner.add(opened);
    this.guard = opened;
    this.cleanup = Context.CLEANER.register(this, () -> opened.close(false));
  }

  private Deadline enter(Optional<Duration> limit) {
    return enter(limit, UnaryOperator.identity());
  }

  private Deadline enter(Optional<Duration> limit, UnaryOperator<Deadline> narrow) {
    Optional<Deadline> ofParent = parentsBudget();
    return guard.enter(
        enclosing ->
            narrow.apply(
                enclosing
                    .or(() -> ofParent)
                    .map(outer -> outer.within(limit))
                    .orElseGet(
                        () -> Deadline.of(limit.or(options::timeLimit), options.termination()))));
  }

  private Optional<Deadline> parentsBudget() {
    return parent == null ? Optional.empty() : parent.guard.enclosing().or(parent::parentsBudget);
  }

  private void leave() {
    try {
      guard.leave();
    } finally {
      // The cleaner must not take a prover for lost during its last call.
      Reference.reachabilityFence(this);
    }
  }

  private <R> R call(Optional<Duration> limit, Function<Deadline, R> work) {
    Deadline deadline = enter(limit);
    try {
      return work.apply(deadline);
    } finally {
      leave();
    }
  }

  private <R> R call(Function<Deadline, R> work) {
    return call(Optional.empty(), work);
  }

  private void change(Runnable change, Supplier<Command> command) {
    enter(Optional.empty());
    try {
      change.run();
      last = null;
      trace.ifPresent(script -> script.change(command.get()));
    } finally {
      leave();
    }
  }

  @Override
  public void addConstraint(BooleanFormula constraint) {
    change(() -> stack.add(Term.of(constraint), null), () -> new Command.Assert(constraint));
  }

  @Override
  public void addConstraint(BooleanFormula constraint, String name) {
    Objects.requireNonNull(name, "name");
    change(() -> stack.add(Term.of(constraint), name), () -> new Command.Assert(constraint, name));
  }

  @Override
  public void push() {
    change(stack::push, () -> new Command.Push(1));
  }

  @Override
  public void pop() {
    change(stack::pop, () -> new Command.Pop(1));
  }

  @Override
  public void reset() {
    change(stack::reset, () -> new Command.Reset(false));
  }

  @Override
  public int size() {
    return call(deadline -> stack.levels());
  }

  @Override
  public List<BooleanFormula> getAssertions() {
    return call(deadline -> booleans(stack.assertions().formulas()));
  }

  @Override
  public ProverEnvironment fork() {
    return call(
        deadline -> {
          Prover fork = context.open(options, configs, Optional.empty());
          fork.stack.continueFrom(stack);
          fork.engines.continueFrom(engines);
          return fork;
        });
  }

  @Override
  public CheckResult check(Collection<? extends BooleanFormula> assumptions) {
    return check(assumptions, CheckOptions.defaults());
  }

  @Override
  public CheckResult check(Collection<? extends BooleanFormula> assumptions, Duration limit) {
    return check(assumptions, CheckOptions.defaults().withTimeLimit(limit));
  }

  @Override
  public CheckResult check(Collection<? extends BooleanFormula> assumptions, CheckOptions own) {
    return call(own.timeLimit(), deadline -> admit(Term.listOf(assumptions), own, deadline).get());
  }

  /** Refuses assumptions that no solver takes, and returns the rest of the check. */
  private Supplier<CheckResult> admit(List<Term> assumptions, CheckOptions own, Deadline deadline) {
    Tracking tracking = coreDemand.tracking(stack.assertions(), assumptions);
    CheckOptions all =
        own.resourceLimit().isEmpty() && options.resourceLimit().isPresent()
            ? own.withResourceLimit(options.resourceLimit().getAsLong())
            : own;
    try {
      Query query = stack.query(assumptions, tracking, all, deadline);
      return () -> solve(query, own.timeLimit(), deadline, deadline.stop());
    } catch (UnknownResultException stopped) {
      return () -> solve(stack.query(), own.timeLimit(), deadline, Optional.of(stopped.result()));
    }
  }

  private CheckResult solve(
      Query query, Optional<Duration> limit, Deadline deadline, Optional<CheckResult> stop) {
    last = null;
    counters.count(Counter.CHECKS);
    trace.ifPresent(script -> script.check(query, limit.or(options::timeLimit)));

    Answer answer = stop.isPresent() ? Answer.of(stop.get()) : engine.check(query, deadline);
    last = new LastCheck(query, answer, limit, engine, coreDemand, engines::certification);
    stack.expectMoreChecks();
    coreDemand.noteCheck(answer.result());
    trace.ifPresent(script -> script.answer(answer.result()));
    return answer.result();
  }

  @Override
  public CompletableFuture<CheckResult> checkAsync(
      Collection<? extends BooleanFormula> assumptions) {
    return checkAsync(assumptions, CheckOptions.defaults());
  }

  @Override
  public CompletableFuture<CheckResult> checkAsync(
      Collection<? extends BooleanFormula> assumptions, Duration limit) {
    return checkAsync(assumptions, CheckOptions.defaults().withTimeLimit(limit));
  }

  private CompletableFuture<CheckResult> checkAsync(
      Collection<? extends BooleanFormula> assumptions, CheckOptions own) {
    Deadline deadline = enter(own.timeLimit());
    try {
      Supplier<CheckResult> check = admit(Term.listOf(assumptions), own, deadline);
      return AsyncCheck.start(
          deadline,
          () -> {
            try {
              return check.get();
            } finally {
              leave();
            }
          });
    } catch (RuntimeException | Error e) {
      leave();
      throw e;
    }
  }

  private LastCheck after(Verdict needed, String wanted, String command) {
    if (last == null || last.result().verdict() != needed) {
      throw new SolverStateException(
          wanted
              + " needs a check that answered "
              + needed
              + ", but "
              + (last == null
                  ? "there has been no check since the assertions last changed"
                  : "the last one answered " + last.result()));
    }
    trace.ifPresent(script -> script.ask(command));
    return last;
  }

  @Override
  public Model getModel() {
    return call(deadline -> after(Verdict.SAT, "a model", "get-model").model(deadline));
  }

  @Override
  public Optional<Model> getCandidateModel() {
    return call(
        deadline -> after(Verdict.UNKNOWN, "a candidate model", "get-model").candidate(deadline));
  }

  @Override
  public List<Value> getValues(List<? extends Formula> terms) {
    return call(
        deadline ->
            after(Verdict.SAT, "a value", "get-model")
                .values(Term.listOf(terms), stack::contains, deadline));
  }

  @Override
  public List<BooleanFormula> getUnsatCore() {
    return booleans(Lists.transform(core(Tracking.ALL_ASSERTIONS), Assertions::formula));
  }

  @Override
  public List<String> getUnsatCoreNames() {
    return core(Tracking.NAMED_ASSERTIONS).stream()
        .map(entry -> Objects.requireNonNull(entry.name()))
        .toList();
  }

  private List<Assertions> core(Tracking among) {
    return call(
        deadline -> after(Verdict.UNSAT, "an unsat core", "get-unsat-core").core(among, deadline));
  }

  @Override
  public List<BooleanFormula> getUnsatAssumptions() {
    return call(
        deadline ->
            booleans(
                after(Verdict.UNSAT, "asking for failed assumptions", "get-unsat-assumptions")
                    .failedAssumptions(deadline)));
  }

  @Override
  public Certificate certifyLast() {
    return call(
        deadline -> after(Verdict.UNSAT, "a certificate", "get-unsat-core").certificate(deadline));
  }

  private static List<BooleanFormula> booleans(List<Term> terms) {
    return terms.stream().map(BooleanFormula.class::cast).toList();
  }

  @Override
  public Map<String, Long> getCounters() {
    return counters.snapshot();
  }

  @Override
  public void interrupt() {
    guard.interrupt();
  }

  @Override
  public void close() {
    context.noteClosedProver();
    guard.close(true);
    cleanup.clean();
  }

  @Override
  public String solverName() {
    return context.getSolverName();
  }

  @Override
  public Capabilities capabilities() {
    return context.getCapabilities();
  }

  @Override
  public ProverOptions options() {
    return options;
  }

  @Override
  public <R> R run(Optional<Duration> limit, Supplier<R> work) {
    return runUntil(() -> false, limit, work);
  }

  @Override
  public <R> R runUntil(BooleanSupplier test, Optional<Duration> limit, Supplier<R> work) {
    enter(limit, deadline -> deadline.until(test));
    try {
      guard.allowReentry();
      return work.get();
    } catch (SolverStateException e) {
      // Closing the prover cancels the call, and closes the scratch provers under it.
      ScratchProver.requireTime(this);
      throw e;
    } finally {
      leave();
    }
  }

  @Override
  public Optional<Duration> remaining() {
    return guard.enclosing().or(this::parentsBudget).flatMap(Deadline::remaining);
  }

  @Override
  public OptionalLong resourcesFor(Duration effort) {
    return call(deadline -> resources(solvers().stream().findFirst(), effort));
  }

  @Override
  public OptionalLong resourcesFor(Service service, Duration effort) {
    return call(deadline -> resources(solverWith(service), effort));
  }

  private static OptionalLong resources(Optional<SingleEngine> solver, Duration effort) {
    long rate = solver.map(engine -> engine.profile().resourcesPerSecond()).orElse(0L);
    return rate == 0
        ? OptionalLong.empty()
        : OptionalLong.of(Math.max(1, rate * effort.toMillis() / 1000));
  }

  @Override
  public boolean answers(Service service, Class<? extends Request<?>> request) {
    return call(
        deadline ->
            solverWith(service).filter(solver -> solver.profile().answers(request)).isPresent());
  }

  @Override
  public Optional<CheckResult> stopped() {
    return guard.enclosing().or(this::parentsBudget).flatMap(Deadline::stop);
  }

  @Override
  public Optional<CheckResult> lastResult() {
    return call(deadline -> Optional.ofNullable(last).map(LastCheck::result));
  }

  @Override
  public List<BooleanFormula> lastAssumptions() {
    return call(deadline -> last == null ? List.of() : booleans(last.query().assumptions()));
  }

  @Override
  public Prover scratch() {
    return scratch(configs);
  }

  @Override
  public void expectFailedAssumptions() {
    coreDemand.noteRequest(Tracking.ASSUMPTIONS);
  }

  @Override
  public ServiceProver scratchIn(Optional<String> logic) {
    return scratch(Map.copyOf(Maps.transformValues(configs, config -> config.withLogic(logic))));
  }

  @Override
  public ServiceProver rival(int seedOffset) {
    return scratch(
        Map.copyOf(Maps.transformValues(configs, config -> config.forRival(seedOffset))));
  }

  private Prover scratch(Map<String, SolverConfig> settings) {
    return call(
        deadline ->
            new Prover(context, options, settings, guard.scratchProvers(), this, Optional.empty()));
  }

  @Override
  public ServiceProver copy() {
    return run(
        Optional.empty(),
        () -> {
          Prover copy = scratch();
          stack
              .assertions()
              .after(0)
              .forEach(entry -> copy.stack.add(entry.formula(), entry.name()));
          return copy;
        });
  }

  @Override
  public boolean hasNative(Service service) {
    return call(deadline -> solverWith(service).isPresent());
  }

  private Query present() {
    return last == null ? stack.query() : last.query();
  }

  private List<SingleEngine> solvers() {
    return last == null ? engine.solversFor(present()) : last.solvers();
  }

  @Override
  public String logic() {
    return call(deadline -> solvers().get(0).logic(present(), deadline));
  }

  private Optional<SingleEngine> solverWith(Service service) {
    return solvers().stream()
        .filter(solver -> solver.profile().services().contains(service))
        .findFirst();
  }

  @Override
  public <R> Optional<R> ask(Request<R> request) {

    return call(
        deadline -> {
          Service service = request.service();
          SingleEngine solver =
              solverWith(service)
                  .orElseThrow(
                      () ->
                          Backends.withAlternatives(
                              new UnsupportedFeatureException(
                                  solverName()
                                      + " does not support "
                                      + service.name().toLowerCase(Locale.ROOT).replace('_', ' ')),
                              other -> other.support(service) == Support.NATIVE));
          return solver.ask(present(), request, deadline);
        });
  }

  @Override
  public boolean doubtsItsOptimizer(Term objective) {
    return options.modelValidation()
        || context.choice().doubtsItsSolvers()
        || call(
            deadline -> {
              Query query =
                  stack.query(
                      List.of(Terms.equal(objective, objective)),
                      Tracking.NONE,
                      CheckOptions.defaults(),
                      deadline);
              return solverWith(Service.OPTIMIZATION)
                  .filter(solver -> solver.doubtsUnsat(query, deadline))
                  .isPresent();
            });
  }

  @Override
  public boolean hasDefects(Tactic tactic) {
    return call(
        deadline ->
            solverWith(Service.TACTICS)
                .filter(solver -> !solver.quirksOf(tactic, present()).isEmpty())
                .isPresent());
  }

  @Override
  public void noteFailure(Service service, SolverException failure) {
    counters.count(Counter.NATIVE_FAILURES);
    // Formulas that a procedure does not take, or does not finish, are to be expected.
    boolean expected =
        failure instanceof UnsupportedFeatureException
            || (failure instanceof UnknownResultException stopped
                && stopped.reason() != UnknownReason.CRASHED);
    System.getLogger("org.concordsmt")
        .log(
            expected ? Level.DEBUG : Level.WARNING,
            () ->
                solverName()
                    + " failed at "
                    + service
                    + ", so Concord searches itself: "
                    + failure.getMessage());
  }

  @Override
  public String toString() {
    return "prover on " + solverName();
  }
}
