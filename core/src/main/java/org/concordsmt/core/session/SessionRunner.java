package org.concordsmt.core.session;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Service;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.core.check.Counters;
import org.concordsmt.core.check.Counters.Counter;
import org.concordsmt.core.check.Deadline;
import org.concordsmt.core.check.UnsatCore;
import org.concordsmt.core.logic.Usage;
import org.concordsmt.core.registry.ConfiguredBackend;
import org.concordsmt.spi.Backend;
import org.concordsmt.spi.ModelSource;
import org.concordsmt.spi.Quirk;
import org.concordsmt.spi.Request;
import org.concordsmt.spi.SessionSettings;
import org.jspecify.annotations.Nullable;

/**
 * Runs prepared queries on one session at a time, each call on the solver's thread and within its
 * deadline. A session that is lost is rebuilt at the next call.
 */
public final class SessionRunner {
  /** For each solver, the lock of the sessions that must not run at the same time. */
  private static final Map<String, Lock> TURNS = new ConcurrentHashMap<>();

  /** A prover that keeps coming back gains more from its session than the memory is worth. */
  private static final int MAX_EVICTIONS = 3;

  private final Backend backend;
  private final SolverConfig config;
  private final Counters counters;
  private final @Nullable SessionPool pool;
  private final SessionPool.Key key;

  /** Whether small queries get a session that another prover can take over. */
  private final boolean sharing;

  private final IdleSessions idle = IdleSessions.ofThisThread();
  private int evictions;
  private boolean suspect;
  private @Nullable SolverThread thread;

  /** Creates a runner that opens nothing yet; small queries may borrow a session from the pool. */
  public SessionRunner(
      Backend backend, SolverConfig config, Counters counters, @Nullable SessionPool pool) {
    this.backend = backend;
    this.config = config;
    this.counters = counters;
    this.pool = pool;
    this.key = new SessionPool.Key(Thread.currentThread().getId(), backend.name(), config);
    this.sharing = pool != null && pool.isInDemand(key);
  }

  /**
   * Checks a query.
   *
   * @throws UnknownResultException if the deadline passes while the solver is still busy
   */
  public CheckResult check(PreparedQuery query, Deadline deadline) {
    idle.remove(this);
    if (thread == null && pool != null && query.source().isSmall()) {
      thread = pool.borrow(key).orElse(null);
      if (thread != null) {
        thread.solver().countFor(counters);
        counters.count(Counter.SESSIONS_BORROWED);
      }
    }
    SessionMode mode = mode(query, null);
    return call(query, deadline, true, (session, limit) -> session.check(query, mode, limit));
  }

  /** Tells whether the last answer came by a way that solvers are seldom tested on. */
  public boolean isSuspect() {
    return suspect;
  }

  /** Reads from the model of a satisfiable query, which is checked again if its session is gone. */
  public <R> R readModel(PreparedQuery query, Deadline deadline, Function<ModelSource, R> reader) {
    SessionMode mode = mode(query, null);
    return call(
        query,
        deadline,
        false,
        (session, limit) -> reader.apply(session.model(query, mode, limit)));
  }

  /**
   * Reads from the last guess at a query that was left open, if its session is there and has one.
   */
  public <R> Optional<R> readCandidate(
      PreparedQuery query, Deadline deadline, Function<ModelSource, R> reader) {
    return thread == null
        ? Optional.empty()
        : call(
            query,
            deadline,
            false,
            (session, limit) -> session.candidate(query, limit).map(reader));
  }

  /** Returns the logic of the session, or of the one that would be opened for a query. */
  public String logic(PreparedQuery query, Deadline deadline) {
    SessionMode mode = mode(query, null);
    return call(query, deadline, false, (session, limit) -> session.logic(query, mode));
  }

  /** Returns the core of an unsatisfiable query, which is checked again unless it was tracked. */
  public UnsatCore core(PreparedQuery query, Deadline deadline) {
    SessionMode mode = mode(query, null);
    return call(query, deadline, false, (session, limit) -> session.core(query, mode, limit));
  }

  /** Asks a native service; without one to open the session for, the present session answers. */
  public <R> Optional<R> ask(
      PreparedQuery query, @Nullable Service openFor, Request<R> request, Deadline deadline) {
    SessionMode mode = mode(query, openFor);
    try {
      return call(query, deadline, false, (session, limit) -> session.ask(query, mode, request));
    } catch (SolverThread.ForeignFailure e) {
      // A request may run the user's code, whose exceptions are not the solver's.
      throw e.getCause() instanceof RuntimeException own ? own : e;
    }
  }

  /** Runs Java work that may take long where the deadline can cut it short. */
  public <R> R compute(Deadline deadline, Supplier<R> work) {
    return idleThread(deadline).call(deadline, true, session -> work.get());
  }

  /** Opens and closes a session, which refuses options that are wrong. */
  public void tryOptions(Deadline deadline) {
    SessionSettings settings = config.settings(SessionMode.EMPTY, config.standardLogic(Usage.NONE));
    compute(
        deadline,
        () -> {
          backend.open(settings).close();
          return settings;
        });
  }

  private SessionMode mode(PreparedQuery query, @Nullable Service service) {
    return SessionMode.of(query, backend.profile(), service, sharing && query.source().isSmall());
  }

  private <R> R call(
      PreparedQuery query,
      Deadline deadline,
      boolean resumable,
      BiFunction<LiveSession, Deadline, R> work) {
    SolverThread current = idleThread(deadline);
    if (query.traits().needs(Quirk.Remedy.RUN_ALONE)) {
      String solver = ConfiguredBackend.baseOf(backend).name();
      current.takeTurns(TURNS.computeIfAbsent(solver, unused -> new ReentrantLock(true)));
    }
    Deadline limit = deadline.detached();
    try {
      return current.call(deadline, resumable, session -> work.apply(session, limit));
    } finally {
      dropIfEnded();
      suspect = thread != null && thread.isIdle() && thread.solver().isSuspect();

      if (thread != null
          && thread.isIdle()
          && thread.solver().isEvictable()
          && evictions < MAX_EVICTIONS) {
        idle.add(this);
      }
    }
  }

  private SolverThread idleThread(Deadline deadline) {
    idle.remove(this);
    deadline.requireTime();
    if (thread != null) {
      thread.awaitIdle(deadline);
      dropIfEnded();
    }
    if (thread == null) {
      AbandonedWork.awaitRoom(backend.name(), deadline);
      thread = SolverThread.start(new LiveSession(backend, config, counters));
    }
    return thread;
  }

  private void dropIfEnded() {
    if (thread != null && thread.isEnding()) {
      thread = null;
      counters.count(Counter.SESSIONS_LOST);
    }
  }

  /** Frees an idle session, which the next call rebuilds. It may come from any thread. */
  void evict() {
    Objects.requireNonNull(thread).end();
    thread = null;
    evictions++;
  }

  /** Frees the session; if {@code lend} is set, a later prover may get it instead. */
  public void close(boolean lend) {
    idle.remove(this);
    suspect = false;
    SolverThread current = thread;
    thread = null;
    if (current == null) {
      return;
    }
    boolean offered = lend && current.isIdle() && current.solver().isSmall();
    boolean kept = offered && pool != null && current.solver().isLendable();
    if (!kept) {
      current.close();
    }
    if (offered && pool != null) {
      pool.offer(key, kept ? Optional.of(current) : Optional.empty());
    }
  }
}
