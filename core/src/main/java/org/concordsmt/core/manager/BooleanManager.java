package org.concordsmt.core.manager;

import com.google.common.collect.ImmutableList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.BooleanFormulaManager;
import org.concordsmt.api.Formula;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;

/** The implementation of {@link BooleanFormulaManager}. */
final class BooleanManager extends Equalities<BooleanFormula> implements BooleanFormulaManager {
  @Override
  public BooleanFormula makeVariable(String name) {
    return Build.variable(Sort.BOOLEAN, name);
  }

  @Override
  public BooleanFormula makeTrue() {
    return makeBoolean(true);
  }

  @Override
  public BooleanFormula makeFalse() {
    return makeBoolean(false);
  }

  @Override
  public BooleanFormula makeBoolean(boolean value) {
    return (BooleanFormula) Terms.bool(value);
  }

  @Override
  public boolean isTrue(BooleanFormula formula) {
    return Term.of(formula) == Terms.TRUE;
  }

  @Override
  public boolean isFalse(BooleanFormula formula) {
    return Term.of(formula) == Terms.FALSE;
  }

  @Override
  public BooleanFormula not(BooleanFormula operand) {
    return Build.apply(Op.NOT, operand);
  }

  @Override
  public BooleanFormula and(BooleanFormula left, BooleanFormula right) {
    return Build.apply(Op.AND, left, right);
  }

  @Override
  public BooleanFormula and(BooleanFormula... operands) {
    return and(List.of(operands));
  }

  @Override
  public BooleanFormula and(Collection<? extends BooleanFormula> operands) {
    return Build.apply(Op.AND, operands);
  }

  @Override
  public BooleanFormula or(BooleanFormula left, BooleanFormula right) {
    return Build.apply(Op.OR, left, right);
  }

  @Override
  public BooleanFormula or(BooleanFormula... operands) {
    return or(List.of(operands));
  }

  @Override
  public BooleanFormula or(Collection<? extends BooleanFormula> operands) {
    return Build.apply(Op.OR, operands);
  }

  @Override
  public BooleanFormula xor(BooleanFormula left, BooleanFormula right) {
    return Build.apply(Op.XOR, left, right);
  }

  @Override
  public BooleanFormula xor(Collection<? extends BooleanFormula> operands) {
    return Build.apply(Op.XOR, operands);
  }

  @Override
  public BooleanFormula implication(BooleanFormula premise, BooleanFormula conclusion) {
    return Build.apply(Op.IMPLIES, premise, conclusion);
  }

  @Override
  public BooleanFormula equivalence(BooleanFormula left, BooleanFormula right) {
    return Build.apply(Op.EQUAL, left, right);
  }

  @Override
  public <T extends Formula> T ifThenElse(BooleanFormula condition, T then, T otherwise) {
    return Build.apply(Op.ITE, condition, then, otherwise);
  }

  @Override
  public Collector<BooleanFormula, ?, BooleanFormula> toConjunction() {
    return Collectors.collectingAndThen(Collectors.toList(), this::and);
  }

  @Override
  public Collector<BooleanFormula, ?, BooleanFormula> toDisjunction() {
    return Collectors.collectingAndThen(Collectors.toList(), this::or);
  }

  @Override
  public BooleanFormula allDifferent(Formula... operands) {
    return allDifferent(List.of(operands));
  }

  @Override
  public BooleanFormula allDifferent(Collection<? extends Formula> operands) {
    return Build.apply(Op.DISTINCT, operands);
  }

  @Override
  public BooleanFormula exactlyOne(BooleanFormula... operands) {
    return exactlyOne(List.of(operands));
  }

  @Override
  public BooleanFormula exactlyOne(Collection<? extends BooleanFormula> operands) {
    return exactly(1, operands);
  }

  @Override
  public BooleanFormula exactly(int count, Collection<? extends BooleanFormula> operands) {
    return weightedEqual(count, Collections.nCopies(operands.size(), 1), List.copyOf(operands));
  }

  @Override
  public BooleanFormula atMost(int count, Collection<? extends BooleanFormula> operands) {
    return count < 0 || operands.isEmpty()
        ? makeBoolean(count >= 0)
        : Build.indexed(Op.AT_MOST, List.of(count), operands);
  }

  @Override
  public BooleanFormula atLeast(int count, Collection<? extends BooleanFormula> operands) {
    return count < 0 || operands.isEmpty()
        ? makeBoolean(count <= 0)
        : Build.indexed(Op.AT_LEAST, List.of(count), operands);
  }

  @Override
  public BooleanFormula weightedAtMost(
      int bound, List<Integer> weights, List<? extends BooleanFormula> operands) {
    return weighted(Op.PB_LE, bound, weights, operands, bound >= 0);
  }

  @Override
  public BooleanFormula weightedAtLeast(
      int bound, List<Integer> weights, List<? extends BooleanFormula> operands) {
    return weighted(Op.PB_GE, bound, weights, operands, bound <= 0);
  }

  @Override
  public BooleanFormula weightedEqual(
      int bound, List<Integer> weights, List<? extends BooleanFormula> operands) {
    return weighted(Op.PB_EQ, bound, weights, operands, bound == 0);
  }

  private BooleanFormula weighted(
      Op op,
      int bound,
      List<Integer> weights,
      List<? extends BooleanFormula> operands,
      boolean ofNone) {
    if (weights.size() != operands.size()) {
      throw new InvalidArgumentException(
          "got " + weights.size() + " weights for " + operands.size() + " operands");
    }
    return operands.isEmpty()
        ? makeBoolean(ofNone)
        : Build.indexed(
            op, ImmutableList.<Integer>builder().add(bound).addAll(weights).build(), operands);
  }
}
