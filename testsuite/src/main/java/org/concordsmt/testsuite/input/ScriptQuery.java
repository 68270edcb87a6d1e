package org.concordsmt.testsuite.input;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Command;
import org.concordsmt.core.formula.term.Term;

/** What one check of a script asks. */
public record ScriptQuery(List<Command.Assert> assertions, List<BooleanFormula> assumptions) {
  /** Returns the query of each check, in order. */
  public static List<ScriptQuery> of(List<Command> commands) {
    List<ScriptQuery> queries = new ArrayList<>();
    List<Command.Assert> live = new ArrayList<>();
    // For each open level, how many assertions are below it.
    Deque<Integer> levels = new ArrayDeque<>();
    for (Command command : commands) {
      if (command instanceof Command.Assert assertion) {
        live.add(assertion);
      } else if (command instanceof Command.CheckSat check) {
        queries.add(new ScriptQuery(List.copyOf(live), check.assumptions()));
      } else if (command instanceof Command.Push push) {
        levels.addAll(Collections.nCopies(push.levels(), live.size()));
      } else if (command instanceof Command.Pop pop) {
        for (int i = 0; i < pop.levels() && !levels.isEmpty(); i++) {
          live.subList(levels.removeLast(), live.size()).clear();
        }
      } else if (command instanceof Command.Reset) {
        live.clear();
        levels.clear();
      }
    }
    return queries;
  }

  /** Returns the query of the last check, or without a check the assertions at the end. */
  public static ScriptQuery last(List<Command> commands) {
    List<ScriptQuery> queries = of(commands);
    return queries.isEmpty()
        ? of(ImmutableList.<Command>builder().addAll(commands).add(new Command.CheckSat()).build())
            .get(0)
        : Iterables.getLast(queries);
  }

  /** Returns the assertions and then the assumptions. */
  public List<Term> formulas() {
    return Term.listOf(
        Iterables.concat(Lists.transform(assertions, Command.Assert::formula), assumptions));
  }
}
