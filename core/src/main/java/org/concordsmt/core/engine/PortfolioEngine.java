package org.concordsmt.core.engine;

import java.util.List;

/** Asks all members at once; the first definite answer wins, and the others are stopped. */
final class PortfolioEngine extends CompoundEngine {
  PortfolioEngine(List<Engine> members) {
    super(members);
  }

  @Override
  public Answer check(Query query, Budget budget) {
    Race race = Race.run(takers(query), query, budget, answer -> !answer.result().isUnknown());
    CrossCheckEngine.requireAgreement(race.definite(), query);
    return race.definite().isEmpty() ? race.undecided(budget) : race.definite().get(0);
  }
}
