package org.concordsmt.javasmt.bridge;

import org.concordsmt.core.formula.term.Term;
import org.sosy_lab.java_smt.api.FunctionDeclarationKind;

/** JavaSMT's kinds of function for Concord's operators. */
final class Kinds {
  private Kinds() {}

  static FunctionDeclarationKind of(Term application) {
    return switch (application.op()) {
      case EQUAL ->
          switch (application.child(0).sort().kind()) {
            case BOOLEAN -> FunctionDeclarationKind.IFF;
            case BITVECTOR -> FunctionDeclarationKind.BV_EQ;
            default -> FunctionDeclarationKind.EQ;
          };
      case NOT -> FunctionDeclarationKind.NOT;
      case AND -> FunctionDeclarationKind.AND;
      case OR -> FunctionDeclarationKind.OR;
      case XOR -> FunctionDeclarationKind.XOR;
      case IMPLIES -> FunctionDeclarationKind.IMPLIES;
      case DISTINCT -> FunctionDeclarationKind.DISTINCT;
      case ITE -> FunctionDeclarationKind.ITE;
      case APPLY -> FunctionDeclarationKind.UF;
      case NEG -> FunctionDeclarationKind.UMINUS;
      case ADD -> FunctionDeclarationKind.ADD;
      case SUB -> FunctionDeclarationKind.SUB;
      case MUL -> FunctionDeclarationKind.MUL;
      case REAL_DIV, INT_DIV -> FunctionDeclarationKind.DIV;
      case MOD -> FunctionDeclarationKind.MODULO;
      case LT -> FunctionDeclarationKind.LT;
      case LE -> FunctionDeclarationKind.LTE;
      case GT -> FunctionDeclarationKind.GT;
      case GE -> FunctionDeclarationKind.GTE;
      case TO_REAL -> FunctionDeclarationKind.TO_REAL;
      case TO_INT -> FunctionDeclarationKind.FLOOR;
      case BV_CONCAT -> FunctionDeclarationKind.BV_CONCAT;
      case BV_EXTRACT -> FunctionDeclarationKind.BV_EXTRACT;
      case BV_ZERO_EXTEND -> FunctionDeclarationKind.BV_ZERO_EXTENSION;
      case BV_SIGN_EXTEND -> FunctionDeclarationKind.BV_SIGN_EXTENSION;
      case BV_NOT -> FunctionDeclarationKind.BV_NOT;
      case BV_NEG -> FunctionDeclarationKind.BV_NEG;
      case BV_AND -> FunctionDeclarationKind.BV_AND;
      case BV_OR -> FunctionDeclarationKind.BV_OR;
      case BV_XOR -> FunctionDeclarationKind.BV_XOR;
      case BV_ADD -> FunctionDeclarationKind.BV_ADD;
      case BV_MUL -> FunctionDeclarationKind.BV_MUL;
      case BV_SUB -> FunctionDeclarationKind.BV_SUB;
      case BV_UDIV -> FunctionDeclarationKind.BV_UDIV;
      case BV_UREM -> FunctionDeclarationKind.BV_UREM;
      case BV_SDIV -> FunctionDeclarationKind.BV_SDIV;
      case BV_SREM -> FunctionDeclarationKind.BV_SREM;
      case BV_SMOD -> FunctionDeclarationKind.BV_SMOD;
      case BV_SHL -> FunctionDeclarationKind.BV_SHL;
      case BV_LSHR -> FunctionDeclarationKind.BV_LSHR;
      case BV_ASHR -> FunctionDeclarationKind.BV_ASHR;
      case BV_ULT -> FunctionDeclarationKind.BV_ULT;
      case BV_ULE -> FunctionDeclarationKind.BV_ULE;
      case BV_UGT -> FunctionDeclarationKind.BV_UGT;
      case BV_UGE -> FunctionDeclarationKind.BV_UGE;
      case BV_SLT -> FunctionDeclarationKind.BV_SLT;
      case BV_SLE -> FunctionDeclarationKind.BV_SLE;
      case BV_SGT -> FunctionDeclarationKind.BV_SGT;
      case BV_SGE -> FunctionDeclarationKind.BV_SGE;
      case SELECT -> FunctionDeclarationKind.SELECT;
      case STORE -> FunctionDeclarationKind.STORE;
      case CONST_ARRAY -> FunctionDeclarationKind.CONST;
      case FP_ABS -> FunctionDeclarationKind.FP_ABS;
      case FP_NEG -> FunctionDeclarationKind.FP_NEG;
      case FP_ADD -> FunctionDeclarationKind.FP_ADD;
      case FP_SUB -> FunctionDeclarationKind.FP_SUB;
      case FP_MUL -> FunctionDeclarationKind.FP_MUL;
      case FP_DIV -> FunctionDeclarationKind.FP_DIV;
      case FP_SQRT -> FunctionDeclarationKind.FP_SQRT;
      case FP_ROUND_TO_INTEGRAL -> FunctionDeclarationKind.FP_ROUND_TO_INTEGRAL;
      case FP_MIN -> FunctionDeclarationKind.FP_MIN;
      case FP_MAX -> FunctionDeclarationKind.FP_MAX;
      case FP_EQ -> FunctionDeclarationKind.FP_EQ;
      case FP_LT -> FunctionDeclarationKind.FP_LT;
      case FP_LE -> FunctionDeclarationKind.FP_LE;
      case FP_GT -> FunctionDeclarationKind.FP_GT;
      case FP_GE -> FunctionDeclarationKind.FP_GE;
      case FP_IS_NORMAL -> FunctionDeclarationKind.FP_IS_NORMAL;
      case FP_IS_SUBNORMAL -> FunctionDeclarationKind.FP_IS_SUBNORMAL;
      case FP_IS_ZERO -> FunctionDeclarationKind.FP_IS_ZERO;
      case FP_IS_INFINITE -> FunctionDeclarationKind.FP_IS_INF;
      case FP_IS_NAN -> FunctionDeclarationKind.FP_IS_NAN;
      case FP_IS_NEGATIVE -> FunctionDeclarationKind.FP_IS_NEGATIVE;
      case FP_FROM_BITS -> FunctionDeclarationKind.FP_FROM_IEEEBV;
      case FP_FROM_FP, FP_FROM_REAL -> FunctionDeclarationKind.FP_CASTTO_FP;
      case FP_FROM_SBV -> FunctionDeclarationKind.BV_SCASTTO_FP;
      case FP_FROM_UBV -> FunctionDeclarationKind.BV_UCASTTO_FP;
      case FP_TO_UBV -> FunctionDeclarationKind.FP_CASTTO_UBV;
      case FP_TO_SBV -> FunctionDeclarationKind.FP_CASTTO_SBV;
      case FP_TO_BITS -> FunctionDeclarationKind.FP_AS_IEEEBV;
      case STR_CONCAT -> FunctionDeclarationKind.STR_CONCAT;
      case STR_LENGTH -> FunctionDeclarationKind.STR_LENGTH;
      case STR_LT -> FunctionDeclarationKind.STR_LT;
      case STR_LE -> FunctionDeclarationKind.STR_LE;
      case STR_AT -> FunctionDeclarationKind.STR_CHAR_AT;
      case STR_SUBSTRING -> FunctionDeclarationKind.STR_SUBSTRING;
      case STR_PREFIX_OF -> FunctionDeclarationKind.STR_PREFIX;
      case STR_SUFFIX_OF -> FunctionDeclarationKind.STR_SUFFIX;
      case STR_CONTAINS -> FunctionDeclarationKind.STR_CONTAINS;
      case STR_INDEX_OF -> FunctionDeclarationKind.STR_INDEX_OF;
      case STR_REPLACE -> FunctionDeclarationKind.STR_REPLACE;
      case STR_REPLACE_ALL -> FunctionDeclarationKind.STR_REPLACE_ALL;
      case STR_TO_INT -> FunctionDeclarationKind.STR_TO_INT;
      case STR_FROM_INT -> FunctionDeclarationKind.INT_TO_STR;
      case STR_TO_RE -> FunctionDeclarationKind.STR_TO_RE;
      case STR_IN_RE -> FunctionDeclarationKind.STR_IN_RE;
      case RE_CONCAT -> FunctionDeclarationKind.RE_CONCAT;
      case RE_UNION -> FunctionDeclarationKind.RE_UNION;
      case RE_INTERSECTION -> FunctionDeclarationKind.RE_INTERSECT;
      case RE_DIFFERENCE -> FunctionDeclarationKind.RE_DIFFERENCE;
      case RE_COMPLEMENT -> FunctionDeclarationKind.RE_COMPLEMENT;
      case RE_STAR -> FunctionDeclarationKind.RE_STAR;
      case RE_PLUS -> FunctionDeclarationKind.RE_PLUS;
      case RE_OPTIONAL -> FunctionDeclarationKind.RE_OPTIONAL;
      case RE_RANGE -> FunctionDeclarationKind.RE_RANGE;
      default -> FunctionDeclarationKind.OTHER;
    };
  }
}
