package org.concordsmt.process.wire;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.concordsmt.api.Datatype;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;

/** A sort as its kind and a list of parts. */
final class SortCodec {
  private SortCodec() {}

  static List<?> parts(Sort<?> sort) {
    return switch (sort.kind()) {
      case BOOLEAN, INTEGER, REAL, ROUNDING_MODE, STRING, REGEX -> List.of();
      case BITVECTOR -> List.of(sort.width());
      case FLOATING_POINT -> List.of(sort.exponentWidth(), sort.significandWidth());
      case FINITE_FIELD -> List.of(sort.modulus());
      case UNINTERPRETED, PLACEHOLDER -> List.of(sort.name(), sort.arguments());
      case DATATYPE -> List.of(sort.name(), sort.arguments(), sort.definitions());
      case ARRAY, FUNCTION, SEQUENCE, SET, BAG, TUPLE, NULLABLE -> sort.arguments();
    };
  }

  static Sort<?> build(SortKind kind, List<Object> parts) {
    return switch (kind) {
      case BOOLEAN -> Sort.BOOLEAN;
      case INTEGER -> Sort.INTEGER;
      case REAL -> Sort.REAL;
      case ROUNDING_MODE -> Sort.ROUNDING_MODE;
      case STRING -> Sort.STRING;
      case REGEX -> Sort.REGEX;
      case BITVECTOR -> Sort.bitvector((Integer) parts.get(0));
      case FLOATING_POINT -> Sort.floatingPoint((Integer) parts.get(0), (Integer) parts.get(1));
      case FINITE_FIELD -> Sort.finiteField((BigInteger) parts.get(0));
      case UNINTERPRETED ->
          Sort.uninterpreted((String) parts.get(0), sorts(parts.get(1)).toArray(new Sort<?>[0]));
      case PLACEHOLDER ->
          Sort.placeholder((String) parts.get(0), sorts(parts.get(1)).toArray(new Sort<?>[0]));
      case DATATYPE ->
          Sort.datatype(
              Codec.listOf(Datatype.class, parts.get(2)),
              (String) parts.get(0),
              sorts(parts.get(1)));
      case ARRAY -> Sort.array((Sort<?>) parts.get(0), last(parts));
      case FUNCTION -> Sort.function(sorts(parts.subList(0, parts.size() - 1)), last(parts));
      case SEQUENCE -> Sort.sequence(last(parts));
      case SET -> Sort.set(last(parts));
      case BAG -> Sort.bag(last(parts));
      case TUPLE -> Sort.tuple(sorts(parts));
      case NULLABLE -> Sort.nullable(last(parts));
    };
  }

  private static Sort<?> last(List<Object> parts) {
    return (Sort<?>) parts.get(parts.size() - 1);
  }

  private static List<Sort<?>> sorts(Object list) {
    List<Sort<?>> sorts = new ArrayList<>();
    for (Object element : (List<?>) list) {
      sorts.add((Sort<?>) element);
    }
    return sorts;
  }
}
