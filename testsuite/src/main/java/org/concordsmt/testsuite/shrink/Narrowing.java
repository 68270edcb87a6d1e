package org.concordsmt.testsuite.shrink;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.FloatingPointValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.RoundingMode;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.logic.Sorts;
import org.concordsmt.core.formula.term.Fold;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;

/**
 * Rewrites terms so that one bit-vector or floating-point sort becomes a narrower one everywhere.
 */
final class Narrowing extends Fold<Term> {
  private final Sort<?> wide;
  private final Sort<?> narrow;

  Narrowing(Sort<?> wide, Sort<?> narrow) {
    this.wide = wide;
    this.narrow = narrow;
  }

  /** Returns the sorts with a width that occur in formulas, the widest first. */
  static List<Sort<?>> candidates(List<Term> formulas) {
    return Walks.postOrder(formulas).stream()
        .<Sort<?>>map(Term::sort)
        .distinct()
        .flatMap(sort -> Sorts.closure(sort).stream())
        .filter(Narrowing::hasWidth)
        .distinct()
        .sorted(Comparator.comparingInt(sort -> -sort.width()))
        .toList();
  }

  static List<Sort<?>> narrowerThan(Sort<?> sort) {
    Stream<Sort<?>> sorts =
        sort.kind() == SortKind.FLOATING_POINT
            ? Stream.of(Sort.floatingPoint(3, 5), Sort.floatingPoint(5, 11), Sort.FLOAT32)
            : IntStream.of(1, 2, 4, 8, sort.width() / 2, sort.width() - 1)
                .filter(width -> width > 0)
                .sorted()
                .distinct()
                .mapToObj(Sort::bitvector);
    return sorts.filter(other -> other.width() < sort.width()).toList();
  }

  static long bitsOf(Sort<?> sort) {
    return hasWidth(sort)
        ? sort.width()
        : sort.arguments().stream().mapToLong(Narrowing::bitsOf).sum();
  }

  private static boolean hasWidth(Sort<?> sort) {
    return sort.kind() == SortKind.BITVECTOR || sort.kind() == SortKind.FLOATING_POINT;
  }

  private Sort<?> narrowed(Sort<?> sort) {
    if (sort.arguments().isEmpty()) {
      return sort.equals(wide) ? narrow : sort;
    }
    return sort.withArguments(sort.arguments().stream().<Sort<?>>map(this::narrowed).toList());
  }

  @Override
  protected Term combine(Term term, List<Term> children) {
    Sort<?> sort = narrowed(term.sort());
    Term result =
        switch (term.op()) {
          case VARIABLE -> Terms.variable(sort, term.symbolName());
          case BOUND_VARIABLE -> Terms.boundVariable(sort, term.symbolName());
          case LITERAL -> sort.equals(term.sort()) ? term : Terms.literal(narrowed(term.literal()));
          case DEFINED_FUNCTION -> Terms.definedFunction(term.symbolName(), children.get(0));
          default ->
              Terms.apply(
                  term.op(),
                  indices(term, sort, children),
                  term.sortArgument().<Sort<?>>map(this::narrowed).orElse(null),
                  children);
        };
    if (sort.kind() != SortKind.BITVECTOR || result.sort().equals(sort)) {
      return result;
    }
    int missing = sort.width() - result.sort().width();
    return missing > 0
        ? Terms.indexed(Op.BV_ZERO_EXTEND, List.of(missing), result)
        : Terms.indexed(Op.BV_EXTRACT, List.of(sort.width() - 1, 0), result);
  }

  /** Keeps the role of a literal near either signed extreme, as well as that of a small one. */
  private Value narrowed(Value literal) {
    if (literal instanceof FloatingPointValue number) {
      return number.convert(narrow, RoundingMode.TOWARD_ZERO);
    }
    BigInteger bits = ((BitvectorValue) literal).unsigned();
    int sign = narrow.width() - 1;
    return BitvectorValue.wrapping(
        narrow.width(),
        sign == 0
            ? bits
            : bits.testBit(wide.width() - 1) ? bits.setBit(sign) : bits.clearBit(sign));
  }

  private static List<Integer> indices(Term term, Sort<?> sort, List<Term> children) {
    return switch (term.op()) {
      case BV_EXTRACT -> {
        int high = Math.min(term.index(0), children.get(0).sort().width() - 1);
        yield List.of(high, Math.max(0, high - sort.width() + 1));
      }
      case BV_ZERO_EXTEND, BV_SIGN_EXTEND ->
          List.of(Math.max(0, sort.width() - children.get(0).sort().width()));
      case INT_TO_BV, FP_TO_UBV, FP_TO_SBV -> List.of(sort.width());
      case FP_FROM_FP, FP_FROM_REAL, FP_FROM_SBV, FP_FROM_UBV ->
          List.of(sort.exponentWidth(), sort.significandWidth());
      default -> term.indices();
    };
  }
}
