package org.concordsmt.core.reasoning.modelchecking;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.eval.Evaluator;
import org.concordsmt.core.formula.term.Fold;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.value.ValueTerms;
import org.jspecify.annotations.Nullable;

/**
 * Replaces variables and works out what becomes constant. Unlike the simplifier, it never looks
 * into a replacement, so a step of an unrolling costs the same at any depth.
 */
final class Folding extends Fold<Term> {
  private final Map<Term, Term> values;
  private final Supplier<Substitution> underBinders;

  Folding(Map<Term, Term> values) {
    this.values = values;
    this.underBinders = Suppliers.memoize(() -> new Substitution(values));
  }

  @Override
  protected @Nullable Term shortcut(Term term) {
    return term.arity() == 0
        ? values.getOrDefault(term, term)
        : term.hasBoundVariable() ? underBinders.get().apply(term) : null;
  }

  @Override
  protected Term combine(Term term, List<Term> children) {
    Term first = children.get(0);
    Op op = term.op();
    if (op == Op.ITE && (first.op() == Op.LITERAL || children.get(1) == children.get(2))) {
      return children.get(first == Terms.FALSE ? 2 : 1);
    } else if (op == Op.EQUAL && children.size() == 2 && first == children.get(1)) {
      return Terms.TRUE;
    }
    int literals = 0;
    for (Term child : children) {
      literals += child.op() == Op.LITERAL ? 1 : 0;
    }
    if (literals > 0 && (op == Op.AND || op == Op.OR || op == Op.BV_AND || op == Op.BV_OR)) {
      boolean conjunction = op == Op.AND || op == Op.BV_AND;
      Term absorbing = filled(term.sort(), !conjunction);
      Term neutral = filled(term.sort(), conjunction);
      List<Term> rest = children.stream().filter(child -> child != neutral).toList();
      if (rest.size() < 2 || rest.contains(absorbing)) {
        return rest.contains(absorbing) ? absorbing : Iterables.getFirst(rest, neutral);
      }
    }
    Term rebuilt = Terms.withChildren(term, children);
    return literals < children.size()
        ? rebuilt
        : Evaluator.ground(rebuilt).map(ValueTerms::toTerm).orElse(rebuilt);
  }

  private static Term filled(Sort<?> sort, boolean bit) {
    return sort.equals(Sort.BOOLEAN)
        ? Terms.bool(bit)
        : Terms.bitvector(sort.width(), bit ? -1 : 0);
  }
}
