package org.concordsmt.z3;

import com.google.common.primitives.Ints;
import com.microsoft.z3.Native;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UnsupportedFeatureException;

/** One line for each operator that binds nothing. */
final class Z3Operators {
  private final long z3;
  private final Z3Symbols symbols;

  private interface Binary {
    long apply(long context, long left, long right);
  }

  Z3Operators(Z3Symbols symbols) {
    this.z3 = symbols.context;
    this.symbols = symbols;
  }

  long apply(Formula node, long[] x) {
    return switch (node.op().theory()) {
      case CORE, PSEUDO_BOOLEANS -> propositional(node, x);
      case ARITHMETIC, TRANSCENDENTALS, INTEGER_BITS -> arithmetic(node, x);
      case BITVECTORS -> bitvector(node, x);
      case FLOATING_POINT -> floatingPoint(node, x);
      case STRINGS, SEQUENCES -> sequence(node, x);
      default -> structure(node, x);
    };
  }

  private long propositional(Formula node, long[] x) {
    return switch (node.op()) {
      case NOT -> Native.mkNot(z3, x[0]);
      case AND -> Native.mkAnd(z3, x.length, x);
      case OR -> Native.mkOr(z3, x.length, x);
      case XOR -> fold(Native::mkXor, x);
      case IMPLIES -> Native.mkImplies(z3, x[0], x[1]);
      case EQUAL -> Native.mkEq(z3, x[0], x[1]);
      case DISTINCT -> Native.mkDistinct(z3, x.length, x);
      case ITE -> Native.mkIte(z3, x[0], x[1], x[2]);
      case AT_MOST -> Native.mkAtmost(z3, x.length, x, index(node, 0));
      case AT_LEAST -> Native.mkAtleast(z3, x.length, x, index(node, 0));
      case PB_LE -> Native.mkPble(z3, x.length, x, weights(node), index(node, 0));
      case PB_GE -> Native.mkPbge(z3, x.length, x, weights(node), index(node, 0));
      case PB_EQ -> Native.mkPbeq(z3, x.length, x, weights(node), index(node, 0));
      default -> throw unsupported(node);
    };
  }

  private long arithmetic(Formula node, long[] x) {
    return switch (node.op()) {
      case NEG -> Native.mkUnaryMinus(z3, x[0]);
      case ADD -> Native.mkAdd(z3, x.length, x);
      case SUB -> Native.mkSub(z3, x.length, x);
      case MUL -> Native.mkMul(z3, x.length, x);
      case REAL_DIV, INT_DIV -> Native.mkDiv(z3, x[0], x[1]);
      case MOD -> Native.mkMod(z3, x[0], x[1]);
      case ABS -> Native.mkAbs(z3, x[0]);
      case POW -> {
        long power = Native.mkPower(z3, x[0], x[1]);
        yield Native.getSort(z3, power) == sort(node) ? power : Native.mkReal2int(z3, power);
      }
      case LT -> Native.mkLt(z3, x[0], x[1]);
      case LE -> Native.mkLe(z3, x[0], x[1]);
      case GT -> Native.mkGt(z3, x[0], x[1]);
      case GE -> Native.mkGe(z3, x[0], x[1]);
      case TO_REAL -> Native.mkInt2real(z3, x[0]);
      case TO_INT -> Native.mkReal2int(z3, x[0]);
      case IS_INT -> Native.mkIsInt(z3, x[0]);
      case DIVISIBLE ->
          Native.mkEq(z3, Native.mkMod(z3, x[0], integer(index(node, 0))), integer(0));
      case PI -> symbols.applyBuiltIn("pi");
      case SIN, COS, TAN -> symbols.applyBuiltIn(node.op().smtName(), x);
      case INT_TO_BV -> Native.mkInt2bv(z3, index(node, 0), x[0]);
      case UBV_TO_INT -> Native.mkBv2int(z3, x[0], false);
      case SBV_TO_INT -> Native.mkBv2int(z3, x[0], true);
      default -> throw unsupported(node);
    };
  }

  private long bitvector(Formula node, long[] x) {
    return switch (node.op()) {
      case BV_CONCAT -> fold(Native::mkConcat, x);
      case BV_EXTRACT -> Native.mkExtract(z3, index(node, 0), index(node, 1), x[0]);
      case BV_REPEAT -> Native.mkRepeat(z3, index(node, 0), x[0]);
      case BV_ZERO_EXTEND -> Native.mkZeroExt(z3, index(node, 0), x[0]);
      case BV_SIGN_EXTEND -> Native.mkSignExt(z3, index(node, 0), x[0]);
      case BV_ROTATE_LEFT -> Native.mkRotateLeft(z3, index(node, 0) % node.sort().width(), x[0]);
      case BV_ROTATE_RIGHT -> Native.mkRotateRight(z3, index(node, 0) % node.sort().width(), x[0]);
      case BV_ROL -> Native.mkExtRotateLeft(z3, x[0], rotation(node, x[1]));
      case BV_ROR -> Native.mkExtRotateRight(z3, x[0], rotation(node, x[1]));
      case BV_NOT -> Native.mkBvnot(z3, x[0]);
      case BV_NEG -> Native.mkBvneg(z3, x[0]);
      case BV_AND -> fold(Native::mkBvand, x);
      case BV_OR -> fold(Native::mkBvor, x);
      case BV_XOR -> fold(Native::mkBvxor, x);
      case BV_ADD -> fold(Native::mkBvadd, x);
      case BV_MUL -> fold(Native::mkBvmul, x);
      case BV_SUB -> Native.mkBvsub(z3, x[0], x[1]);
      case BV_XNOR -> Native.mkBvxnor(z3, x[0], x[1]);
      case BV_NAND -> Native.mkBvnand(z3, x[0], x[1]);
      case BV_NOR -> Native.mkBvnor(z3, x[0], x[1]);
      case BV_UDIV -> Native.mkBvudiv(z3, x[0], x[1]);
      case BV_UREM -> Native.mkBvurem(z3, x[0], x[1]);
      case BV_SDIV -> Native.mkBvsdiv(z3, x[0], x[1]);
      case BV_SREM -> Native.mkBvsrem(z3, x[0], x[1]);
      case BV_SMOD -> Native.mkBvsmod(z3, x[0], x[1]);
      case BV_SHL -> Native.mkBvshl(z3, x[0], x[1]);
      case BV_LSHR -> Native.mkBvlshr(z3, x[0], x[1]);
      case BV_ASHR -> Native.mkBvashr(z3, x[0], x[1]);
      case BV_REDAND -> Native.mkBvredand(z3, x[0]);
      case BV_REDOR -> Native.mkBvredor(z3, x[0]);
      case BV_ULT -> Native.mkBvult(z3, x[0], x[1]);
      case BV_ULE -> Native.mkBvule(z3, x[0], x[1]);
      case BV_UGT -> Native.mkBvugt(z3, x[0], x[1]);
      case BV_UGE -> Native.mkBvuge(z3, x[0], x[1]);
      case BV_SLT -> Native.mkBvslt(z3, x[0], x[1]);
      case BV_SLE -> Native.mkBvsle(z3, x[0], x[1]);
      case BV_SGT -> Native.mkBvsgt(z3, x[0], x[1]);
      case BV_SGE -> Native.mkBvsge(z3, x[0], x[1]);
      case BV_COMP, BV_NEGO, BV_UADDO, BV_SADDO, BV_USUBO, BV_SSUBO, BV_UMULO, BV_SMULO, BV_SDIVO ->
          symbols.applyBuiltIn(node.op().smtName(), x);
      default -> throw unsupported(node);
    };
  }

  /** Reduces the amount of a rotation, of which Z3 would read only the low machine word. */
  private long rotation(Formula node, long amount) {
    return Native.mkBvurem(z3, amount, Native.mkInt(z3, node.sort().width(), sort(node)));
  }

  private long floatingPoint(Formula node, long[] x) {
    return switch (node.op()) {
      case FP_FROM_PARTS -> Native.mkFpaFp(z3, x[0], x[1], x[2]);
      case FP_ABS -> Native.mkFpaAbs(z3, x[0]);
      case FP_NEG -> Native.mkFpaNeg(z3, x[0]);
      case FP_ADD -> Native.mkFpaAdd(z3, x[0], x[1], x[2]);
      case FP_SUB -> Native.mkFpaSub(z3, x[0], x[1], x[2]);
      case FP_MUL -> Native.mkFpaMul(z3, x[0], x[1], x[2]);
      case FP_DIV -> Native.mkFpaDiv(z3, x[0], x[1], x[2]);
      case FP_FMA -> Native.mkFpaFma(z3, x[0], x[1], x[2], x[3]);
      case FP_SQRT -> Native.mkFpaSqrt(z3, x[0], x[1]);
      case FP_ROUND_TO_INTEGRAL -> Native.mkFpaRoundToIntegral(z3, x[0], x[1]);
      case FP_REM -> Native.mkFpaRem(z3, x[0], x[1]);
      case FP_MIN -> Native.mkFpaMin(z3, x[0], x[1]);
      case FP_MAX -> Native.mkFpaMax(z3, x[0], x[1]);
      case FP_EQ -> Native.mkFpaEq(z3, x[0], x[1]);
      case FP_LT -> Native.mkFpaLt(z3, x[0], x[1]);
      case FP_LE -> Native.mkFpaLeq(z3, x[0], x[1]);
      case FP_GT -> Native.mkFpaGt(z3, x[0], x[1]);
      case FP_GE -> Native.mkFpaGeq(z3, x[0], x[1]);
      case FP_IS_NORMAL -> Native.mkFpaIsNormal(z3, x[0]);
      case FP_IS_SUBNORMAL -> Native.mkFpaIsSubnormal(z3, x[0]);
      case FP_IS_ZERO -> Native.mkFpaIsZero(z3, x[0]);
      case FP_IS_INFINITE -> Native.mkFpaIsInfinite(z3, x[0]);
      case FP_IS_NAN -> Native.mkFpaIsNan(z3, x[0]);
      case FP_IS_NEGATIVE -> Native.mkFpaIsNegative(z3, x[0]);
      case FP_IS_POSITIVE -> Native.mkFpaIsPositive(z3, x[0]);
      case FP_FROM_BITS -> Native.mkFpaToFpBv(z3, x[0], sort(node));
      case FP_FROM_FP -> Native.mkFpaToFpFloat(z3, x[0], x[1], sort(node));
      case FP_FROM_REAL -> Native.mkFpaToFpReal(z3, x[0], x[1], sort(node));
      case FP_FROM_SBV -> Native.mkFpaToFpSigned(z3, x[0], x[1], sort(node));
      case FP_FROM_UBV -> Native.mkFpaToFpUnsigned(z3, x[0], x[1], sort(node));
      case FP_TO_UBV -> Native.mkFpaToUbv(z3, x[0], x[1], index(node, 0));
      case FP_TO_SBV -> Native.mkFpaToSbv(z3, x[0], x[1], index(node, 0));
      case FP_TO_REAL -> Native.mkFpaToReal(z3, x[0]);
      case FP_TO_BITS -> Native.mkFpaToIeeeBv(z3, x[0]);
      default -> throw unsupported(node);
    };
  }

  private long sequence(Formula node, long[] x) {
    return switch (node.op()) {
      case SEQ_EMPTY -> Native.mkSeqEmpty(z3, sort(node));
      case SEQ_UNIT -> Native.mkSeqUnit(z3, x[0]);
      case STR_CONCAT, SEQ_CONCAT -> Native.mkSeqConcat(z3, x.length, x);
      case STR_LENGTH, SEQ_LENGTH -> Native.mkSeqLength(z3, x[0]);
      case STR_AT, SEQ_AT -> Native.mkSeqAt(z3, x[0], x[1]);
      case STR_SUBSTRING, SEQ_EXTRACT -> Native.mkSeqExtract(z3, x[0], x[1], x[2]);
      case STR_PREFIX_OF, SEQ_PREFIX_OF -> Native.mkSeqPrefix(z3, x[0], x[1]);
      case STR_SUFFIX_OF, SEQ_SUFFIX_OF -> Native.mkSeqSuffix(z3, x[0], x[1]);
      case STR_CONTAINS, SEQ_CONTAINS -> Native.mkSeqContains(z3, x[0], x[1]);
      case STR_INDEX_OF, SEQ_INDEX_OF -> Native.mkSeqIndex(z3, x[0], x[1], x[2]);
      case STR_REPLACE, SEQ_REPLACE -> Native.mkSeqReplace(z3, x[0], x[1], x[2]);
      case STR_REPLACE_ALL, SEQ_REPLACE_ALL ->
          symbols.applyBuiltIn(Op.STR_REPLACE_ALL.smtName(), x);
      case STR_REPLACE_RE, STR_REPLACE_RE_ALL, STR_IS_DIGIT ->
          symbols.applyBuiltIn(node.op().smtName(), x);
      case SEQ_NTH -> Native.mkSeqNth(z3, x[0], x[1]);
      case SEQ_MAP -> Native.mkSeqMap(z3, x[0], x[1]);
      case SEQ_FOLD_LEFT -> Native.mkSeqFoldl(z3, x[0], x[1], x[2]);
      case STR_LT -> Native.mkStrLt(z3, x[0], x[1]);
      case STR_LE -> Native.mkStrLe(z3, x[0], x[1]);
      case STR_TO_CODE -> Native.mkStringToCode(z3, x[0]);
      case STR_FROM_CODE -> Native.mkStringFromCode(z3, x[0]);
      case STR_TO_INT -> Native.mkStrToInt(z3, x[0]);
      case STR_FROM_INT -> Native.mkIntToStr(z3, x[0]);
      case STR_TO_RE -> Native.mkSeqToRe(z3, x[0]);
      case STR_IN_RE -> Native.mkSeqInRe(z3, x[0], x[1]);
      case RE_NONE -> Native.mkReEmpty(z3, sort(node));
      case RE_ALL -> Native.mkReFull(z3, sort(node));
      case RE_ALL_CHAR -> Native.mkReAllchar(z3, sort(node));
      case RE_CONCAT -> Native.mkReConcat(z3, x.length, x);
      case RE_UNION -> Native.mkReUnion(z3, x.length, x);
      case RE_INTERSECTION -> Native.mkReIntersect(z3, x.length, x);
      case RE_DIFFERENCE -> Native.mkReDiff(z3, x[0], x[1]);
      case RE_COMPLEMENT -> Native.mkReComplement(z3, x[0]);
      case RE_STAR -> Native.mkReStar(z3, x[0]);
      case RE_PLUS -> Native.mkRePlus(z3, x[0]);
      case RE_OPTIONAL -> Native.mkReOption(z3, x[0]);
      case RE_RANGE -> Native.mkReRange(z3, x[0], x[1]);
      case RE_POWER -> loop(node, x[0], index(node, 0), index(node, 0));
      case RE_LOOP -> loop(node, x[0], index(node, 0), index(node, 1));
      default -> throw unsupported(node);
    };
  }

  /** In the C interface an upper bound of 0 means none at all. */
  private long loop(Formula node, long regex, int least, int most) {
    if (least > most) {
      return Native.mkReEmpty(z3, sort(node));
    }
    return most == 0
        ? Native.mkSeqToRe(z3, Native.mkString(z3, ""))
        : Native.mkReLoop(z3, regex, least, most);
  }

  private long structure(Formula node, long[] x) {
    return switch (node.op()) {
      case SELECT -> Native.mkSelect(z3, x[0], x[1]);
      case STORE -> Native.mkStore(z3, x[0], x[1], x[2]);
      case CONST_ARRAY -> Native.mkConstArray(z3, Native.getArraySortDomain(z3, sort(node)), x[0]);
      case CONSTRUCTOR ->
          Native.mkApp(
              z3, Native.getDatatypeSortConstructor(z3, sort(node), index(node, 0)), x.length, x);
      case TESTER ->
          Native.mkApp(
              z3,
              Native.getDatatypeSortRecognizer(z3, Native.getSort(z3, x[0]), index(node, 0)),
              1,
              x);
      case SELECTOR -> Native.mkApp(z3, accessor(node, x[0]), 1, x);
      case UPDATER -> Native.datatypeUpdateField(z3, accessor(node, x[0]), x[0], x[1]);
      case SET_EMPTY -> emptySet(sort(node));
      case SET_SINGLETON -> Native.mkSetAdd(z3, emptySet(sort(node)), x[0]);
      case SET_INSERT -> Native.mkSetAdd(z3, x[1], x[0]);
      case SET_UNION -> Native.mkSetUnion(z3, x.length, x);
      case SET_INTERSECTION -> Native.mkSetIntersect(z3, x.length, x);
      case SET_MINUS -> Native.mkSetDifference(z3, x[0], x[1]);
      case SET_MEMBER -> Native.mkSetMember(z3, x[0], x[1]);
      case SET_SUBSET -> Native.mkSetSubset(z3, x[0], x[1]);
      case SET_IS_EMPTY -> Native.mkEq(z3, x[0], emptySet(Native.getSort(z3, x[0])));
      default -> throw unsupported(node);
    };
  }

  private long accessor(Formula node, long operand) {
    return Native.getDatatypeSortConstructorAccessor(
        z3, Native.getSort(z3, operand), index(node, 0), index(node, 1));
  }

  private long emptySet(long setSort) {
    return Native.mkEmptySet(z3, Native.getArraySortDomain(z3, setSort));
  }

  private long fold(Binary operator, long[] operands) {
    long result = operands[0];
    for (int i = 1; i < operands.length; i++) {
      result = operator.apply(z3, result, operands[i]);
    }
    return result;
  }

  private long integer(int value) {
    return Native.mkInt(z3, value, symbols.sorts.handle(Sort.INTEGER));
  }

  private long sort(Formula node) {
    return symbols.sorts.handle(node.sort());
  }

  private static int index(Formula node, int position) {
    return node.indices().get(position);
  }

  private static int[] weights(Formula node) {
    return Ints.toArray(node.indices().subList(1, node.indices().size()));
  }

  private static UnsupportedFeatureException unsupported(Formula node) {
    return Z3Sorts.unsupported(node.op().smtName());
  }
}
