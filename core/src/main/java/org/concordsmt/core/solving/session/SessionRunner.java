package org.concordsmt.core.solving.session;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Service;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.formula.logic.Logics;
import org.concordsmt.core.solving.check.Counters;
import org.concordsmt.core.solving.check.Counters.Counter;
import org.concordsmt.core.solving.check.Deadline;
import org.concordsmt.core.solving.check.Reopening;
import org.concordsmt.core.solving.check.UnsatCore;
import org.concordsmt.core.solving.registry.ConfiguredBackend;
import org.concordsmt.spi.Backend;
import org.concordsmt.spi.ModelSource;
import org.concordsmt.spi.Quirk;
import org.concordsmt.spi.Request;
import org.concordsmt.spi.Requests;
import org.concordsmt.spi.SolverBusyException;
import org.jspecify.annotations.Nullable;

/**
 * Runs prepared queries on one session at a time, each call on the solver's thread and within its
 * deadline. Between calls the session lies in the {@link SessionCache}, and may be lost.
 */
public final class SessionRunner {
  /** For each solver, the lock of the sessions that must not run at the same time. */
  private static final Map<String, Lock> TURNS = new ConcurrentHashMap<>();

  /** A prover that has come back so often to find its session gone is in demand. */
  private static final int MISSES = 3;

  /** What becomes of work that is still running at its deadline. */
  private enum AtDeadline {
    /** Its session is given up. */
    ABANDON,
    /** Its session stays if the work ends soon. */
    KEEP,
    /** Its session is given up, but a result that comes soon still counts. */
    HARVEST
  }

  private final Backend backend;
  private final SolverConfig config;
  private final Counters counters;
  private final @Nullable Object spares;
  private final Long home = Thread.currentThread().getId();
  private boolean shelved;
  private int misses;

  /** Whether other sessions have kept this one from running in this process. */
  private boolean crowdedOut;

  /**
   * Creates a runner that opens nothing yet.
   *
   * @param spares the shelf on which provers pass the sessions of small queries on, if they do
   */
  public SessionRunner(
      Backend backend, SolverConfig config, Counters counters, @Nullable Object spares) {
    this.backend = backend;
    this.config = config;
    this.counters = counters;
    this.spares = spares;
  }

  /**
   * Searches once, in a new session if one is {@code forced}.
   *
   * @param spent the resources that earlier sessions have used on the same check
   * @throws org.concordsmt.api.UnknownResultException if the deadline passes while the solver is
   *     still busy
   */
  public Outcome search(
      PreparedQuery query, @Nullable SessionPlan forced, long spent, Deadline deadline) {
    if (!shelved && spares != null && query.source().isSmall()) {
      SolverThread spare = SessionCache.take(spares, spareKey());
      if (spare != null) {
        spare.solver().countFor(counters);
        counters.count(Counter.SESSIONS_BORROWED);
        shelve(spare);
      }
    }
    boolean crowdedBefore = crowdedOut;
    return call(
        query,
        deadline,
        AtDeadline.KEEP,
        (session, limit) ->
            session.search(
                query, mode(query), crowdedOut == crowdedBefore ? forced : null, spent, limit));
  }

  /** Reads from the model of a query; empty unless the session is there and has just found it. */
  public <R> Optional<R> readModel(
      PreparedQuery query, Deadline deadline, Function<ModelSource, R> reader) {
    return call(
        query, deadline, AtDeadline.ABANDON, (session, limit) -> session.model(query).map(reader));
  }

  /** Reads from the last guess at a query that had this {@code unknown}, if there is one. */
  public <R> Optional<R> readCandidate(
      PreparedQuery query, CheckResult result, Deadline deadline, Function<ModelSource, R> reader) {
    return call(
        query,
        deadline,
        AtDeadline.ABANDON,
        (session, limit) ->
            session.candidate(query, mode(query), Outcome.gaveUp(result), limit).map(reader));
  }

  /** Returns the core of a query; empty unless the session is there and has just tracked it. */
  public Optional<UnsatCore> core(PreparedQuery query, Deadline deadline) {
    return call(query, deadline, AtDeadline.ABANDON, (session, limit) -> session.core(query));
  }

  /** Returns the logic of the session, or of the one that would be opened for a query. */
  public String logic(PreparedQuery query, Deadline deadline) {
    return call(
        query, deadline, AtDeadline.ABANDON, (session, limit) -> session.logic(query, mode(query)));
  }

  /** Asks a native service; without one to open the session for, the present session answers. */
  public <R> Optional<R> ask(
      PreparedQuery query, @Nullable Service openFor, Request<R> request, Deadline deadline) {
    // A refutation of Horn clauses only repeats the search that the same engine has just survived.
    boolean risky =
        (request.service() == Service.PROOFS && !(request instanceof Requests.RefuteHorn))
            || request.service() == Service.INTERPOLATION
            || request.service() == Service.ABDUCTION
            || request instanceof Requests.CoreLemmas
            || request instanceof Requests.Difficulty
            || request instanceof Requests.ApplyTactic;
    try {
      return call(
          query,
          deadline,
          request instanceof Requests.OptimizeWithModel ? AtDeadline.HARVEST : AtDeadline.ABANDON,
          (session, limit) -> session.ask(query, mode(query, openFor, risky), request, limit));
    } catch (SolverThread.ForeignFailure e) {
      // A request may run the user's code, whose exceptions are not the solver's.
      throw e.getCause() instanceof RuntimeException own ? own : e;
    }
  }

  /** Runs Java work on the solver's large stack. It gets a deadline, which it should look at. */
  public <R> R compute(Deadline deadline, Function<Deadline, R> work) {
    Deadline limit = deadline.detached();
    try {
      return onThread(deadline, thread -> thread.call(deadline, true, solver -> work.apply(limit)));
    } finally {
      limit.cancel();
    }
  }

  private SessionMode mode(PreparedQuery query) {
    return mode(
        query,
        null,
        query.source().options().tactic().isPresent()
            || config.logic().equals(Optional.of(Logics.HORN)));
  }

  /**
   * Proofs, synthesised formulas, users' tactics and Horn clauses as written often crash a solver.
   */
  private SessionMode mode(PreparedQuery query, @Nullable Service service, boolean risky) {
    return SessionMode.of(
        query,
        backend.profile(),
        service,
        spares != null && query.source().isSmall(),
        crowdedOut || config.inWorker() || (risky && config.workarounds()));
  }

  private <R> R call(
      PreparedQuery query,
      Deadline deadline,
      AtDeadline ending,
      BiFunction<LiveSession, Deadline, R> work) {
    while (true) {
      try {
        return onThread(
            deadline,
            thread -> {
              if (query.traits().needs(Quirk.Remedy.RUN_ALONE)) {
                String solver = ConfiguredBackend.baseOf(backend).name();
                thread.takeTurns(TURNS.computeIfAbsent(solver, unused -> new ReentrantLock(true)));
              }
              Deadline limit = deadline.detached();
              Function<LiveSession, R> job = session -> work.apply(session, limit);
              return ending == AtDeadline.HARVEST
                  ? thread.harvest(deadline, job)
                  : thread.call(deadline, ending == AtDeadline.KEEP, job);
            });
      } catch (SolverBusyException busy) {
        if (crowdedOut && Threads.isInsideASolver()) {
          throw new UnsupportedFeatureException(
              busy.getMessage()
                  + ", and this call comes from inside a search, for which it cannot wait; with"
                  + " concord-backend-process, a check runs in a worker instead",
              busy);
        }
        counters.count(Reopening.BUSY_SOLVER);
        crowdedOut = true;
      }
    }
  }

  private <R> R onThread(Deadline deadline, Function<SolverThread, R> work) {
    deadline.requireTime();
    SolverThread thread = unshelve();
    try {
      if (thread != null) {
        thread.awaitIdle(deadline);
      }
      if (thread == null || thread.isEnding()) {
        AbandonedWork.awaitRoom(backend.name(), deadline);
        shelve(thread);
        thread = SolverThread.start(new LiveSession(backend, config, counters));
      }
      return work.apply(thread);
    } finally {
      shelve(thread);
    }
  }

  private @Nullable SolverThread unshelve() {
    SolverThread thread = shelved ? SessionCache.take(home, this) : null;
    if (shelved && thread == null) {
      counters.count(Counter.SESSIONS_EVICTED);
      misses++;
    }
    shelved = false;
    return thread;
  }

  private void shelve(@Nullable SolverThread thread) {
    if (thread != null && thread.isEnding()) {
      counters.count(Counter.SESSIONS_LOST);
    } else if (thread != null) {
      boolean worker = thread.isIdle() && thread.solver().isInWorker();
      SessionCache.put(
          home,
          this,
          thread,
          misses >= MISSES
              ? (worker ? SessionCache.Size.USUAL : SessionCache.Size.IN_DEMAND)
              : (worker ? SessionCache.Size.IN_WORKER : SessionCache.Size.USUAL));
      shelved = true;
    }
  }

  /** A spare goes only to the thread that left it, so that no model depends on other threads. */
  private Object spareKey() {
    return List.of(home, backend.name(), config);
  }

  /** Frees the session; if {@code lend} is set, a later prover may get it instead. */
  public void close(boolean lend) {
    SolverThread thread = unshelve();
    if (thread == null) {
      return;
    }
    if (lend && spares != null && thread.isIdle() && thread.solver().isLendable()) {
      SessionCache.put(spares, spareKey(), thread, SessionCache.Size.USUAL);
    } else {
      thread.close();
    }
  }
}
