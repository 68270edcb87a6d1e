package org.concordsmt.core.formula.eval;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.List;
import java.util.stream.IntStream;
import org.concordsmt.api.Op;
import org.concordsmt.api.Value;

/** Sends each operator to its theory, two operands at a time where it has an associativity. */
final class Dispatch {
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

  private Dispatch() {}

  /** Tells whether the operands have no value of their own, outside of the operator. */
  static boolean evaluatesOwnOperands(Op op) {
    return op.isBinder() || op == Op.DEFINED_FUNCTION || op == Op.SEP_STAR || op == Op.SEP_WAND;
  }

  static Value apply(Operation operation) {
    List<Value> operands = operation.operands();
    if (operands.size() <= 2 || TAKING_ALL_AT_ONCE.contains(operation.op())) {
      return inTheory(operation);
    }
    return switch (operation.op().associativity()) {
      case NONE, RIGHT, PAIRWISE -> inTheory(operation);
      case CHAINABLE ->
          Truth.all(
              IntStream.range(1, operands.size()).boxed().toList(),
              i -> inTheory(operation.on(operation.get(i - 1), operation.get(i))));
      case LEFT, ASSOCIATIVE ->
          operands.stream()
              .reduce(
                  (left, right) -> {
                    Value result =
                        operation.evaluation().force(inTheory(operation.on(left, right)));
                    Undecided.unless(result != Unknown.VALUE);
                    return result;
                  })
              .orElseThrow();
    };
  }

  private static Value inTheory(Operation operation) {
    return switch (operation.op().theory()) {
      case CORE -> CoreOperators.apply(operation);
      case PSEUDO_BOOLEANS -> CoreOperators.count(operation);
      case ARITHMETIC -> ArithmeticOperators.apply(operation);
      case INTEGER_BITS -> ArithmeticOperators.integerBits(operation);
      case FINITE_FIELDS -> ArithmeticOperators.finiteField(operation);
      case TRANSCENDENTALS -> TranscendentalOperators.apply(operation);
      case BITVECTORS -> BitvectorOperators.apply(operation);
      case FLOATING_POINT -> FloatOperators.apply(operation);
      case ARRAYS -> operation.evaluation().arrays.apply(operation);
      case FUNCTIONS, RECURSIVE_FUNCTIONS, HIGHER_ORDER ->
          operation.evaluation().functions.apply(operation);
      case QUANTIFIERS, CARDINALITY -> QuantifierOperators.apply(operation);
      case STRINGS -> StringOperators.apply(operation);
      case SEQUENCES -> SequenceOperators.apply(operation);
      case DATATYPES -> DatatypeOperators.apply(operation);
      case SETS, BAGS, RELATIONS -> CollectionOperators.apply(operation);
      case SEPARATION_LOGIC -> SeparationOperators.apply(operation);
    };
  }
}
