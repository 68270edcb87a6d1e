package org.concordsmt.core.interpreter;

import java.util.List;
import java.util.Locale;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.SExpression;
import org.concordsmt.api.Service;
import org.concordsmt.api.Support;
import org.concordsmt.api.Tactic;
import org.concordsmt.api.Tactics;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.text.smtlib.read.CommandReader;

/** Runs the commands that name a tactic. */
final class TacticCommands {
  private TacticCommands() {}

  /** Checks by a tactic. Where that cannot be used, the solver's usual search gives the verdict. */
  static CheckResult checkUsing(ScriptState state, Tactic tactic) {
    try {
      requireHarmless(state, tactic.expression());
      return state.search(List.of(), state.settings.limits().withTactic(tactic));
    } catch (UnsupportedFeatureException | InvalidArgumentException unusable) {
      state.warn("the tactic is not used: " + unusable.getMessage());
      return state.search(List.of(), state.settings.limits());
    }
  }

  static String apply(ScriptState state, Call call) {
    if (state.context().getCapabilities().support(Service.TACTICS) == Support.REFUSED) {
      return Responses.UNSUPPORTED;
    }
    Tactic tactic =
        CommandReader.tacticOf(call.arguments())
            .orElseThrow(() -> new InvalidArgumentException("apply needs a tactic"));
    requireHarmless(state, tactic.expression());
    StringBuilder text = new StringBuilder("(goals\n");
    for (Tactics.Goal goal :
        state.limited(state.completeProver().tactics(), Tactics::withTimeLimit).apply(tactic)) {
      text.append("(goal\n");
      goal.formulas()
          .forEach(formula -> text.append("  ").append(Responses.term(formula)).append('\n'));
      String precision = goal.precision().name().toLowerCase(Locale.ROOT).replace('_', '-');
      text.append("  :precision ")
          .append(precision)
          .append(" :depth ")
          .append(goal.depth())
          .append(")\n");
    }
    return text.append(')').toString();
  }

  /** A tactic's parameters are options by another way, so they must not name a file either. */
  private static void requireHarmless(ScriptState state, SExpression tactic) {
    List<SExpression> items = tactic instanceof SExpression.Group group ? group.items() : List.of();
    for (int i = 0; i < items.size(); i++) {
      requireHarmless(state, items.get(i));
      if (i > 0
          && items.get(i - 1) instanceof SExpression.Keyword keyword
          && !state.settings.nativeOptions.isHarmlessParameter(
              keyword.name().substring(1), items.get(i))) {
        throw new UnsupportedFeatureException(
            "a script cannot set the parameter " + keyword.name());
      }
    }
  }
}
