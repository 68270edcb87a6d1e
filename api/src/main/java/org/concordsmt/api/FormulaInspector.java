package org.concordsmt.api;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * The part of {@link FormulaManager} that looks into formulas. Each method visits a shared node
 * once, and handles any depth. Collections are immutable, in the order of first occurrence.
 */
public interface FormulaInspector {
  /** Calls the one method of the visitor that fits the root. */
  <R> R visit(Formula formula, FormulaVisitor<R> visitor);

  /** Calls the one method of the visitor that fits the Boolean structure at the root. */
  <R> R visitBoolean(BooleanFormula formula, BooleanFormulaVisitor<R> visitor);

  /** Visits each distinct node, from left to right and after the first parent that leads to it. */
  void visitRecursively(Formula formula, FormulaVisitor<TraversalProcess> visitor);

  /**
   * Visits each distinct connective, quantifier and atom, as {@link #visitBoolean} shows them, from
   * left to right and after the first parent that leads to it. It does not look into atoms.
   */
  void visitBooleanRecursively(
      BooleanFormula formula, BooleanFormulaVisitor<TraversalProcess> visitor);

  /**
   * Computes a result for each distinct node from those of its children, and returns the root's. No
   * result may be null.
   */
  <R> R fold(Formula formula, BiFunction<Formula, List<R>, R> combine);

  /**
   * Returns the free variables by name, without functions.
   *
   * @throws InvalidArgumentException if two of them have one name
   */
  Map<String, Formula> extractVariables(Formula formula);

  /**
   * As {@link #extractVariables}, with the declared functions.
   *
   * @throws InvalidArgumentException if two of them have one name
   */
  Map<String, Formula> extractVariablesAndUFs(Formula formula);

  /**
   * As {@link #extractVariables}, but only the declared functions.
   *
   * @throws InvalidArgumentException if two of them have one name
   */
  Map<String, FunctionFormula<?>> extractUFs(Formula formula);

  /**
   * Returns what the connectives and quantifiers combine, without {@code true} and {@code false}.
   * An atom under a quantifier may hold its bound variables.
   */
  Set<BooleanFormula> extractAtoms(BooleanFormula formula);

  /** Returns the sorts of all nodes, and the sorts that those are made of. */
  Set<Sort<?>> extractSorts(Formula formula);

  /** Returns the number of distinct nodes. */
  int dagSize(Formula formula);

  /** Returns the number of nodes without sharing, or {@link Long#MAX_VALUE} if there are more. */
  long treeSize(Formula formula);

  /** Returns the number of nodes on the longest path from the root: 1 for a variable. */
  int depth(Formula formula);

  /**
   * Returns the smallest SMT-LIB logic that has the formula, such as "QF_LIA", or else "ALL".
   *
   * @throws SortMismatchException if the formula uses heaps of different sorts
   */
  String smallestLogic(Formula formula);

  /**
   * Returns the installed solvers that would take the formula. None of them is loaded.
   *
   * @throws SortMismatchException if the formula uses heaps of different sorts
   * @throws LimitExceededException if rewriting it for a solver makes it too large
   */
  default List<String> solversFor(Formula formula) {
    List<String> solvers = new ArrayList<>();
    for (String solver : SolverContextFactory.installedSolvers()) {
      try (SolverContext context = SolverContextFactory.createSolverContext(solver)) {
        if (context.getCapabilities().accepts(formula)) {
          solvers.add(solver);
        }
      }
    }
    return List.copyOf(solvers);
  }

  /** Returns the operands of a conjunction, none of {@code true}, and else the formula itself. */
  List<BooleanFormula> conjuncts(BooleanFormula formula);

  /** As {@link #conjuncts}, through nested conjunctions, and each conjunct once. */
  List<BooleanFormula> flatConjuncts(BooleanFormula formula);

  /** Returns the operands of a disjunction, none of {@code false}, and else the formula itself. */
  List<BooleanFormula> disjuncts(BooleanFormula formula);

  /** As {@link #disjuncts}, through nested disjunctions, and each disjunct once. */
  List<BooleanFormula> flatDisjuncts(BooleanFormula formula);

  /**
   * Splits assertions into groups that are satisfiable together exactly if each group is.
   *
   * <p>Assertions stay together if they share a symbol or a declared sort, and also where a model
   * makes one choice for both: the heap, the universe of a set sort, or an unspecified result such
   * as that of a division by zero.
   */
  List<List<BooleanFormula>> independentGroups(Collection<? extends BooleanFormula> assertions);
}
