package org.concordsmt.core.session;

import com.google.common.collect.Iterables;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckOptions;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Feature;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Service;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.check.Assertions;
import org.concordsmt.core.check.Counters;
import org.concordsmt.core.check.Counters.Counter;
import org.concordsmt.core.check.Deadline;
import org.concordsmt.core.check.Query;
import org.concordsmt.core.check.Tracking;
import org.concordsmt.core.check.UnsatCore;
import org.concordsmt.core.logic.Usage;
import org.concordsmt.core.lowering.Lowering;
import org.concordsmt.core.registry.Backends;
import org.concordsmt.core.term.Term;
import org.concordsmt.spi.Backend;
import org.concordsmt.spi.ModelSource;
import org.concordsmt.spi.Quirk;
import org.concordsmt.spi.Request;
import org.concordsmt.spi.Session;
import org.jspecify.annotations.Nullable;

/**
 * A backend's session, brought into line with each query by a {@link SessionPlan}. All calls that
 * reach the session but {@link #interrupt()} come from its {@link SolverThread}.
 */
final class LiveSession {
  /** How often a backend may ask for another session within one check. */
  private static final int MAX_REOPENS = 8;

  private final Backend backend;
  private final SolverConfig config;
  private final Object interruption = new Object();
  private volatile @Nullable Session session;
  private volatile boolean interrupted;
  private volatile @Nullable Deadline search;

  private Counters counters;
  private SessionMode mode = SessionMode.EMPTY;
  private SessionStack stack = new SessionStack(mode);
  private SessionHistory history = new SessionHistory();
  private boolean onlySmall = true;
  private boolean inWorker;
  private boolean stoppedHalfWay;
  private String logic = "";

  /** Whether that logic is one of the solver's own, and whether such a one has failed before. */
  private boolean ownLogic;

  private boolean ownLogicFailed;

  /** Lowers questions about models and services; the prover's own belongs to another thread. */
  private Lowering lowering;

  /** The query that the session holds, and what is known of it. */
  private @Nullable Query held;

  private @Nullable CheckResult result;
  private @Nullable ModelSource model;

  LiveSession(Backend backend, SolverConfig config, Counters counters) {
    this.backend = backend;
    this.config = config;
    this.counters = counters;
    this.lowering = config.lowering(backend);
  }

  String name() {
    return backend.name();
  }

  /** Tells whether the session has seen small queries alone. */
  boolean isSmall() {
    return onlySmall;
  }

  /**
   * Tells whether closing the session would lose little. One for a service knows its earlier
   * answers.
   */
  boolean isEvictable() {
    return onlySmall && mode.service() == null;
  }

  /** Tells whether another prover could use this session without being slowed by its past. */
  boolean isLendable() {
    return onlySmall
        && session != null
        && !inWorker
        && !stoppedHalfWay
        && !ownLogic
        && mode.retractable()
        && mode.tracking() == Tracking.NONE;
  }

  /** Tells whether the session was stopped in a search, or runs by the user's logic or tactic. */
  boolean isSuspect() {
    return stoppedHalfWay || ownLogic || (held != null && held.options().tactic().isPresent());
  }

  /** Returns the logic of the session, or if there is none, of the one that would be opened. */
  String logic(PreparedQuery query, SessionMode wanted) {
    SessionMode next = anticipating(wanted);
    return session != null
        ? logic
        : ownLogicFor(query, next).orElseGet(() -> config.standardLogic(next.usage()));
  }

  private Optional<String> ownLogicFor(PreparedQuery query, SessionMode next) {
    return ownLogicFailed ? Optional.empty() : config.ownLogic(backend.profile(), next, query);
  }

  private SessionMode anticipating(SessionMode next) {
    return next.anticipating(backend.profile(), !config.options().isEmpty());
  }

  void countFor(Counters borrower) {
    counters = borrower;
  }

  /** Checks a query. What a popped formula used may have shaped the session, but not the answer. */
  CheckResult check(PreparedQuery query, SessionMode wanted, Deadline deadline) {
    Optional<Duration> limit = deadline.remaining();
    try {
      CheckResult answer =
          sendAndSearch(query, plan(query, wanted, List.of(), limit), limit, deadline);
      boolean mayGiveUp =
          !Collections.disjoint(wanted.usage().theories(), backend.profile().incompleteTheories());
      if (!gaveUp(answer) || mayGiveUp || (fitsExactly(wanted) && !ownLogic)) {
        return answer;
      }
    } catch (UnknownResultException stopped) {
      throw stopped;
    } catch (SolverException failure) {
      if (!ownLogic && (fitsExactly(wanted) || !(failure instanceof UnsupportedFeatureException))) {
        throw failure;
      }
    }
    ownLogicFailed |= ownLogic;
    open(query, wanted, List.of());
    return sendAndSearch(query, 0, limit, deadline);
  }

  private boolean fitsExactly(SessionMode wanted) {
    return mode.usage().equals(wanted.usage()) && mode.workarounds().equals(wanted.workarounds());
  }

  private static boolean gaveUp(CheckResult answer) {
    return answer.isUnknown() && answer.reason() == UnknownReason.INCOMPLETE;
  }

  private CheckResult sendAndSearch(
      PreparedQuery query, int kept, Optional<Duration> limit, Deadline deadline) {
    send(query, kept, deadline);
    CheckResult answer = search(query, limit, 0, deadline);
    for (int reopens = 0; answer.isUnknown() && held != null; reopens++) {
      boolean usable =
          gaveUp(answer)
              || answer.reason() == UnknownReason.TIMEOUT
              || answer.reason() == UnknownReason.RESOURCE_LIMIT;
      Optional<String> strategy = usable ? session().reopenWith() : Optional.of("");
      if (strategy.isEmpty()) {
        stoppedHalfWay |= !gaveUp(answer);
        break;
      }
      if (!gaveUp(answer) || reopens == MAX_REOPENS) {
        close();
        break;
      }
      open(query, mode.withStrategy(strategy.get()), List.of());
      send(query, 0, deadline);
      answer = search(query, limit, answer.resourcesUsed().orElse(0), deadline);
    }
    return answer;
  }

  /** Reopens the session if the plan says so, and returns how many of its assertions stay. */
  private int plan(
      PreparedQuery query, SessionMode wanted, List<Term> mentioned, Optional<Duration> limit) {
    SessionPlan.State state = null;
    if (session != null && (inWorker || !needsWorker(query, wanted))) {
      if (!mode.incremental()
          && !ownLogic
          && wanted.incremental()
          && mode.serves(wanted)
          && result != null
          && session().canContinue()) {
        mode = mode.withStack(true, false);
        stack.continueAs(mode);
      }
      int keepable = stack.keepable(query.stack());
      boolean clash = mode.incremental() && keepable >= 0 && clashes(query, keepable, mentioned);
      state = new SessionPlan.State(mode, keepable, clash, history.work(), onlySmall);
    }
    SessionPlan plan = SessionPlan.of(state, wanted, query.source().contents().nodes(), limit);
    if (plan.reopenAs() != null) {
      open(query, anticipating(plan.reopenAs()), mentioned);
    }
    return plan.kept();
  }

  private boolean clashes(PreparedQuery query, int kept, List<Term> mentioned) {
    try {
      note(query, kept, mentioned);
      return false;
    } catch (InvalidArgumentException clashWithPoppedFormula) {
      return true;
    }
  }

  private void note(PreparedQuery query, int kept, List<Term> mentioned) {
    List<Term> coming = new ArrayList<>(query.assumptions());
    coming.addAll(mentioned);
    for (Assertions entry : query.stack().after(kept)) {
      coming.add(entry.formula());
    }
    history.note(coming);
  }

  private void open(PreparedQuery query, SessionMode wanted, List<Term> mentioned) {
    close();
    mode = wanted;
    stack = new SessionStack(wanted);
    history = new SessionHistory();
    note(query, 0, mentioned);
    history.startCounting();
    lowering = config.lowering(backend);
    onlySmall = true;
    stoppedHalfWay = false;
    Optional<String> own = ownLogicFor(query, wanted);
    ownLogic = own.isPresent();
    logic = own.orElseGet(() -> config.standardLogic(wanted.usage()));
    requireWanted();
    inWorker = needsWorker(query, wanted);
    session =
        (inWorker ? Backends.inWorkers(backend) : backend).open(config.settings(wanted, logic));
    counters.count(Counter.SESSIONS_OPENED);
  }

  /** Native objects cannot leave a worker. */
  private static boolean needsWorker(PreparedQuery query, SessionMode wanted) {
    return query.traits().needs(Quirk.Remedy.RUN_IN_WORKER)
        && wanted.service() != Service.NATIVE_ACCESS;
  }

  /** Sends what the session lacks. Where the deadline passes first, the next call goes on. */
  private void send(PreparedQuery query, int kept, Deadline deadline) {
    held = null;
    result = null;
    model = null;
    onlySmall &= query.source().isSmall();
    stack.popTo(session(), query.stack(), kept);
    for (Assertions entry : query.stack().after(kept)) {
      requireWanted();
      stack.add(session(), entry);
      history.count(1);
      counters.count(Counter.ASSERTIONS_SENT);
      if (deadline.isOverdueBy(SolverThread.ALLOWANCE)) {
        return;
      }
    }
    held = query.source();
  }

  /** Searches with what is left after earlier sessions have spent resources on the same check. */
  private CheckResult search(
      PreparedQuery query, Optional<Duration> limit, long spent, Deadline deadline) {
    if (held == null) {
      return CheckResult.unknown(UnknownReason.TIMEOUT, "");
    }
    List<BooleanFormula> assumptions = new ArrayList<>();
    stack.selectors().forEach(selector -> assumptions.add(selector.variable()));
    query.assumptions().forEach(assumption -> assumptions.add((BooleanFormula) assumption));
    counters.count(Counter.SOLVER_CHECKS);
    history.count(onlySmall ? 1 + assumptions.size() : 1);
    Optional<Duration> time = deadline.searchTime(limit, SolverThread.ALLOWANCE);
    CheckOptions options = query.source().options();
    CheckResult found =
        searching(
            time,
            () ->
                options.steersTheSearch()
                    ? session().check(assumptions, remaining(options, time, spent))
                    : session().check(assumptions, time));
    result = spent == 0 ? found : found.withResourcesUsed(spent + found.resourcesUsed().orElse(0));
    return result;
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

  /** Returns the solver's model of a satisfiable query, in the user's symbols. */
  ModelSource model(PreparedQuery query, SessionMode wanted, Deadline deadline) {
    require(Verdict.SAT, query, wanted, deadline);
    if (model == null) {
      model = lowering.lift(session());
    }
    return model;
  }

  /** Returns the solver's last guess at a query that it has left open, in the user's symbols. */
  Optional<ModelSource> candidate(PreparedQuery query, Deadline deadline) {
    if (result == null || !holds(query)) {
      return Optional.empty();
    }
    if (gaveUp(result) && !mode.strategy().isEmpty() && !session().hasCandidateModel()) {
      // The first attempt ended with a guess, where a later one was cut off.
      open(query, mode.withStrategy(""), List.of());
      send(query, 0, deadline);
      search(query, deadline.remaining(), 0, deadline);
    }
    return result != null && session().hasCandidateModel()
        ? Optional.of(lowering.lift(session()))
        : Optional.empty();
  }

  /** Returns the core of an unsatisfiable query, among all that the mode tracks. */
  UnsatCore core(PreparedQuery query, SessionMode wanted, Deadline deadline) {
    require(Verdict.UNSAT, query, wanted, deadline);
    Set<BooleanFormula> failed =
        new HashSet<>(searching(Optional.empty(), session()::failedAssumptions));
    List<Integer> assertions = new ArrayList<>();
    for (SessionStack.Selector selector : stack.selectors()) {
      if (failed.contains(selector.variable())) {
        assertions.add(selector.position());
      }
    }
    List<Term> assumptions = new ArrayList<>();
    for (int i = 0; i < query.assumptions().size(); i++) {
      if (failed.remove((BooleanFormula) query.assumptions().get(i))) {
        assumptions.add(query.source().assumptions().get(i));
      }
    }
    return new UnsatCore(assertions, assumptions);
  }

  /** Makes sure that the session's last check was of this query; it is repeated if need be. */
  private void require(
      Verdict verdict, PreparedQuery query, SessionMode wanted, Deadline deadline) {
    CheckResult known =
        result != null
                && !result.isUnknown()
                && holds(query)
                && mode.tracking().covers(wanted.tracking())
            ? result
            : check(query, wanted, deadline);
    if (known.isUnknown()) {
      throw new UnknownResultException(known);
    }
    if (known.verdict() != verdict) {
      throw query
          .source()
          .finding(name() + " answers " + known + " where the answer was " + verdict + " before");
    }
  }

  private boolean holds(PreparedQuery query) {
    return held != null && held.asksTheSameAs(query.source());
  }

  /** Asks a native service. One that the mode does not name describes the session as it is. */
  <R> Optional<R> ask(PreparedQuery query, SessionMode wanted, Request<R> request) {
    Request<R> lowered = Payloads.map(request, lowering::lowerTerm);
    List<Term> mentioned = Payloads.formulasIn(lowered);
    if (wanted.service() != null || session == null) {
      SessionMode wider = wanted.withUsage(wanted.usage().union(Usage.of(mentioned)));
      if (!holds(query) || !mode.serves(wider) || clashes(query, query.stack().size(), mentioned)) {
        send(query, plan(query, wider, mentioned, Optional.empty()), Deadline.none());
      }
    }
    UnaryOperator<Term> lifting =
        lowering.lifting(
            () -> Iterables.concat(query.source().formulas(), Payloads.formulasIn(request)));
    return searching(Optional.empty(), () -> session().ask(lowered))
        .map(answer -> Payloads.map(answer, lifting));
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
    held = null;
    result = null;
    model = null;
    if (closing != null) {
      closing.close();
    }
  }
}
