package org.concordsmt.core.reuse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.concordsmt.api.AlgebraicValue;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.SymbolicValue;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.core.check.Assertions;
import org.concordsmt.core.check.Contents;
import org.concordsmt.core.check.Counters;
import org.concordsmt.core.check.Counters.Counter;
import org.concordsmt.core.check.Deadline;
import org.concordsmt.core.check.Query;
import org.concordsmt.core.check.Tracking;
import org.concordsmt.core.engine.Answer;
import org.concordsmt.core.engine.Engine;
import org.concordsmt.core.engine.SingleEngine;
import org.concordsmt.core.model.DetachedModel;
import org.concordsmt.core.model.Models;
import org.concordsmt.core.rewrite.Independence;
import org.concordsmt.core.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Answers what it can from earlier checks, and asks the solver at most once about the rest.
 *
 * <p>A part counts as satisfiable only when the evaluator has found it true under concrete values,
 * and a query as unsatisfiable only when the solver has said so of some of its formulas, or two of
 * them are {@link Bounds} that cross.
 */
public final class ReusingEngine implements Engine {
  /** Larger queries go straight to the solver, since evaluation here cannot be interrupted. */
  private static final int MAX_NODES = 20_000;

  /** What an attempt costs for each node: to split the query, to learn a model, and to try one. */
  private static final int ATTEMPT_PER_NODE = 5;

  /** A model with more symbols is remembered only if the user asks for it. */
  private static final int MAX_SYMBOLS_READ_UNASKED = 32;

  private static final int MODEL_READ = 1_000;

  private final Engine solver;
  private final Counters counters;
  private final ReuseAccount account;
  private final boolean speculative;
  private final RecentModels models;
  private final UnsatSubsets unsatSubsets = new UnsatSubsets();

  /** The last {@code sat} of the solver. Its model is looked at only if another check follows. */
  private @Nullable Solved solved;

  /**
   * Creates an engine in front of a solver.
   *
   * @param speculative whether to read models that nobody asked for, to repair models, and to
   *     compare bounds
   */
  public ReusingEngine(
      Engine solver, Counters counters, ReuseAccount account, boolean speculative) {
    this.solver = solver;
    this.counters = counters;
    this.account = account;
    this.speculative = speculative;
    this.models = new RecentModels(account);
  }

  private record Solved(Query query, Answer answer) {}

  @Override
  public void admit(Query query, Deadline deadline) {
    solver.admit(query, deadline);
  }

  @Override
  public List<SingleEngine> solversFor(Query query) {
    return solver.solversFor(query);
  }

  @Override
  public Answer check(Query query, Deadline deadline) {
    Solved previous = solved;
    solved = null;
    int nodes = query.contents().nodes();
    long size = (long) nodes + query.stack().size() + query.assumptions().size();
    if (size > MAX_NODES
        || query.options().steersTheSearch()
        || !account.affords(nodes, ATTEMPT_PER_NODE * size)) {
      return solver.check(query, deadline);
    }
    Set<Term> formulas = new LinkedHashSet<>(query.formulas());
    account.spend(2L * formulas.size());
    if (unsatSubsets.refute(formulas)) {
      return refuted(Counter.REUSED_UNSAT_SUBSETS, query);
    }
    if (previous != null) {
      learnFrom(previous, deadline);
    }
    if (models.isEmpty() && !(speculative && query.isSmall())) {
      return ask(query, deadline);
    }
    List<Term> distinct = List.copyOf(formulas);
    // The commonest case by far needs no split.
    Optional<Candidate> unchanged =
        query.isSmall() ? models.newestIfSatisfying(distinct) : Optional.empty();
    if (unchanged.isPresent()) {
      return reused(Counter.REUSED_MODELS, unchanged.get(), query);
    }
    if (speculative && Bounds.cross(distinct)) {
      return refuted(Counter.CROSSED_BOUNDS, query);
    }
    return checkByParts(query, distinct, deadline);
  }

  /** Where a core will be asked for, the solver has to run after all, and nothing is saved. */
  private Answer refuted(Counter how, Query query) {
    counters.count(how);
    if (query.tracking() == Tracking.NONE) {
      account.saveCheck(query.contents().nodes());
    }
    return Answer.of(CheckResult.unsat());
  }

  private Answer reused(Counter how, Candidate values, Query query) {
    counters.count(how);
    account.saveCheck(query.contents().nodes());
    return Answer.of(
        CheckResult.sat(), null, later -> Models.of(values.values(), query.formulas()));
  }

  private Answer checkByParts(Query query, List<Term> formulas, Deadline deadline) {
    account.spend((long) ATTEMPT_PER_NODE * query.contents().nodes());
    Candidate known = new Candidate();
    List<Part> settled = new ArrayList<>();
    List<Part> open = new ArrayList<>();
    boolean repaired = false;
    for (List<Term> group : Independence.groups(formulas)) {
      Part part = Part.of(group);
      Optional<Candidate> values =
          part.evaluable() && deadline.stop().isEmpty()
              ? models.satisfying(part)
              : Optional.empty();
      if (values.isEmpty() && open.isEmpty()) {
        values = repair(part);
        repaired |= values.isPresent();
      }
      values.ifPresent(known::setAll);
      (values.isPresent() ? settled : open).add(part);
    }
    if (open.isEmpty()) {
      return reused(repaired ? Counter.REPAIRED_MODELS : Counter.REUSED_MODELS, known, query);
    }
    // A part costs an incremental solver what it has learned about the whole, and has another core.
    boolean worthwhile =
        !settled.isEmpty()
            && query.tracking() == Tracking.NONE
            && (query.isSmall() || nodes(settled) >= nodes(open));
    if (!worthwhile) {
      return ask(query, deadline);
    }
    counters.count(Counter.SPLIT_CHECKS);
    account.saveNodes(nodes(settled));
    Answer answer = ask(restrict(query, open), deadline);
    return answer.result().isUnsat()
        ? answer
        : Answer.of(
            answer.result(),
            answer.solver(),
            new Answer.ModelAccess() {
              @Override
              public DetachedModel whole(Deadline later) {
                return merge(known, answer.model(later), query, later);
              }

              @Override
              public Optional<DetachedModel> candidate(Deadline later) {
                return answer.candidate(later).map(rest -> joined(known, rest, query));
              }
            });
  }

  private static DetachedModel joined(Candidate known, DetachedModel rest, Query query) {
    return Models.merge(List.of(Models.of(known.values(), List.of()), rest), query.formulas());
  }

  private Optional<Candidate> repair(Part part) {
    if (!speculative || !part.cheap()) {
      return Optional.empty();
    }
    Candidate values = models.newestFor(part.symbols());
    if (!Repair.satisfy(part, values, account)) {
      return Optional.empty();
    }
    models.remember(values);
    return Optional.of(values);
  }

  /**
   * Joins the values of the settled parts with the solver's; if that is no model, the solver gets
   * all.
   */
  private DetachedModel merge(Candidate known, DetachedModel rest, Query query, Deadline deadline) {
    DetachedModel merged = joined(known, rest, query);
    if (solversFor(query).get(0).compute(deadline, merged::brokenAssertion).isEmpty()) {
      return merged;
    }
    solved = null;
    Answer whole = solver.check(query, deadline);
    if (whole.result().isUnknown()) {
      throw new UnknownResultException(whole.result());
    }
    return whole.model(deadline);
  }

  private static int nodes(List<Part> parts) {
    return parts.stream().mapToInt(Part::nodes).sum();
  }

  private static Query restrict(Query query, List<Part> parts) {
    Set<Term> wanted = new HashSet<>();
    parts.forEach(part -> wanted.addAll(part.formulas()));
    Assertions stack = Assertions.EMPTY;
    for (Assertions entry : query.stack().after(0)) {
      if (wanted.remove(entry.formula())) {
        stack = stack.with(entry.formula(), null, entry.level());
      }
    }
    Contents whole = query.contents();
    return new Query(
        stack,
        query.assumptions().stream().filter(wanted::contains).toList(),
        new Contents(
            whole.usage(),
            nodes(parts),
            parts.stream().allMatch(Part::cheap),
            whole.triggers(),
            () -> parts.stream().flatMap(part -> part.symbols().stream()).toList()),
        query.incremental(),
        query.tracking(),
        query.options());
  }

  private Answer ask(Query query, Deadline deadline) {
    Answer answer = solver.check(query, deadline);
    if (answer.result().isUnsat()) {
      unsatSubsets.remember(query.formulas(), query.contents().nodes() + query.stack().size());
    }
    solved = answer.result().isSat() ? new Solved(query, answer) : null;
    return answer;
  }

  private void learnFrom(Solved previous, Deadline deadline) {
    Answer answer = previous.answer();
    if (!answer.hasModel() && !speculative) {
      return;
    }
    account.spend(2L * previous.query().contents().nodes());
    List<Term> symbols = new ArrayList<>();
    for (List<Term> group : Independence.groups(previous.query().formulas())) {
      Part part = Part.of(group);
      symbols.addAll(part.evaluable() ? part.symbols() : List.of());
    }
    if (symbols.isEmpty() || (!answer.hasModel() && symbols.size() > MAX_SYMBOLS_READ_UNASKED)) {
      return;
    }
    account.spend(answer.hasModel() ? 0 : MODEL_READ);
    try {
      DetachedModel model = answer.model(deadline);
      Candidate values = new Candidate();
      symbols.forEach(
          symbol ->
              model
                  .find(symbol)
                  .filter(
                      value -> !(value instanceof SymbolicValue || value instanceof AlgebraicValue))
                  .ifPresent(value -> values.set(symbol, value)));
      models.remember(values);
    } catch (SolverException unread) {
      // Nobody asked for this model. If the deadline has ended, the check that follows says so.
    }
  }
}
