package org.concordsmt.core.proof.kernel;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Rational;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.term.Fold;
import org.concordsmt.core.formula.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Reads numbers and bit-vectors as polynomials. Whatever is no sum or product, or would grow too
 * large, is a factor.
 */
final class Polynomials extends Fold<Polynomial> {
  private static final int MOST_TERMS_OF_A_PRODUCT = 1000;
  private static final int MOST_TERMS_OF_A_WORD = 200;
  private static final int HIGHEST_DEGREE = 64;
  private static final Polynomial ONE = Polynomial.of(Rational.ONE);

  final List<Term> factors = new ArrayList<>();
  private final Map<Term, Integer> numbers = new HashMap<>();

  private Polynomial factor(Term term) {
    if (numbers.putIfAbsent(term, factors.size()) == null) {
      factors.add(term);
    }
    return Polynomial.factor(Objects.requireNonNull(numbers.get(term)));
  }

  @Override
  protected @Nullable Polynomial shortcut(Term term) {
    Value value = term.value().orElse(null);
    if (value instanceof IntegerValue integer) {
      return Polynomial.of(Rational.of(integer.value()));
    } else if (value instanceof BitvectorValue bits) {
      return Polynomial.of(Rational.of(bits.unsigned()));
    } else if (value instanceof Rational fraction) {
      return Polynomial.of(fraction);
    }
    return switch (term.op()) {
      case NEG, ADD, SUB, MUL, REAL_DIV, TO_REAL, BV_NEG, BV_NOT, BV_ADD, BV_SUB, BV_MUL -> null;
      default -> factor(term);
    };
  }

  @Override
  protected Polynomial combine(Term term, List<Polynomial> operands) {
    Polynomial first = operands.get(0);
    List<Polynomial> rest = operands.subList(1, operands.size());
    Polynomial result =
        switch (term.op()) {
          case NEG, BV_NEG -> first.map(Rational::negate);
          case BV_NOT -> first.map(Rational::negate).minus(ONE);
          case ADD, BV_ADD, TO_REAL -> Polynomial.sum(operands);
          case SUB, BV_SUB -> first.minus(Polynomial.sum(rest));
          case REAL_DIV -> {
            Polynomial divisor = product(rest);
            yield divisor == null || !divisor.variablePart().isEmpty() || divisor.terms().isEmpty()
                ? null
                : first.map(value -> value.divide(divisor.constant()));
          }
          default -> product(operands);
        };
    if (result != null && term.sort().kind() == SortKind.BITVECTOR) {
      result =
          result.terms().size() > MOST_TERMS_OF_A_WORD ? null : modulo(result, term.sort().width());
    }
    return result == null ? factor(term) : result;
  }

  private static @Nullable Polynomial product(List<Polynomial> operands) {
    Polynomial product = ONE;
    for (Polynomial operand : operands) {
      int fewer = Math.min(product.terms().size(), operand.terms().size());
      if (fewer > 1
          && (long) product.terms().size() * operand.terms().size() > MOST_TERMS_OF_A_PRODUCT) {
        return null;
      }
      product = product.times(operand);
    }
    return product.terms().keySet().stream().anyMatch(monomial -> monomial.size() > HIGHEST_DEGREE)
        ? null
        : product;
  }

  private static Polynomial modulo(Polynomial polynomial, int width) {
    return polynomial.map(
        value -> Rational.of(value.numerator().mod(BigInteger.ONE.shiftLeft(width))));
  }

  /**
   * Returns a polynomial that is zero just if an equation of bit-vectors holds, and that many
   * equivalent equations share.
   */
  Polynomial ofEquation(Term equation) {
    int width = equation.child(0).sort().width();
    Polynomial difference = modulo(apply(equation.child(0)).minus(apply(equation.child(1))), width);
    // An odd number has an inverse, so multiplying by that keeps the solutions.
    BigInteger odd =
        difference.variablePart().values().stream()
            .map(Rational::numerator)
            .filter(value -> value.testBit(0))
            .findFirst()
            .orElse(BigInteger.ONE);
    return modulo(
        difference.map(Rational.of(odd.modInverse(BigInteger.ONE.shiftLeft(width)))::multiply),
        width);
  }
}
