package org.concordsmt.core.eval;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.List;
import java.util.stream.IntStream;
import org.concordsmt.api.Op;
import org.concordsmt.api.Value;

/** Sends each operator to its theory, two operands at a time where it has an associativity. */
final class Operators {
  private static final ImmutableSet<Op> TAKING_ALL_AT_ONCE =
      Sets.immutableEnumSet(
          Op.AND,
          Op.OR,
          Op.STR_CONCAT,
          Op.SEQ_CONCAT,
          Op.RE_CONCAT,
          Op.RE_UNION,
          Op.RE_INTERSECTION,
          Op.SET_UNION,
          Op.BAG_UNION_DISJOINT);

  private Operators() {}

  /** Tells whether the operands have no value of their own, outside of the operator. */
  static boolean evaluatesOwnOperands(Op op) {
    return op.isBinder() || op == Op.DEFINED_FUNCTION || op == Op.SEP_STAR || op == Op.SEP_WAND;
  }

  static Value apply(Use use) {
    List<Value> operands = use.operands();
    if (operands.size() <= 2 || TAKING_ALL_AT_ONCE.contains(use.op())) {
      return inTheory(use);
    }
    return switch (use.op().associativity()) {
      case NONE, RIGHT, PAIRWISE -> inTheory(use);
      case CHAINABLE ->
          Truth.all(
              IntStream.range(1, operands.size()).boxed().toList(),
              i -> inTheory(use.on(use.get(i - 1), use.get(i))));
      case LEFT, ASSOCIATIVE ->
          operands.stream()
              .reduce(
                  (left, right) -> {
                    Value result = use.machine().force(inTheory(use.on(left, right)));
                    Undecided.unless(result != Unknown.VALUE);
                    return result;
                  })
              .orElseThrow();
    };
  }

  private static Value inTheory(Use use) {
    return switch (use.op().theory()) {
      case CORE -> CoreOperators.apply(use);
      case PSEUDO_BOOLEANS -> CoreOperators.count(use);
      case ARITHMETIC -> ArithmeticOperators.apply(use);
      case INTEGER_BITS -> ArithmeticOperators.integerBits(use);
      case FINITE_FIELDS -> ArithmeticOperators.finiteField(use);
      case TRANSCENDENTALS -> TranscendentalOperators.apply(use);
      case BITVECTORS -> BitvectorOperators.apply(use);
      case FLOATING_POINT -> FloatOperators.apply(use);
      case ARRAYS -> use.machine().arrays.apply(use);
      case FUNCTIONS, RECURSIVE_FUNCTIONS, HIGHER_ORDER -> use.machine().functions.apply(use);
      case QUANTIFIERS, CARDINALITY -> QuantifierOperators.apply(use);
      case STRINGS -> StringOperators.apply(use);
      case SEQUENCES -> SequenceOperators.apply(use);
      case DATATYPES -> DatatypeOperators.apply(use);
      case SETS, BAGS, RELATIONS -> CollectionOperators.apply(use);
      case SEPARATION_LOGIC -> SeparationOperators.apply(use);
    };
  }
}
