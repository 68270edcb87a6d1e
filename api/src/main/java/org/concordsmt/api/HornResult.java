package org.concordsmt.api;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;

/**
 * The answer to a {@link HornProblem}, with evidence that Concord has checked.
 *
 * @param result {@code sat} if the predicates can be defined so that every clause holds, {@code
 *     unsat} if the clauses derive a violation, and otherwise {@code unknown} with the reason
 * @param definitions after {@code sat}, a lambda for each predicate, or a truth value if it has no
 *     parameters. Otherwise empty
 * @param derivation after {@code unsat}, steps of which the last derives {@code false}. Otherwise
 *     empty
 */
public record HornResult(
    CheckResult result, Map<Formula, Formula> definitions, List<Step> derivation) {
  /** Copies the collections. */
  public HornResult {
    definitions = ImmutableMap.copyOf(definitions);
    derivation = ImmutableList.copyOf(derivation);
  }

  /**
   * One use of a clause.
   *
   * @param clause its position in the problem
   * @param values those of the clause's variables that this use needs. A quantified variable stands
   *     as the free one of its name and sort; where a clause binds that name twice, it gets a
   *     suffix
   * @param premises the positions of the earlier steps that derive the predicates of its body
   * @param fact a predicate applied to values, or {@code false}
   */
  public record Step(
      int clause, Map<Formula, Value> values, List<Integer> premises, BooleanFormula fact) {
    /** Copies the collections. */
    public Step {
      values = ImmutableMap.copyOf(values);
      premises = ImmutableList.copyOf(premises);
    }
  }

  /**
   * Tells whether there is an answer with its evidence. One that rests on a solver's word, as
   * {@link HornSolver#withEvidence} allows, has neither definitions nor a derivation, and its
   * result names that solver.
   */
  public boolean isChecked() {
    return !result.isUnknown() && result.solver().isEmpty();
  }

  /** Tells whether the clauses derive no violation, which is the answer {@code sat}. */
  public boolean isSafe() {
    return result.isSat();
  }

  /** Tells whether the clauses derive a violation, which is the answer {@code unsat}. */
  public boolean isViolated() {
    return result.isUnsat();
  }

  /**
   * Returns a formula with the definitions in place of the predicates, such as the invariant of a
   * loop for {@code loop.call(i)}.
   *
   * @throws SolverStateException unless the result is {@code sat} and checked
   */
  public BooleanFormula interpret(BooleanFormula formula) {
    if (!result.isSat()) {
      throw new SolverStateException(
          "the predicates have no definitions, since the answer is " + result);
    }
    if (!isChecked()) {
      throw new SolverStateException(
          "the predicates have no definitions, since no evidence was asked for");
    }
    return FormulaManager.create().substitute(formula, definitions);
  }
}
