package org.concordsmt.core.prover;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Model;
import org.concordsmt.api.Service;
import org.concordsmt.core.engine.Answer;
import org.concordsmt.core.engine.Assertions;
import org.concordsmt.core.engine.Budget;
import org.concordsmt.core.engine.Cores;
import org.concordsmt.core.engine.Engine;
import org.concordsmt.core.engine.Machinery;
import org.concordsmt.core.engine.Query;
import org.concordsmt.core.engine.SingleEngine;
import org.concordsmt.core.term.Term;
import org.jspecify.annotations.Nullable;

/** A finished check, and what has been found out about it since. */
final class LastCheck {
  private final Query query;
  private final Answer answer;
  private final Optional<Duration> limit;
  private final Engine engine;
  private final Machinery machinery;
  private @Nullable Model model;
  private @Nullable List<Term> failedAssumptions;
  private @Nullable List<Assertions> core;
  private @Nullable List<Assertions> namedCore;

  LastCheck(
      Query query, Answer answer, Optional<Duration> limit, Engine engine, Machinery machinery) {
    this.query = query;
    this.answer = answer;
    this.limit = limit;
    this.engine = engine;
    this.machinery = machinery;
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

  Model model(Budget budget) {
    if (model == null) {
      model = answer.model().apply(budget);
    }
    return model;
  }

  List<Term> failedAssumptions(Budget budget) {
    if (failedAssumptions == null) {
      failedAssumptions = Cores.failedAssumptions(solvers().get(0), query, budget.within(limit));
    }
    return failedAssumptions;
  }

  List<Assertions> core(Budget budget) {
    if (core == null) {
      core = coreAmong(entry -> true, budget);
    }
    return core;
  }

  List<Assertions> namedCore(Budget budget) {
    if (namedCore == null) {
      namedCore = coreAmong(entry -> entry.name() != null, budget);
    }
    return namedCore;
  }

  /** Asks again with the candidates as assumptions, and all else that is needed asserted. */
  private List<Assertions> coreAmong(Predicate<Assertions> isCandidate, Budget call) {
    Budget budget = call.within(limit);
    Assertions fixed = Assertions.EMPTY;
    Map<Term, Assertions> candidates = new LinkedHashMap<>();
    for (Assertions entry : query.stack().after(0)) {
      if (isCandidate.test(entry)) {
        candidates.putIfAbsent(entry.formula(), entry);
      } else {
        fixed = fixed.with(entry.formula(), null, entry.level());
      }
    }
    // With the failed assumptions alone, the two answers are unsatisfiable together too.
    for (Term assumption : failedAssumptions(budget)) {
      fixed = fixed.with(assumption, null, query.stack().level() + 1);
    }
    SingleEngine solver = machinery.forService(solvers().get(0), Service.MINIMAL_CORES);
    List<Term> needed =
        Cores.failedAssumptions(
            solver, query.about(fixed, List.copyOf(candidates.keySet())), budget);
    return needed.stream().map(formula -> Objects.requireNonNull(candidates.get(formula))).toList();
  }
}
