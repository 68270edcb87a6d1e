package org.concordsmt.core.reasoning.service;

import com.google.common.collect.Lists;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.concordsmt.api.Op;
import org.concordsmt.api.QuantifierEliminator;
import org.concordsmt.api.Tactic;
import org.concordsmt.api.Tactics;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.spi.Requests;

/** Has the solver apply one of its tactics, and confirms the goals of one that has a defect. */
public record TacticService(ServiceProver prover, Optional<Duration> limit)
    implements Tactics, TimedService {
  /** How long the goals are compared with the assertions, before they count as unconfirmed. */
  private static final Duration COMPARISON = Duration.ofSeconds(5);

  @Override
  public Tactics withTimeLimit(Duration time) {
    return new TacticService(prover, TimedService.limitOf(time));
  }

  @Override
  public List<Tactics.Goal> apply(Tactic tactic) {
    Requests.ApplyTactic request = new Requests.ApplyTactic(tactic);
    return run(
        () -> {
          List<Tactics.Goal> goals = askCopy(List.of(), request);
          return !prover.hasDefects(tactic) || areEquivalent(goals) ? goals : mend(goals, request);
        });
  }

  private boolean areEquivalent(List<Tactics.Goal> goals) {
    Term before = Terms.apply(Op.AND, Term.listOf(prover.getAssertions()));
    Term after =
        Terms.apply(
            Op.OR,
            Lists.transform(goals, goal -> Terms.apply(Op.AND, Term.listOf(goal.formulas()))));
    return implies(before, after) && implies(after, before);
  }

  private boolean implies(Term premise, Term conclusion) {
    try (ScratchProver scratch = scratch(premise, Terms.not(conclusion))) {
      return scratch.verdictWithin(List.of(), COMPARISON) == Verdict.UNSAT;
    }
  }

  /**
   * Applies the tactic again once the quantifiers are gone, since their elimination is checked. If
   * one remains, the goals are marked as saying nothing.
   */
  private List<Tactics.Goal> mend(List<Tactics.Goal> goals, Requests.ApplyTactic request) {
    try (ScratchProver plain = scratch()) {
      QuantifierEliminator eliminator = prover.quantifierEliminator().withTimeLimit(COMPARISON);
      prover.getAssertions().forEach(formula -> plain.add(Term.of(eliminator.eliminate(formula))));
      if (!plain.prover().hasDefects(request.tactic())) {
        return plain.prover().ask(request).orElseThrow(this::gaveUp);
      }
    } catch (UnknownResultException | UnsupportedFeatureException remains) {
      ScratchProver.requireTime(prover);
    }
    return goals.stream()
        .map(goal -> new Tactics.Goal(goal.formulas(), Tactics.Precision.UNDER_OVER, goal.depth()))
        .toList();
  }
}
