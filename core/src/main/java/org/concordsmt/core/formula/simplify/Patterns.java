package org.concordsmt.core.formula.simplify;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.concordsmt.api.AlgebraicValue;
import org.concordsmt.api.Op;
import org.concordsmt.core.formula.eval.Evaluator;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.jspecify.annotations.Nullable;

/** The algebraic laws that several theories share. Each returns null where it does not match. */
final class Patterns {
  /** Flattening a long chain link by link would take quadratic time, so it stops at this arity. */
  static final int MAX_FLATTENED = 16;

  private Patterns() {}

  /** (f (f a b) c) is (f a b c). */
  static @Nullable Term flatten(Term term) {
    for (int i = 0; i < term.arity(); i++) {
      Term inner = term.child(i);
      if (inner.op() == term.op() && term.arity() + inner.arity() <= MAX_FLATTENED + 1) {
        List<Term> operands = new ArrayList<>(term.operands());
        operands.remove(i);
        operands.addAll(i, inner.operands());
        return Terms.apply(term.op(), operands);
      }
    }
    return null;
  }

  /** (f 1 a 2) is (f a (f 1 2)), folded, for a commutative f. */
  static @Nullable Term mergeLiterals(Term term) {
    List<Term> literals = term.operands().stream().filter(Patterns::isPlainLiteral).toList();
    Term merged = literals.size() < 2 ? null : evaluate(term.op(), literals);
    return merged == null
        ? null
        : Terms.apply(
            term.op(),
            Stream.concat(
                    term.operands().stream().filter(operand -> !isPlainLiteral(operand)),
                    Stream.of(merged))
                .toList());
  }

  /** (f a e b) is (f a b), for a neutral e. */
  static @Nullable Term dropNeutral(Term term, Predicate<Term> neutral) {
    if (!Iterables.any(term.operands(), neutral::test)) {
      return null;
    }
    List<Term> rest = term.operands().stream().filter(neutral.negate()).toList();
    return rest.isEmpty() ? term.child(0) : Terms.apply(term.op(), rest);
  }

  /** (f a z b) is z, for an absorbing z. */
  static @Nullable Term absorb(Term term, Predicate<Term> absorbing) {
    return Iterables.tryFind(term.operands(), absorbing::test).orNull();
  }

  /** (f a b a) is (f a b). */
  static @Nullable Term dropRepeats(Term term) {
    ImmutableSet<Term> distinct = ImmutableSet.copyOf(term.operands());
    return distinct.size() == term.arity() ? null : Terms.apply(term.op(), distinct.asList());
  }

  /** (f a b a) is (f b e), for an f with (f a a) = e. */
  static @Nullable Term cancelPairs(Term term, Term neutral) {
    Set<Term> odd = new LinkedHashSet<>();
    for (Term operand : term.operands()) {
      if (!odd.remove(operand)) {
        odd.add(operand);
      }
    }
    return odd.size() == term.arity()
        ? null
        : odd.isEmpty() ? neutral : Terms.apply(term.op(), List.copyOf(odd));
  }

  /** (f (f a)) is a. */
  static @Nullable Term cancelTwice(Term term) {
    return term.child(0).op() == term.op() ? term.child(0).child(0) : null;
  }

  /** Tells whether some operand occurs both with and without a negation. */
  static boolean hasComplements(Term term, Op negation) {
    Set<Term> operands = ImmutableSet.copyOf(term.operands());
    return operands.stream()
        .anyMatch(operand -> operand.op() == negation && operands.contains(operand.child(0)));
  }

  /** (f a a) is the given result. */
  static @Nullable Term onSameOperands(Term term, Term result) {
    return term.child(0) == term.child(1) ? result : null;
  }

  /** (r (+ a 2) 5) is (r a 3), for a relation that subtracting from both sides keeps. */
  static @Nullable Term moveConstant(Term term, Op add, Op subtract) {
    Term sum = term.child(0);
    if (sum.op() != add
        || !isPlainLiteral(term.child(1))
        || !isPlainLiteral(sum.child(sum.arity() - 1))) {
      return null;
    }
    Term bound = evaluate(subtract, List.of(term.child(1), sum.child(sum.arity() - 1)));
    return bound == null
        ? null
        : Terms.apply(
            term.op(), Terms.apply(add, sum.operands().subList(0, sum.arity() - 1)), bound);
  }

  /** Tells whether a term is a literal that no other literal equals. */
  static boolean isPlainLiteral(Term term) {
    return term.op() == Op.LITERAL && !(term.literal() instanceof AlgebraicValue);
  }

  private static @Nullable Term evaluate(Op op, List<Term> literals) {
    return Evaluator.ground(Terms.apply(op, literals)).map(Terms::literal).orElse(null);
  }
}
