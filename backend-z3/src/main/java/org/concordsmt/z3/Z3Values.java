package org.concordsmt.z3;

import com.microsoft.z3.Native;
import com.microsoft.z3.enumerations.Z3_decl_kind;
import java.math.BigInteger;
import org.concordsmt.api.AlgebraicValue;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.FloatingPointValue;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Rational;
import org.concordsmt.api.RoundingMode;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.StringValue;
import org.concordsmt.api.Value;
import org.jspecify.annotations.Nullable;

/** Reads Z3's literals exactly. */
final class Z3Values {
  private Z3Values() {}

  /** Returns the value of a term without operands, or null if it is no literal. */
  static @Nullable Value read(Z3Symbols symbols, long term, Sort<?> sort) {
    long z3 = symbols.context;
    long declaration = Native.getAppDecl(z3, term);
    return switch (Z3_decl_kind.fromInt(Native.getDeclKind(z3, declaration))) {
      case Z3_OP_TRUE -> BooleanValue.TRUE;
      case Z3_OP_FALSE -> BooleanValue.FALSE;
      case Z3_OP_BNUM -> new BitvectorValue(sort.width(), integer(z3, term));
      case Z3_OP_ANUM ->
          sort.kind() == SortKind.INTEGER
              ? new IntegerValue(integer(z3, term))
              : new Rational(
                  integer(z3, Native.getNumerator(z3, term)),
                  integer(z3, Native.getDenominator(z3, term)));
      case Z3_OP_AGNUM ->
          new AlgebraicValue(
              symbols.elements(Native.algebraicGetPoly(z3, term)).stream()
                  .map(coefficient -> integer(z3, coefficient))
                  .toList(),
              Native.algebraicGetI(z3, term));
      case Z3_OP_CHAR_CONST -> IntegerValue.of(Native.getDeclIntParameter(z3, declaration, 0));
      case Z3_OP_FPA_RM_NEAREST_TIES_TO_EVEN -> RoundingMode.NEAREST_TIES_TO_EVEN;
      case Z3_OP_FPA_RM_NEAREST_TIES_TO_AWAY -> RoundingMode.NEAREST_TIES_AWAY;
      case Z3_OP_FPA_RM_TOWARD_POSITIVE -> RoundingMode.TOWARD_POSITIVE;
      case Z3_OP_FPA_RM_TOWARD_NEGATIVE -> RoundingMode.TOWARD_NEGATIVE;
      case Z3_OP_FPA_RM_TOWARD_ZERO -> RoundingMode.TOWARD_ZERO;
      case Z3_OP_FPA_NUM,
          Z3_OP_FPA_PLUS_INF,
          Z3_OP_FPA_MINUS_INF,
          Z3_OP_FPA_PLUS_ZERO,
          Z3_OP_FPA_MINUS_ZERO,
          Z3_OP_FPA_NAN ->
          new FloatingPointValue(
              sort,
              Native.fpaIsNumeralNan(z3, term)
                  ? BitvectorValue.wrapping(sort.width(), BigInteger.ONE.negate()).unsigned()
                  : integer(z3, Native.simplify(z3, Native.mkFpaToIeeeBv(z3, term))));
      case Z3_OP_SEQ_EMPTY -> sort.kind() == SortKind.STRING ? StringValue.of("") : null;
      default -> Native.isString(z3, term) ? string(z3, term) : null;
    };
  }

  private static BigInteger integer(long z3, long numeral) {
    Native.LongPtr small = new Native.LongPtr();
    return Native.getNumeralInt64(z3, numeral, small)
        ? BigInteger.valueOf(small.value)
        : new BigInteger(Native.getNumeralString(z3, numeral));
  }

  private static StringValue string(long z3, long literal) {
    int[] codePoints = new int[Native.getStringLength(z3, literal)];
    Native.getStringContents(z3, literal, codePoints.length, codePoints);
    return StringValue.ofCodePoints(codePoints);
  }
}
