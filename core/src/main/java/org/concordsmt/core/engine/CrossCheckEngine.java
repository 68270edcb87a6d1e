package org.concordsmt.core.engine;

import java.util.List;
import java.util.stream.Collectors;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnsupportedFeatureException;

/** Waits for all members, and throws if they disagree. Each member validates its own models. */
final class CrossCheckEngine extends CompoundEngine {
  CrossCheckEngine(List<Engine> members) {
    super(members);
  }

  @Override
  public Answer check(Query query, Budget budget) {
    Race race = Race.run(takers(query), query, budget, answer -> false);
    List<Answer> definite = race.definite();
    requireAgreement(definite, query);
    race.throwIf(failure -> !(failure instanceof UnsupportedFeatureException));
    if (definite.isEmpty()
        || budget.stop().filter(stop -> stop.reason() == UnknownReason.INTERRUPTED).isPresent()) {
      return race.undecided(budget);
    }
    Answer first = definite.get(0);
    String agreeing =
        definite.stream().map(answer -> answer.result().solver()).collect(Collectors.joining("+"));
    return new Answer(first.result().withSolver(agreeing), first.solver(), first.model());
  }

  static void requireAgreement(List<Answer> definite, Query query) {
    if (definite.stream().map(answer -> answer.result().verdict()).distinct().count() > 1) {
      throw Findings.of(
          "the solvers disagree: "
              + definite.stream()
                  .map(answer -> answer.result().solver() + " answers " + answer.result())
                  .collect(Collectors.joining(", ")),
          query);
    }
  }
}
