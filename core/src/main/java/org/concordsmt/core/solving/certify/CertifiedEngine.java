package org.concordsmt.core.solving.certify;

import java.util.List;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.Validity;
import org.concordsmt.core.formula.eval.Fuel;
import org.concordsmt.core.solving.check.Deadline;
import org.concordsmt.core.solving.check.Query;
import org.concordsmt.core.solving.engine.Answer;
import org.concordsmt.core.solving.engine.Engine;
import org.concordsmt.core.solving.engine.SingleEngine;

/**
 * Lets a verdict of another engine stand only with evidence: a valid model, or a refutation that
 * the kernel has checked.
 */
public record CertifiedEngine(Engine member, Certification certification) implements Engine {
  @Override
  public void admit(Query query, Deadline deadline) {
    member.admit(query, deadline);
  }

  @Override
  public List<SingleEngine> solversFor(Query query) {
    return member.solversFor(query);
  }

  @Override
  public Answer check(Query query, Deadline deadline) {
    Answer answer = member.check(query, deadline);
    try {
      return switch (answer.result().verdict()) {
        case UNKNOWN -> answer;
        case SAT -> validated(answer, deadline);
        case UNSAT -> certified(answer, certification.certify(query, answer.solver(), deadline));
      };
    } catch (UnknownResultException stopped) {
      return Answer.of(
          CheckResult.unknown(
                  stopped.reason(),
                  "the answer " + answer.result().verdict() + " was not certified in time")
              .withSolver(answer.result().solver()));
    }
  }

  private static Answer validated(Answer answer, Deadline deadline) {
    Validity validity =
        answer.model(deadline).judgement(new Fuel(Fuel.FULL, deadline::tick)).validity();
    return validity == Validity.VALID
        ? answer
        : answer.withheld(
            "the answer sat is not certified: "
                + (validity == Validity.INVALID
                    ? "its model breaks an assertion"
                    : "the evaluator cannot decide its model"));
  }

  private static Answer certified(Answer answer, Evidence evidence) {
    if (evidence.model().isPresent()) {
      System.getLogger("org.concordsmt")
          .log(
              System.Logger.Level.WARNING,
              () -> answer.result().solver() + " answered unsat, but the formulas have a model");
      return Answer.of(CheckResult.sat(), null, deadline -> evidence.model().get());
    }
    return evidence.isCertified()
        ? answer.certifiedBy(evidence)
        : answer.withheld("the answer unsat is not certified: " + evidence.description());
  }
}
