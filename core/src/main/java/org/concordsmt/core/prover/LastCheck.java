package org.concordsmt.core.prover;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.concordsmt.api.Certificate;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Model;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.solving.certify.Certification;
import org.concordsmt.core.solving.certify.Evidence;
import org.concordsmt.core.solving.check.Assertions;
import org.concordsmt.core.solving.check.Deadline;
import org.concordsmt.core.solving.check.Query;
import org.concordsmt.core.solving.check.Tracking;
import org.concordsmt.core.solving.check.UnsatCore;
import org.concordsmt.core.solving.engine.Answer;
import org.concordsmt.core.solving.engine.Engine;
import org.concordsmt.core.solving.engine.SingleEngine;
import org.concordsmt.core.solving.model.DetachedModel;
import org.jspecify.annotations.Nullable;

/** A finished check, and what has been found out about it since. */
final class LastCheck {
  /** A call to the solver costs about as much as reading the values of so many nodes of a query. */
  private static final int NODES_PER_CALL = 2_000;

  private final Query query;
  private final Answer answer;
  private final Optional<Duration> limit;
  private final Engine engine;
  private final CoreDemand demand;
  private final Supplier<Certification> certification;

  private @Nullable Model candidate;
  private int partialReads;
  private Tracking explained = Tracking.NONE;
  private UnsatCore core;

  LastCheck(
      Query query,
      Answer answer,
      Optional<Duration> limit,
      Engine engine,
      CoreDemand demand,
      Supplier<Certification> certification) {
    this.certification = certification;
    this.query = query;
    this.answer = answer;
    this.limit = limit;
    this.engine = engine;
    this.demand = demand;
    this.core = new UnsatCore(List.of(), query.assumptions());
  }

  Query query() {
    return query;
  }

  CheckResult result() {
    return answer.result();
  }

  /** Returns the solvers that take the query, first the one that answered it. */
  List<SingleEngine> solvers() {
    List<SingleEngine> solvers = new ArrayList<>(engine.solversFor(query));
    if (solvers.remove(answer.solver())) {
      solvers.add(0, Objects.requireNonNull(answer.solver()));
    }
    return solvers;
  }

  Certificate certificate(Deadline deadline) {
    return answer
        .certificate()
        .orElseGet(
            () ->
                certification
                    .get()
                    .certify(
                        query,
                        answer.solver() != null ? answer.solver() : solvers().get(0),
                        deadline));
  }

  Model model(Deadline deadline) {
    return answer.model(deadline);
  }

  Optional<Model> candidate(Deadline deadline) {
    if (candidate == null) {
      candidate = answer.candidate(deadline).map(DetachedModel::asCandidate).orElse(null);
    }
    return Optional.ofNullable(candidate);
  }

  /**
   * Returns values from the symbols that the terms hold. The whole model is read for a term that
   * takes more, and once many small reads have cost as much as it would.
   */
  List<Value> values(List<Term> terms, Predicate<Term> isAsserted, Deadline deadline) {
    if (terms.isEmpty()) {
      return List.of();
    }
    Model part = null;
    if (!answer.hasModel() && partialReads++ < query.contents().nodes() / NODES_PER_CALL) {
      Set<Term> assumed = new HashSet<>(Walks.freeSymbols(query.assumptions()));
      part =
          answer.modelOf(
              Walks.freeSymbols(terms).stream()
                  .filter(symbol -> isAsserted.test(symbol) || assumed.contains(symbol))
                  .toList(),
              deadline);
    }
    List<Value> values = new ArrayList<>(terms.size());
    for (Term term : terms) {
      Optional<Value> found = part == null ? Optional.empty() : part.find(term);
      values.add(found.isPresent() ? found.get() : model(deadline).valueOf(term));
    }
    return Collections.unmodifiableList(values);
  }

  List<Term> failedAssumptions(Deadline deadline) {
    return query.assumptions().isEmpty()
        ? List.of()
        : explain(Tracking.ASSUMPTIONS, deadline).assumptions();
  }

  /** Returns the members of the core among the named assertions, or among all. */
  List<Assertions> core(Tracking among, Deadline deadline) {
    if (among == Tracking.NAMED_ASSERTIONS && !query.stack().hasNames()) {
      return List.of();
    }
    List<Assertions> entries = query.stack().after(0);
    Set<Term> seen = new HashSet<>();
    return explain(among, deadline).assertions().stream()
        .map(entries::get)
        .filter(entry -> among.tracks(entry) && seen.add(entry.formula()))
        .toList();
  }

  /** A second core is sought under the assumptions of the first, so that both hold together. */
  private UnsatCore explain(Tracking wanted, Deadline deadline) {
    demand.noteRequest(wanted);
    if (!explained.covers(wanted)) {
      Tracking tracking = wanted.or(query.tracking());
      SingleEngine solver = answer.solver() != null ? answer.solver() : solvers().get(0);
      // Few tactics keep track of a core.
      Query again =
          query.withoutTactic().about(query.stack(), core.assumptions()).tracking(tracking);
      UnsatCore found = solver.core(again, deadline.within(limit));
      if (answer.certificate().orElse(null) instanceof Evidence evidence) {
        found = certification.get().vouchFor(found, again, evidence, deadline.within(limit));
      }
      core =
          explained == Tracking.NONE
              ? found
              : new UnsatCore(found.assertions(), core.assumptions());
      explained = tracking;
    }
    return core;
  }
}
