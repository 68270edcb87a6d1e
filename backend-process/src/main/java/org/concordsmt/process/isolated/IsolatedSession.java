package org.concordsmt.process.isolated;

import com.google.common.collect.ImmutableList;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckOptions;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Formula;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.process.isolated.Protocol.Call;
import org.concordsmt.process.wire.Codec;
import org.concordsmt.spi.Request;
import org.concordsmt.spi.Requests;
import org.concordsmt.spi.Session;
import org.concordsmt.spi.SessionSettings;
import org.jspecify.annotations.Nullable;

/**
 * Forwards a session to a worker. Changes to the stack travel with the next call that has a result.
 */
final class IsolatedSession implements Session {
  /** How long a solver has to react to an interrupt: about what a new worker would cost. */
  private static final Duration GRACE = Duration.ofMillis(500);

  private static final Duration CLOSE_LIMIT = Duration.ofSeconds(5);

  private final Worker worker;
  private final Codec codec = new Codec();
  private final List<List<Object>> batch = new ArrayList<>();
  private @Nullable Future<?> killing;
  private boolean interrupted;

  private IsolatedSession(Worker worker) {
    this.worker = worker;
  }

  static Session open(Worker worker, SessionSettings settings) {
    IsolatedSession session = new IsolatedSession(worker);
    try {
      session.call(Call.OPEN, settings);
      return session;
    } catch (RuntimeException e) {
      session.close();
      throw e;
    }
  }

  @Override
  public void push() {
    enqueue(Call.PUSH);
  }

  @Override
  public void pop() {
    enqueue(Call.POP);
  }

  @Override
  public void add(BooleanFormula formula) {
    enqueue(Call.ADD, formula);
  }

  @Override
  public CheckResult check(List<BooleanFormula> assumptions, Optional<Duration> limit) {
    return (CheckResult) call(Call.CHECK, assumptions, limit);
  }

  @Override
  public CheckResult check(List<BooleanFormula> assumptions, CheckOptions options) {
    return (CheckResult)
        call(
            Call.STEERED_CHECK,
            assumptions,
            options.timeLimit(),
            options.resourceLimit(),
            options.tactic());
  }

  @Override
  public boolean hasCandidateModel() {
    return (Boolean) call(Call.HAS_CANDIDATE_MODEL);
  }

  @Override
  public Optional<String> reopenWith() {
    return ((Optional<?>) call(Call.REOPEN_WITH)).map(String.class::cast);
  }

  @Override
  public boolean canContinue() {
    return (Boolean) call(Call.CAN_CONTINUE);
  }

  @Override
  public List<BooleanFormula> failedAssumptions() {
    return Codec.listOf(BooleanFormula.class, call(Call.FAILED_ASSUMPTIONS));
  }

  @Override
  public List<Optional<Formula>> values(List<Formula> formulas) {
    List<Optional<Formula>> values = new ArrayList<>();
    for (Object value : (List<?>) call(Call.VALUES, formulas)) {
      values.add(((Optional<?>) value).map(Formula.class::cast));
    }
    return values;
  }

  @Override
  public Optional<List<Formula>> universe(Sort<?> sort) {
    return ((Optional<?>) call(Call.UNIVERSE, sort))
        .map(elements -> Codec.listOf(Formula.class, elements));
  }

  @Override
  public Optional<Formula> heap() {
    return ((Optional<?>) call(Call.HEAP)).map(Formula.class::cast);
  }

  @Override
  @SuppressWarnings("unchecked") // The worker's session answered the same request.
  public <R> Optional<R> ask(Request<R> request) {
    // A solver that has propagators comes here when a quirk moves one of its queries to a worker.
    return request instanceof Requests.Propagate
        ? Optional.empty()
        : (Optional<R>) call(Call.ASK, request);
  }

  private void enqueue(Call call, Object... arguments) {
    batch.add(ImmutableList.builder().add(call.name()).add(arguments).build());
  }

  private Object call(Call call, Object... arguments) {
    enqueue(call, arguments);
    byte[] calls = codec.encode(batch);
    batch.clear();
    return codec.decode(worker.exchange(Protocol.CALLS, calls));
  }

  @Override
  public synchronized void interrupt() {
    if (!interrupted) {
      interrupted = true;
      worker.interrupt();
      killing =
          worker.killAfter(
              GRACE, UnknownReason.INTERRUPTED, "did not react to an interrupt, and was killed");
    }
  }

  /** Calls off the killing; false if it is too late for that. */
  private synchronized boolean spare() {
    return killing == null || killing.cancel(false);
  }

  @Override
  public void close() {
    if (!spare() || !worker.isUsable()) {
      worker.dismiss();
      return;
    }
    Future<?> limit =
        worker.killAfter(CLOSE_LIMIT, UnknownReason.CRASHED, "did not close its session");
    try {
      worker.endSession();
    } catch (SolverException broken) {
      worker.dismiss();
    } finally {
      limit.cancel(false);
    }
    WorkerPool.INSTANCE.giveBack(worker);
  }
}
