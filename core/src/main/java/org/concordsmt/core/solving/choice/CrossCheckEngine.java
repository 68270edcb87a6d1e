package org.concordsmt.core.solving.choice;

import java.util.List;
import java.util.stream.Collectors;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.solving.check.Deadline;
import org.concordsmt.core.solving.check.Query;
import org.concordsmt.core.solving.engine.Answer;
import org.concordsmt.core.solving.engine.Engine;

/** Waits for all members, and throws if they disagree. Each member validates its own models. */
final class CrossCheckEngine extends CompoundEngine {
  private final List<Engine> members;

  CrossCheckEngine(List<Engine> members) {
    this.members = members;
  }

  @Override
  List<Engine> ranked(Query query) {
    return members;
  }

  @Override
  public Answer check(Query query, Deadline deadline) {
    // A member without the tactic can still tell whether the verdict is right.
    Race race =
        Race.run(
            members,
            member ->
                query.options().tactic().isPresent() && member.solversFor(query).isEmpty()
                    ? query.withoutTactic()
                    : query,
            deadline,
            answer -> false);
    List<Answer> definite = race.definite();
    requireAgreement(definite, query);
    race.throwIf(failure -> !(failure instanceof UnsupportedFeatureException));
    if (definite.isEmpty()
        || deadline.stop().filter(stop -> stop.reason() == UnknownReason.INTERRUPTED).isPresent()) {
      return race.undecided(deadline);
    }

    String agreeing =
        definite.stream().map(answer -> answer.result().solver()).collect(Collectors.joining("+"));
    return definite.get(0).attributedTo(agreeing);
  }

  static void requireAgreement(List<Answer> definite, Query query) {
    if (definite.stream().map(answer -> answer.result().verdict()).distinct().count() > 1) {
      throw query.finding(
          "the solvers disagree: "
              + definite.stream()
                  .map(answer -> answer.result().solver() + " answers " + answer.result())
                  .collect(Collectors.joining(", ")));
    }
  }
}
