package org.concordsmt.core.solving.reuse;

import java.util.List;
import java.util.Optional;
import org.concordsmt.api.AlgebraicValue;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.SymbolicValue;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.solving.check.Counters;
import org.concordsmt.core.solving.check.Counters.Counter;
import org.concordsmt.core.solving.check.Deadline;
import org.concordsmt.core.solving.check.Query;
import org.concordsmt.core.solving.engine.Answer;
import org.concordsmt.core.solving.engine.Engine;
import org.concordsmt.core.solving.engine.SingleEngine;
import org.concordsmt.core.solving.model.DetachedModel;
import org.concordsmt.core.solving.model.Models;
import org.jspecify.annotations.Nullable;

/**
 * Answers {@code sat} without the solver where the evaluator finds a query true under the values of
 * an earlier model, or under values close to those.
 */
public final class ReusingEngine implements Engine {
  /** Larger queries go straight to the solver, since evaluation here cannot be interrupted. */
  private static final int MAX_NODES = 20_000;

  /**
   * What an attempt costs for each node: to look at the query, to learn a model, and to try one.
   */
  private static final int ATTEMPT_PER_NODE = 5;

  /** A model with more symbols is remembered only if the user asks for it. */
  private static final int MAX_SYMBOLS_READ_UNASKED = 32;

  private static final int MODEL_READ = 1_000;

  private final Engine solver;
  private final Counters counters;
  private final boolean speculative;
  private final ReuseAccount account = new ReuseAccount();
  private final RecentModels models = new RecentModels(account);

  /** The last {@code sat} of the solver. Its model is looked at only if another check follows. */
  private @Nullable Solved solved;

  private record Solved(Query query, Answer answer) {}

  /**
   * Creates an engine in front of a solver.
   *
   * @param speculative whether to read models that nobody asked for, and to repair models
   */
  public ReusingEngine(Engine solver, Counters counters, boolean speculative) {
    this.solver = solver;
    this.counters = counters;
    this.speculative = speculative;
  }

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
    List<Term> formulas = query.formulas();
    account.spend(2 * size);
    if (!query.contents().cheap() && !Evaluable.all(formulas)) {
      return solver.check(query, deadline);
    }
    if (previous != null) {
      learnFrom(previous, deadline);
    }
    Optional<Candidate> values = find(query, formulas);
    if (values.isPresent()) {
      account.saveCheck(nodes);
      return Answer.of(
          CheckResult.sat(), null, later -> Models.of(values.get().values(), formulas));
    }
    Answer answer = solver.check(query, deadline);
    solved = answer.result().isSat() ? new Solved(query, answer) : null;
    return answer;
  }

  private Optional<Candidate> find(Query query, List<Term> formulas) {
    boolean repairable = speculative && query.isSmall();
    if (models.isEmpty() && !repairable) {
      return Optional.empty();
    }
    int nodes = query.contents().nodes();
    List<Term> symbols = query.contents().symbols().get();
    account.spend(nodes);
    Optional<Candidate> known = models.satisfying(formulas, symbols, nodes);
    if (known.isPresent()) {
      counters.count(Counter.REUSED_MODELS);
      return known;
    }
    Candidate changed = models.newestFor(symbols);
    if (!repairable || !Repair.satisfy(formulas, nodes, changed, account)) {
      return Optional.empty();
    }
    counters.count(Counter.REPAIRED_MODELS);
    models.remember(changed);
    return Optional.of(changed);
  }

  private void learnFrom(Solved previous, Deadline deadline) {
    Answer answer = previous.answer();
    List<Term> symbols = previous.query().contents().symbols().get();
    if (!answer.hasModel() && (!speculative || symbols.size() > MAX_SYMBOLS_READ_UNASKED)) {
      return;
    }
    account.spend(symbols.size() + (answer.hasModel() ? 0L : MODEL_READ));
    try {
      DetachedModel model = answer.model(deadline);
      Candidate values = new Candidate();
      for (Term symbol : symbols) {
        model
            .find(symbol)
            .filter(value -> !(value instanceof SymbolicValue || value instanceof AlgebraicValue))
            .ifPresent(value -> values.set(symbol, value));
      }
      models.remember(values);
    } catch (SolverException unread) {
      // Nobody asked for this model. If the deadline has ended, the check that follows says so.
    }
  }
}
