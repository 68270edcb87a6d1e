package org.concordsmt.core.solving.session;

import com.google.common.collect.Iterables;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckOptions;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Feature;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.SolverUnavailableException;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.formula.logic.Usage;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.solving.check.Assertions;
import org.concordsmt.core.solving.check.Counters;
import org.concordsmt.core.solving.check.Counters.Counter;
import org.concordsmt.core.solving.check.Deadline;
import org.concordsmt.core.solving.check.Reopening;
import org.concordsmt.core.solving.check.Tracking;
import org.concordsmt.core.solving.check.UnsatCore;
import org.concordsmt.core.solving.lowering.Lowering;
import org.concordsmt.core.solving.registry.Backends;
import org.concordsmt.core.solving.registry.ConfiguredBackend;
import org.concordsmt.core.solving.registry.SlowStarter;
import org.concordsmt.spi.Backend;
import org.concordsmt.spi.ModelSource;
import org.concordsmt.spi.Quirk;
import org.concordsmt.spi.Request;
import org.concordsmt.spi.Session;
import org.concordsmt.spi.SessionSettings;
import org.concordsmt.spi.SolverBusyException;
import org.jspecify.annotations.Nullable;

/**
 * Carries out one step of a check on a backend: it plans, sends and searches, and leaves it to its
 * caller to try again. All calls but {@link #interrupt()} come from its {@link SolverThread}.
 */
final class LiveSession {
  private final Backend backend;
  private final SolverConfig config;
  private final Object interruption = new Object();
  private volatile @Nullable Session session;
  private volatile boolean interrupted;
  private volatile @Nullable Deadline search;
  private Counters counters;
  private SessionState state = new SessionState(SessionMode.EMPTY);
  private boolean small = true;

  /** The logic of the solver's own in which the session runs, and whether one has failed before. */
  private Optional<String> ownLogic = Optional.empty();

  private boolean ownLogicFailed;

  /** Lowers questions about models and services; the prover's own belongs to another thread. */
  private @Nullable Lowering lowering;

  LiveSession(Backend backend, SolverConfig config, Counters counters) {
    this.backend = backend;
    this.config = config;
    this.counters = counters;
  }

  String name() {
    return backend.name();
  }

  boolean isInWorker() {
    return state.mode.inWorker();
  }

  /** Tells whether another prover could use this session without being slowed by its past. */
  boolean isLendable() {
    return small
        && session != null
        && !isInWorker()
        && !state.stopped
        && ownLogic.isEmpty()
        && state.mode.retractable()
        && state.mode.tracking() == Tracking.NONE;
  }

  void countFor(Counters borrower) {
    counters = borrower;
  }

  /** Returns the logic of the session, or if there is none, of the one that would be opened. */
  String logic(PreparedQuery query, SessionMode wanted) {
    SessionMode mode = session == null ? anticipating(wanted) : state.mode;
    return (session == null ? ownLogicFor(query, mode) : ownLogic)
        .orElseGet(() -> config.standardLogic(mode.usage()));
  }

  private Optional<String> ownLogicFor(PreparedQuery query, SessionMode mode) {
    return ownLogicFailed ? Optional.empty() : config.ownLogic(backend.profile(), mode, query);
  }

  private SessionMode anticipating(SessionMode mode) {
    return mode.anticipating(backend.profile(), !config.options().isEmpty());
  }

  /**
   * Searches once. A session that is of no further use is closed.
   *
   * @param forced the new session to search in, or null to plan one
   * @param spent the resources that earlier sessions have used on the same check
   */
  Outcome search(
      PreparedQuery query,
      SessionMode wanted,
      @Nullable SessionPlan forced,
      long spent,
      Deadline deadline) {
    Optional<Duration> limit = deadline.remaining();
    CheckResult result;
    Optional<String> successor = Optional.empty();
    SolverException failure = null;
    try {
      ownLogicFailed |= forced != null && forced.reason() == Reopening.STANDARD_LOGIC;
      send(
          query,
          forced == null
              ? plan(query, wanted, List.of(), deadline)
              : open(query, forced.mode(), List.of(), deadline),
          deadline);
      result = check(query, limit, spent, deadline);
      if (result.isUnknown() && state.holds(query)) {
        boolean limited =
            result.reason() == UnknownReason.TIMEOUT
                || result.reason() == UnknownReason.RESOURCE_LIMIT;
        boolean usable = limited || Outcome.gaveUp(result);
        state.stopped |= limited;
        successor = usable ? session().reopenWith() : Optional.empty();
        if (!usable || successor.isPresent()) {
          close();
        }
      }
    } catch (UnknownResultException stopped) {
      if (stopped.reason() != UnknownReason.CRASHED) {
        throw stopped;
      }
      close();
      counters.count(Counter.SESSIONS_LOST);
      result = stopped.result();
    } catch (SolverBusyException busy) {
      throw busy;
    } catch (SolverException failed) {
      close();
      failure = failed;
      result = CheckResult.unknown(UnknownReason.INCOMPLETE, "");
    }
    return new Outcome(
        result,
        failure,
        successor,
        state.mode,
        wanted,
        query.source().options().tactic().isPresent(),
        ownLogic.isPresent(),
        state.stopped);
  }

  /** Reopens the session if the plan says so, and returns how many of its assertions stay. */
  private int plan(
      PreparedQuery query, SessionMode wanted, List<Term> mentioned, Deadline deadline) {
    if (session == null) {
      return open(query, anticipating(wanted), mentioned, deadline);
    }
    if (!state.mode.incremental()
        && ownLogic.isEmpty()
        && wanted.incremental()
        && state.mode.serves(wanted)
        && state.result != null
        && session().canContinue()) {
      state.mode = state.mode.withStack(true, false);
    }
    int kept = state.keepable(query.stack());
    boolean clash =
        state.mode.incremental()
            && kept >= 0
            && !state.admits(query, kept, mentioned, session().separatesNamesakes());
    SessionPlan plan =
        SessionPlan.of(
            new SessionPlan.State(state.mode, kept >= 0, clash, state.clutter, small),
            wanted,
            query.source().contents().nodes());
    if (plan.reason() == null) {
      return kept;
    }
    counters.count(plan.reason());
    return open(query, anticipating(plan.mode()), mentioned, deadline);
  }

  /** Replaces the session, and returns that none of its assertions stay. */
  private int open(PreparedQuery query, SessionMode mode, List<Term> mentioned, Deadline deadline) {
    close();
    state = new SessionState(mode);
    if (!state.admits(query, 0, mentioned, false)) {
      throw new InvalidArgumentException("two different symbols or sorts have the same name");
    }
    state.clutter = 0;
    small = true;
    lowering = null;
    ownLogic = ownLogicFor(query, mode);
    SessionSettings settings =
        config.settings(mode, ownLogic.orElseGet(() -> config.standardLogic(mode.usage())));
    requireWanted();
    Backend host = mode.inWorker() ? Backends.inWorkers(backend) : backend;
    try {
      session = start(host, settings, deadline);
    } catch (SolverUnavailableException noWorker) {
      if (host.equals(backend) || query.traits().needs(Quirk.Remedy.RUN_IN_WORKER)) {
        throw noWorker;
      }
      System.getLogger("org.concordsmt")
          .log(Level.WARNING, () -> name() + " runs in this JVM: " + noWorker.getMessage());
      session = start(backend, settings, deadline);
    }
    counters.count(Counter.SESSIONS_OPENED);
    return 0;
  }

  private Session start(Backend host, SessionSettings settings, Deadline deadline) {
    Runnable checkpoint =
        () -> {
          requireWanted();
          deadline.requireTime();
        };
    return ConfiguredBackend.baseOf(host) instanceof SlowStarter slow
        ? slow.openUnless(checkpoint, settings)
        : host.open(settings);
  }

  /** Sends what the session lacks. Where the deadline passes first, the next call goes on. */
  private void send(PreparedQuery query, int kept, Deadline deadline) {
    small &= query.source().isSmall();
    state.popTo(session(), query.stack(), kept);
    for (Assertions entry : query.stack().after(kept)) {
      requireWanted();
      state.add(session(), entry);
      counters.count(Counter.ASSERTIONS_SENT);
      if (deadline.isOverdueBy(SolverThread.ALLOWANCE)) {
        return;
      }
    }
    state.held = query.source();
  }

  private CheckResult check(
      PreparedQuery query, Optional<Duration> limit, long spent, Deadline deadline) {
    if (!state.holds(query)) {
      return CheckResult.unknown(UnknownReason.TIMEOUT, "");
    }
    List<BooleanFormula> assumptions = state.assumptions(query);
    counters.count(Counter.SOLVER_CHECKS);
    state.clutter += small ? 1 + assumptions.size() : 1;
    Optional<Duration> time = deadline.searchTime(limit, SolverThread.ALLOWANCE);
    CheckOptions options = query.source().options();
    CheckResult found =
        searching(
            time,
            () ->
                options.steersTheSearch()
                    ? session().check(assumptions, remaining(options, time, spent))
                    : session().check(assumptions, time));
    state.result = found;
    return spent == 0 ? found : found.withResourcesUsed(spent + found.resourcesUsed().orElse(0));
  }

  private CheckOptions remaining(CheckOptions given, Optional<Duration> time, long spent) {
    CheckOptions options =
        time.map(CheckOptions.defaults()::withTimeLimit).orElse(CheckOptions.defaults());
    options = given.tactic().map(options::withTactic).orElse(options);
    OptionalLong limit = given.resourceLimit();
    return limit.isPresent() && backend.profile().features().contains(Feature.RESOURCE_LIMITS)
        ? options.withResourceLimit(Math.max(1, limit.getAsLong() - spent))
        : options;
  }

  private <R> R searching(Optional<Duration> limit, Supplier<R> call) {
    search = Deadline.of(limit, Optional.empty());
    try {
      requireWanted();
      return call.get();
    } finally {
      search = null;
    }
  }

  /** Returns the solver's model in the user's symbols, if its last check found one of the query. */
  Optional<ModelSource> model(PreparedQuery query) {
    return state.answered(query, Verdict.SAT)
        ? Optional.of(lowering().lift(session()))
        : Optional.empty();
  }

  /**
   * Returns the solver's last guess at a query that it has left open.
   *
   * @param gaveUp whether the search ended by itself, so that it can be repeated
   */
  Optional<ModelSource> candidate(
      PreparedQuery query, SessionMode wanted, boolean gaveUp, Deadline deadline) {
    // The first attempt may have ended with a guess, where a later one was cut off.
    if (gaveUp && !hasGuess(query) && !(state.holds(query) && state.mode.strategy().isEmpty())) {
      send(query, open(query, anticipating(wanted), List.of(), deadline), deadline);
      check(query, deadline.remaining(), 0, deadline);
    }
    return hasGuess(query) ? Optional.of(lowering().lift(session())) : Optional.empty();
  }

  private boolean hasGuess(PreparedQuery query) {
    return state.holds(query) && state.result != null && session().hasCandidateModel();
  }

  /** Returns the core of the query, if the last check refuted it and tracked enough. */
  Optional<UnsatCore> core(PreparedQuery query) {
    return state.answered(query, Verdict.UNSAT)
            && state.mode.tracking().covers(query.source().tracking())
        ? Optional.of(state.core(query, searching(Optional.empty(), session()::failedAssumptions)))
        : Optional.empty();
  }

  /** Asks a native service. One that the mode does not name describes the session as it is. */
  <R> Optional<R> ask(
      PreparedQuery query, SessionMode wanted, Request<R> request, Deadline deadline) {
    Request<R> lowered = Payloads.map(request, lowering()::lowerTerm);
    List<Term> mentioned = Payloads.formulasIn(lowered);
    if (wanted.service() != null || session == null) {
      SessionMode wider = wanted.withUsage(wanted.usage().union(Usage.of(mentioned)));
      if (!state.holds(query)
          || !state.mode.serves(wider)
          || !state.admits(
              query, query.stack().size(), mentioned, session().separatesNamesakes())) {
        send(query, plan(query, wider, mentioned, deadline), Deadline.none());
      }
    }
    UnaryOperator<Term> lifting =
        lowering()
            .lifting(
                () -> Iterables.concat(query.source().formulas(), Payloads.formulasIn(request)));
    return searching(Optional.empty(), () -> session().ask(lowered))
        .map(answer -> Payloads.map(answer, lifting));
  }

  private Lowering lowering() {
    if (lowering == null) {
      lowering = config.lowering(backend);
    }
    return lowering;
  }

  private Session session() {
    return Objects.requireNonNull(session);
  }

  private void requireWanted() {
    if (interrupted) {
      throw new UnknownResultException(CheckResult.unknown(UnknownReason.INTERRUPTED, ""));
    }
  }

  /** Returns the solver's own limit for the search that is running, or null if none is. */
  @Nullable Deadline runningSearch() {
    return search;
  }

  /** Asks the running call to end, from any thread. The solver is of no further use. */
  void interrupt() {
    interrupted = true;
    synchronized (interruption) {
      Session current = session;
      try {
        if (current != null) {
          current.interrupt();
        }
      } catch (RuntimeException ignored) {
        // The call was given up already, so there is nobody to tell; the interrupt is repeated.
      }
    }
  }

  void close() {
    Session closing;
    synchronized (interruption) {
      closing = session;
      session = null;
    }
    state.held = null;
    if (closing != null) {
      closing.close();
    }
  }
}
