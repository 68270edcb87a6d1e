package org.concordsmt.core.solving.check;

import com.google.common.collect.ImmutableList;
import java.util.List;
import org.concordsmt.api.CheckOptions;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.logic.Usage;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;

/** Short ways to build queries. */
public final class Queries {
  private Queries() {}

  public static Term flag(String name) {
    return Terms.variable(Sort.BOOLEAN, name);
  }

  /** Returns a non-linear formula that holds when {@code n} is 0. */
  public static Term product() {
    Term n = Terms.variable(Sort.INTEGER, "n");
    return Terms.equal(Terms.apply(Op.MUL, n, n), n);
  }

  /** Returns a stack with each formula on a level of its own, the first on level 0. */
  public static Assertions stack(Term... formulas) {
    Assertions stack = Assertions.EMPTY;
    for (Term formula : formulas) {
      stack = stack.with(formula, null, stack.size());
    }
    return stack;
  }

  public static Query query(Assertions stack, boolean incremental, Term... assumptions) {
    List<Term> all =
        ImmutableList.<Term>builder().addAll(stack.formulas()).add(assumptions).build();
    List<Term> nodes = Walks.postOrder(all);
    Contents contents =
        new Contents(
            Usage.of(all),
            nodes.size(),
            nodes.stream().allMatch(CheapNodes::isCheap),
            nodes.stream().anyMatch(node -> node.op() == Op.PATTERN),
            nodes.stream().anyMatch(CheapNodes::isProduct),
            () -> Walks.freeSymbols(all));
    return new Query(
        stack, List.of(assumptions), contents, incremental, Tracking.NONE, CheckOptions.defaults());
  }
}
