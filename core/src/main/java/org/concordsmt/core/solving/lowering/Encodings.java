package org.concordsmt.core.solving.lowering;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.formula.logic.Sorts;
import org.concordsmt.spi.SolverProfile;
import org.jspecify.annotations.Nullable;

/**
 * How the sorts that a solver lacks are laid out in sorts that it has. A term becomes a list of
 * parts: a record is its fields, and an array or function of records is one for each field.
 *
 * <p>Enumerations and finite fields are bit-vectors, of which some codes may be spare. Every spare
 * code stands for code zero, and is turned into it wherever a value is read.
 */
final class Encodings {
  /** No formula that fits in memory tells this many elements apart, unless it has a quantifier. */
  static final int DECLARED_SORT_WIDTH = 32;

  /** Records that are made of more sorts stay whole, which bounds the recursion over sorts. */
  private static final int MAX_SORTS = 200;

  private static final int MAX_PARTS = 10_000;

  enum Form {
    /** The sort stays as it is, whether or not the solver has it. */
    KEPT,
    DECLARED,
    CODED,
    RECORD,
    ARRAY,
    FUNCTION
  }

  /**
   * The layout of one sort.
   *
   * @param codes for a coded sort, how many codes are in use
   */
  record Encoding(Form form, List<Sort<?>> parts, BigInteger codes) {
    int width() {
      return parts.get(0).width();
    }

    boolean hasSpareCodes() {
      return form == Form.CODED && codes.bitLength() <= width();
    }
  }

  private final SolverProfile profile;
  private final Map<Sort<?>, Encoding> known = new HashMap<>();
  private final Map<Sort<?>, Boolean> withDeclared = new HashMap<>();
  private final Map<Sort<?>, Boolean> withSpareCodes = new HashMap<>();

  Encodings(SolverProfile profile) {
    this.profile = profile;
  }

  Encoding of(Sort<?> sort) {
    Encoding encoding = known.get(sort);
    if (encoding == null) {
      encoding = layOut(sort);
      known.put(sort, encoding);
    }
    return encoding;
  }

  boolean isKept(Sort<?> sort) {
    return of(sort).form() == Form.KEPT;
  }

  /** Tells whether the sort holds a declared sort that is encoded. */
  boolean holdsDeclared(Sort<?> sort) {
    return !isKept(sort) && holds(sort, part -> part.form() == Form.DECLARED, withDeclared);
  }

  /** Tells whether two encodings of one value may differ: at a spare code inside an array. */
  boolean isAmbiguous(Sort<?> sort) {
    return switch (of(sort).form()) {
      case RECORD -> Sorts.parts(sort).stream().anyMatch(this::isAmbiguous);
      case ARRAY, FUNCTION -> holds(sort, Encoding::hasSpareCodes, withSpareCodes);
      default -> false;
    };
  }

  private boolean holds(Sort<?> sort, Predicate<Encoding> test, Map<Sort<?>, Boolean> answers) {
    Boolean answer = answers.get(sort);
    if (answer == null) {
      answer = Sorts.closure(sort).stream().map(this::of).anyMatch(test);
      answers.put(sort, answer);
    }
    return answer;
  }

  /** Divides the parts of several values, which stand one after another, by their sorts. */
  <T> List<List<T>> split(List<Sort<?>> sorts, List<T> parts) {
    List<List<T>> pieces = new ArrayList<>();
    int start = 0;
    for (Sort<?> sort : sorts) {
      int end = start + of(sort).parts().size();
      pieces.add(parts.subList(start, end));
      start = end;
    }
    return pieces;
  }

  private Encoding layOut(Sort<?> sort) {
    boolean encodable =
        !profile.sorts().contains(sort.kind()) && profile.sorts().contains(SortKind.BITVECTOR);
    Encoding encoding =
        switch (sort.kind()) {
          case UNINTERPRETED ->
              encodable ? plain(Form.DECLARED, List.of(Sort.bitvector(DECLARED_SORT_WIDTH))) : null;
          case FINITE_FIELD -> encodable ? coded(sort.modulus()) : null;
          case DATATYPE, TUPLE -> datatype(sort, encodable);
          case ARRAY -> array(sort);
          case FUNCTION -> function(sort);
          default -> null;
        };
    return encoding == null ? plain(Form.KEPT, List.of(sort)) : encoding;
  }

  private @Nullable Encoding datatype(Sort<?> sort, boolean encodable) {
    List<Sort<?>> fields = Sorts.parts(sort);
    if (fields.isEmpty()) {
      return encodable ? coded(BigInteger.valueOf(sort.constructors().size())) : null;
    }
    if (sort.constructors().size() > 1) {
      return null;
    }
    int[] count = {0};
    List<Sort<?>> closure = Sorts.closure(sort, part -> count[0]++ <= MAX_SORTS);
    if (closure.size() > MAX_SORTS
        || closure.stream().anyMatch(part -> Sorts.parts(part).contains(sort))) {
      return null;
    }
    boolean needed =
        !profile.sorts().contains(sort.kind()) || !fields.stream().allMatch(this::isKept);
    return needed ? plain(Form.RECORD, partsOf(fields)) : null;
  }

  private @Nullable Encoding array(Sort<?> sort) {
    List<Sort<?>> index = of(sort.indexSort()).parts();
    if (sort.arguments().stream().allMatch(this::isKept)
        || index.size() > 1
        || isAmbiguous(sort.indexSort())) {
      return null;
    }
    return plain(
        Form.ARRAY,
        of(sort.elementSort()).parts().stream()
            .<Sort<?>>map(element -> Sort.array(index.get(0), element))
            .toList());
  }

  private @Nullable Encoding function(Sort<?> sort) {
    if (sort.arguments().stream().allMatch(this::isKept)
        || sort.parameterSorts().stream().anyMatch(this::isAmbiguous)) {
      return null;
    }
    List<Sort<?>> parameters = partsOf(sort.parameterSorts());
    return plain(
        Form.FUNCTION,
        of(sort.elementSort()).parts().stream()
            .<Sort<?>>map(result -> Sort.function(parameters, result))
            .toList());
  }

  private List<Sort<?>> partsOf(List<Sort<?>> sorts) {
    List<Sort<?>> parts = new ArrayList<>();
    for (Sort<?> sort : sorts) {
      parts.addAll(of(sort).parts());
      if (parts.size() > MAX_PARTS) {
        throw new LimitExceededException(
            "a lowered record has more parts than the limit of " + MAX_PARTS);
      }
    }
    return parts;
  }

  private static Encoding plain(Form form, List<Sort<?>> parts) {
    return new Encoding(form, parts, BigInteger.ZERO);
  }

  private static Encoding coded(BigInteger count) {
    return new Encoding(
        Form.CODED,
        List.of(Sort.bitvector(Math.max(1, count.subtract(BigInteger.ONE).bitLength()))),
        count);
  }
}
