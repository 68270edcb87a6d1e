package org.concordsmt.core.term;

import com.google.common.collect.ImmutableList;
import java.util.List;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.api.Op;
import org.jspecify.annotations.Nullable;

/** Writes out applied lambdas and defined functions. Recursive functions stay as they are. */
public final class Expansion extends Fold<Term> {
  /** The most nodes that one call of {@link #expand} may build from the bodies of functions. */
  public static final int LIMIT = 1_000_000;

  private final TermMap<Integer> bodySizes = new TermMap<>();
  private long built;

  /**
   * Returns the term without defined functions and applied lambdas.
   *
   * @throws LimitExceededException past {@link #LIMIT}
   */
  public Term expand(Term term) {
    built = 0;
    return apply(term);
  }

  @Override
  protected @Nullable Term shortcut(Term term) {
    return term.symbolMask() == 0 ? term : null;
  }

  @Override
  protected Term combine(Term term, List<Term> children) {
    if (term.op() == Op.DEFINED_FUNCTION) {
      return children.get(0);
    }
    if (term.op() != Op.APPLY) {
      return Terms.withChildren(term, children);
    }
    Term function = children.get(0);
    List<Term> arguments = children.subList(1, children.size());
    if (function.op() == Op.APPLY) {
      return Terms.apply(
          Op.APPLY,
          ImmutableList.<Term>builder().addAll(function.operands()).addAll(arguments).build());
    }
    if (function.op() != Op.LAMBDA) {
      return Terms.withChildren(term, children);
    }
    built += sizeOf(function);
    if (built > LIMIT) {
      throw new LimitExceededException(
          "the expansion of definitions is above the limit of "
              + LIMIT
              + " nodes, at "
              + term.child(0).name().orElse("a lambda"));
    }
    return Substitution.reduce(function, arguments);
  }

  private int sizeOf(Term lambda) {
    if (!bodySizes.containsKey(lambda)) {
      int[] size = {0};
      Walks.preOrder(
          List.of(lambda),
          term -> {
            size[0] += term.hasBoundVariable() ? 1 : 0;
            return term.hasBoundVariable();
          });
      bodySizes.put(lambda, size[0]);
    }
    return bodySizes.require(lambda);
  }
}
