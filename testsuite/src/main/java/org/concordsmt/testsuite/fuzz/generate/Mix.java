package org.concordsmt.testsuite.fuzz.generate;

import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.concordsmt.api.Theory;
import org.concordsmt.api.Verdict;

/** Deals the kinds of generated cases in a fixed cycle, and the targets in turn among them. */
final class Mix {
  private enum Kind {
    PINNED,
    AROUND,
    GROWN,
    NESTED,
    FUSED,
    SERVICE
  }

  private static final List<Kind> CYCLE =
      List.of(
          Kind.GROWN,
          Kind.PINNED,
          Kind.NESTED,
          Kind.PINNED,
          Kind.GROWN,
          Kind.AROUND,
          Kind.PINNED,
          Kind.FUSED,
          Kind.GROWN,
          Kind.PINNED,
          Kind.NESTED,
          Kind.GROWN,
          Kind.PINNED,
          Kind.AROUND,
          Kind.GROWN,
          Kind.PINNED,
          Kind.NESTED,
          Kind.FUSED,
          Kind.PINNED,
          Kind.SERVICE);

  /** Where services are decided quickly enough for their results to be judged. */
  private static final List<String> SERVICE_LOGICS =
      List.of("QF_BV", "QF_LIA", "QF_LRA", "QF_UF", "QF_ABV");

  private final List<Fragment> logics;
  private final List<Target> targets;

  Mix(long seed, List<Fragment> logics) {
    this.logics = logics;
    this.targets = Target.all(logics, new Dice(seed, -1));
  }

  /**
   * Draws a case.
   *
   * @param again whether an earlier draw for this number was of no use, so that any target will do
   */
  Optional<FuzzCase> draw(Dice dice, long number, boolean again) {
    Fragment logic = dice.pick(logics);
    Kind kind = CYCLE.get((int) (number % CYCLE.size()));
    if (!logic.allowsPins() || (again && dice.oneIn(4))) {
      kind = Kind.GROWN;
    }
    return switch (kind) {
      case GROWN -> Optional.of(ScriptGenerator.generate(dice, logic));
      case PINNED ->
          target(dice, number, again)
              .flatMap(target -> OperatorPins.generate(dice, target))
              .map(bare -> ScriptGenerator.withSettings(dice, bare));
      case AROUND ->
          target(dice, number, again)
              .flatMap(
                  target ->
                      OperatorPins.onVariables(dice, target)
                          .map(term -> ScriptGenerator.around(dice, target.logic(), term)));
      case NESTED ->
          Optional.of(logics.size() == 1 ? logic : Fragment.ofContainers())
              .filter(NestedValues::fit)
              .map(fitting -> ScriptGenerator.nested(dice, fitting));
      case FUSED -> fused(dice, logic);
      case SERVICE ->
          Optional.of(logics.size() == 1 ? logic : Fragment.named(dice.pick(SERVICE_LOGICS)).get(0))
              .filter(chosen -> !chosen.has(Theory.SEPARATION_LOGIC))
              .map(
                  chosen ->
                      new FuzzCase(
                          ConversationGenerator.oneService(dice, chosen),
                          Optional.empty(),
                          Map.of(),
                          true));
    };
  }

  /** Each kind of case goes through all targets before it returns to one. */
  private Optional<Target> target(Dice dice, long number, boolean again) {
    if (targets.isEmpty()) {
      return Optional.empty();
    }
    int place = (int) (number % CYCLE.size());
    Kind kind = CYCLE.get(place);
    long turn =
        number / CYCLE.size() * Collections.frequency(CYCLE, kind)
            + Collections.frequency(CYCLE.subList(0, place), kind);
    List<Target> order = kind == Kind.PINNED ? targets : Lists.reverse(targets);
    return Optional.of(again ? dice.pick(targets) : order.get((int) (turn % targets.size())));
  }

  private static Optional<FuzzCase> fused(Dice dice, Fragment logic) {
    Verdict answer = dice.oneIn(2) ? Verdict.SAT : Verdict.UNSAT;
    List<FuzzCase> seeds =
        dice.several(2, 2, () -> ScriptGenerator.withAnswer(dice, logic, answer));
    return seeds.stream().allMatch(seed -> seed.status().isPresent())
        ? Optional.of(
            ScriptGenerator.withSettings(dice, Fusion.fuse(dice, seeds.get(0), seeds.get(1))))
        : Optional.empty();
  }
}
