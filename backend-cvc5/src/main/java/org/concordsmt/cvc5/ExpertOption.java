package org.concordsmt.cvc5;

import com.google.common.collect.ImmutableMap;
import java.util.EnumSet;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Theory;
import org.concordsmt.spi.SessionSettings;
import org.jspecify.annotations.Nullable;

/** Something that cvc5 does only if it is told before its first check. */
enum ExpertOption {
  CONSTANT_ARRAYS(ImmutableMap.of("arrays-exp", "true")),
  EXTENDED_SETS(ImmutableMap.of("sets-exp", "true")),
  ANY_FLOAT_FORMAT(ImmutableMap.of("fp-exp", "true")),
  CARDINALITY(ImmutableMap.of("finite-model-find", "true")),
  NESTED_RECURSION(ImmutableMap.of("dt-nested-rec", "true")),
  /**
   * With a second SAT solver for the bits, a series of checks goes through the choices of a circuit
   * one by one.
   */
  CIRCUIT(ImmutableMap.of("bv-solver", "bitblast-internal")),
  /** This one is part of the logic. */
  HIGHER_ORDER(ImmutableMap.of());

  final ImmutableMap<String, String> options;

  ExpertOption(ImmutableMap<String, String> options) {
    this.options = options;
  }

  /** Returns what the root of a formula needs. */
  static @Nullable ExpertOption of(Formula node) {
    return switch (node.op()) {
      case CONST_ARRAY -> CONSTANT_ARRAYS;
      case SET_UNIVERSE, SET_COMPLEMENT, SET_CARDINALITY, REL_JOIN_IMAGE -> EXTENDED_SETS;
      case ITE -> choosesByABit(node) ? CIRCUIT : floatFormat(node);
      case SORT_CARDINALITY -> CARDINALITY;
      case NULLABLE_LIFT,
          SET_MAP,
          SET_FILTER,
          SET_ALL,
          SET_SOME,
          SET_FOLD,
          REL_PROJECT,
          REL_AGGREGATE,
          BAG_MAP,
          BAG_FILTER,
          BAG_ALL,
          BAG_SOME,
          BAG_FOLD,
          BAG_PARTITION,
          TABLE_PROJECT,
          TABLE_AGGREGATE ->
          HIGHER_ORDER;
      default -> floatFormat(node);
    };
  }

  private static @Nullable ExpertOption floatFormat(Formula node) {
    return node.sort().kind() == SortKind.FLOATING_POINT ? ANY_FLOAT_FORMAT : null;
  }

  private static boolean choosesByABit(Formula choice) {
    Formula condition = choice.children().get(0);
    return condition.op() == Op.EQUAL
        && condition.children().get(0).sort().equals(Sort.bitvector(1));
  }

  /** Tells whether the option is of use to a session. */
  boolean suits(SessionSettings settings) {
    return this != CIRCUIT
        || (settings.features().contains(Feature.INCREMENTAL)
            && EnumSet.of(Theory.CORE, Theory.BITVECTORS, Theory.ARRAYS)
                .containsAll(settings.theories()));
  }
}
