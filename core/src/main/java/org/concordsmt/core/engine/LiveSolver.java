package org.concordsmt.core.engine;

import com.google.common.collect.Lists;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Feature;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Service;
import org.concordsmt.api.Theory;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.engine.Counters.Counter;
import org.concordsmt.core.logic.Usage;
import org.concordsmt.core.lowering.Lowering;
import org.concordsmt.core.model.DetachedModel;
import org.concordsmt.core.model.Models;
import org.concordsmt.core.term.Term;
import org.concordsmt.spi.Backend;
import org.concordsmt.spi.Request;
import org.concordsmt.spi.Session;
import org.jspecify.annotations.Nullable;

/**
 * A backend's session, brought into line with each query, and replaced when it cannot be. All calls
 * that reach the session but {@link #interrupt()} come from its {@link SolverThread}.
 */
final class LiveSolver {
  /** A session is replaced when it has seen this many nodes that are of no more use. */
  private static final int DEAD_NODES = 20_000;

  private static final int DEAD_NODES_IF_LIGHT = 1_000;

  /** Services that describe the session as it is, and so must not cause another to be opened. */
  static final Set<Service> PASSIVE = Set.of(Service.STATISTICS, Service.OPTIONS);

  private final Backend backend;
  private final Tuning tuning;
  private final Object interruption = new Object();
  private volatile @Nullable Session session;
  private volatile boolean interrupted;
  private volatile boolean searching;

  private Counters counters;
  private Lowering lowering;
  private Inventory inventory = new Inventory();
  private SessionStack stack = new SessionStack(false, false);
  private Usage usage = Usage.NONE;
  private Mode mode = new Mode(false, false, false, null);
  private int nodesWhenOpened;
  private int steps;
  private boolean onlyLight = true;
  private List<BooleanFormula> assumptions = List.of();
  private @Nullable Query prepared;
  private @Nullable CheckResult result;

  /**
   * What a session is wanted for.
   *
   * @param incremental whether more checks are likely to follow
   * @param retractable whether even the oldest assertions may have to go
   * @param explaining whether failed assumptions will be asked for
   */
  record Mode(
      boolean incremental, boolean retractable, boolean explaining, @Nullable Service service) {}

  LiveSolver(Backend backend, Tuning tuning, Counters counters) {
    this.backend = backend;
    this.tuning = tuning;
    this.counters = counters;
    this.lowering = tuning.lowering(backend);
  }

  String name() {
    return backend.name();
  }

  /** Tells whether the session has seen light queries alone. */
  boolean isLight() {
    return onlyLight;
  }

  /** Tells whether another prover could use this solver without being slowed by its past. */
  boolean isLendable() {
    return onlyLight
        && session != null
        && mode.retractable()
        && !mode.explaining()
        && mode.service() == null;
  }

  void countFor(Counters borrower) {
    counters = borrower;
  }

  CheckResult check(Query query, Mode wanted, Budget budget) {
    prepare(query, wanted, List.of());
    CheckResult answer = search(budget.remaining());
    if (answer.isUnknown() && answer.reason() != UnknownReason.INCOMPLETE) {
      close();
    }
    return answer;
  }

  DetachedModel model(Query query, Mode wanted, Budget budget) {
    require(Verdict.SAT, query, wanted, budget);
    counters.count(Counter.MODELS_READ);
    return Models.read(lowering.lift(session()), query.formulas());
  }

  List<Term> failedAssumptions(Query query, Mode wanted, Budget budget) {
    require(Verdict.UNSAT, query, wanted, budget);
    Set<BooleanFormula> failed = new HashSet<>(searching(session()::failedAssumptions));
    List<Term> originals = new ArrayList<>();
    for (int i = 0; i < assumptions.size(); i++) {
      if (failed.remove(assumptions.get(i))) {
        originals.add(query.assumptions().get(i));
      }
    }
    return originals;
  }

  <R> Optional<R> ask(Query query, Request<R> request) {
    boolean passive = PASSIVE.contains(request.service());
    Mode wanted = new Mode(true, false, false, request.service());
    List<Term> mentioned = Payloads.formulasIn(request);
    boolean ready = passive ? session != null : serves(wanted) && query.asksTheSameAs(prepared);
    if (!ready || !absorb(mentioned)) {
      prepare(query, wanted, mentioned);
    }

    Request<R> lowered = Payloads.map(request, lowering::lowerTerm);
    return searching(() -> session().ask(lowered))
        .map(answer -> Payloads.map(answer, lowering::liftTerm));
  }

  /** Makes sure that the session's last check was of this query; it is repeated if need be. */
  private void require(Verdict verdict, Query query, Mode wanted, Budget budget) {
    CheckResult known =
        result != null
                && query.asksTheSameAs(prepared)
                && (mode.explaining() || !wanted.explaining())
            ? result
            : check(query, wanted, budget);
    if (known.isUnknown()) {
      throw new UnknownResultException(known);
    }
    if (known.verdict() != verdict) {
      throw Findings.of(
          name() + " answers " + known + " where the answer was " + verdict + " before", query);
    }
  }

  private CheckResult search(Optional<Duration> limit) {
    counters.count(Counter.SOLVER_CHECKS);
    steps += 1 + assumptions.size();
    result = searching(() -> session().check(assumptions, limit));
    return result;
  }

  private <R> R searching(Supplier<R> call) {
    searching = true;
    try {
      requireWanted();
      return call.get();
    } finally {
      searching = false;
    }
  }

  private void prepare(Query query, Mode wanted, List<Term> mentioned) {
    prepared = null;
    result = null;
    int kept = session == null || !mode.incremental() ? 0 : stack.keepable(query.stack());
    boolean usable = kept >= 0 && mode.incremental() && serves(wanted) && !isCluttered(query);
    List<Term> added = usable ? lower(query, kept) : List.of();
    if (!usable
        || !(absorbLowered(added)
            && absorbLowered(Term.listOf(assumptions))
            && absorb(mentioned))) {
      boolean retractable = wanted.retractable() || kept < 0 || mode.retractable();
      kept = 0;
      added =
          reopen(
              query,
              new Mode(
                  wanted.incremental(),
                  retractable,
                  wanted.explaining() || (mode.explaining() && !query.assumptions().isEmpty()),
                  wanted.service()),
              mentioned);
    }
    onlyLight &= query.light();
    steps += added.size();
    stack.send(
        session(),
        query.stack(),
        kept,
        added,
        () -> {
          requireWanted();
          counters.count(Counter.ASSERTIONS_SENT);
        });
    prepared = query;
  }

  private boolean serves(Mode wanted) {
    Service service = mode.service();
    boolean sameService =
        service == wanted.service()
            || (wanted.service() == null && service != null && PASSIVE.contains(service));
    return session != null && sameService && (mode.explaining() || !wanted.explaining());
  }

  private boolean isCluttered(Query query) {
    long live = 2L * nodesWhenOpened + 4L * query.nodes();
    return inventory.size() + (long) steps > live + (onlyLight ? DEAD_NODES_IF_LIGHT : DEAD_NODES);
  }

  /** Lowers the assumptions, and returns the lowered assertions after the first {@code kept}. */
  private List<Term> lower(Query query, int kept) {
    assumptions = new ArrayList<>();
    query
        .assumptions()
        .forEach(assumption -> assumptions.add((BooleanFormula) lowering.lower(assumption)));
    List<Term> lowered = new ArrayList<>();
    for (Assertions entry : query.stack().after(kept)) {
      requireWanted();
      lowered.add(lowering.lower(entry.formula()));
    }
    return lowered;
  }

  private boolean absorb(List<Term> mentioned) {
    return absorbLowered(Lists.transform(mentioned, lowering::lowerTerm));
  }

  /** Tells whether the session can take these formulas on top of all that it has seen. */
  private boolean absorbLowered(List<Term> lowered) {
    try {
      lowered.forEach(inventory::add);
    } catch (InvalidArgumentException clashWithPoppedFormula) {
      return false;
    }
    return usage.covers(inventory.usage());
  }

  private List<Term> reopen(Query query, Mode wanted, List<Term> mentioned) {
    // Keeping the old theories spares a new session each time that the queries alternate.
    Usage earlier = session != null && mode.incremental() ? usage : Usage.NONE;
    close();
    lowering = tuning.lowering(backend);
    inventory = new Inventory();
    List<Term> lowered = lower(query, 0);
    lowered.forEach(inventory::add);
    Term.listOf(assumptions).forEach(inventory::add);
    mentioned.forEach(term -> inventory.add(lowering.lowerTerm(term)));
    boolean incremental =
        wanted.incremental()
            && backend.profile().features().contains(Feature.INCREMENTAL)
            && !inventory.usage().theories().contains(Theory.SEPARATION_LOGIC);
    usage = incremental ? inventory.usage().union(earlier) : inventory.usage();
    mode =
        new Mode(
            incremental,
            incremental && wanted.retractable(),
            wanted.explaining(),
            wanted.service());
    stack = new SessionStack(incremental, mode.retractable());
    nodesWhenOpened = inventory.size();
    steps = 0;
    onlyLight = true;
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    if (incremental) {
      features.add(Feature.INCREMENTAL);
    }
    if (mode.explaining()) {
      features.add(Feature.FAILED_ASSUMPTIONS);
    }
    requireWanted();
    Service service = mode.service();
    session =
        backend.open(
            tuning.settings(usage, features, service == null ? Set.of() : Set.of(service)));
    counters.count(Counter.SESSIONS_OPENED);
    return lowered;
  }

  private Session session() {
    return Objects.requireNonNull(session);
  }

  private void requireWanted() {
    if (interrupted) {
      throw new UnknownResultException(CheckResult.unknown(UnknownReason.INTERRUPTED, ""));
    }
  }

  boolean isSearching() {
    return searching;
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
    prepared = null;
    result = null;
    if (closing != null) {
      closing.close();
    }
  }
}
