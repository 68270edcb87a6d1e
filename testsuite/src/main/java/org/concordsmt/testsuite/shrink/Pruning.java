package org.concordsmt.testsuite.shrink;

import java.util.Comparator;
import java.util.List;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.formula.term.Fold;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.TermSet;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.value.Defaults;
import org.concordsmt.core.formula.value.ValueTerms;

/** Takes many nodes out of formulas at once. */
final class Pruning extends Fold<Term> {
  /** What takes the place of a node. */
  enum Way {
    /** An operand of its sort, which shortens chains. */
    OPERAND,
    /** The plainest value of its sort. */
    VALUE,
    /** A new variable, which only loosens the script. */
    VARIABLE
  }

  private final TermSet pruned = new TermSet();
  private final Way way;

  Pruning(List<Term> nodes, Way way) {
    nodes.forEach(pruned::add);
    this.way = way;
  }

  @Override
  protected Term combine(Term term, List<Term> children) {
    Sort<?> sort = term.sort();
    if (!pruned.contains(term) || term.op().isHint() || sort.kind() == SortKind.FUNCTION) {
      return Terms.withChildren(term, children);
    }
    if (way == Way.OPERAND) {
      return children.stream()
          .filter(child -> child.sort().equals(sort) && !term.op().isBinder())
          .max(Comparator.comparing(child -> child.arity() > 0))
          .orElseGet(() -> Terms.withChildren(term, children));
    }
    return sort.kind() == SortKind.UNINTERPRETED
            || (way == Way.VARIABLE && sort.kind() != SortKind.REGEX)
        ? Terms.variable(sort, "w" + Integer.toHexString(term.hashCode()))
        : ValueTerms.toTerm(Defaults.of(sort));
  }
}
