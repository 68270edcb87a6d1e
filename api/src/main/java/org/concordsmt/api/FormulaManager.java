package org.concordsmt.api;

import java.util.List;
import org.concordsmt.api.internal.Implementation;

/**
 * Builds, inspects and rewrites formulas. Managers hold no state and are thread-safe.
 *
 * <p>Each theory has a manager of its own. The methods here work on formulas of any sort.
 */
public interface FormulaManager extends FormulaInspector, FormulaRewriter {
  /** Returns a manager, with no solver loaded. Its formulas go to any solver. */
  static FormulaManager create() {
    return Implementation.INSTANCE.formulaManager();
  }

  /** Returns the manager of Booleans, choices and counting constraints. */
  BooleanFormulaManager getBooleanFormulaManager();

  /** Returns the manager of integers. */
  IntegerFormulaManager getIntegerFormulaManager();

  /** Returns the manager of reals, mixed arithmetic and transcendental functions. */
  RealFormulaManager getRealFormulaManager();

  /** Returns the manager of bit-vectors. */
  BitvectorFormulaManager getBitvectorFormulaManager();

  /** Returns the manager of arrays. */
  ArrayFormulaManager getArrayFormulaManager();

  /** Returns the manager of declared, defined and anonymous functions. */
  UFManager getUFManager();

  /** Returns the manager of quantifiers. */
  QuantifiedFormulaManager getQuantifiedFormulaManager();

  /** Returns the manager of floating-point numbers. */
  FloatingPointFormulaManager getFloatingPointFormulaManager();

  /** Returns the manager of strings and regular expressions. */
  StringFormulaManager getStringFormulaManager();

  /** Returns the manager of enumerations, records, tuples and other datatypes. */
  DatatypeFormulaManager getDatatypeFormulaManager();

  /** Returns the manager of sequences. */
  SequenceFormulaManager getSequenceFormulaManager();

  /** Returns the manager of sets. */
  SetFormulaManager getSetFormulaManager();

  /** Returns the manager of relations. */
  RelationFormulaManager getRelationFormulaManager();

  /** Returns the manager of bags and tables. */
  BagFormulaManager getBagFormulaManager();

  /** Returns the manager of finite fields. */
  FiniteFieldFormulaManager getFiniteFieldFormulaManager();

  /** Returns the manager of separation logic. */
  SeparationLogicFormulaManager getSeparationLogicFormulaManager();

  /**
   * Returns the variable with this name and sort. Any string is a name.
   *
   * @throws InvalidArgumentException if the sort holds a placeholder
   */
  <T extends Formula> T makeVariable(Sort<T> sort, String name);

  /**
   * Returns a variable for a binder that {@link #makeTerm} builds.
   *
   * @throws InvalidArgumentException if the sort holds a placeholder
   */
  <T extends Formula> T makeBoundVariable(Sort<T> sort, String name);

  /**
   * Returns the formula for a value: a literal, or for a compound value a term over literals.
   *
   * @throws InvalidArgumentException if the value's sort holds a placeholder
   */
  Formula makeValue(Value value);

  /**
   * Applies an operator that has no indices.
   *
   * @throws SortMismatchException if a child has the wrong sort
   * @throws InvalidArgumentException if the operator needs indices or a sort or is not built from
   *     operands, the children are too few or too many or do not fit together, or a hint is
   *     misplaced
   * @throws LimitExceededException if the result's sort would be past a limit
   */
  Formula makeTerm(Op op, Formula... children);

  /**
   * Applies an operator. An associative one on a single operand gives that operand.
   *
   * @throws SortMismatchException if a child has the wrong sort
   * @throws InvalidArgumentException if the operator needs a sort or is not built from operands,
   *     the indices or the number of children are wrong, a binder does not get distinct bound
   *     variables, or a hint is misplaced
   * @throws LimitExceededException if the result's sort would be past a limit
   */
  Formula makeTerm(Op op, List<Integer> indices, List<? extends Formula> children);

  /**
   * Applies an operator that {@link Op#takesSort() takes a sort}.
   *
   * @throws SortMismatchException if a child has the wrong sort, or the given sort is of the wrong
   *     kind
   * @throws InvalidArgumentException if the operator takes no sort, the sort holds a placeholder,
   *     or the indices or the number of children are wrong
   */
  Formula makeTerm(
      Op op, List<Integer> indices, Sort<?> sortArgument, List<? extends Formula> children);

  /**
   * States that two formulas of one sort, whichever it is, have the same value.
   *
   * @throws SortMismatchException if the sorts differ
   */
  BooleanFormula equal(Formula left, Formula right);

  /** Returns the manager that reads, builds and prints scripts. */
  ScriptManager getScriptManager();

  /**
   * Reads an SMT-LIB script, and returns the conjunction of the assertions that are live at its
   * end.
   *
   * @throws ParseException with the line and column of bad input
   */
  default BooleanFormula parse(String script) {
    return getScriptManager().parse(script).conjunction();
  }

  /**
   * Returns a script that asserts the formula. Its {@code toString} is SMT-LIB with the
   * declarations, which {@link #parse} reads back to an equal formula.
   */
  default Script dumpFormula(BooleanFormula formula) {
    return getScriptManager().makeScript(List.of(new Command.Assert(formula)));
  }

  /**
   * Returns {@code formula} itself, since no formula belongs to a manager. It eases porting from
   * JavaSMT.
   */
  default <T extends Formula> T translateFrom(T formula, FormulaManager source) {
    return formula;
  }
}
