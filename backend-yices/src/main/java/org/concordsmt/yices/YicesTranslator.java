package org.concordsmt.yices;

import com.google.common.primitives.Ints;
import com.sri.yices.Yices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.Formula;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Rational;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Value;
import org.concordsmt.spi.Translator;

/**
 * Turns formulas into Yices's terms. An array is a function there, and an integer is also a real.
 */
final class YicesTranslator extends Translator<Integer> {
  /** Up to so many monomials, a product may be multiplied out, which often helps. */
  private static final int MONOMIALS = 32;

  private final TermTable table;
  private final Map<Integer, Integer> names = new HashMap<>();
  private final List<Integer> definitions = new ArrayList<>();
  private final Map<Sort<?>, Integer> types = new HashMap<>();

  YicesTranslator(TermTable table) {
    this.table = table;
  }

  int[] translateAll(List<? extends Formula> formulas) {
    return formulas.stream().mapToInt(this::translate).toArray();
  }

  /** Returns the result of a native call, unless it stands for an error. */
  static int checked(int result) {
    if (result >= 0) {
      return result;
    }
    String message = "yices: " + Yices.errorString();
    throw message.contains("support")
            || message.contains("non-linear")
            || message.contains("too large")
        ? new UnsupportedFeatureException(message)
        : new SolverException(message);
  }

  @Override
  protected Integer translateNode(Formula node, List<Integer> children) {
    return table.keepTerm(checked(term(node, Ints.toArray(children))));
  }

  private int term(Formula node, int[] all) {
    int a = all.length > 0 ? all[0] : 0;
    int b = all.length > 1 ? all[1] : 0;
    return switch (node.op()) {
      case LITERAL -> literal(node.value().orElseThrow());
      case VARIABLE -> Yices.newUninterpretedTerm(type(node.sort()));
      case NOT -> Yices.not(a);
      case AND -> Yices.and(all);
      case OR -> Yices.or(all);
      case XOR -> Yices.xor(all);
      case IMPLIES -> Yices.implies(a, b);
      case EQUAL -> Yices.eq(a, b);
      case DISTINCT -> Yices.distinct(all);
      case ITE -> Yices.ifThenElse(a, b, all[2]);
      case APPLY, SELECT -> Yices.funApplication(a, Arrays.copyOfRange(all, 1, all.length));
      case STORE -> Yices.functionUpdate1(a, b, all[2]);
      case NEG -> Yices.neg(a);
      case ADD -> Yices.add(all);
      case SUB -> Yices.sub(a, b);
      case MUL -> Yices.mul(all);
      case REAL_DIV -> Yices.div(a, b);
      case INT_DIV -> Yices.idiv(a, b);
      case MOD -> Yices.imod(a, b);
      case ABS -> Yices.abs(a);
      case LT -> Yices.arithLt(a, b);
      case LE -> Yices.arithLeq(a, b);
      case GT -> Yices.arithGt(a, b);
      case GE -> Yices.arithGeq(a, b);
      case TO_REAL -> a;
      case TO_INT -> Yices.floor(a);
      case IS_INT -> Yices.isInt(a);
      case BV_CONCAT -> Yices.bvConcat(all);
      case BV_EXTRACT -> Yices.bvExtract(a, node.indices().get(1), node.indices().get(0));
      case BV_REPEAT -> Yices.bvRepeat(a, node.indices().get(0));
      case BV_ZERO_EXTEND -> Yices.bvZeroExtend(a, node.indices().get(0));
      case BV_SIGN_EXTEND -> Yices.bvSignExtend(a, node.indices().get(0));
      case BV_ROTATE_LEFT -> Yices.bvRotateLeft(a, node.indices().get(0) % node.sort().width());
      case BV_ROTATE_RIGHT -> Yices.bvRotateRight(a, node.indices().get(0) % node.sort().width());
      case BV_NOT -> Yices.bvNot(a);
      case BV_NEG -> Yices.bvNeg(a);
      case BV_AND -> Yices.bvAnd(all);
      case BV_OR -> Yices.bvOr(all);
      case BV_XOR -> Yices.bvXor(all);
      case BV_ADD -> Yices.bvAdd(all);
      case BV_MUL -> Arrays.stream(all).reduce(this::product).orElseThrow();
      case BV_SUB -> Yices.bvSub(a, b);
      case BV_XNOR -> Yices.bvXNor(a, b);
      case BV_NAND -> Yices.bvNand(a, b);
      case BV_NOR -> Yices.bvNor(a, b);
      case BV_UDIV -> Yices.bvDiv(a, b);
      case BV_UREM -> Yices.bvRem(a, b);
      case BV_SDIV -> Yices.bvSDiv(a, b);
      case BV_SREM -> Yices.bvSRem(a, b);
      case BV_SMOD -> Yices.bvSMod(a, b);
      case BV_SHL -> Yices.bvShl(a, b);
      case BV_LSHR -> Yices.bvLshr(a, b);
      case BV_ASHR -> Yices.bvAshr(a, b);
      case BV_COMP -> Yices.bvRedComp(a, b);
      case BV_REDAND -> Yices.bvRedAnd(a);
      case BV_REDOR -> Yices.bvRedOr(a);
      case BV_ULT -> Yices.bvLt(a, b);
      case BV_ULE -> Yices.bvLe(a, b);
      case BV_UGT -> Yices.bvGt(a, b);
      case BV_UGE -> Yices.bvGe(a, b);
      case BV_SLT -> Yices.bvSLt(a, b);
      case BV_SLE -> Yices.bvSLe(a, b);
      case BV_SGT -> Yices.bvSGt(a, b);
      case BV_SGE -> Yices.bvSGe(a, b);
      default ->
          throw new UnsupportedFeatureException(
              "yices does not support the operator " + node.op().smtName());
    };
  }

  /** Returns the equations that every check must include. The list only grows. */
  List<Integer> definitions() {
    return definitions;
  }

  /**
   * Yices multiplies sums out, in time that can be exponential, and under a lock that all sessions
   * need.
   */
  private int product(int left, int right) {
    int ofLeft = monomials(left);
    int ofRight = monomials(right);
    return checked(
        ofLeft > 1 && ofRight > 1 && (long) ofLeft * ofRight > MONOMIALS
            ? Yices.bvMul(name(left), name(right))
            : Yices.bvMul(left, right));
  }

  private static int monomials(int term) {
    return Yices.termIsBvSum(term) ? Yices.termNumChildren(term) : 1;
  }

  private int name(int term) {
    return names.computeIfAbsent(
        term,
        unnamed -> {
          int name = table.keepTerm(Yices.newUninterpretedTerm(Yices.typeOfTerm(term)));
          definitions.add(table.keepTerm(Yices.eq(name, table.keepTerm(term))));
          return name;
        });
  }

  private int literal(Value value) {
    if (value instanceof BooleanValue truth) {
      return truth.value() ? Yices.mkTrue() : Yices.mkFalse();
    } else if (value instanceof BitvectorValue bits) {
      return Yices.bvConstFromIntArray(
          IntStream.range(0, bits.width()).map(i -> bits.unsigned().testBit(i) ? 1 : 0).toArray());
    } else if (value instanceof IntegerValue integer) {
      return Yices.mkIntConstant(integer.value());
    } else if (value instanceof Rational fraction) {
      return Yices.mkRationalConstant(fraction.numerator(), fraction.denominator());
    }
    throw new UnsupportedFeatureException(
        "yices does not support literals of sort " + value.sort());
  }

  int type(Sort<?> sort) {
    Integer known = types.get(sort);
    if (known == null) {
      known = table.keepType(checked(newType(sort)));
      types.put(sort, known);
    }
    return known;
  }

  private int newType(Sort<?> sort) {
    return switch (sort.kind()) {
      case BOOLEAN -> Yices.boolType();
      case INTEGER -> Yices.intType();
      case REAL -> Yices.realType();
      case BITVECTOR -> Yices.bvType(sort.width());
      case UNINTERPRETED -> Yices.newUninterpretedType();
      case ARRAY -> Yices.functionType(type(sort.elementSort()), type(sort.indexSort()));
      case FUNCTION ->
          Yices.functionType(
              type(sort.elementSort()),
              sort.parameterSorts().stream().mapToInt(this::type).toArray());
      default -> throw new UnsupportedFeatureException("yices does not support sort " + sort);
    };
  }
}
