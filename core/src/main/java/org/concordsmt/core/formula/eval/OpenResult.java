package org.concordsmt.core.formula.eval;

import com.google.common.collect.Lists;
import java.util.List;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.value.ValueTerms;

/** An application whose result the theory leaves to the model, such as 5 divided by 0. */
public record OpenResult(Op op, List<Integer> indices, Sort<?> sort, List<Value> arguments) {
  /** Returns the application of an operator that takes only a sort, such as {@code sep.nil}. */
  public static OpenResult constant(Op op, Sort<?> sort) {
    return new OpenResult(op, List.of(), sort, List.of());
  }

  /** Returns the application as a term over literals. */
  public Term toTerm() {
    if (op.isBinder()) {
      return ValueTerms.toTerm(arguments.get(0));
    }
    return Terms.apply(
        op, indices, op.takesSort() ? sort : null, Lists.transform(arguments, ValueTerms::toTerm));
  }
}
