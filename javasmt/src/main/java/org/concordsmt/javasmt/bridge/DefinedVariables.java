package org.concordsmt.javasmt.bridge;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.concordsmt.api.Op;
import org.concordsmt.core.formula.simplify.Simplifier;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Fold;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;

/** The cheap part of quantifier elimination: {@code exists x. x = t and p(x)} is {@code p(t)}. */
final class DefinedVariables extends Fold<Term> {
  private DefinedVariables() {}

  /** Drops each quantified variable that is unused, or that an equation of the body defines. */
  static Term eliminate(Term formula) {
    return new DefinedVariables().apply(formula);
  }

  @Override
  protected Term combine(Term term, List<Term> children) {
    Term rebuilt = Terms.withChildren(term, children);
    if (rebuilt.op() != Op.EXISTS && rebuilt.op() != Op.FORALL) {
      return rebuilt;
    }
    Term body = rebuilt.body();
    for (Term variable : rebuilt.boundVariables()) {
      Optional<Term> definition = definition(variable, body, rebuilt.op() == Op.EXISTS);
      if (definition.isPresent()) {
        body =
            Simplifier.simplify(new Substitution(Map.of(variable, definition.get())).apply(body));
      }
    }
    List<Term> kept =
        rebuilt.boundVariables().stream().filter(Binders.looseVariables(body)::contains).toList();
    return kept.isEmpty() ? body : Binders.bind(rebuilt.op(), kept, body, List.of());
  }

  /** Returns a term that the variable must equal wherever the body has the given truth value. */
  private static Optional<Term> definition(Term variable, Term body, boolean truth) {
    Set<Map.Entry<Term, Boolean>> seen = new HashSet<>();
    Deque<Map.Entry<Term, Boolean>> implied = new ArrayDeque<>(List.of(Map.entry(body, truth)));
    while (!implied.isEmpty()) {
      Map.Entry<Term, Boolean> next = implied.pop();
      Term part = next.getKey();
      boolean holds = next.getValue();
      if (holds && part.op() == Op.EQUAL && part.operands().contains(variable)) {
        Optional<Term> other =
            part.operands().stream()
                .filter(side -> !Binders.looseVariables(side).contains(variable))
                .findFirst();
        if (other.isPresent()) {
          return other;
        }
      } else if (seen.add(next)
          && (part.op() == Op.NOT
              || part.op() == (holds ? Op.AND : Op.OR)
              || (part.op() == Op.IMPLIES && !holds))) {
        for (int i = 0; i < part.arity(); i++) {
          boolean flips = part.op() == Op.NOT || (part.op() == Op.IMPLIES && i < part.arity() - 1);
          implied.add(Map.entry(part.child(i), holds != flips));
        }
      }
    }
    return Optional.empty();
  }
}
