package org.concordsmt.core.service;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.concordsmt.api.Abducer;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Grammar;
import org.concordsmt.api.Service;
import org.concordsmt.api.SolverException;
import org.concordsmt.spi.Requests;

/** The implementation of {@link Abducer}. */
public final class AbductionService implements Abducer {
  private final Asker asker;
  private final Optional<Grammar> grammar;

  /** Creates the service of a prover. */
  public AbductionService(ServiceProver prover) {
    this(new Asker(prover), Optional.empty());
  }

  private AbductionService(Asker asker, Optional<Grammar> grammar) {
    this.asker = asker;
    this.grammar = grammar;
  }

  @Override
  public Abducer withTimeLimit(Duration limit) {
    return new AbductionService(asker.within(limit), grammar);
  }

  @Override
  public Abducer withGrammar(Grammar shapes) {
    return new AbductionService(
        asker, Optional.of(Grammars.localize(Grammars.requireBoolean(shapes), List.of())));
  }

  @Override
  public Stream<BooleanFormula> abducts(BooleanFormula goal) {
    asker.require(Service.ABDUCTION);
    ServiceProver copy = asker.prover().copy();
    return asker.series(
        copy,
        skip ->
            // The solver would search for ever where no abduct can exist.
            skip == 0 && copy.isUnsat(List.of(goal))
                ? Optional.empty()
                : copy.ask(new Requests.Abduce(goal, grammar, skip))
                    .map(abduct -> checked(copy, abduct, goal)));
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
