package org.concordsmt.core.formula.logic;

import com.google.common.collect.MapMaker;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Theory;
import org.concordsmt.core.formula.term.Term;

/** What a node or a sort uses, as a mask with a bit for each ingredient, theory and feature. */
final class UsageBits {
  private static final int FIRST_THEORY = Ingredient.values().length;
  private static final int FIRST_FEATURE = FIRST_THEORY + Theory.values().length;

  /** The masks of the sorts that have parts, for as long as the sort lives. */
  private static final Map<Sort<?>, Long> OF_SORT = new MapMaker().weakKeys().makeMap();

  private UsageBits() {}

  static long bit(Ingredient ingredient) {
    return 1L << ingredient.ordinal();
  }

  static long bit(Theory theory) {
    return 1L << (FIRST_THEORY + theory.ordinal());
  }

  static long bit(Feature feature) {
    return 1L << (FIRST_FEATURE + feature.ordinal());
  }

  static long ingredients(long bits) {
    return bits & ((1L << FIRST_THEORY) - 1);
  }

  /** Returns what a node and its sort use, whatever is below it. */
  static long of(Term term) {
    Op op = term.op();
    long bits =
        switch (op) {
          case APPLY, DEFINED_FUNCTION, LAMBDA -> 0;
          case VARIABLE ->
              term.sort().kind() == SortKind.FUNCTION
                  ? of(Theory.FUNCTIONS) | bit(Ingredient.FUNCTIONS)
                  : 0;
          case CONST_ARRAY,
              WITNESS,
              POW,
              PARTIAL_ORDER,
              LINEAR_ORDER,
              TREE_ORDER,
              PIECEWISE_LINEAR_ORDER ->
              of(op.theory()) | bit(Ingredient.OTHER);
          case SORT_CARDINALITY -> of(op.theory()) | of(term.sortArgument().orElseThrow());
          default -> of(op.theory());
        };
    Feature feature = Features.of(term);
    return bits
        | of(term.sort())
        | (feature == null ? 0 : of(feature))
        | (Features.holdsLambda(term) ? of(Theory.HIGHER_ORDER) : 0);
  }

  /** Returns what a sort and all the sorts in it use. */
  static long of(Sort<?> sort) {
    if (sort.kind() != SortKind.DATATYPE && sort.arguments().isEmpty()) {
      return of(sort.kind()) | (Features.isUnusualFloat(sort) ? of(Feature.ANY_FLOAT_FORMAT) : 0);
    }
    Long known = OF_SORT.get(sort);
    return known != null ? known : compute(sort);
  }

  /**
   * Finds the masks of all new sorts in a sort at once. Datatypes form cycles, so masks flow from
   * parts to wholes until none changes, which each can do only once for each bit.
   */
  private static long compute(Sort<?> root) {
    List<Sort<?>> sorts = Sorts.closure(root, part -> !OF_SORT.containsKey(part));
    Map<Sort<?>, Long> masks = new HashMap<>();
    Map<Sort<?>, List<Sort<?>>> wholes = new HashMap<>();
    for (Sort<?> sort : sorts) {
      long bits = of(sort.kind());
      for (Feature feature : Features.of(sort)) {
        bits |= of(feature);
      }
      for (Sort<?> part : Sorts.parts(sort)) {
        bits |= OF_SORT.getOrDefault(part, 0L);
        wholes.computeIfAbsent(part, unused -> new ArrayList<>()).add(sort);
      }
      masks.put(sort, bits);
    }
    Deque<Sort<?>> changed = new ArrayDeque<>(sorts);
    while (!changed.isEmpty()) {
      Sort<?> part = changed.remove();
      long bits = Objects.requireNonNull(masks.get(part));
      for (Sort<?> whole : wholes.getOrDefault(part, List.of())) {
        long before = Objects.requireNonNull(masks.get(whole));
        if ((bits & ~before) != 0) {
          masks.put(whole, before | bits);
          changed.add(whole);
        }
      }
    }
    OF_SORT.putAll(masks);
    return Objects.requireNonNull(OF_SORT.get(root));
  }

  private static long of(SortKind kind) {
    return switch (kind) {
      case BOOLEAN, FUNCTION, PLACEHOLDER -> 0;
      case INTEGER -> of(Theory.ARITHMETIC) | bit(Ingredient.INTEGERS);
      case REAL -> of(Theory.ARITHMETIC) | bit(Ingredient.REALS);
      case UNINTERPRETED -> of(Theory.FUNCTIONS) | bit(Ingredient.DECLARED_SORTS);
      case TUPLE, NULLABLE -> of(Theory.DATATYPES) | bit(Ingredient.OTHER);
      case BITVECTOR -> of(Theory.BITVECTORS);
      case FLOATING_POINT, ROUNDING_MODE -> of(Theory.FLOATING_POINT);
      case STRING, REGEX -> of(Theory.STRINGS);
      case FINITE_FIELD -> of(Theory.FINITE_FIELDS);
      case ARRAY -> of(Theory.ARRAYS);
      case SEQUENCE -> of(Theory.SEQUENCES);
      case SET -> of(Theory.SETS);
      case BAG -> of(Theory.BAGS);
      case DATATYPE -> of(Theory.DATATYPES);
    };
  }

  static long of(Theory theory) {
    return bit(theory)
        | switch (theory) {
          case CORE, ARITHMETIC, FUNCTIONS -> 0;
          case QUANTIFIERS -> bit(Ingredient.QUANTIFIERS);
          case ARRAYS -> bit(Ingredient.ARRAYS);
          case BITVECTORS -> bit(Ingredient.BITVECTORS);
          case FLOATING_POINT -> bit(Ingredient.FLOATS);
          case DATATYPES -> bit(Ingredient.DATATYPES);
          case STRINGS -> bit(Ingredient.STRINGS);
          default -> bit(Ingredient.OTHER);
        };
  }

  private static long of(Feature feature) {
    return bit(feature)
        | switch (feature) {
          case NONLINEAR_ARITHMETIC -> bit(Ingredient.NONLINEAR);
          case SYMBOLIC_EXPONENTS, ALGEBRAIC_LITERALS -> of(Feature.NONLINEAR_ARITHMETIC);
          case HIGHER_ORDER -> of(Theory.HIGHER_ORDER);
          case CODATATYPES -> bit(Ingredient.OTHER);
          default -> 0;
        };
  }
}
