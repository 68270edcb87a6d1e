package org.concordsmt.z3;

import com.google.common.primitives.Longs;
import com.microsoft.z3.Native;
import com.microsoft.z3.Z3Exception;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckOptions;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Formula;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Service;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Tactic;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.spi.Request;
import org.concordsmt.spi.Requests;
import org.concordsmt.spi.SearchTimer;
import org.concordsmt.spi.Session;
import org.concordsmt.spi.SessionSettings;
import org.jspecify.annotations.Nullable;

/**
 * One Z3 context with one solver. The context counts no references to terms: they all live until it
 * is deleted, which also frees every solver, model and vector that is left.
 */
final class Z3Session implements Session {
  private static long trialContext;

  final long context;
  final Z3Solver solver;
  final Z3Symbols symbols;
  final Z3Translator translator;
  final Z3Horn horn;

  final SessionSettings settings;
  private final Z3Globals globals;

  /** For each open level, how many axioms had been asserted when it was opened. */
  private final Deque<Integer> levels = new ArrayDeque<>();

  private int assertedAxioms;
  private List<BooleanFormula> assumptions = List.of();
  private long[] assumedTerms = {};

  /** How many assumptions of the last check are constants, defined on a level of their own. */
  private int standIns;

  private @Nullable Z3Model model;

  /** The solver of the last check, if that had a tactic. */
  private @Nullable Z3Solver byTactic;

  private final Lock interruption = new ReentrantLock();
  private volatile boolean interrupted;
  private boolean assertedAssumptions;
  private boolean checked;
  private boolean stopped;

  /** Whether Z3 has left a search by an exception, after which its state is not to be trusted. */
  private boolean derailed;

  private boolean closed;

  static Z3Session open(SessionSettings settings) {
    long context = newContext(settings.services().contains(Service.PROOFS));
    try {
      return openIn(context, settings);
    } catch (RuntimeException e) {
      Native.delContext(context);
      throw e;
    }
  }

  /** Tries options in one context that serves only for that, since a new one costs 10 ms. */
  static synchronized void requireOptions(SessionSettings settings) {
    if (trialContext == 0) {
      trialContext = newContext(false);
    }
    openIn(trialContext, settings).solver.close();
  }

  private static long newContext(boolean proofs) {
    long configuration = Native.mkConfig();
    if (proofs) {
      Native.setParamValue(configuration, "proof", "true");
    }
    long context = Z3Globals.underAny(() -> Native.mkContext(configuration));
    Native.delConfig(configuration);
    Native.setInternalErrorHandler(context);
    return context;
  }

  private static Z3Session openIn(long context, SessionSettings settings) {
    try {
      Z3Globals globals =
          new Z3Globals(Z3Globals.underAny(() -> Z3Options.globals(context, settings)));
      return globals.around(() -> new Z3Session(context, settings, globals));
    } catch (Z3Exception e) {
      throw new InvalidArgumentException("z3 refuses its settings: " + e.getMessage(), e);
    }
  }

  private Z3Session(long context, SessionSettings settings, Z3Globals globals) {
    this.context = context;
    this.settings = settings;
    this.globals = globals;
    solver = new Z3Solver(context, settings);
    symbols = new Z3Symbols(context, settings);
    translator = new Z3Translator(symbols);
    horn = new Z3Horn(this);
  }

  @Override
  public void push() {
    change(solver::push);
    levels.push(assertedAxioms);
  }

  @Override
  public void pop() {
    change(() -> Native.solverPop(context, solver.handle, 1));
    assertedAxioms = levels.pop();
  }

  @Override
  public void add(BooleanFormula formula) {
    change(() -> Native.solverAssert(context, solver.handle, translator.translate(formula)));
  }

  @Override
  public CheckResult check(List<BooleanFormula> assumed, Optional<Duration> limit) {
    CheckOptions options = CheckOptions.defaults();
    return check(assumed, limit.map(options::withTimeLimit).orElse(options));
  }

  @Override
  public CheckResult check(List<BooleanFormula> assumed, CheckOptions options) {
    assumptions = List.copyOf(assumed);
    if (!checked
        && !settings.features().contains(Feature.INCREMENTAL)
        && !settings.features().contains(Feature.FAILED_ASSUMPTIONS)) {
      // Assumptions would turn off the tactics that hard problems need.
      assertedAssumptions = !assumptions.isEmpty();
      assumptions.forEach(this::add);
      assumptions = List.of();
    }
    checked = true;
    long[] terms = new long[assumptions.size()];
    change(
        () -> {
          Arrays.setAll(terms, i -> translator.translate(assumptions.get(i)));
          assertAxioms();
          if (settings.workarounds() && translator.hasLambdas() && options.tactic().isEmpty()) {
            Arrays.setAll(terms, i -> standIn(assumptions.get(i), terms[i]));
          }
        });
    assumedTerms = terms;
    return call(
        () -> {
          options.tactic().ifPresent(tactic -> useTactic(tactic, terms));
          return search(searcher(), byTactic == null ? terms : new long[0], options);
        });
  }

  /**
   * Z3 does not preprocess an assumption as it does an assertion, and crashes on nested lambdas.
   */
  private long standIn(Formula assumption, long term) {
    if (assumption.children().isEmpty()) {
      return term;
    }
    if (standIns == 0) {
      Native.solverPush(context, solver.handle);
    }
    long constant = symbols.freshConstants(new long[] {Native.mkBoolSort(context)})[0];
    Native.solverAssert(context, solver.handle, Native.mkImplies(context, constant, term));
    standIns++;
    return constant;
  }

  /** Returns what was added and not popped, with the axioms that have been asserted so far. */
  List<Long> assertions() {
    List<Long> all = symbols.elements(Native.solverGetAssertions(context, solver.handle));
    return all.subList(0, all.size() - standIns);
  }

  private void useTactic(Tactic tactic, long[] assumed) {
    Z3Solver own;
    try (Z3Tactics tactics = new Z3Tactics(context)) {
      own = new Z3Solver(context, settings, tactics.build(tactic));
    }
    byTactic = own;
    List<Long> facts = assertions();
    facts.addAll(Longs.asList(assumed));
    facts.forEach(fact -> Native.solverAssert(context, own.handle, fact));
  }

  /** Returns the solver of the last check. */
  Z3Solver searcher() {
    return byTactic == null ? solver : byTactic;
  }

  private CheckResult search(Z3Solver searcher, long[] terms, CheckOptions options) {
    searcher.limitResources(options.resourceLimit());
    searcher.prepare();
    boolean counts = options.resourceLimit().isPresent() || searcher.hasResourceLimit();
    long before = counts ? Z3Descriptions.resourcesUsed(context, searcher.handle) : 0;
    // Z3's own option does the same, but setting it anew takes longer than a short check.
    SearchTimer timer =
        options.timeLimit().map(limit -> new SearchTimer(limit, searcher::stop)).orElse(null);
    int answer = 0;
    Z3Exception failure = null;
    try (timer) {
      answer = searcher.check(terms);
    } catch (Z3Exception e) {
      failure = e;
    }
    if (interrupted) {
      return CheckResult.unknown(UnknownReason.INTERRUPTED, "");
    }
    String words =
        failure != null
            ? String.valueOf(failure.getMessage())
            : answer == 0 ? Native.solverGetReasonUnknown(context, searcher.handle) : "";
    long used = counts ? Z3Descriptions.resourcesUsed(context, searcher.handle) - before : 0;
    CheckResult result;
    if (answer != 0) {
      result = answer > 0 ? CheckResult.sat() : CheckResult.unsat();
    } else if (timer != null && timer.hasExpired()) {
      result = CheckResult.unknown(UnknownReason.TIMEOUT, "");
    } else {
      // Z3 has several texts for a resource limit, some of which it also has for its own timeout.
      result =
          CheckResult.unknown(
              searcher.isExhaustedBy(used) ? UnknownReason.RESOURCE_LIMIT : reason(words), words);
      if (failure != null && result.reason() == UnknownReason.INCOMPLETE) {
        // That is how Z3 gives up on sequences that it finds too long.
        derailed = words.contains("max unfolding");
        if (!derailed) {
          throw failure;
        }
      }
    }
    stopped = result.isUnknown() && result.reason() != UnknownReason.INCOMPLETE;
    return options.resourceLimit().isPresent() ? result.withResourcesUsed(used) : result;
  }

  private static UnknownReason reason(String words) {
    if (words.contains("memory") || words.contains("memout")) {
      return UnknownReason.MEMORY;
    }
    return words.contains("timeout")
            || words.contains("canceled")
            || words.contains("resource limit")
        ? UnknownReason.TIMEOUT
        : UnknownReason.INCOMPLETE;
  }

  @Override
  public boolean hasCandidateModel() {
    return call(
        () -> {
          try {
            model();
            return true;
          } catch (Z3Exception none) {
            return false;
          }
        });
  }

  @Override
  public Optional<String> reopenWith() {
    return derailed ? Optional.of(settings.strategy()) : searcher().successor(stopped);
  }

  @Override
  public boolean separatesNamesakes() {
    return true;
  }

  @Override
  public boolean canContinue() {
    return !assertedAssumptions && solver.suitsASeries();
  }

  private void assertAxioms() {
    while (assertedAxioms < symbols.axioms().size()) {
      Native.solverAssert(context, solver.handle, symbols.axioms().get(assertedAxioms++));
    }
  }

  @Override
  public List<BooleanFormula> failedAssumptions() {
    if (byTactic != null) {
      return assumptions;
    }
    Set<Long> core =
        call(
            () ->
                new HashSet<>(symbols.elements(Native.solverGetUnsatCore(context, solver.handle))));
    if (core.isEmpty()) {
      // Z3 leaves out an assumption that is false by itself.
      return call(() -> assumptions.stream().filter(this::isFalse).limit(1).toList());
    }
    List<BooleanFormula> failed =
        IntStream.range(0, assumedTerms.length)
            .filter(i -> core.remove(assumedTerms[i]))
            .mapToObj(assumptions::get)
            .toList();
    // A member that Z3 has rewritten cannot be traced, and leaving it out would be wrong.
    return core.isEmpty() ? failed : assumptions;
  }

  private boolean isFalse(Formula formula) {
    return Native.getBoolValue(context, Native.simplify(context, translator.translate(formula)))
        < 0;
  }

  @Override
  public List<Optional<Formula>> values(List<Formula> formulas) {
    return call(() -> model().values(formulas));
  }

  @Override
  public Optional<List<Formula>> universe(Sort<?> sort) {
    return call(() -> model().universe(sort));
  }

  private Z3Model model() {
    if (model == null) {
      model =
          new Z3Model(
              symbols, Native.solverGetModel(context, searcher().handle), (function, body) -> body);
    }
    return model;
  }

  @Override
  @SuppressWarnings("unchecked") // The request fixes the type of its answer.
  public <R> Optional<R> ask(Request<R> request) {
    if (request instanceof Requests.Lend lend) {
      change(this::assertAxioms);
      lend.action().accept(call(() -> LentContext.loan(this)));
      return (Optional<R>) Optional.of(true);
    }
    return (Optional<R>) this.<Optional<?>>call(() -> new Z3Services(this).answer(request));
  }

  @Override
  public void interrupt() {
    interrupted = true;
    if (!interruption.tryLock()) {
      return;
    }
    try {
      Native.interrupt(context);
    } catch (Z3Exception expected) {
      // The binding reports the error of the call that was just cancelled, whose thread gets it
      // too.
    } finally {
      interruption.unlock();
    }
  }

  /** Reads what a search has left, although that may have been interrupted. */
  <T> T uninterrupted(Supplier<T> reading) {
    interruption.lock();
    try {
      if (interrupted) {
        // An interrupt between two calls cancels every later one, until a check ends.
        long empty = Native.mkSimpleSolver(context);
        Native.solverIncRef(context, empty);
        Z3Options.turnOff(context, empty, List.of());
        Native.solverCheck(context, empty);
        Native.solverDecRef(context, empty);
      }
      return reading.get();
    } finally {
      interruption.unlock();
    }
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      forgetLastCheck();
      solver.close();
      Native.delContext(context);
    }
  }

  private void change(Runnable action) {
    forgetLastCheck();
    call(
        () -> {
          if (standIns > 0) {
            standIns = 0;
            Native.solverPop(context, solver.handle, 1);
          }
          action.run();
          return true;
        });
  }

  /** Runs native calls, and turns Z3's exceptions into Concord's. */
  <T> T call(Supplier<T> action) {
    return globals.around(() -> convert(action));
  }

  /** Does the same for a translation, to which no option matters. */
  static <T> T convert(Supplier<T> action) {
    try {
      return action.get();
    } catch (Z3Exception e) {
      String message = "z3: " + e.getMessage();
      throw message.contains("not supported") || message.contains("unsupported")
          ? new UnsupportedFeatureException(message, e)
          : new SolverException(message, e);
    }
  }

  private void forgetLastCheck() {
    horn.forget();
    if (byTactic != null) {
      byTactic.close();
      byTactic = null;
    }
    if (model != null) {
      model.release();
      model = null;
    }
  }
}
