package org.concordsmt.core.engine;

import java.util.List;
import java.util.Optional;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Theory;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.core.model.DetachedModel;
import org.concordsmt.core.term.Term;

/** Has the evaluator judge the models of one solver before its {@code sat} is believed. */
final class ValidatingEngine implements Engine {
  private final SingleEngine solver;
  private final Scope scope;

  /** Which models are judged, and what becomes of an invalid one. */
  enum Scope {
    /** Every model; an invalid one is a finding. */
    ALL,
    /**
     * Those over sets, where solvers are known to give wrong ones that no rewriting avoids; an
     * invalid one makes the answer {@code unknown}.
     */
    DOUBTFUL
  }

  ValidatingEngine(SingleEngine solver, Scope scope) {
    this.solver = solver;
    this.scope = scope;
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
    Answer answer = solver.check(query, budget);
    if (!answer.result().isSat()
        || (scope == Scope.DOUBTFUL && !query.usage().theories().contains(Theory.SETS))) {
      return answer;
    }
    try {
      DetachedModel model = answer.model().apply(budget);
      Optional<Term> broken = solver.compute(budget, model::brokenAssertion);
      if (broken.isPresent()) {
        String fault =
            solver.name() + " answers sat, but its model is invalid: it breaks " + broken.get();
        if (scope == Scope.ALL) {
          throw Findings.of(fault, query);
        }
        return Answer.of(CheckResult.unknown(UnknownReason.INCOMPLETE, fault));
      }
      return new Answer(answer.result(), solver, later -> model);
    } catch (UnknownResultException stopped) {
      return Answer.of(
          CheckResult.unknown(
              stopped.reason(), "the model of " + solver.name() + " was not validated"));
    }
  }
}
