package org.concordsmt.core.formula.rewrite;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.concordsmt.api.Op;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.TermMap;
import org.concordsmt.core.formula.term.TermSet;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.WalkStack;

/**
 * Prenex form. A walk of the negation normal form moves each quantifier to the prefix as it meets
 * it. A subformula that is shared within one scope moves once, which is sound because its context
 * is monotone.
 */
public final class Prenex {
  private final NodeLimit nodeLimit = new NodeLimit();
  private final QuantifierLifting lifting = new QuantifierLifting(nodeLimit);
  private final FreshNames names = new FreshNames();
  private final Set<String> used = new HashSet<>();
  private final List<Block> prefix = new ArrayList<>();
  private final Deque<Scope> scopes = new ArrayDeque<>();

  /** Neighbouring variables of the prefix with the same quantifier. */
  private record Block(Op quantifier, List<Term> variables) {}

  /** The inside of one occurrence of a quantifier. */
  private static final class Scope {
    final Map<Term, Term> renamed;
    final Substitution renaming;
    final TermMap<Term> matrices = new TermMap<>();
    final TermSet paid = new TermSet();

    Scope(Map<Term, Term> renamed) {
      this.renamed = renamed;
      this.renaming = new Substitution(renamed);
    }
  }

  private Prenex() {}

  /** Returns the equivalent formula with all quantifiers in front. */
  public static Term of(Term formula) {
    return new Prenex().convert(formula);
  }

  private Term convert(Term formula) {
    Term normal = Nnf.of(lifting.lift(formula));
    names.reserve(normal);
    Binders.looseVariables(normal).forEach(variable -> used.add(variable.symbolName()));
    Term result = matrix(normal);
    for (Block block : Lists.reverse(prefix)) {
      result = Binders.bind(block.quantifier(), block.variables(), result, List.of());
    }
    return result;
  }

  private Term matrix(Term root) {
    scopes.push(new Scope(Map.of()));
    WalkStack path = new WalkStack();
    reach(root, path);
    while (!path.isEmpty()) {
      Term child = path.nextChild();
      if (child != null) {
        reach(child, path);
        continue;
      }
      Term term = path.pop();
      Term matrix =
          Connectives.isQuantifier(term)
              ? scopes.pop().matrices.require(term.body())
              : Terms.withChildren(
                  term, Lists.transform(term.operands(), scopes.element().matrices::require));
      scopes.element().matrices.put(term, matrix);
    }
    return scopes.element().matrices.require(root);
  }

  private void reach(Term term, WalkStack path) {
    Scope scope = scopes.element();
    if (term.op().isHint() || scope.matrices.containsKey(term)) {
      return;
    }
    if (lifting.hasQuantifier(term)) {
      nodeLimit.spend(term.arity());
      if (Connectives.isQuantifier(term)) {
        scopes.push(enter(term, scope));
      }
      path.push(term);
    } else {
      if (!scope.renamed.isEmpty()) {
        nodeLimit.spendOn(term, scope.paid);
      }
      scope.matrices.put(term, scope.renaming.apply(term));
    }
  }

  private Scope enter(Term quantifier, Scope outer) {
    if (prefix.isEmpty() || Iterables.getLast(prefix).quantifier() != quantifier.op()) {
      prefix.add(new Block(quantifier.op(), new ArrayList<>()));
    }
    nodeLimit.spend(outer.renamed.size());
    Map<Term, Term> renamed = new LinkedHashMap<>(outer.renamed);
    for (Term variable : quantifier.boundVariables()) {
      Term unique = variable;
      if (!used.add(variable.symbolName())) {
        unique =
            Terms.boundVariable(
                variable.sort(),
                Term.of(names.fresh(variable.sort(), variable.symbolName())).symbolName());
        renamed.put(variable, unique);
      }
      Iterables.getLast(prefix).variables().add(unique);
    }
    return new Scope(renamed);
  }
}
