package org.concordsmt.integration;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.Sort;

/** Seeded formulas of linear arithmetic. */
final class RandomFormulas {
  private static final FormulaManager FORMULAS = FormulaManager.create();
  private static final List<Op> RELATIONS =
      List.of(Op.LT, Op.LE, Op.GT, Op.GE, Op.EQUAL, Op.DISTINCT);

  final Random random;
  private final Sort<?> sort;

  RandomFormulas(long seed, Sort<?> sort) {
    this.random = new Random(seed);
    this.sort = sort;
  }

  List<Formula> variables(String prefix, int count) {
    return IntStream.range(0, count)
        .<Formula>mapToObj(i -> FORMULAS.makeVariable(sort, prefix + i))
        .toList();
  }

  BooleanFormula formula(List<Formula> variables, int depth) {
    if (depth == 0) {
      return (BooleanFormula)
          FORMULAS.makeTerm(pick(RELATIONS), term(variables, 2), term(variables, 1));
    }
    BooleanFormula left = formula(variables, depth - 1);
    BooleanFormula right = formula(variables, random.nextInt(depth));
    return switch (random.nextInt(4)) {
      case 0 -> left.or(right);
      case 1 -> left.implies(right).not();
      default -> left.and(right);
    };
  }

  private Formula term(List<Formula> variables, int depth) {
    return switch (random.nextInt(depth == 0 ? 3 : 6)) {
      case 0 -> number();
      case 1, 2 -> pick(variables);
      case 3 -> FORMULAS.makeTerm(Op.MUL, number(), term(variables, depth - 1));
      default ->
          FORMULAS.makeTerm(
              pick(List.of(Op.ADD, Op.SUB)),
              term(variables, depth - 1),
              term(variables, depth - 1));
    };
  }

  private Formula number() {
    int value = random.nextInt(7) - 3;
    return FORMULAS.makeValue(
        sort.equals(Sort.REAL)
            ? Rational.of(value, 1)
            : new IntegerValue(BigInteger.valueOf(value)));
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
