package org.concordsmt.z3;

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
import java.util.function.Supplier;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Formula;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Service;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.spi.Request;
import org.concordsmt.spi.Requests;
import org.concordsmt.spi.Session;
import org.concordsmt.spi.SessionSettings;
import org.jspecify.annotations.Nullable;

/**
 * One Z3 context with one solver. The context counts no references to terms: they all live until it
 * is deleted, which also frees every solver, model and vector that is left.
 */
final class Z3Session implements Session {
  final long context;
  final Z3Solver solver;
  final Z3Symbols symbols;
  final Z3Translator translator;

  private final SessionSettings settings;

  /** For each open level, how many axioms had been asserted when it was opened. */
  private final Deque<Integer> levels = new ArrayDeque<>();

  private int assertedAxioms;
  private List<BooleanFormula> assumptions = List.of();
  private @Nullable Z3Model model;
  private volatile boolean interrupted;
  private boolean assertedAssumptions;
  private boolean checked;
  private boolean timedOut;
  private boolean closed;

  Z3Session(SessionSettings settings) {
    this.settings = settings;
    long configuration = Native.mkConfig();
    if (settings.services().contains(Service.PROOFS)) {
      Native.setParamValue(configuration, "proof", "true");
    }
    context = Native.mkContext(configuration);
    Native.delConfig(configuration);
    Native.setInternalErrorHandler(context);
    try {
      solver = new Z3Solver(context, settings);
    } catch (RuntimeException e) {
      Native.delContext(context);
      throw e instanceof Z3Exception
          ? new InvalidArgumentException("z3 refuses its settings: " + e.getMessage(), e)
          : e;
    }
    symbols = new Z3Symbols(context, settings);
    translator = new Z3Translator(symbols);
  }

  @Override
  public void push() {
    change(() -> Native.solverPush(context, solver.handle));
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
        });
    SearchTimer timer =
        limit.isPresent() ? new SearchTimer(context, solver.handle, limit.get()) : null;
    int answer = 0;
    String failure = null;
    try (timer) {
      answer = solver.check(terms);
    } catch (Z3Exception e) {
      failure = String.valueOf(e.getMessage());
      if (!interrupted && !failure.contains("memory") && (timer == null || !timer.hasExpired())) {
        throw failure(e);
      }
    }
    if (answer != 0 && !interrupted) {
      return answer > 0 ? CheckResult.sat() : CheckResult.unsat();
    }
    CheckResult result =
        unknown(
            timer != null && timer.hasExpired()
                ? "timeout"
                : failure != null
                    ? failure
                    : Native.solverGetReasonUnknown(context, solver.handle));
    timedOut = result.reason() == UnknownReason.TIMEOUT;
    return result;
  }

  @Override
  public Optional<String> reopenWith() {
    return solver.successor(timedOut);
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

  private CheckResult unknown(String words) {
    if (interrupted) {
      return CheckResult.unknown(UnknownReason.INTERRUPTED, "");
    }
    boolean late =
        words.contains("timeout") || words.contains("canceled") || words.contains("resource limit");
    UnknownReason reason =
        words.contains("memory") || words.contains("memout")
            ? UnknownReason.MEMORY
            : late ? UnknownReason.TIMEOUT : UnknownReason.INCOMPLETE;
    return CheckResult.unknown(reason, words);
  }

  @Override
  public List<BooleanFormula> failedAssumptions() {
    Set<Long> core =
        call(
            () ->
                new HashSet<>(symbols.elements(Native.solverGetUnsatCore(context, solver.handle))));
    if (core.isEmpty()) {
      // Z3 leaves out an assumption that is false by itself.
      return call(
          () ->
              assumptions.stream()
                  .filter(
                      assumption ->
                          Native.getBoolValue(
                                  context,
                                  Native.simplify(context, translator.translate(assumption)))
                              < 0)
                  .limit(1)
                  .toList());
    }
    List<BooleanFormula> failed =
        assumptions.stream()
            .filter(assumption -> core.remove(translator.translate(assumption)))
            .toList();
    // A member that Z3 has rewritten cannot be traced, and leaving it out would be wrong.
    return core.isEmpty() ? failed : assumptions;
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
      model = new Z3Model(symbols, Native.solverGetModel(context, solver.handle));
    }
    return model;
  }

  @Override
  @SuppressWarnings("unchecked") // The request fixes the type of its answer.
  public <R> Optional<R> ask(Request<R> request) {
    if (request instanceof Requests.Lend lend) {
      change(this::assertAxioms);
      lend.action().accept(LentContext.loan(this, settings));
      return (Optional<R>) Optional.of(true);
    }
    return Z3Services.answer(this, settings, request);
  }

  @Override
  public void interrupt() {
    interrupted = true;
    try {
      Native.interrupt(context);
    } catch (Z3Exception expected) {
      // The binding reports the error of the call that was just cancelled, whose thread gets it
      // too.
    }
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      dropModel();
      solver.close();
      Native.delContext(context);
    }
  }

  private void change(Runnable action) {
    dropModel();
    try {
      action.run();
    } catch (Z3Exception e) {
      throw failure(e);
    }
  }

  /** Runs native calls, and turns Z3's exceptions into Concord's. */
  <T> T call(Supplier<T> action) {
    try {
      return action.get();
    } catch (Z3Exception e) {
      throw failure(e);
    }
  }

  private void dropModel() {
    if (model != null) {
      model.release();
      model = null;
    }
  }

  private static SolverException failure(Z3Exception cause) {
    String message = "z3: " + cause.getMessage();
    return message.contains("not supported") || message.contains("unsupported")
        ? new UnsupportedFeatureException(message, cause)
        : new SolverException(message, cause);
  }
}
