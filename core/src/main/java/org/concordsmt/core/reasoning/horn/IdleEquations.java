package org.concordsmt.core.reasoning.horn;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ListMultimap;
import com.google.common.graph.Traverser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.concordsmt.api.Op;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;

/**
 * Drops the equations that only pass values around. In an unfolding of clauses with hundreds of
 * parameters they are most of the formula, and Z3 puts each into its simplex.
 */
final class IdleEquations {
  private IdleEquations() {}

  /** Returns a formula that can be satisfied exactly if this one can. */
  static Term dropFrom(Term formula) {
    List<Term> equations = new ArrayList<>();
    List<Term> others = new ArrayList<>();
    for (Term part : Traverser.<Term>forGraph(IdleEquations::positiveParts).breadthFirst(formula)) {
      if (part.op() == Op.EQUAL
          && part.operands().stream().allMatch(side -> side.op() == Op.VARIABLE)) {
        equations.add(part);
      } else {
        others.addAll(
            positiveParts(part).isEmpty()
                ? List.of(part)
                : part.operands().subList(0, part.arity() - positiveParts(part).size()));
      }
    }
    ListMultimap<Term, Term> equals = ArrayListMultimap.create();
    for (Term equation : equations) {
      equation.operands().forEach(side -> equals.putAll(side, equation.operands()));
    }
    // The variables that are tied to no other formula can all have one value.
    Set<Term> needed =
        ImmutableSet.copyOf(
            Traverser.<Term>forGraph(equals::get).breadthFirst(Walks.freeSymbols(others)));
    Map<Term, Term> idle = new HashMap<>();
    equations.stream()
        .filter(equation -> !needed.contains(equation.child(0)))
        .forEach(equation -> idle.put(equation, Terms.TRUE));
    return new Substitution(idle).apply(formula);
  }

  /** Returns the last operands, which can only help a formula by being true. */
  private static List<Term> positiveParts(Term formula) {
    return switch (formula.op()) {
      case AND, OR -> formula.operands();
      case IMPLIES -> formula.operands().subList(formula.arity() - 1, formula.arity());
      default -> List.of();
    };
  }
}
