package org.concordsmt.api;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * The part of {@link FormulaManager} that makes formulas from others. Each method keeps sharing,
 * handles any depth and respects binders.
 */
public interface FormulaRewriter {
  /**
   * Returns the formula with the same operator and indices over other children.
   *
   * @throws SortMismatchException if a child has the wrong sort for the operator
   * @throws InvalidArgumentException if the number of children is wrong, they do not fit the
   *     indices, a binder does not get distinct bound variables, or a hint is misplaced
   * @throws LimitExceededException if the result's sort would be past a limit
   */
  Formula withChildren(Formula formula, List<? extends Formula> children);

  /**
   * Rewrites from the leaves up. The rule gets each distinct node, rebuilt over its new children,
   * and returns it or a replacement. It does not get bound variables or the hints of quantifiers.
   * To change sorts, use {@link FormulaInspector#fold}.
   *
   * @throws SortMismatchException if a replacement has another sort
   */
  <T extends Formula> T transformRecursively(T formula, UnaryOperator<Formula> rule);

  /**
   * Rewrites the Boolean structure from the atoms up. The rule gets each distinct atom as it is,
   * and each connective and quantifier rebuilt over its new operands. It does not get what is
   * inside an atom, nor bound variables or the hints of quantifiers.
   */
  BooleanFormula transformBooleanRecursively(
      BooleanFormula formula, UnaryOperator<BooleanFormula> rule);

  /**
   * Replaces variables, whole terms or functions, all at once and without capture. Replacements are
   * not searched again. Where a lambda replaces a function, its applications are written out.
   *
   * @throws SortMismatchException if a replacement does not have the sort of its key
   */
  <T extends Formula> T substitute(
      T formula, Map<? extends Formula, ? extends Formula> replacements);

  /**
   * As {@link #substitute}, in many formulas, whose results keep their order. A term that several
   * of them share is rewritten once.
   *
   * @throws SortMismatchException if a replacement does not have the sort of its key
   */
  <T extends Formula> List<T> substituteAll(
      Collection<? extends T> formulas, Map<? extends Formula, ? extends Formula> replacements);

  /**
   * Renames all free variables at once, but no function. Two that get one name become one if they
   * have the same sort.
   */
  <T extends Formula> T renameVariables(T formula, UnaryOperator<String> renaming);

  /** As {@link #renameVariables}, with the declared functions. */
  <T extends Formula> T renameVariablesAndUFs(T formula, UnaryOperator<String> renaming);

  /**
   * Returns a source of variables whose names clash neither with each other nor with those in the
   * formulas.
   */
  NameScope newNameScope(Formula... reserved);

  /**
   * Writes out defined functions and applied lambdas; recursive functions stay.
   *
   * @throws LimitExceededException if that builds more than a million nodes
   */
  <T extends Formula> T expandDefinitions(T formula);

  /**
   * Returns an equivalent formula with constants folded and simple rules applied, without a solver.
   * It writes linear sums in one form, drops the bounds that others on the same sum or bit-vector
   * imply, and reads through stores at addresses that differ by a constant. An inner sum of more
   * than 16 operands stays as it is. Unspecified results are never folded.
   */
  <T extends Formula> T simplify(T formula);

  /**
   * Returns an equivalent formula in negation normal form: only conjunctions, disjunctions and
   * quantifiers over atoms and negated atoms. Atoms are not looked into.
   */
  BooleanFormula toNnf(BooleanFormula formula);

  /**
   * Returns Tseitin's encoding, of linear size. Each model of the formula extends to exactly one of
   * the clauses. Counting constraints are encoded too; a quantified formula is an atom.
   *
   * @param helpers the source of the new variables, in which the formula's names get reserved;
   *     results that will be combined must share it
   */
  Cnf toCnf(BooleanFormula formula, NameScope helpers);

  /**
   * Reads clauses in the DIMACS format. Variable 7 is named "x7".
   *
   * @throws ParseException if the text is malformed or contradicts its header
   */
  Cnf parseDimacs(String text);

  /**
   * Returns an equivalent formula with all quantifiers in front of a negation normal form. Patterns
   * are dropped, and the definitions of recursive functions stay as they are.
   *
   * @throws LimitExceededException if that builds more than a million nodes
   * @throws InvalidArgumentException if a quantifier depends on a lambda or witness around it
   */
  BooleanFormula toPrenex(BooleanFormula formula);

  /**
   * Returns an equisatisfiable formula without declared functions: each application becomes a
   * variable, and equal arguments imply equal variables. Formulas that share a function must be
   * reduced together, as one conjunction.
   *
   * @param helpers the source of the new variables, in which the formula's names get reserved;
   *     results that will be combined must share it
   * @throws LimitExceededException if that compares more than a million pairs of arguments, or
   *     writing out definitions builds more than a million nodes
   * @throws InvalidArgumentException if a function is applied to a bound variable, or used as a
   *     value
   */
  BooleanFormula ackermannize(BooleanFormula formula, NameScope helpers);
}
