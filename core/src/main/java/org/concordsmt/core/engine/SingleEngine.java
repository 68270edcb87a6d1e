package org.concordsmt.core.engine;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.engine.Counters.Counter;
import org.concordsmt.core.engine.LiveSolver.Mode;
import org.concordsmt.core.logic.Usage;
import org.concordsmt.core.lowering.Lowering;
import org.concordsmt.core.model.DetachedModel;
import org.concordsmt.core.term.Term;
import org.concordsmt.spi.Backend;
import org.concordsmt.spi.Request;
import org.concordsmt.spi.SessionSettings;
import org.concordsmt.spi.SolverProfile;
import org.jspecify.annotations.Nullable;

/** One backend at the service of one prover. Its session is rebuilt whenever it is lost. */
public final class SingleEngine implements Engine {

  private final Backend backend;
  private final Tuning tuning;
  private final Counters counters;
  private final @Nullable SessionPool pool;
  private final SessionPool.Key key;

  /** Whether light queries get a solver that another prover can take over. */
  private final boolean sharing;

  private final Lowering admission;
  private Assertions admitted = Assertions.EMPTY;
  private @Nullable SolverThread thread;
  private boolean checkedBefore;

  SingleEngine(Backend backend, Tuning tuning, Counters counters, @Nullable SessionPool pool) {
    this.backend = backend;
    this.tuning = tuning;
    this.counters = counters;
    this.pool = pool;
    this.key = new SessionPool.Key(Thread.currentThread().getId(), backend.name(), tuning);
    this.sharing = pool != null && pool.isInDemand(key);
    this.admission = tuning.lowering(backend);
  }

  /** Returns the solver string of the backend. */
  public String name() {
    return backend.name();
  }

  /** Returns what the backend does itself. */
  public SolverProfile profile() {
    return backend.profile();
  }

  /** Returns another engine for the same backend and options, which the caller has to close. */
  SingleEngine sibling() {
    return new SingleEngine(backend, tuning, counters, null);
  }

  @Override
  public void admit(Query query) {
    for (Assertions entry : query.stack().after(admitted.sharedWith(query.stack()).size())) {
      admission.lower(entry.formula());
      admitted = entry;
    }
    query.assumptions().forEach(admission::lower);
  }

  @Override
  public List<SingleEngine> solversFor(Query query) {
    try {
      admit(query);
      return List.of(this);
    } catch (UnsupportedFeatureException refused) {
      return List.of();
    }
  }

  @Override
  public Answer check(Query query, Budget budget) {
    CheckResult result;
    try {
      budget.requireTime();
      if (thread == null && pool != null && query.light()) {
        borrow(pool);
      }
      Mode mode = mode(query, false);
      Budget hint = budget.detached();
      checkedBefore = true;
      result = call(budget, solver -> solver.check(query, mode, hint));
    } catch (UnknownResultException stopped) {
      result = CheckResult.unknown(stopped.reason(), stopped.result().detail());
    }
    return new Answer(
        result.solver().isEmpty() ? result.withSolver(name()) : result,
        this,
        later -> model(query, later));
  }

  /**
   * A first check may be the only one, and solvers do better when they know that. A small query on
   * a pushed level is hardly ever the only one.
   */
  private Mode mode(Query query, boolean explaining) {
    boolean shareable = sharing && query.light();
    boolean exploring = query.light() && query.stack().level() > 0;
    return new Mode(checkedBefore || shareable || exploring, shareable, explaining, null);
  }

  private DetachedModel model(Query query, Budget budget) {
    Mode mode = mode(query, false);
    Budget hint = budget.detached();
    return call(budget, solver -> solver.model(query, mode, hint));
  }

  /** Returns the failed assumptions of an unsatisfiable query, searching again if need be. */
  List<Term> failedAssumptions(Query query, Budget budget) {
    Mode mode = mode(query, true);
    Budget hint = budget.detached();
    checkedBefore = true;
    return call(budget, solver -> solver.failedAssumptions(query, mode, hint));
  }

  /** Runs Java work that may take long where the budget can cut it short. */
  public <R> R compute(Budget budget, Supplier<R> work) {
    return call(budget, solver -> work.get());
  }

  /**
   * Asks a native service about the assertions of a query.
   *
   * @throws UnknownResultException if the budget ends
   */
  public <R> Optional<R> ask(Query query, Request<R> request, Budget budget) {

    try {
      return call(budget, solver -> solver.ask(query, request));
    } catch (SolverThread.ForeignFailure e) {
      // A request may run the user's code, whose exceptions are not the solver's.
      throw e.getCause() instanceof RuntimeException own ? own : e;
    }
  }

  /** Opens a session, which refuses options that are wrong. */
  void tryOptions(Budget budget) {
    SessionSettings settings = tuning.settings(Usage.NONE, Set.of(), Set.of());
    call(
        budget,
        solver -> {
          backend.open(settings).close();
          return settings;
        });
  }

  private <R> R call(Budget budget, Function<LiveSolver, R> work) {
    budget.requireTime();
    SolverThread current = thread;
    if (current == null) {
      RunningWork.awaitRoom(name(), budget);
      current = SolverThread.start(new LiveSolver(backend, tuning, counters));
    }
    thread = null;
    try {
      R answer = current.call(budget, work);
      thread = current;
      return answer;
    } finally {
      if (thread == null) {
        counters.count(Counter.SESSIONS_LOST);
      }
    }
  }

  private void borrow(SessionPool lender) {
    thread = lender.borrow(key).orElse(null);
    if (thread != null) {
      thread.solver().countFor(counters);
      counters.count(Counter.SESSIONS_BORROWED);
    }
  }

  /** Frees the solver; if {@code lend} is set, a later prover may get it instead. */
  void close(boolean lend) {
    SolverThread current = thread;
    thread = null;
    if (current == null) {
      return;
    }
    boolean offered = lend && current.solver().isLight();
    boolean kept = offered && pool != null && current.solver().isLendable();
    if (!kept) {
      current.close();
    }
    if (offered && pool != null) {
      pool.offer(key, kept ? Optional.of(current) : Optional.empty());
    }
  }
}
