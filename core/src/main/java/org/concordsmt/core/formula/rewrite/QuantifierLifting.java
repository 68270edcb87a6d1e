package org.concordsmt.core.formula.rewrite;

import java.util.List;
import java.util.Map;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.core.formula.term.Expansion;
import org.concordsmt.core.formula.term.Fold;
import org.concordsmt.core.formula.term.LooseVariables;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.TermSet;
import org.concordsmt.core.formula.term.Terms;
import org.jspecify.annotations.Nullable;

/** Moves quantifiers out of atoms, such as the condition of a choice between numbers. */
final class QuantifierLifting extends Fold<Term> {
  private final NodeLimit nodeLimit;
  private final LooseVariables loose = new LooseVariables();

  /** For each node, an outermost quantifier in it; or {@code true} if there is none. */
  private final Fold<Term> firstQuantifier =
      new Fold<>() {
        @Override
        protected @Nullable Term shortcut(Term term) {
          if (Connectives.isQuantifier(term)) {
            return term;
          }
          return term.hasBoundVariable() && term.op() != Op.RECURSIVE_FUNCTION ? null : Terms.TRUE;
        }

        @Override
        protected Term combine(Term term, List<Term> children) {
          return children.stream().filter(Connectives::isQuantifier).findFirst().orElse(Terms.TRUE);
        }
      };

  QuantifierLifting(NodeLimit nodeLimit) {
    this.nodeLimit = nodeLimit;
  }

  boolean hasQuantifier(Term term) {
    return firstQuantifier.apply(term) != Terms.TRUE;
  }

  /** Returns an equivalent formula whose atoms have no quantifier. */
  Term lift(Term formula) {
    // Each round takes one quantifier out of each atom.
    Term before;
    Term after = formula;
    do {
      before = after;
      after = apply(before);
    } while (after != before);
    return after;
  }

  @Override
  protected @Nullable Term shortcut(Term term) {
    if (term.op().isHint() || !hasQuantifier(term)) {
      return term;
    }
    return Connectives.isConnective(term) || Connectives.isQuantifier(term) ? null : split(term);
  }

  @Override
  protected Term combine(Term term, List<Term> children) {
    nodeLimit.spend(1);
    return Terms.withChildren(term, children);
  }

  private Term split(Term atom) {
    nodeLimit.spendOn(atom, new TermSet());
    Term expanded = new Expansion().expand(atom);
    if (expanded != atom) {
      return expanded;
    }
    Term quantifier = firstQuantifier.apply(atom);
    Term then = new Substitution(Map.of(quantifier, Terms.TRUE)).apply(atom);
    // Substitution leaves out a quantifier whose variables are bound inside the atom.
    if (then == atom) {
      throw new InvalidArgumentException(
          "no prenex form: %s depends on %s, bound inside %s"
              .formatted(quantifier, loose.apply(quantifier), atom));
    }
    return Terms.ite(
        quantifier, then, new Substitution(Map.of(quantifier, Terms.FALSE)).apply(atom));
  }
}
