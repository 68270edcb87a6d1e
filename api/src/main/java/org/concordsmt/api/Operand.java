package org.concordsmt.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one position of an operator accepts, given the operands before it. */
enum Operand {
  ANY("any sort"),
  SAME("the sort of the operand before it"),
  BOOL("Bool"),
  INT("Int"),
  REAL("Real"),
  NUMERAL("Int or Real"),
  BV("a bit-vector"),
  BIT("(_ BitVec 1)"),
  FLOAT("a floating-point sort"),
  MODE("RoundingMode"),
  STRING("String"),
  REGEX("RegLan"),
  FIELD("a finite field"),
  ARRAY("an array"),
  FUNCTION("a function"),
  DATATYPE("a datatype"),
  TUPLE("a tuple"),
  NULLABLE("a nullable"),
  SEQ("a sequence"),
  SET("a set"),
  BAG("a bag"),
  RELATION("a set of tuples"),
  TABLE("a bag of tuples"),
  LIKE_FIRST("the sort of the first operand"),
  INDEX("the index sort of the first operand"),
  ELEMENT("the element sort of the first operand"),
  SET_OF_FIRST("a set of the first operand's sort"),
  BAG_OF_FIRST("a bag of the first operand's sort");

  private final String description;

  Operand(String description) {
    this.description = description;
  }

  boolean accepts(List<? extends Sort<?>> sorts, int position) {
    Sort<?> sort = sorts.get(position);
    SortKind kind = sort.kind();
    return switch (this) {
      case ANY -> true;
      case BOOL -> kind == SortKind.BOOLEAN;
      case INT -> kind == SortKind.INTEGER;
      case REAL -> kind == SortKind.REAL;
      case NUMERAL -> kind == SortKind.INTEGER || kind == SortKind.REAL;
      case BV -> kind == SortKind.BITVECTOR;
      case BIT -> kind == SortKind.BITVECTOR && sort.width() == 1;
      case FLOAT -> kind == SortKind.FLOATING_POINT;
      case MODE -> kind == SortKind.ROUNDING_MODE;
      case STRING -> kind == SortKind.STRING;
      case REGEX -> kind == SortKind.REGEX;
      case FIELD -> kind == SortKind.FINITE_FIELD;
      case ARRAY -> kind == SortKind.ARRAY;
      case FUNCTION -> kind == SortKind.FUNCTION;
      case DATATYPE -> sort.hasConstructors();
      case TUPLE -> kind == SortKind.TUPLE;
      case NULLABLE -> kind == SortKind.NULLABLE;
      case SEQ -> kind == SortKind.SEQUENCE;
      case SET -> kind == SortKind.SET;
      case BAG -> kind == SortKind.BAG;
      case RELATION -> kind == SortKind.SET && sort.elementSort().kind() == SortKind.TUPLE;
      case TABLE -> kind == SortKind.BAG && sort.elementSort().kind() == SortKind.TUPLE;
      case SAME, LIKE_FIRST, INDEX, ELEMENT, SET_OF_FIRST, BAG_OF_FIRST ->
          sort.equals(dictated(sorts, position));
    };
  }

  String describe(List<? extends Sort<?>> sorts, int position) {
    Sort<?> dictated = dictated(sorts, position);
    return dictated == null ? description : dictated + " (" + description + ")";
  }

  private @Nullable Sort<?> dictated(List<? extends Sort<?>> sorts, int position) {
    return switch (this) {
      case SAME -> sorts.get(position - 1);
      case LIKE_FIRST -> sorts.get(0);
      case INDEX -> sorts.get(0).indexSort();
      case ELEMENT -> sorts.get(0).elementSort();
      case SET_OF_FIRST -> Sort.set(sorts.get(0));
      case BAG_OF_FIRST -> Sort.bag(sorts.get(0));
      default -> null;
    };
  }
}
