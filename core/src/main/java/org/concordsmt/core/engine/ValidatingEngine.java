package org.concordsmt.core.engine;

import java.util.List;
import java.util.Optional;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.core.model.DetachedModel;
import org.concordsmt.core.term.Term;

/** Has the evaluator judge the model of every {@code sat} of one solver. */
final class ValidatingEngine implements Engine {
  private final SingleEngine solver;

  ValidatingEngine(SingleEngine solver) {
    this.solver = solver;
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
    if (!answer.result().isSat()) {
      return answer;
    }
    try {
      DetachedModel model = answer.model().apply(budget);
      Optional<Term> broken = solver.compute(budget, model::brokenAssertion);
      if (broken.isPresent()) {
        throw Findings.of(
            solver.name() + " answers sat, but its model is invalid: it breaks " + broken.get(),
            query);
      }
      return new Answer(answer.result(), solver, later -> model);
    } catch (UnknownResultException stopped) {
      return Answer.of(
          CheckResult.unknown(
              stopped.reason(), "the model of " + solver.name() + " was not validated"));
    }
  }
}
