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
import org.concordsmt.core.engine.Answer;
import org.concordsmt.core.engine.Assertions;
import org.concordsmt.core.engine.Budget;
import org.concordsmt.core.engine.Counters;
import org.concordsmt.core.engine.Counters.Counter;
import org.concordsmt.core.engine.Effort;
import org.concordsmt.core.engine.Engine;
import org.concordsmt.core.engine.Query;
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

  /** A model with more symbols is remembered only if the user asks for it. */
  private static final int MAX_SYMBOLS_READ_UNASKED = 32;

  private final Engine solver;
  private final Counters counters;
  private final boolean adventurous;
  private final RecentModels models = new RecentModels();
  private final UnsatSubsets unsatSubsets = new UnsatSubsets();
  private final Backoff heavyQueries = new Backoff(3);
  private final Backoff repairs = new Backoff(16);

  /** The last {@code sat} of the solver. Its model is looked at only if another check follows. */
  private @Nullable Solved solved;

  /**
   * Creates an engine in front of a solver.
   *
   * @param adventurous whether to read models that nobody asked for, to repair models, and to
   *     compare bounds
   */
  public ReusingEngine(Engine solver, Counters counters, boolean adventurous) {
    this.solver = solver;
    this.counters = counters;
    this.adventurous = adventurous;
  }

  private static final class Solved {
    final Query query;
    final Answer answer;
    @Nullable DetachedModel model;

    Solved(Query query, Answer answer) {
      this.query = query;
      this.answer = answer;
    }

    DetachedModel model(Budget budget) {
      if (model == null) {
        model = answer.model().apply(budget);
      }
      return model;
    }
  }

  @Override
  public void admit(Query query) {
    solver.admit(query);
  }

  @Override
  public List<SingleEngine> solversFor(Query query) {
    return solver.solversFor(query);
  }

  @Override
  public Answer check(Query query, Budget budget) {
    Solved previous = solved;
    solved = null;
    if (query.nodes() > MAX_NODES || query.stack().size() > MAX_NODES) {
      return solver.check(query, budget);
    }
    if (!query.light() && !heavyQueries.isDue()) {
      return ask(query, budget);
    }
    Set<Term> formulas = new LinkedHashSet<>(query.formulas());
    if (unsatSubsets.refute(formulas)) {
      counters.count(Counter.REUSED_UNSAT_SUBSETS);
      return Answer.of(CheckResult.unsat());
    }
    if (previous != null) {
      learnFrom(previous, budget);
    }
    if (models.isEmpty() && !(adventurous && query.light())) {
      return askAndRemember(query, budget);
    }
    List<Term> distinct = List.copyOf(formulas);
    // The commonest case by far needs no split.
    Optional<Valuation> unchanged =
        query.light() ? models.newestIfSatisfying(distinct) : Optional.empty();
    if (unchanged.isPresent()) {
      return reused(Counter.REUSED_MODELS, unchanged.get(), distinct);
    }
    if (adventurous && Bounds.cross(distinct)) {
      counters.count(Counter.CROSSED_BOUNDS);
      return Answer.of(CheckResult.unsat());
    }
    return checkByParts(query, distinct, budget);
  }

  private Answer reused(Counter how, Valuation values, List<Term> formulas) {
    counters.count(how);
    return new Answer(CheckResult.sat(), null, later -> Models.of(values.values(), formulas));
  }

  private Answer checkByParts(Query query, List<Term> formulas, Budget budget) {
    Valuation known = new Valuation();
    List<Part> settled = new ArrayList<>();
    List<Part> open = new ArrayList<>();
    boolean repaired = false;
    for (List<Term> group : Independence.groups(formulas)) {
      Part part = Part.of(group);
      Optional<Valuation> values =
          part.evaluable() && budget.stop().isEmpty() ? models.satisfying(part) : Optional.empty();
      if (values.isEmpty() && open.isEmpty()) {
        values = repair(part);
        repaired |= values.isPresent();
      }
      values.ifPresent(known::setAll);
      (values.isPresent() ? settled : open).add(part);
    }
    // Sending a part of a heavy query costs the solver what it has learned about the whole.
    boolean worthwhile =
        !settled.isEmpty()
            && (query.light()
                || nodes(settled) >= nodes(open)
                || !settled.stream().allMatch(Part::plain));
    if (!query.light()) {
      heavyQueries.record(worthwhile || open.isEmpty());
    }
    if (open.isEmpty()) {
      return reused(repaired ? Counter.REPAIRED_MODELS : Counter.REUSED_MODELS, known, formulas);
    }
    if (!worthwhile) {
      return askAndRemember(query, budget);
    }
    counters.count(Counter.SPLIT_CHECKS);
    Answer answer = askAndRemember(restrict(query, open), budget);
    return !answer.result().isSat()
        ? answer
        : new Answer(
            answer.result(),
            answer.solver(),
            later -> merge(known, answer.model().apply(later), query, later));
  }

  private Optional<Valuation> repair(Part part) {
    if (!adventurous || !part.plain() || !repairs.isDue()) {
      return Optional.empty();
    }
    Valuation values = models.newestFor(part.symbols());
    boolean success = Repair.satisfy(part, values);
    repairs.record(success);
    if (!success) {
      return Optional.empty();
    }
    models.remember(values);
    return Optional.of(values);
  }

  /**
   * Joins the values of the settled parts with the solver's; if that is no model, the solver gets
   * all.
   */
  private DetachedModel merge(Valuation known, DetachedModel rest, Query query, Budget budget) {
    DetachedModel merged =
        Models.merge(List.of(Models.of(known.values(), List.of()), rest), query.formulas());
    if (solversFor(query).get(0).compute(budget, merged::brokenAssertion).isEmpty()) {
      return merged;
    }
    solved = null;
    Answer whole = solver.check(query, budget);
    if (whole.result().isUnknown()) {
      throw new UnknownResultException(whole.result());
    }
    return whole.model().apply(budget);
  }

  private static int nodes(List<Part> parts) {
    return parts.stream().mapToInt(Part::nodes).sum();
  }

  private static Query restrict(Query query, List<Part> parts) {
    Set<Term> wanted = new HashSet<>();
    parts.forEach(part -> wanted.addAll(part.formulas()));
    boolean light = nodes(parts) <= Effort.LIGHT_NODES && parts.stream().allMatch(Part::plain);
    Assertions stack = Assertions.EMPTY;
    for (Assertions entry : query.stack().after(0)) {
      if (wanted.remove(entry.formula())) {
        stack = stack.with(entry.formula(), null, entry.level());
      }
    }
    return new Query(
        stack,
        query.assumptions().stream().filter(wanted::contains).toList(),
        query.usage(),
        nodes(parts),
        light);
  }

  private Answer askAndRemember(Query query, Budget budget) {
    Answer answer = ask(query, budget);
    if (answer.result().isUnsat()) {
      unsatSubsets.remember(query.formulas(), query.nodes() + query.stack().size());
    }
    return answer;
  }

  private Answer ask(Query query, Budget budget) {
    Answer answer = solver.check(query, budget);
    if (!answer.result().isSat()) {
      return answer;
    }
    Solved latest = new Solved(query, answer);
    solved = latest;
    return new Answer(answer.result(), answer.solver(), latest::model);
  }

  private void learnFrom(Solved previous, Budget budget) {
    if (previous.model == null && !adventurous) {
      return;
    }
    List<Term> symbols = new ArrayList<>();
    for (List<Term> group : Independence.groups(previous.query.formulas())) {
      Part part = Part.of(group);
      symbols.addAll(part.evaluable() ? part.symbols() : List.of());
    }
    if (symbols.isEmpty()
        || (previous.model == null && symbols.size() > MAX_SYMBOLS_READ_UNASKED)) {
      return;
    }
    try {
      DetachedModel model = previous.model(budget);
      Valuation values = new Valuation();
      symbols.forEach(
          symbol ->
              model
                  .find(symbol)
                  .filter(
                      value -> !(value instanceof SymbolicValue || value instanceof AlgebraicValue))
                  .ifPresent(value -> values.set(symbol, value)));
      models.remember(values);
    } catch (SolverException unread) {
      // Nobody asked for this model. If the budget has ended, the check that follows says so.
    }
  }
}
