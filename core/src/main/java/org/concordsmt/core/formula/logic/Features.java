package org.concordsmt.core.formula.logic;

import com.google.common.collect.MapMaker;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.concordsmt.api.AlgebraicValue;
import org.concordsmt.api.Datatype;
import org.concordsmt.api.Feature;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.StringValue;
import org.concordsmt.api.Value;
import org.concordsmt.api.internal.Domains;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;
import org.jspecify.annotations.Nullable;

/** Tells which {@link Feature} one node or one sort needs, regardless of what is below it. */
public final class Features {
  private static final long SMALL_ARRAY = 8192;
  private static final Set<Op> VALUE_FORMS =
      EnumSet.of(
          Op.LITERAL, Op.CONST_ARRAY, Op.CONSTRUCTOR, Op.SEQ_EMPTY, Op.SET_EMPTY, Op.BAG_EMPTY);

  /** The answer for each group of datatypes, whose members all return the same list. */
  private static final Map<List<Datatype>, Boolean> NESTED_RECURSION =
      new MapMaker().weakKeys().makeMap();

  private Features() {}

  /** Returns the feature that this node needs, or null. */
  @SuppressWarnings("deprecation") // Backends that lack the old features rely on their detection.
  public static @Nullable Feature of(Term term) {
    if (usesFunctionAsValue(term)) {
      return Feature.HIGHER_ORDER;
    }
    return switch (term.op()) {
      case MUL -> when(hasTwoVariableFactors(term), Feature.NONLINEAR_ARITHMETIC);
      case REAL_DIV, INT_DIV, MOD -> when(!dividesByLiterals(term), Feature.NONLINEAR_ARITHMETIC);
      case POW ->
          wholeNumber(term.child(1)).filter(n -> n.signum() > 0).isPresent()
              ? Feature.NONLINEAR_ARITHMETIC
              : Feature.SYMBOLIC_EXPONENTS;
      case CONST_ARRAY -> when(!isValue(term.child(0)), Feature.SYMBOLIC_CONSTANT_ARRAYS);
      case LITERAL -> when(term.literal() instanceof AlgebraicValue, Feature.ALGEBRAIC_LITERALS);
      case EQUAL, DISTINCT, ITE ->
          term.child(1).sort().kind() == SortKind.REGEX
              ? Feature.REGEX_EQUALITY
              : when(
                  term.op() != Op.ITE && comparesSmallConstantArray(term),
                  Feature.SMALL_CONSTANT_ARRAY_EQUALITY);
      case FP_ROUND_TO_INTEGRAL ->
          when(isTiny(term.sort()), Feature.INTEGRAL_ROUNDING_OF_TINY_FLOATS);
      case RE_RANGE ->
          when(
              !isCharacter(term.child(0)) || !isCharacter(term.child(1)),
              Feature.SYMBOLIC_REGEX_RANGES);
      default -> null;
    };
  }

  /** Returns the features that this sort needs. */
  public static Set<Feature> of(Sort<?> sort) {
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    for (Sort<?> part : Sorts.parts(sort)) {
      if (part.kind() == SortKind.FUNCTION) {
        features.add(Feature.HIGHER_ORDER);
      }
    }
    if (sort.isCoinductive()) {
      features.add(Feature.CODATATYPES);
    }
    if (sort.kind() == SortKind.DATATYPE
        && NESTED_RECURSION.computeIfAbsent(sort.definitions(), Features::hasNestedRecursion)) {
      features.add(Feature.NESTED_RECURSIVE_DATATYPES);
    }
    if (isUnusualFloat(sort)) {
      features.add(Feature.ANY_FLOAT_FORMAT);
    }
    return features;
  }

  /** Tells whether a lambda is an operand here, other than as the definition of a function. */
  public static boolean holdsLambda(Term term) {
    if (term.op() == Op.DEFINED_FUNCTION || term.op() == Op.RECURSIVE_FUNCTION) {
      return false;
    }
    for (int i = 0; i < term.arity(); i++) {
      if (term.child(i).op() == Op.LAMBDA) {
        return true;
      }
    }
    return false;
  }

  /** Returns the value of an integer or real literal that is whole. */
  public static Optional<BigInteger> wholeNumber(Term term) {
    Value value = term.value().orElse(null);
    if (value instanceof IntegerValue integer) {
      return Optional.of(integer.value());
    }
    return value instanceof Rational fraction && fraction.isInteger()
        ? Optional.of(fraction.numerator())
        : Optional.empty();
  }

  private static boolean usesFunctionAsValue(Term term) {
    Op op = term.op();
    if (op == Op.DEFINED_FUNCTION || op == Op.RECURSIVE_FUNCTION) {
      return false;
    }
    for (int i = 0; i < term.arity(); i++) {
      if (term.child(i).sort().kind() == SortKind.FUNCTION) {
        boolean demandsFunction = i == 0 && !op.acceptsLeading(List.of(Sort.BOOLEAN));
        if (!demandsFunction || term.sort().kind() == SortKind.FUNCTION) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean comparesSmallConstantArray(Term comparison) {
    long cells = 1;
    for (Sort<?> sort = comparison.child(0).sort();
        sort.kind() == SortKind.ARRAY;
        sort = sort.elementSort()) {
      long size = Domains.FIXED.size(sort.indexSort());
      if (size > SMALL_ARRAY) {
        break;
      }
      cells = Math.min(cells * size, SMALL_ARRAY + 1);
    }
    if (cells == 1 || cells > SMALL_ARRAY) {
      return false;
    }
    List<Term> constants = new ArrayList<>();
    Walks.preOrder(
        comparison.operands(),
        term -> {
          if (term.op() == Op.CONST_ARRAY) {
            constants.add(term);
          }
          return constants.isEmpty() && term.sort().kind() == SortKind.ARRAY;
        });
    return !constants.isEmpty();
  }

  private static boolean hasTwoVariableFactors(Term product) {
    int count = 0;
    for (int i = 0; i < product.arity(); i++) {
      Term factor = product.child(i);
      count += factor.symbolMask() != 0 || factor.hasUnspecifiedOperator() ? 1 : 0;
    }
    return count > 1;
  }

  /** Tells whether every divisor is a literal other than zero. */
  public static boolean dividesByLiterals(Term quotient) {
    for (int i = 1; i < quotient.arity(); i++) {
      if (!isNonZeroLiteral(quotient.child(i))) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether a node is an integer or real literal other than zero. */
  public static boolean isNonZeroLiteral(Term term) {
    return term.op() == Op.LITERAL && wholeNumber(term).filter(n -> n.signum() == 0).isEmpty();
  }

  private static boolean isValue(Term root) {
    return root.symbolMask() == 0
        && Walks.find(List.of(root), term -> !VALUE_FORMS.contains(term.op())).isEmpty();
  }

  private static boolean isCharacter(Term term) {
    return term.op() == Op.LITERAL && ((StringValue) term.literal()).length() == 1;
  }

  /**
   * A greatest exponent below the number of fraction bits leaves the greatest number a fraction.
   */
  private static boolean isTiny(Sort<?> format) {
    int width = format.exponentWidth();
    return width == 2 || (width < Integer.SIZE && (1L << (width - 1)) < format.significandWidth());
  }

  /** Tells whether this is a floating-point format other than IEEE's interchange formats. */
  static boolean isUnusualFloat(Sort<?> format) {
    return format.kind() == SortKind.FLOATING_POINT
        && format.exponentWidth()
            != switch (format.width()) {
              case 16 -> 5;
              case 32 -> 8;
              case 64 -> 11;
              case 128 -> 15;
              default -> 0;
            };
  }

  private static boolean hasNestedRecursion(List<Datatype> group) {
    return group.stream()
        .anyMatch(
            datatype ->
                Sorts.ofFields(List.of(datatype))
                    .flatMap(field -> field.arguments().stream())
                    .anyMatch(inner -> recurs(inner, datatype)));
  }

  private static boolean recurs(Sort<?> sort, Datatype owner) {
    return (sort.kind() == SortKind.PLACEHOLDER && !owner.parameters().contains(sort.name()))
        || sort.arguments().stream().anyMatch(inner -> recurs(inner, owner));
  }

  private static @Nullable Feature when(boolean condition, Feature feature) {
    return condition ? feature : null;
  }
}
