package org.concordsmt.core.proof.kernel;

import com.google.common.base.Preconditions;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.concordsmt.api.Op;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.jspecify.annotations.Nullable;

/** The laws of equality, and the operators that abbreviate others. */
public final class EqualityRules {
  private EqualityRules() {}

  private static boolean applyOneOperator(Term a, Term b) {
    return a.op() == b.op()
        && a.arity() == b.arity()
        && a.arity() > 0
        && a.sort().equals(b.sort())
        && a.indices().equals(b.indices())
        && a.sortArgument().equals(b.sortArgument());
  }

  /**
   * Returns that two applications are equal if their operands are.
   *
   * @throws IllegalArgumentException unless they apply one operator, which binds no variable
   */
  public static Lemma congruence(Term a, Term b) {
    Preconditions.checkArgument(
        applyOneOperator(a, b) && !a.op().isBinder(), "congruence needs one operator");
    List<Term> literals = new ArrayList<>(List.of(Terms.equal(a, b)));
    IntStream.range(0, a.arity())
        .filter(i -> a.child(i) != b.child(i))
        .forEach(i -> literals.add(Terms.not(Terms.equal(a.child(i), b.child(i)))));
    return new Lemma(Terms.apply(Op.OR, literals));
  }

  /**
   * Returns an application to many operands in terms of binary ones, or null if it needs no such
   * form.
   */
  static @Nullable Term definition(Term term) {
    Op op = term.op();
    if (op != Op.DISTINCT && (term.arity() <= 2 || op == Op.AND || op == Op.OR || op == Op.ADD)) {
      return null;
    }
    List<Term> operands = term.operands();
    return switch (op.associativity()) {
      case NONE -> null;
      case ASSOCIATIVE, LEFT ->
          operands.stream().reduce((a, b) -> Terms.apply(op, a, b)).orElseThrow();
      case RIGHT ->
          Lists.reverse(operands).stream().reduce((b, a) -> Terms.apply(op, a, b)).orElseThrow();
      case CHAINABLE ->
          Terms.apply(
              Op.AND,
              IntStream.range(1, operands.size())
                  .mapToObj(i -> Terms.apply(op, operands.get(i - 1), operands.get(i)))
                  .toList());
      case PAIRWISE ->
          Terms.apply(
              Op.AND,
              IntStream.range(0, operands.size())
                  .boxed()
                  .flatMap(
                      i ->
                          operands.stream()
                              .skip(i + 1L)
                              .map(other -> Terms.not(Terms.equal(operands.get(i), other))))
                  .toList());
    };
  }

  static boolean isEquation(Term formula) {
    return formula.op() == Op.EQUAL && formula.arity() == 2;
  }

  /**
   * Tells whether an equation follows from others by reflexivity, symmetry and transitivity in
   * their order, or by one congruence.
   *
   * @param isArbitrary tells whether the premises hold for every value of a bound variable
   */
  static boolean follows(Term conclusion, List<Term> premises, Predicate<Term> isArbitrary) {
    if (!isEquation(conclusion)) {
      return false;
    }
    Term a = conclusion.child(0);
    Term b = conclusion.child(1);
    Term reached = a;
    Set<List<Term>> equal = new HashSet<>();
    for (Term premise : premises) {
      if (isEquation(premise)) {
        reached =
            reached == premise.child(0)
                ? premise.child(1)
                : reached == premise.child(1) ? premise.child(0) : reached;
        equal.add(premise.operands());
      }
    }
    if (a == b || reached == b) {
      return true;
    }
    return applyOneOperator(a, b)
        && (!a.op().isBinder()
            || (QuantifierRules.isPlainBinder(a)
                && a.boundVariables().equals(b.boundVariables())
                && a.boundVariables().stream().allMatch(isArbitrary)))
        && IntStream.range(0, a.arity())
            .allMatch(
                i -> a.child(i) == b.child(i) || equal.contains(List.of(a.child(i), b.child(i))));
  }
}
