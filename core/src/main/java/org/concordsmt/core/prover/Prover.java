package org.concordsmt.core.prover;

import com.google.common.collect.Lists;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Capabilities;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Command;
import org.concordsmt.api.Model;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.Service;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.api.Support;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.engine.Answer;
import org.concordsmt.core.engine.Assertions;
import org.concordsmt.core.engine.Backends;
import org.concordsmt.core.engine.Budget;
import org.concordsmt.core.engine.Counters;
import org.concordsmt.core.engine.Counters.Counter;
import org.concordsmt.core.engine.Engine;
import org.concordsmt.core.engine.Machinery;
import org.concordsmt.core.engine.Query;
import org.concordsmt.core.engine.SingleEngine;
import org.concordsmt.core.engine.SolverChoice;
import org.concordsmt.core.engine.Tuning;
import org.concordsmt.core.reuse.ReusingEngine;
import org.concordsmt.core.service.ServiceProver;
import org.concordsmt.core.term.Term;
import org.concordsmt.spi.Request;
import org.jspecify.annotations.Nullable;

/** The one prover: a stack in Java, and engines that are told about it at each check. */
final class Prover implements ServiceProver {
  private final Context context;
  private final ProverOptions options;
  private final Map<String, Tuning> tunings;
  private final @Nullable Prover parent;
  private final Counters counters;
  private final Machinery machinery;
  private final Engine engine;
  private final AssertionStack stack;
  private final Gate gate;
  private final Optional<Trace> trace;
  private final Cleaner.Cleanable cleanup;
  private @Nullable LastCheck last;

  Prover(
      Context context,
      ProverOptions options,
      Map<String, Tuning> tunings,
      Dependants owner,
      @Nullable Prover parent) {
    this.context = context;
    this.options = options;
    this.tunings = tunings;
    this.parent = parent;
    this.counters = parent == null ? new Counters() : parent.counters;
    SolverChoice choice = context.choice();
    boolean reuse = options.reuse() && !choice.has(SolverChoice.Kind.CROSSCHECK);
    boolean shortcuts =
        reuse
            && choice.isInstalled()
            && !choice.has(SolverChoice.Kind.PORTFOLIO)
            && Tuning.of(options).isUnsteered();
    this.machinery = new Machinery(tunings, counters, shortcuts ? context.pool() : null);
    Engine solver = machinery.engine(choice, options.modelValidation());
    this.engine = reuse ? new ReusingEngine(solver, counters, shortcuts) : solver;
    this.stack = new AssertionStack(engine);
    this.trace =
        parent == null
            ? options.trace().map(output -> new Trace(output, options, choice.name()))
            : Optional.empty();
    Gate opened = new Gate(machinery, owner);
    owner.add(opened);
    this.gate = opened;
    this.cleanup = Context.CLEANER.register(this, () -> opened.close(false));
  }

  private Budget enter(Optional<Duration> limit) {
    Optional<Budget> ofParent = parentsBudget();
    return gate.enter(
        enclosing ->
            enclosing
                .or(() -> ofParent)
                .map(outer -> outer.within(limit))
                .orElseGet(() -> Budget.of(limit.or(options::timeLimit), options.termination())));
  }

  private Optional<Budget> parentsBudget() {
    return parent == null ? Optional.empty() : parent.gate.enclosing().or(parent::parentsBudget);
  }

  private void leave() {
    try {
      gate.leave();
    } finally {
      // The cleaner must not take a prover for lost during its last call.
      Reference.reachabilityFence(this);
    }
  }

  private <R> R call(Optional<Duration> limit, Function<Budget, R> work) {
    Budget budget = enter(limit);
    try {
      return work.apply(budget);
    } finally {
      leave();
    }
  }

  private <R> R call(Function<Budget, R> work) {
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
    return call(budget -> stack.levels());
  }

  @Override
  public List<BooleanFormula> getAssertions() {
    return call(budget -> booleans(stack.assertions().formulas()));
  }

  @Override
  public CheckResult check(Collection<? extends BooleanFormula> assumptions) {
    return check(assumptions, Optional.empty());
  }

  @Override
  public CheckResult check(Collection<? extends BooleanFormula> assumptions, Duration limit) {
    return check(assumptions, Optional.of(limit));
  }

  private CheckResult check(
      Collection<? extends BooleanFormula> assumptions, Optional<Duration> limit) {
    return call(limit, budget -> solve(stack.query(Term.listOf(assumptions)), limit, budget));
  }

  private CheckResult solve(Query query, Optional<Duration> limit, Budget budget) {
    last = null;
    counters.count(Counter.CHECKS);
    trace.ifPresent(script -> script.check(query.assumptions(), limit.or(options::timeLimit)));
    Answer answer = budget.stop().map(Answer::of).orElseGet(() -> engine.check(query, budget));
    last = new LastCheck(query, answer, limit, engine, machinery);
    trace.ifPresent(script -> script.answer(answer.result()));
    return answer.result();
  }

  @Override
  public CompletableFuture<CheckResult> checkAsync(
      Collection<? extends BooleanFormula> assumptions) {
    return checkAsync(assumptions, Optional.empty());
  }

  @Override
  public CompletableFuture<CheckResult> checkAsync(
      Collection<? extends BooleanFormula> assumptions, Duration limit) {
    return checkAsync(assumptions, Optional.of(limit));
  }

  private CompletableFuture<CheckResult> checkAsync(
      Collection<? extends BooleanFormula> assumptions, Optional<Duration> limit) {
    Budget budget = enter(limit);
    try {
      Query query = stack.query(Term.listOf(assumptions));
      return AsyncCheck.start(
          budget,
          () -> {
            try {
              return solve(query, limit, budget);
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
    return call(budget -> after(Verdict.SAT, "a model", "get-model").model(budget));
  }

  @Override
  public List<BooleanFormula> getUnsatCore() {
    return call(
        budget ->
            booleans(
                Lists.transform(
                    after(Verdict.UNSAT, "an unsat core", "get-unsat-core").core(budget),
                    Assertions::formula)));
  }

  @Override
  public List<String> getUnsatCoreNames() {
    return call(
        budget ->
            after(Verdict.UNSAT, "an unsat core", "get-unsat-core").namedCore(budget).stream()
                .map(entry -> Objects.requireNonNull(entry.name()))
                .toList());
  }

  @Override
  public List<BooleanFormula> getUnsatAssumptions() {
    return call(
        budget ->
            booleans(
                after(Verdict.UNSAT, "asking for failed assumptions", "get-unsat-assumptions")
                    .failedAssumptions(budget)));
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
    gate.interrupt();
  }

  @Override
  public void close() {
    gate.close(true);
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
    return call(
        limit,
        budget -> {
          gate.allowReentry();
          return work.get();
        });
  }

  @Override
  public Optional<CheckResult> stopped() {
    return gate.enclosing().or(this::parentsBudget).flatMap(Budget::stop);
  }

  @Override
  public Optional<CheckResult> lastResult() {
    return call(budget -> Optional.ofNullable(last).map(LastCheck::result));
  }

  @Override
  public List<BooleanFormula> lastAssumptions() {
    return call(budget -> last == null ? List.of() : booleans(last.query().assumptions()));
  }

  @Override
  public Prover scratch() {
    return call(budget -> new Prover(context, options, tunings, gate.scratchProvers(), this));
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
    return call(budget -> solverWith(service).isPresent());
  }

  private Optional<SingleEngine> solverWith(Service service) {
    List<SingleEngine> solvers =
        last == null ? engine.solversFor(stack.query(List.of())) : last.solvers();
    return solvers.stream()
        .filter(solver -> solver.profile().services().contains(service))
        .findFirst();
  }

  @Override
  public <R> Optional<R> ask(Request<R> request) {

    return call(
        budget -> {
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
          return machinery
              .forService(solver, service)
              .ask(last == null ? stack.query(List.of()) : last.query(), request, budget);
        });
  }

  @Override
  public String toString() {
    return "prover on " + solverName();
  }
}
