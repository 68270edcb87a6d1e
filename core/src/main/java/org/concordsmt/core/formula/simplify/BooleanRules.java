package org.concordsmt.core.formula.simplify;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.concordsmt.api.Op;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.jspecify.annotations.Nullable;

/** Rules for the connectives, equality, {@code ite} and quantifiers. */
final class BooleanRules {
  static final ImmutableList<Rule> ALL =
      ImmutableList.of(
          Rule.of("not-not", Patterns::cancelTwice, Op.NOT),
          Rule.of(
              "connective-absorbing",
              term -> Patterns.absorb(term, absorbing(term)::equals),
              Op.AND,
              Op.OR),
          Rule.of(
              "connective-neutral",
              term -> Patterns.dropNeutral(term, Terms.bool(term.op() == Op.AND)::equals),
              Op.AND,
              Op.OR,
              Op.XOR),
          Rule.of("connective-repeat", Patterns::dropRepeats, Op.AND, Op.OR),
          Rule.of(
              "connective-complement",
              term -> Patterns.hasComplements(term, Op.NOT) ? absorbing(term) : null,
              Op.AND,
              Op.OR),
          Rule.of("connective-flatten", Patterns::flatten, Op.AND, Op.OR, Op.XOR),
          Rule.of("connective-subsumed", BooleanRules::subsumed, Op.AND, Op.OR),
          Rule.of("xor-pairs", term -> Patterns.cancelPairs(term, Terms.FALSE), Op.XOR),
          Rule.of("xor-true", BooleanRules::xorTrue, Op.XOR),
          Rule.of("implies-trivial", BooleanRules::impliesTrivial, Op.IMPLIES),
          Rule.binary("implies-constant", BooleanRules::impliesConstant, Op.IMPLIES),
          Rule.binary("equal-self", term -> Patterns.onSameOperands(term, Terms.TRUE), Op.EQUAL),
          Rule.binary("equal-truth", BooleanRules::equalTruth, Op.EQUAL),
          Rule.of(
              "distinct-repeat",
              term ->
                  ImmutableSet.copyOf(term.operands()).size() < term.arity() ? Terms.FALSE : null,
              Op.DISTINCT),
          Rule.of("ite-decided", BooleanRules::iteDecided, Op.ITE),
          Rule.of("ite-not", BooleanRules::iteNot, Op.ITE),
          Rule.of("ite-nested", BooleanRules::iteNested, Op.ITE),
          Rule.of("ite-truth", BooleanRules::iteTruth, Op.ITE),
          Rule.of(
              "quantifier-vacuous",
              term -> term.body().hasBoundVariable() ? null : term.body(),
              Op.FORALL,
              Op.EXISTS));

  private BooleanRules() {}

  private static Term absorbing(Term connective) {
    return Terms.bool(connective.op() == Op.OR);
  }

  // (and a (or a b))
  // a, and the dual
  private static @Nullable Term subsumed(Term term) {
    Op dual = term.op() == Op.AND ? Op.OR : Op.AND;
    Set<Term> operands = ImmutableSet.copyOf(term.operands());
    return Patterns.dropNeutral(
        term,
        operand -> operand.op() == dual && Iterables.any(operand.operands(), operands::contains));
  }

  // (xor a true b)
  // (not (xor a b))
  private static @Nullable Term xorTrue(Term term) {
    List<Term> rest = new ArrayList<>(term.operands());
    return rest.remove(Terms.TRUE) ? Terms.not(Terms.apply(Op.XOR, rest)) : null;
  }

  // (=> false a), (=> a true), (=> a a)
  // true
  private static @Nullable Term impliesTrivial(Term term) {
    List<Term> premises = term.operands().subList(0, term.arity() - 1);
    Term conclusion = term.child(premises.size());
    return conclusion == Terms.TRUE
            || premises.contains(Terms.FALSE)
            || premises.contains(conclusion)
        ? Terms.TRUE
        : null;
  }

  // (=> true a), (=> a false)
  // a, (not a)
  private static @Nullable Term impliesConstant(Term term) {
    return term.child(0) == Terms.TRUE
        ? term.child(1)
        : term.child(1) == Terms.FALSE ? Terms.not(term.child(0)) : null;
  }

  // (= a true), (= a false)
  // a, (not a)
  private static @Nullable Term equalTruth(Term term) {
    int side = isTruthValue(term.child(0)) ? 0 : 1;
    return isTruthValue(term.child(side))
        ? negatedIf(term.child(side) == Terms.FALSE, term.child(1 - side))
        : null;
  }

  // (ite true a b), (ite false b a), (ite c a a)
  // a
  private static @Nullable Term iteDecided(Term term) {
    return term.child(0) == Terms.TRUE || term.child(1) == term.child(2)
        ? term.child(1)
        : term.child(0) == Terms.FALSE ? term.child(2) : null;
  }

  // (ite (not c) a b)
  // (ite c b a)
  private static @Nullable Term iteNot(Term term) {
    return term.child(0).op() == Op.NOT
        ? Terms.ite(term.child(0).child(0), term.child(2), term.child(1))
        : null;
  }

  // (ite c (ite c a x) (ite c y b))
  // (ite c a b)
  private static @Nullable Term iteNested(Term term) {
    Term condition = term.child(0);
    IntFunction<Term> branch =
        i ->
            term.child(i).op() == Op.ITE && term.child(i).child(0) == condition
                ? term.child(i).child(i)
                : term.child(i);
    Term result = Terms.withChildren(term, List.of(condition, branch.apply(1), branch.apply(2)));
    return result == term ? null : result;
  }

  // (ite c true a), (ite c false a), and likewise in the other branch
  // (or c a), (and (not c) a)
  private static @Nullable Term iteTruth(Term term) {
    int side = isTruthValue(term.child(1)) ? 1 : 2;
    if (!isTruthValue(term.child(side))) {
      return null;
    }
    boolean truth = term.child(side) == Terms.TRUE;
    return Terms.apply(
        truth ? Op.OR : Op.AND,
        negatedIf(truth != (side == 1), term.child(0)),
        term.child(3 - side));
  }

  private static boolean isTruthValue(Term term) {
    return term == Terms.TRUE || term == Terms.FALSE;
  }

  private static Term negatedIf(boolean negate, Term term) {
    return negate ? Terms.not(term) : term;
  }
}
