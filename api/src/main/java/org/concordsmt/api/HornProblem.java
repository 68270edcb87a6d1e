package org.concordsmt.api;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.List;

/**
 * Constrained Horn clauses: rules that say where some unknown predicates must hold. Every variable
 * of a clause that is not a predicate stands for all its values, in that clause alone.
 *
 * <pre>{@code
 * HornProblem.EMPTY
 *     .withPredicate(loop)
 *     .withClause(i.eq(0), loop.call(i))
 *     .withClause(loop.call(i), loop.call(i.plus(2)))
 *     .withClause(loop.call(i), i.ne(7))
 * }</pre>
 *
 * @param predicates declared functions with a Boolean result, and Boolean variables
 * @param clauses formulas that each come to implications from predicates and other conditions to at
 *     most one predicate. They may also be written with {@code or}, {@code not} and quantifiers
 */
public record HornProblem(List<Formula> predicates, List<BooleanFormula> clauses) {
  /** The problem without predicates and clauses. */
  public static final HornProblem EMPTY = new HornProblem(List.of(), List.of());

  /**
   * Copies the lists, and keeps each predicate once.
   *
   * @throws InvalidArgumentException if a predicate is no declared symbol with a Boolean result
   */
  public HornProblem {
    predicates = ImmutableSet.copyOf(predicates).asList();
    clauses = ImmutableList.copyOf(clauses);
    for (Formula predicate : predicates) {
      Sort<?> sort = predicate.sort();
      Sort<?> result = sort.kind() == SortKind.FUNCTION ? sort.elementSort() : sort;
      if (predicate.op() != Op.VARIABLE || !result.equals(Sort.BOOLEAN)) {
        throw new InvalidArgumentException(
            "a predicate must be a declared symbol with a Boolean result, unlike " + predicate);
      }
    }
  }

  /**
   * Returns this problem with one more predicate.
   *
   * @throws InvalidArgumentException if it is no declared symbol with a Boolean result
   */
  public HornProblem withPredicate(Formula predicate) {
    return new HornProblem(
        ImmutableList.<Formula>builder().addAll(predicates).add(predicate).build(), clauses);
  }

  /**
   * Returns this problem with the clause that the body implies the head. A head without a
   * predicate, such as {@code false}, makes the clause a property to prove.
   */
  public HornProblem withClause(BooleanFormula body, BooleanFormula head) {
    return new HornProblem(
        predicates,
        ImmutableList.<BooleanFormula>builder().addAll(clauses).add(body.implies(head)).build());
  }
}
