package org.concordsmt.core.reasoning.service;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.concordsmt.api.Abducer;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Grammar;
import org.concordsmt.api.Service;
import org.concordsmt.api.SolverException;
import org.concordsmt.core.formula.rewrite.Grammars;
import org.concordsmt.spi.Requests;

/** Asks the solver for abducts, and checks each. */
public record AbductionService(
    ServiceProver prover, Optional<Duration> limit, Optional<Grammar> grammar)
    implements Abducer, TimedService {
  @Override
  public Abducer withTimeLimit(Duration time) {
    return new AbductionService(prover, TimedService.limitOf(time), grammar);
  }

  @Override
  public Abducer withGrammar(Grammar shapes) {
    return new AbductionService(prover, limit, Optional.of(Grammars.ofFormulas(shapes)));
  }

  @Override
  public Stream<BooleanFormula> abducts(BooleanFormula goal) {
    require(Service.ABDUCTION);
    ScratchProver copy = copy();
    return distinctAnswers(
        copy,
        skip ->
            // The solver would search for ever where no abduct can exist.
            skip == 0 && copy.prover().isUnsat(List.of(goal))
                ? Optional.empty()
                : copy.prover()
                    .ask(new Requests.Abduce(goal, grammar, skip))
                    .map(abduct -> checked(copy.prover(), abduct, goal)));
  }

  private static BooleanFormula checked(
      ServiceProver copy, BooleanFormula abduct, BooleanFormula goal) {
    if (copy.isUnsat(List.of(abduct))) {
      throw new SolverException(
          copy.solverName() + " gave the abduct " + abduct + ", which contradicts the assertions");
    }
    if (!copy.isUnsat(List.of(abduct, goal.not()))) {
      throw new SolverException(
          copy.solverName() + " gave the abduct " + abduct + ", which does not imply the goal");
    }
    return abduct;
  }
}
