package org.concordsmt.cvc5;

import static java.util.Map.entry;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import io.github.cvc5.Kind;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.concordsmt.api.Op;
import org.concordsmt.api.RoundingMode;
import org.concordsmt.api.UnsupportedFeatureException;
import org.jspecify.annotations.Nullable;

/** Pairs Concord's operators with cvc5's kinds. Most have the same name but for its prefix. */
final class Kinds {
  private static final ImmutableMap<String, String> PREFIXES =
      ImmutableMap.ofEntries(
          entry("BV_", "BITVECTOR_"),
          entry("FP_", "FLOATINGPOINT_"),
          entry("STR_", "STRING_"),
          entry("RE_", "REGEXP_"),
          entry("REL_", "RELATION_"));

  private static final ImmutableMap<Op, Kind> RENAMED =
      ImmutableMap.ofEntries(
          entry(Op.APPLY, Kind.APPLY_UF),
          entry(Op.PATTERN, Kind.INST_PATTERN),
          entry(Op.NO_PATTERN, Kind.INST_NO_PATTERN),
          entry(Op.POOL, Kind.INST_POOL),
          entry(Op.MUL, Kind.MULT),
          entry(Op.REAL_DIV, Kind.DIVISION),
          entry(Op.INT_DIV, Kind.INTS_DIVISION),
          entry(Op.MOD, Kind.INTS_MODULUS),
          entry(Op.LE, Kind.LEQ),
          entry(Op.GE, Kind.GEQ),
          entry(Op.TO_INT, Kind.TO_INTEGER),
          entry(Op.IS_INT, Kind.IS_INTEGER),
          entry(Op.EXP, Kind.EXPONENTIAL),
          entry(Op.SIN, Kind.SINE),
          entry(Op.COS, Kind.COSINE),
          entry(Op.TAN, Kind.TANGENT),
          entry(Op.CSC, Kind.COSECANT),
          entry(Op.SEC, Kind.SECANT),
          entry(Op.COT, Kind.COTANGENT),
          entry(Op.ARCSIN, Kind.ARCSINE),
          entry(Op.ARCCOS, Kind.ARCCOSINE),
          entry(Op.ARCTAN, Kind.ARCTANGENT),
          entry(Op.ARCCSC, Kind.ARCCOSECANT),
          entry(Op.ARCSEC, Kind.ARCSECANT),
          entry(Op.ARCCOT, Kind.ARCCOTANGENT),
          entry(Op.INT_TO_BV, Kind.INT_TO_BITVECTOR),
          entry(Op.UBV_TO_INT, Kind.BITVECTOR_UBV_TO_INT),
          entry(Op.SBV_TO_INT, Kind.BITVECTOR_SBV_TO_INT),
          entry(Op.INT_AND, Kind.IAND),
          entry(Op.BV_MUL, Kind.BITVECTOR_MULT),
          entry(Op.FP_FROM_PARTS, Kind.FLOATINGPOINT_FP),
          entry(Op.FP_MUL, Kind.FLOATINGPOINT_MULT),
          entry(Op.FP_ROUND_TO_INTEGRAL, Kind.FLOATINGPOINT_RTI),
          entry(Op.FP_LE, Kind.FLOATINGPOINT_LEQ),
          entry(Op.FP_GE, Kind.FLOATINGPOINT_GEQ),
          entry(Op.FP_IS_INFINITE, Kind.FLOATINGPOINT_IS_INF),
          entry(Op.FP_IS_NEGATIVE, Kind.FLOATINGPOINT_IS_NEG),
          entry(Op.FP_IS_POSITIVE, Kind.FLOATINGPOINT_IS_POS),
          entry(Op.FP_FROM_BITS, Kind.FLOATINGPOINT_TO_FP_FROM_IEEE_BV),
          entry(Op.FP_FROM_FP, Kind.FLOATINGPOINT_TO_FP_FROM_FP),
          entry(Op.FP_FROM_REAL, Kind.FLOATINGPOINT_TO_FP_FROM_REAL),
          entry(Op.FP_FROM_SBV, Kind.FLOATINGPOINT_TO_FP_FROM_SBV),
          entry(Op.FP_FROM_UBV, Kind.FLOATINGPOINT_TO_FP_FROM_UBV),
          entry(Op.STR_LE, Kind.STRING_LEQ),
          entry(Op.STR_AT, Kind.STRING_CHARAT),
          entry(Op.STR_SUBSTRING, Kind.STRING_SUBSTR),
          entry(Op.STR_PREFIX_OF, Kind.STRING_PREFIX),
          entry(Op.STR_SUFFIX_OF, Kind.STRING_SUFFIX),
          entry(Op.STR_INDEX_OF, Kind.STRING_INDEXOF),
          entry(Op.STR_INDEX_OF_RE, Kind.STRING_INDEXOF_RE),
          entry(Op.STR_REVERSE, Kind.STRING_REV),
          entry(Op.STR_TO_RE, Kind.STRING_TO_REGEXP),
          entry(Op.STR_IN_RE, Kind.STRING_IN_REGEXP),
          entry(Op.RE_ALL_CHAR, Kind.REGEXP_ALLCHAR),
          entry(Op.RE_INTERSECTION, Kind.REGEXP_INTER),
          entry(Op.RE_DIFFERENCE, Kind.REGEXP_DIFF),
          entry(Op.RE_OPTIONAL, Kind.REGEXP_OPT),
          entry(Op.RE_POWER, Kind.REGEXP_REPEAT),
          entry(Op.SEQ_PREFIX_OF, Kind.SEQ_PREFIX),
          entry(Op.SEQ_SUFFIX_OF, Kind.SEQ_SUFFIX),
          entry(Op.SEQ_INDEX_OF, Kind.SEQ_INDEXOF),
          entry(Op.SEQ_REVERSE, Kind.SEQ_REV),
          entry(Op.SET_INTERSECTION, Kind.SET_INTER),
          entry(Op.SET_CARDINALITY, Kind.SET_CARD),
          entry(Op.REL_CLOSURE, Kind.RELATION_TCLOSURE),
          entry(Op.REL_IDENTITY, Kind.RELATION_IDEN),
          entry(Op.BAG_INTERSECTION, Kind.BAG_INTER_MIN),
          entry(Op.BAG_SUBTRACT, Kind.BAG_DIFFERENCE_SUBTRACT),
          entry(Op.BAG_REMOVE, Kind.BAG_DIFFERENCE_REMOVE),
          entry(Op.BAG_SET_OF, Kind.BAG_SETOF),
          entry(Op.BAG_CARDINALITY, Kind.BAG_CARD),
          entry(Op.SEP_POINTS_TO, Kind.SEP_PTO),
          entry(Op.CONSTRUCTOR, Kind.APPLY_CONSTRUCTOR),
          entry(Op.SELECTOR, Kind.APPLY_SELECTOR),
          entry(Op.TESTER, Kind.APPLY_TESTER),
          entry(Op.UPDATER, Kind.APPLY_UPDATER));

  private static final Map<Op, Kind> KINDS = new EnumMap<>(Op.class);
  private static final Map<Kind, Op> OPERATORS =
      new EnumMap<>(Map.of(Kind.HO_APPLY, Op.APPLY, Kind.BITVECTOR_TO_NAT, Op.UBV_TO_INT));

  static {
    Map<String, Kind> byName = Maps.uniqueIndex(List.of(Kind.values()), Kind::name);
    for (Op op : Op.values()) {
      String prefix = op.name().substring(0, op.name().indexOf('_') + 1);
      Kind kind =
          RENAMED.getOrDefault(
              op,
              byName.get(
                  PREFIXES.getOrDefault(prefix, prefix) + op.name().substring(prefix.length())));
      if (kind != null) {
        KINDS.put(op, kind);
        OPERATORS.put(kind, op);
      }
    }
  }

  private Kinds() {}

  static Kind kind(Op op) {
    Kind kind = KINDS.get(op);
    if (kind == null) {
      throw new UnsupportedFeatureException("cvc5 does not support " + op.smtName());
    }
    return kind;
  }

  static @Nullable Op operator(Kind kind) {
    return OPERATORS.get(kind);
  }

  static io.github.cvc5.RoundingMode mode(RoundingMode mode) {
    return switch (mode) {
      case NEAREST_TIES_TO_EVEN -> io.github.cvc5.RoundingMode.ROUND_NEAREST_TIES_TO_EVEN;
      case NEAREST_TIES_AWAY -> io.github.cvc5.RoundingMode.ROUND_NEAREST_TIES_TO_AWAY;
      case TOWARD_POSITIVE -> io.github.cvc5.RoundingMode.ROUND_TOWARD_POSITIVE;
      case TOWARD_NEGATIVE -> io.github.cvc5.RoundingMode.ROUND_TOWARD_NEGATIVE;
      case TOWARD_ZERO -> io.github.cvc5.RoundingMode.ROUND_TOWARD_ZERO;
    };
  }
}
