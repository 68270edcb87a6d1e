package org.concordsmt.bitwuzla;

import java.util.HashMap;
import java.util.Map;
import org.concordsmt.api.Op;
import org.concordsmt.api.RoundingMode;
import org.concordsmt.api.UnsupportedFeatureException;
import org.sosy_lab.java_smt.solvers.bitwuzla.api.BitwuzlaNativeJNI;
import org.sosy_lab.java_smt.solvers.bitwuzla.api.Kind;

/**
 * Bitwuzla's kinds for Concord's operators, and back. Using this class needs the loaded library.
 */
final class Kinds {
  private static final Map<Integer, Op> OPERATORS = new HashMap<>();

  static {
    for (Op op : BitwuzlaBackend.PROFILE.operators()) {
      OPERATORS.put(of(op).swigValue(), op);
    }
    OPERATORS.put(Kind.IFF.swigValue(), Op.EQUAL);
    OPERATORS.put(Kind.LAMBDA.swigValue(), Op.LAMBDA);
  }

  private Kinds() {}

  static Op operator(int kind) {
    Op op = OPERATORS.get(kind);
    if (op == null) {
      throw new UnsupportedFeatureException(
          "bitwuzla answered with " + Kind.swigToEnum(kind) + ", which has no standard form");
    }
    return op;
  }

  static Kind of(Op op) {
    return switch (op) {
      case LITERAL -> Kind.VALUE;
      case VARIABLE -> Kind.CONSTANT;
      case BOUND_VARIABLE -> Kind.VARIABLE;
      case NOT -> Kind.NOT;
      case AND -> Kind.AND;
      case OR -> Kind.OR;
      case XOR -> Kind.XOR;
      case IMPLIES -> Kind.IMPLIES;
      case EQUAL -> Kind.EQUAL;
      case DISTINCT -> Kind.DISTINCT;
      case ITE -> Kind.ITE;
      case APPLY -> Kind.APPLY;
      case FORALL -> Kind.FORALL;
      case EXISTS -> Kind.EXISTS;
      case BV_CONCAT -> Kind.BV_CONCAT;
      case BV_EXTRACT -> Kind.BV_EXTRACT;
      case BV_REPEAT -> Kind.BV_REPEAT;
      case BV_ZERO_EXTEND -> Kind.BV_ZERO_EXTEND;
      case BV_SIGN_EXTEND -> Kind.BV_SIGN_EXTEND;
      case BV_ROTATE_LEFT -> Kind.BV_ROLI;
      case BV_ROTATE_RIGHT -> Kind.BV_RORI;
      case BV_ROL -> Kind.BV_ROL;
      case BV_ROR -> Kind.BV_ROR;
      case BV_NOT -> Kind.BV_NOT;
      case BV_NEG -> Kind.BV_NEG;
      case BV_AND -> Kind.BV_AND;
      case BV_OR -> Kind.BV_OR;
      case BV_XOR -> Kind.BV_XOR;
      case BV_ADD -> Kind.BV_ADD;
      case BV_MUL -> Kind.BV_MUL;
      case BV_SUB -> Kind.BV_SUB;
      case BV_XNOR -> Kind.BV_XNOR;
      case BV_NAND -> Kind.BV_NAND;
      case BV_NOR -> Kind.BV_NOR;
      case BV_UDIV -> Kind.BV_UDIV;
      case BV_UREM -> Kind.BV_UREM;
      case BV_SDIV -> Kind.BV_SDIV;
      case BV_SREM -> Kind.BV_SREM;
      case BV_SMOD -> Kind.BV_SMOD;
      case BV_SHL -> Kind.BV_SHL;
      case BV_LSHR -> Kind.BV_SHR;
      case BV_ASHR -> Kind.BV_ASHR;
      case BV_COMP -> Kind.BV_COMP;
      case BV_REDAND -> Kind.BV_REDAND;
      case BV_REDOR -> Kind.BV_REDOR;
      case BV_REDXOR -> Kind.BV_REDXOR;
      case BV_ULT -> Kind.BV_ULT;
      case BV_ULE -> Kind.BV_ULE;
      case BV_UGT -> Kind.BV_UGT;
      case BV_UGE -> Kind.BV_UGE;
      case BV_SLT -> Kind.BV_SLT;
      case BV_SLE -> Kind.BV_SLE;
      case BV_SGT -> Kind.BV_SGT;
      case BV_SGE -> Kind.BV_SGE;
      case BV_NEGO -> Kind.BV_NEG_OVERFLOW;
      case BV_UADDO -> Kind.BV_UADD_OVERFLOW;
      case BV_SADDO -> Kind.BV_SADD_OVERFLOW;
      case BV_USUBO -> Kind.BV_USUB_OVERFLOW;
      case BV_SSUBO -> Kind.BV_SSUB_OVERFLOW;
      case BV_UMULO -> Kind.BV_UMUL_OVERFLOW;
      case BV_SMULO -> Kind.BV_SMUL_OVERFLOW;
      case BV_SDIVO -> Kind.BV_SDIV_OVERFLOW;
      case SELECT -> Kind.ARRAY_SELECT;
      case STORE -> Kind.ARRAY_STORE;
      case CONST_ARRAY -> Kind.CONST_ARRAY;
      case FP_FROM_PARTS -> Kind.FP_FP;
      case FP_ABS -> Kind.FP_ABS;
      case FP_NEG -> Kind.FP_NEG;
      case FP_ADD -> Kind.FP_ADD;
      case FP_SUB -> Kind.FP_SUB;
      case FP_MUL -> Kind.FP_MUL;
      case FP_DIV -> Kind.FP_DIV;
      case FP_FMA -> Kind.FP_FMA;
      case FP_SQRT -> Kind.FP_SQRT;
      case FP_ROUND_TO_INTEGRAL -> Kind.FP_RTI;
      case FP_REM -> Kind.FP_REM;
      case FP_MIN -> Kind.FP_MIN;
      case FP_MAX -> Kind.FP_MAX;
      case FP_EQ -> Kind.FP_EQUAL;
      case FP_LT -> Kind.FP_LT;
      case FP_LE -> Kind.FP_LEQ;
      case FP_GT -> Kind.FP_GT;
      case FP_GE -> Kind.FP_GEQ;
      case FP_IS_NORMAL -> Kind.FP_IS_NORMAL;
      case FP_IS_SUBNORMAL -> Kind.FP_IS_SUBNORMAL;
      case FP_IS_ZERO -> Kind.FP_IS_ZERO;
      case FP_IS_INFINITE -> Kind.FP_IS_INF;
      case FP_IS_NAN -> Kind.FP_IS_NAN;
      case FP_IS_NEGATIVE -> Kind.FP_IS_NEG;
      case FP_IS_POSITIVE -> Kind.FP_IS_POS;
      case FP_FROM_BITS -> Kind.FP_TO_FP_FROM_BV;
      case FP_FROM_FP -> Kind.FP_TO_FP_FROM_FP;
      case FP_FROM_SBV -> Kind.FP_TO_FP_FROM_SBV;
      case FP_FROM_UBV -> Kind.FP_TO_FP_FROM_UBV;
      case FP_TO_UBV -> Kind.FP_TO_UBV;
      case FP_TO_SBV -> Kind.FP_TO_SBV;
      default -> throw new UnsupportedFeatureException("bitwuzla does not support " + op.smtName());
    };
  }

  static int of(RoundingMode mode) {
    return switch (mode) {
      case NEAREST_TIES_TO_EVEN -> BitwuzlaNativeJNI.RoundingMode_RNE_get();
      case NEAREST_TIES_AWAY -> BitwuzlaNativeJNI.RoundingMode_RNA_get();
      case TOWARD_POSITIVE -> BitwuzlaNativeJNI.RoundingMode_RTP_get();
      case TOWARD_NEGATIVE -> BitwuzlaNativeJNI.RoundingMode_RTN_get();
      case TOWARD_ZERO -> BitwuzlaNativeJNI.RoundingMode_RTZ_get();
    };
  }
}
