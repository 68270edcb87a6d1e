package org.concordsmt.testsuite.fuzz.generate;

import java.util.ArrayList;
import java.util.List;
import org.concordsmt.api.Command;
import org.concordsmt.api.Op;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Theory;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.testsuite.shrink.Commands;

/** Changes a user's script in a few places, keeping sorts right. */
final class Mutator {
  private static final int POOLED_TERMS = 40;

  private Mutator() {}

  static List<Command> mutate(Dice dice, List<Command> seed) {
    // A mutant may leave the seed's logic, and the seed's options may be meant for one solver.
    List<Command> script =
        seed.stream()
            .filter(
                command ->
                    !(command instanceof Command.SetLogic
                        || command instanceof Command.SetOption
                        || command.name().startsWith("get-")))
            .toList();
    for (int changes = dice.between(1, 3); changes > 0; changes--) {
      List<Term> formulas = Commands.formulas(script);
      List<Term> nodes = Walks.postOrder(formulas);
      Term target = dice.pick(nodes);
      Fragment logic = Fragment.of(formulas);
      Term replacement =
          dice.oneIn(2) && target.arity() > 0
              ? withOtherOperator(dice, target, logic)
              : grown(dice, target, nodes, logic);
      script = Commands.replace(script, target, replacement).orElse(script);
    }
    return script;
  }

  private static Term withOtherOperator(Dice dice, Term term, Fragment logic) {
    List<Term> alternatives = new ArrayList<>();
    for (Op op : logic.operators()) {
      try {
        alternatives.add(
            Terms.apply(
                op,
                term.indices(),
                term.sortArgument().orElse(null),
                op == term.op() ? term.operands().reverse() : term.operands()));
      } catch (SolverException illSorted) {
        // Most operators do not fit these operands.
      }
    }
    alternatives.removeIf(other -> !other.sort().equals(term.sort()) || !logic.admits(other));
    return alternatives.isEmpty() ? term : dice.pick(alternatives);
  }

  private static Term grown(Dice dice, Term term, List<Term> nodes, Fragment logic) {
    if (term.op().isHint() || term.sort().kind() == SortKind.FUNCTION) {
      return term;
    }
    Pool pool = new Pool(dice);
    pool.addSort(Sort.BOOLEAN);
    dice.several(POOLED_TERMS, POOLED_TERMS, () -> dice.<Term>pick(nodes)).stream()
        .filter(node -> !node.hasBoundVariable() && !node.op().isHint())
        .forEach(pool::add);
    pool.add(term);
    new TermGenerator(dice, logic.without(Theory.FUNCTIONS, Theory.RECURSIVE_FUNCTIONS))
        .grow(pool, dice.between(0, 6));
    Term other = pool.pick(term.sort());
    return other != term
        ? other
        : term.sort().kind() == SortKind.BOOLEAN ? Terms.not(term) : pool.value(term.sort());
  }
}
