package org.concordsmt.core.solving.choice;

import java.util.List;
import org.concordsmt.core.solving.check.Deadline;
import org.concordsmt.core.solving.check.Query;
import org.concordsmt.core.solving.engine.Answer;
import org.concordsmt.core.solving.engine.Engine;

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
    Race race =
        Race.run(members, member -> query, deadline, answer -> !answer.result().isUnknown());
    CrossCheckEngine.requireAgreement(race.definite(), query);
    return race.definite().isEmpty() ? race.undecided(deadline) : race.definite().get(0);
  }
}
