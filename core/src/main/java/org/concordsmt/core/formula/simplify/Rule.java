package org.concordsmt.core.formula.simplify;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.concordsmt.api.Op;
import org.concordsmt.core.formula.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * A named rewrite of the root of a term. It keeps the value in every model, and makes the term
 * smaller or moves an operator towards the leaves, so that rewriting ends.
 *
 * @param operators the roots that it applies to
 * @param rewrite returns null where the pattern does not match
 */
public record Rule(String name, List<Op> operators, Function<Term, @Nullable Term> rewrite) {
  static Rule of(String name, Function<Term, @Nullable Term> rewrite, Op... operators) {
    return new Rule(name, List.of(operators), rewrite);
  }

  /** Returns a rule for applications to exactly two operands. */
  static Rule binary(String name, Function<Term, @Nullable Term> rewrite, Op... operators) {
    return of(name, term -> term.arity() == 2 ? rewrite.apply(term) : null, operators);
  }

  /** Returns the rule that an absorbing operand is the result. */
  static Rule absorbing(String name, Predicate<Term> element, Op... operators) {
    return of(name, term -> Patterns.absorb(term, element), operators);
  }

  /** Returns the rule that drops neutral operands. */
  static Rule neutral(String name, Predicate<Term> element, Op... operators) {
    return of(name, term -> Patterns.dropNeutral(term, element), operators);
  }

  /** Returns the rule that drops the second of two operands if it is neutral. */
  static Rule rightNeutral(String name, Predicate<Term> element, Op... operators) {
    return binary(name, term -> element.test(term.child(1)) ? term.child(0) : null, operators);
  }

  /** Returns the rewritten term, or empty if this rule does not match. */
  public Optional<Term> apply(Term term) {
    return operators.contains(term.op())
        ? Optional.ofNullable(rewrite.apply(term))
        : Optional.empty();
  }
}
