package org.concordsmt.api;

import org.concordsmt.api.internal.Implementation;
import java.util.List;

/** Builds, inspects and rewrites formulas. Managers hold no state and are thread-safe. */
public interface FormulaManager {
  /** Returns a manager, with no solver loaded. Its formulas go to any solver. */
  static FormulaManager create() {
    return Implementation.INSTANCE.formulaManager();
  }

  /** Returns the variable with this name and sort. Any string is a name. */
  <T extends Formula> T makeVariable(Sort<T> sort, String name);

  /** Returns a variable for a binder that {@link #makeTerm} builds. */
  <T extends Formula> T makeBoundVariable(Sort<T> sort, String name);

  /** Returns the formula for a value: a literal, or for a compound value a term over literals. */
  Formula makeValue(Value value);

  /** Applies an operator that has no indices. */
  Formula makeTerm(Op op, Formula... children);

  /** Applies an operator. An associative one on a single operand gives that operand. */
  Formula makeTerm(Op op, List<Integer> indices, List<? extends Formula> children);

  /** Applies an operator that {@link Op#takesSort() takes a sort}. */
  Formula makeTerm(Op op, List<Integer> indices, Sort<?> sortArgument, List<? extends Formula> children);
}
