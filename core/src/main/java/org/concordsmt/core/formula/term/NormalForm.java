package org.concordsmt.core.formula.term;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.concordsmt.api.Associativity;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.FloatingPointValue;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.Sort;
import org.concordsmt.api.StringValue;
import org.concordsmt.api.Value;
import org.jspecify.annotations.Nullable;

/** The few applications that SMT-LIB text cannot tell from something simpler. */
final class NormalForm {
  private NormalForm() {}

  /** Returns what an n-ary operator means on fewer than two operands, or null if nothing. */
  static @Nullable Term ofFewOperands(Op op, List<Term> operands) {
    if (operands.size() == 1) {
      Term only = operands.get(0);
      if (op == Op.DISTINCT) {
        return Terms.TRUE;
      }
      boolean fits = op.associativity() == Associativity.ASSOCIATIVE && !only.op().isHint();
      if (fits) {
        op.resultSort(List.of(), Optional.empty(), List.of(only.sort(), only.sort()));
      }
      return fits ? only : null;
    }
    return switch (op) {
      case AND, DISTINCT -> Terms.TRUE;
      case OR, XOR -> Terms.FALSE;
      case ADD -> Terms.integer(0);
      case MUL -> Terms.integer(1);
      case STR_CONCAT -> Terms.literal(StringValue.of(""));
      case RE_CONCAT -> Terms.apply(Op.STR_TO_RE, Terms.literal(StringValue.of("")));
      case RE_UNION -> Terms.apply(Op.RE_NONE);
      case RE_INTERSECTION -> Terms.apply(Op.RE_ALL);
      case SEP_STAR -> Terms.apply(Op.SEP_EMP);
      default -> null;
    };
  }

  /** Tells whether SMT-LIB spells some literals with this operator. */
  static boolean canSpellLiteral(Op op) {
    return op == Op.NEG || op == Op.REAL_DIV || op == Op.FP_FROM_PARTS;
  }

  /** Returns the literal that SMT-LIB spells as this well-sorted application, or null. */
  static @Nullable Term ofLiterals(Op op, Sort<?> sort, List<Term> operands) {
    if (!canSpellLiteral(op)) {
      return null;
    }
    for (Term operand : operands) {
      if (operand.op() != Op.LITERAL) {
        return null;
      }
    }
    Value first = operands.get(0).literal();
    if (op == Op.FP_FROM_PARTS) {
      BigInteger bits = BigInteger.ZERO;
      for (Term part : operands) {
        bits = bits.shiftLeft(part.sort().width()).or(((BitvectorValue) part.literal()).unsigned());
      }
      return Terms.literal(new FloatingPointValue(sort, bits));
    }
    if (first instanceof IntegerValue integer) {
      return Terms.integer(integer.value().negate());
    }
    if (!(first instanceof Rational fraction)) {
      return null;
    }
    if (op == Op.NEG) {
      return Terms.literal(fraction.negate());
    }
    return operands.size() == 2
            && operands.get(1).literal() instanceof Rational divisor
            && divisor.signum() != 0
        ? Terms.literal(fraction.divide(divisor))
        : null;
  }
}
