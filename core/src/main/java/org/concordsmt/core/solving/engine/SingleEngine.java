package org.concordsmt.core.solving.engine;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Service;
import org.concordsmt.api.Tactic;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.solving.check.Counters;
import org.concordsmt.core.solving.check.Counters.Counter;
import org.concordsmt.core.solving.check.Deadline;
import org.concordsmt.core.solving.check.Query;
import org.concordsmt.core.solving.check.Reopening;
import org.concordsmt.core.solving.check.Tracking;
import org.concordsmt.core.solving.check.UnsatCore;
import org.concordsmt.core.solving.lowering.Traits;
import org.concordsmt.core.solving.model.DetachedModel;
import org.concordsmt.core.solving.model.Models;
import org.concordsmt.core.solving.session.Outcome;
import org.concordsmt.core.solving.session.PreparedQuery;
import org.concordsmt.core.solving.session.SessionRunner;
import org.concordsmt.core.solving.session.SolverConfig;
import org.concordsmt.spi.Backend;
import org.concordsmt.spi.ModelSource;
import org.concordsmt.spi.Quirk;
import org.concordsmt.spi.Request;
import org.concordsmt.spi.SolverProfile;
import org.jspecify.annotations.Nullable;

/** One backend at the service of one prover. */
public final class SingleEngine implements Engine {
  /** Services that describe the session as it is, and so are asked of the one that checks. */
  private static final Set<Service> DESCRIPTIVE = Set.of(Service.STATISTICS, Service.OPTIONS);

  private final Backend backend;
  private final SolverConfig config;
  private final Counters counters;
  private Preparation preparation;
  private final SessionRunner session;
  private final Review review;

  /** A session for each service, so that none disturbs the one that checks. */
  private final Map<Service, SessionRunner> services = new EnumMap<>(Service.class);

  /** The session that searched last: the usual one, or that of a second opinion. */
  private SessionRunner latest;

  /**
   * Creates an engine that opens nothing yet.
   *
   * @param spares the shelf on which provers pass the sessions of small queries on, if they do
   */
  public SingleEngine(
      Backend backend,
      SolverConfig config,
      Validation validation,
      Counters counters,
      @Nullable Object spares) {
    this.backend = backend;
    this.config = config;
    this.counters = counters;
    this.preparation = new Preparation(() -> config.lowering(backend));
    this.session = new SessionRunner(backend, config, counters, spares);
    this.latest = session;
    this.review = new Review(config.workarounds(), validation);
  }

  /** Takes over what an engine with the same settings has prepared, in constant time. */
  public void continueFrom(SingleEngine original) {
    preparation = original.preparation.fork();
  }

  /**
   * Returns an engine with sessions of its own and a seed so much higher, which the caller closes.
   */
  public SingleEngine rival(long seedOffset) {
    SingleEngine rival =
        new SingleEngine(backend, config.forRival(seedOffset), review.validation(), counters, null);
    rival.continueFrom(this);
    return rival;
  }

  /** Returns the solver string of the backend. */
  public String name() {
    return backend.name();
  }

  /** Returns what the backend does itself. */
  public SolverProfile profile() {
    return backend.profile();
  }

  @Override
  public void admit(Query query, Deadline deadline) {
    prepare(query, deadline);
  }

  private PreparedQuery prepare(Query query, Deadline deadline) {
    if (query.hasResourceLimit() && !profile().features().contains(Feature.RESOURCE_LIMITS)) {
      throw new UnsupportedFeatureException(name() + " does not support resource limits");
    }
    if (query.options().tactic().isPresent() && !profile().services().contains(Service.TACTICS)) {
      throw new UnsupportedFeatureException(name() + " does not support tactics");
    }
    PreparedQuery prepared = preparation.prepare(query, deadline);
    Optional<Tactic> tactic = query.options().tactic();
    return tactic.isEmpty() ? prepared : prepared.meeting(quirksOf(tactic.get(), query));
  }

  /** Returns the defects that a tactic is known to have on the formulas of a query. */
  public List<Quirk> quirksOf(Tactic tactic, Query query) {
    return profile().quirksOf(tactic).stream()
        .filter(
            quirk ->
                config.workarounds()
                    && Walks.find(query.formulas(), quirk::isTriggeredBy).isPresent())
        .toList();
  }

  @Override
  public List<SingleEngine> solversFor(Query query) {
    try {
      admit(query, Deadline.none());
      return List.of(this);
    } catch (UnsupportedFeatureException refused) {
      return List.of();
    }
  }

  @Override
  public Answer check(Query query, Deadline deadline) {
    try {
      return solve(prepare(query, deadline), deadline);
    } catch (UnknownResultException stopped) {
      return Answer.of(stopped.result().withSolver(name()));
    }
  }

  /** The one loop of a check: search, review, and decide whether to search again. */
  private Answer solve(PreparedQuery query, Deadline deadline) {
    replaceLatest(session);
    Attempt attempt = Attempt.FIRST;
    PreparedQuery asked = query;
    Answer doubted = null;
    while (true) {
      Outcome outcome = latest.search(asked, attempt.forced(), attempt.spent(), deadline);
      Answer answer = answer(outcome.result(), query);
      Optional<Review.Doubt> doubt =
          review.doubt(answer, asked, outcome, attempt.doubt(), latest, deadline);
      Decision decision = Decision.after(attempt, outcome, doubt, profile().incompleteTheories());
      if (doubt.isPresent() && doubted == null) {
        doubted = answer;
        counters.count(Counter.ANSWERS_DOUBTED);
        if (outcome.stoppedBefore() || outcome.ownLogic()) {
          session.close(false);
        }
      }
      if (!(decision instanceof Decision.Again again)) {
        if (outcome.failure() != null) {
          throw outcome.failure();
        }
        return decision instanceof Decision.Withhold withhold
            ? Objects.requireNonNull(doubted).withheld(withhold.why())
            : answer;
      }
      counters.count(again.reason());
      attempt = again.attempt();
      // In either case, the usual session keeps what it has learnt for the next check.
      if (again.reason() == Reopening.NO_TACTIC) {
        doubted = null;
        asked = aside(prepare(asked.source().withoutTactic(), deadline), config);
      } else if (again.reason() == Reopening.SECOND_OPINION) {
        asked = aside(asked, config.varied(doubt.orElseThrow().retryWith().orElseThrow()));
      }
    }
  }

  /** Turns to a session for one query alone, and returns the query as that gets it. */
  private PreparedQuery aside(PreparedQuery query, SolverConfig settings) {
    replaceLatest(new SessionRunner(backend, settings, counters, null));
    return query.once(givesCores(query) ? query.source().tracking() : Tracking.NONE);
  }

  private void replaceLatest(SessionRunner next) {
    if (latest != session) {
      latest.close(false);
    }
    latest = next;
  }

  private Answer answer(CheckResult result, PreparedQuery query) {
    return Answer.of(
        result.solver().isEmpty() ? result.withSolver(name()) : result,
        this,
        new Answer.ModelAccess() {
          @Override
          public DetachedModel whole(Deadline later) {
            counters.count(Counter.MODELS_READ);
            return read(model -> Models.read(model, query.source()), later);
          }

          @Override
          public DetachedModel part(List<Term> symbols, Deadline later) {
            return read(model -> Models.readSymbols(model, symbols), later);
          }

          private DetachedModel read(Function<ModelSource, DetachedModel> reader, Deadline later) {
            return recall(query, Verdict.SAT, later, () -> latest.readModel(query, later, reader));
          }

          @Override
          public Optional<DetachedModel> candidate(Deadline later) {
            return latest.readCandidate(
                query, result, later, model -> Models.read(model, query.source()));
          }
        });
  }

  /** Reads what a check has left in its session. If that is gone, the check is repeated first. */
  private <R> R recall(
      PreparedQuery query, Verdict verdict, Deadline deadline, Supplier<Optional<R>> reader) {
    Optional<R> found = reader.get();
    while (found.isEmpty()) {
      CheckResult again = solve(query, deadline).result();
      if (again.isUnknown()) {
        throw new UnknownResultException(again);
      }
      if (again.verdict() != verdict) {
        throw query
            .source()
            .finding(name() + " answers " + again + " where the answer was " + verdict + " before");
      }
      found = reader.get();
    }
    return found.get();
  }

  /** A solver that is not believed on the whole is not believed on a part of it either. */
  private boolean givesCores(PreparedQuery query) {
    return profile().features().contains(Feature.FAILED_ASSUMPTIONS)
        && !query.traits().needs(Quirk.Remedy.CONFIRM_UNSAT);
  }

  /**
   * Returns the core of an unsatisfiable query, among what it tracks. Where the solver cannot tell
   * before the deadline, the core is larger than it need be.
   */
  public UnsatCore core(Query query, Deadline deadline) {
    try {
      PreparedQuery prepared = preparation.prepare(query, deadline);
      if (givesCores(prepared)) {
        return recall(prepared, Verdict.UNSAT, deadline, () -> latest.core(prepared, deadline));
      }
    } catch (UnknownResultException stopped) {
      return Deletion.everything(query);
    } catch (UnsupportedFeatureException notForTheseFormulas) {
      // Plain checks find a core too.
    }
    return Deletion.core(this, query, deadline);
  }

  /**
   * Tells whether a quirk keeps this solver's {@code unsat} of a query from being believed as it
   * is.
   */
  public boolean doubtsUnsat(Query query, Deadline deadline) {
    Traits traits = preparation.prepare(query, deadline).traits();
    return traits.needs(Quirk.Remedy.CONFIRM_UNSAT) || traits.needs(Quirk.Remedy.SET_OPTIONS);
  }

  /** Returns the logic of the session that checks, or of the one that the query would get. */
  public String logic(Query query, Deadline deadline) {
    return session.logic(preparation.prepare(query, deadline), deadline);
  }

  /**
   * Asks a native service about the assertions of a query.
   *
   * @throws UnknownResultException if the deadline passes
   */
  public <R> Optional<R> ask(Query query, Request<R> request, Deadline deadline) {
    PreparedQuery prepared = preparation.prepare(query, deadline);
    Service service = request.service();
    return DESCRIPTIVE.contains(service)
        ? session.ask(prepared, null, request, deadline)
        : services
            .computeIfAbsent(service, unused -> new SessionRunner(backend, config, counters, null))
            .ask(prepared, service, request, deadline);
  }

  /** Frees all sessions; if {@code lend} is set, a later prover may get the one that checks. */
  public void close(boolean lend) {
    session.close(lend);
    services.values().forEach(runner -> runner.close(false));
    replaceLatest(session);
  }
}
