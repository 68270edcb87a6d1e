package org.concordsmt.testsuite.conformance;

import java.math.BigInteger;
import java.util.List;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.Datatype;
import org.concordsmt.api.DatatypeFormula;
import org.concordsmt.api.FiniteFieldFormula;
import org.concordsmt.api.FloatingPointFormula;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Theory;

/** The sorts on which the operators of each theory are tried. */
final class SampleSorts {
  static final Sort<BitvectorFormula> NIBBLE = Sort.bitvector(4);
  static final Sort<FloatingPointFormula> TINY_FLOAT = Sort.floatingPoint(4, 4);
  static final Sort<DatatypeFormula> PAIR = Sort.tuple(List.of(Sort.INTEGER, Sort.INTEGER));
  static final Sort<DatatypeFormula> LIST =
      Sort.datatype(
          Datatype.of(
              "Nibbles",
              Datatype.constructor("none"),
              Datatype.constructor(
                  "more",
                  Datatype.field("first", NIBBLE),
                  Datatype.field("rest", Sort.placeholder("Nibbles")))));
  static final Sort<DatatypeFormula> COLOUR =
      Sort.datatype(
          Datatype.of(
              "Colour",
              Datatype.constructor("red"),
              Datatype.constructor("green"),
              Datatype.constructor("blue")));
  static final Sort<DatatypeFormula> RECORD =
      Sort.datatype(
          Datatype.of(
              "Entry",
              Datatype.constructor(
                  "entry", Datatype.field("key", NIBBLE), Datatype.field("valid", Sort.BOOLEAN))));
  static final Sort<FiniteFieldFormula> FIELD = Sort.finiteField(BigInteger.valueOf(13));

  private static final Sort<?> ON_INTEGERS = Sort.function(List.of(Sort.INTEGER), Sort.INTEGER);
  private static final Sort<?> TEST = Sort.function(List.of(Sort.INTEGER), Sort.BOOLEAN);
  private static final Sort<?> COMBINER =
      Sort.function(List.of(Sort.INTEGER, Sort.INTEGER), Sort.INTEGER);
  private static final Sort<?> EQUIVALENCE =
      Sort.function(List.of(Sort.INTEGER, Sort.INTEGER), Sort.BOOLEAN);
  private static final Sort<?> AGGREGATOR =
      Sort.function(List.of(PAIR, Sort.INTEGER), Sort.INTEGER);

  private SampleSorts() {}

  /** Returns the sorts for a theory's operands; none where only laws can say what it means. */
  static List<Sort<?>> of(Theory theory) {
    return switch (theory) {
      case CORE -> List.of(Sort.BOOLEAN, NIBBLE, Sort.INTEGER, TINY_FLOAT, Sort.STRING);
      case PSEUDO_BOOLEANS -> List.of(Sort.BOOLEAN);
      case ARITHMETIC, TRANSCENDENTALS -> List.of(Sort.INTEGER, Sort.REAL);
      case BITVECTORS ->
          List.of(Sort.bitvector(1), Sort.bitvector(3), Sort.bitvector(8), Sort.bitvector(65));
      case INTEGER_BITS ->
          List.of(
              Sort.INTEGER,
              Sort.bitvector(1),
              Sort.bitvector(8),
              Sort.bitvector(64),
              Sort.bitvector(65));
      case ARRAYS ->
          List.of(
              Sort.array(NIBBLE, NIBBLE),
              Sort.array(Sort.INTEGER, Sort.BOOLEAN),
              NIBBLE,
              Sort.INTEGER,
              Sort.BOOLEAN);
      case FLOATING_POINT ->
          List.of(
              TINY_FLOAT,
              Sort.FLOAT32,
              Sort.FLOAT64,
              Sort.ROUNDING_MODE,
              Sort.REAL,
              Sort.bitvector(1),
              Sort.bitvector(8),
              Sort.bitvector(32));
      case STRINGS -> List.of(Sort.STRING, Sort.INTEGER, Sort.REGEX);
      case DATATYPES ->
          List.of(
              LIST,
              COLOUR,
              RECORD,
              PAIR,
              Sort.nullable(Sort.INTEGER),
              NIBBLE,
              Sort.BOOLEAN,
              Sort.INTEGER,
              ON_INTEGERS);
      case SEQUENCES -> List.of(Sort.sequence(Sort.INTEGER), Sort.INTEGER, ON_INTEGERS, COMBINER);
      case SETS -> List.of(Sort.set(Sort.INTEGER), Sort.INTEGER, ON_INTEGERS, TEST, COMBINER);
      case RELATIONS ->
          List.of(
              Sort.set(PAIR),
              Sort.set(Sort.tuple(List.of(Sort.INTEGER))),
              Sort.INTEGER,
              AGGREGATOR);
      case BAGS ->
          List.of(
              Sort.bag(Sort.INTEGER),
              Sort.bag(PAIR),
              Sort.INTEGER,
              ON_INTEGERS,
              TEST,
              COMBINER,
              EQUIVALENCE,
              AGGREGATOR);
      case FINITE_FIELDS -> List.of(Sort.finiteField(BigInteger.TWO), FIELD);
      case FUNCTIONS,
          RECURSIVE_FUNCTIONS,
          HIGHER_ORDER,
          QUANTIFIERS,
          CARDINALITY,
          SEPARATION_LOGIC ->
          List.of();
    };
  }
}
