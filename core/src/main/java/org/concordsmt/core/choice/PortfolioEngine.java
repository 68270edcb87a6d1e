package org.concordsmt.core.choice;

import java.util.List;
import org.concordsmt.core.check.Deadline;
import org.concordsmt.core.check.Query;
import org.concordsmt.core.engine.Answer;
import org.concordsmt.core.engine.Engine;

/** Asks all members at once; the first definite answer wins, and the others are stopped. */
final class PortfolioEngine extends CompoundEngine {
  private final List<Engine> members;

  PortfolioEngine(List<Engine> members) {
    this.members = members;
  }

  @Override
  List<Engine> ranked(Query query) {
    return members;
  }

  @Override
  public Answer check(Query query, Deadline deadline) {
    Race race = Race.run(members, query, deadline, answer -> !answer.result().isUnknown());
    CrossCheckEngine.requireAgreement(race.definite(), query);
    return race.definite().isEmpty() ? race.undecided(deadline) : race.definite().get(0);
  }
}
