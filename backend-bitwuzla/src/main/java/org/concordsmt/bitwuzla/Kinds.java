package org.concordsmt.bitwuzla;

import static java.util.Map.entry;

import com.google.common.collect.ImmutableMap;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.concordsmt.api.Op;
import org.concordsmt.api.RoundingMode;
import org.concordsmt.api.UnsupportedFeatureException;
import org.sosy_lab.java_smt.solvers.bitwuzla.api.BitwuzlaNativeJNI;
import org.sosy_lab.java_smt.solvers.bitwuzla.api.Kind;

/**
 * Bitwuzla's kinds for Concord's operators, and back. Most have the same name. Using this class
 * needs the loaded library.
 */
final class Kinds {
  private static final ImmutableMap<Op, Kind> RENAMED =
      ImmutableMap.ofEntries(
          entry(Op.LITERAL, Kind.VALUE),
          entry(Op.VARIABLE, Kind.CONSTANT),
          entry(Op.BOUND_VARIABLE, Kind.VARIABLE),
          entry(Op.BV_ROTATE_LEFT, Kind.BV_ROLI),
          entry(Op.BV_ROTATE_RIGHT, Kind.BV_RORI),
          entry(Op.BV_LSHR, Kind.BV_SHR),
          entry(Op.BV_NEGO, Kind.BV_NEG_OVERFLOW),
          entry(Op.BV_UADDO, Kind.BV_UADD_OVERFLOW),
          entry(Op.BV_SADDO, Kind.BV_SADD_OVERFLOW),
          entry(Op.BV_USUBO, Kind.BV_USUB_OVERFLOW),
          entry(Op.BV_SSUBO, Kind.BV_SSUB_OVERFLOW),
          entry(Op.BV_UMULO, Kind.BV_UMUL_OVERFLOW),
          entry(Op.BV_SMULO, Kind.BV_SMUL_OVERFLOW),
          entry(Op.BV_SDIVO, Kind.BV_SDIV_OVERFLOW),
          entry(Op.SELECT, Kind.ARRAY_SELECT),
          entry(Op.STORE, Kind.ARRAY_STORE),
          entry(Op.FP_FROM_PARTS, Kind.FP_FP),
          entry(Op.FP_ROUND_TO_INTEGRAL, Kind.FP_RTI),
          entry(Op.FP_EQ, Kind.FP_EQUAL),
          entry(Op.FP_LE, Kind.FP_LEQ),
          entry(Op.FP_GE, Kind.FP_GEQ),
          entry(Op.FP_IS_INFINITE, Kind.FP_IS_INF),
          entry(Op.FP_IS_NEGATIVE, Kind.FP_IS_NEG),
          entry(Op.FP_IS_POSITIVE, Kind.FP_IS_POS),
          entry(Op.FP_FROM_BITS, Kind.FP_TO_FP_FROM_BV),
          entry(Op.FP_FROM_FP, Kind.FP_TO_FP_FROM_FP),
          entry(Op.FP_FROM_SBV, Kind.FP_TO_FP_FROM_SBV),
          entry(Op.FP_FROM_UBV, Kind.FP_TO_FP_FROM_UBV));

  private static final Map<Op, Kind> KINDS = new EnumMap<>(Op.class);
  private static final Map<Integer, Op> OPERATORS = new HashMap<>();

  static {
    Map<String, Kind> byName = new HashMap<>();
    for (int value = 0; value < Kind.NUM_KINDS.swigValue(); value++) {
      byName.put(Kind.swigToEnum(value).toString(), Kind.swigToEnum(value));
    }
    for (Op op : BitwuzlaBackend.PROFILE.operators()) {
      KINDS.put(op, RENAMED.getOrDefault(op, byName.get(op.name())));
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
    Kind kind = KINDS.get(op);
    if (kind == null) {
      throw new UnsupportedFeatureException("bitwuzla does not support " + op.smtName());
    }
    return kind;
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
