package org.concordsmt.core.engine;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Service;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.check.Counters;
import org.concordsmt.core.check.Counters.Counter;
import org.concordsmt.core.check.Deadline;
import org.concordsmt.core.check.Query;
import org.concordsmt.core.check.UnsatCore;
import org.concordsmt.core.model.DetachedModel;
import org.concordsmt.core.model.Models;
import org.concordsmt.core.session.PreparedQuery;
import org.concordsmt.core.session.SessionPool;
import org.concordsmt.core.session.SessionRunner;
import org.concordsmt.core.session.SolverConfig;
import org.concordsmt.core.term.Term;
import org.concordsmt.spi.Backend;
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
  private final Preparation preparation;
  private final SessionRunner session;
  private final Review review;

  /** A session for each service, so that none disturbs the one that checks. */
  private final Map<Service, SessionRunner> services = new EnumMap<>(Service.class);

  private @Nullable SessionRunner secondOpinion;

  /**
   * Creates an engine that opens nothing yet.
   *
   * @param pool where small queries find a session, if they may
   */
  public SingleEngine(
      Backend backend,
      SolverConfig config,
      Validation validation,
      Counters counters,
      @Nullable SessionPool pool) {
    this.backend = backend;
    this.config = config;
    this.counters = counters;
    this.preparation = new Preparation(() -> config.lowering(backend));
    this.session = new SessionRunner(backend, config, counters, pool);
    this.review = new Review(config.workarounds(), validation);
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
    return preparation.prepare(query, deadline);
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
      PreparedQuery prepared = prepare(query, deadline);
      Answer answer = solve(session, prepared, deadline);
      Optional<Review.Doubt> doubt = review.doubt(answer, prepared, session, deadline);
      return doubt.isEmpty() ? answer : askAgain(answer, prepared, doubt.get(), deadline);
    } catch (UnknownResultException stopped) {
      return Answer.of(stopped.result().withSolver(name()));
    }
  }

  private Answer solve(SessionRunner runner, PreparedQuery query, Deadline deadline) {
    CheckResult result = runner.check(query, deadline);
    return Answer.of(
        result.solver().isEmpty() ? result.withSolver(name()) : result,
        this,
        new Answer.ModelAccess() {
          @Override
          public DetachedModel whole(Deadline later) {
            counters.count(Counter.MODELS_READ);

            return runner.readModel(query, later, model -> Models.read(model, query.source()));
          }

          @Override
          public DetachedModel part(List<Term> symbols, Deadline later) {
            return runner.readModel(query, later, model -> Models.readSymbols(model, symbols));
          }

          @Override
          public Optional<DetachedModel> candidate(Deadline later) {
            return runner.readCandidate(query, later, model -> Models.read(model, query.source()));
          }
        });
  }

  /** Puts a doubted query to a new session that searches in another way. */
  private Answer askAgain(
      Answer first, PreparedQuery query, Review.Doubt doubt, Deadline deadline) {
    counters.count(Counter.ANSWERS_DOUBTED);
    if (session.isSuspect()) {
      session.close(false);
    }
    if (doubt.retryWith().isEmpty()) {
      return first.withheld(doubt.reason());
    }
    closeSecondOpinion();
    SessionRunner other =
        new SessionRunner(backend, config.varied(doubt.retryWith().get()), counters, null);
    secondOpinion = other;
    Answer answer = solve(other, query.once(), deadline);
    CheckResult result = answer.result();
    boolean believed =
        result.isUnknown()
            ? result.reason() != UnknownReason.INCOMPLETE
            : review.accepts(answer, doubt, query, other, deadline);
    return believed ? answer : first.withheld(doubt.reason());
  }

  private void closeSecondOpinion() {
    if (secondOpinion != null) {
      secondOpinion.close(false);
    }
  }

  /**
   * Returns the core of an unsatisfiable query, among what it tracks. Where the solver cannot tell
   * before the deadline, the core is larger than it need be.
   */
  public UnsatCore core(Query query, Deadline deadline) {
    if (profile().features().contains(Feature.FAILED_ASSUMPTIONS)) {
      try {
        PreparedQuery prepared = preparation.prepare(query, deadline);
        // A solver that is not believed on the whole is not believed on a part of it either.
        if (!prepared.traits().needs(Quirk.Remedy.CONFIRM_UNSAT)) {
          return session.core(prepared, deadline);
        }
      } catch (UnknownResultException stopped) {
        return Deletion.everything(query);
      } catch (UnsupportedFeatureException notForTheseFormulas) {
        // Plain checks find a core too.
      }
    }
    return Deletion.core(this, query, deadline);
  }

  /** Returns the logic of the session that checks, or of the one that the query would get. */
  public String logic(Query query, Deadline deadline) {
    return session.logic(preparation.prepare(query, deadline), deadline);
  }

  /** Runs Java work that may take long where the deadline can cut it short. */
  public <R> R compute(Deadline deadline, Supplier<R> work) {
    return session.compute(deadline, work);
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
    closeSecondOpinion();
  }
}
