package org.concordsmt.api.internal;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import com.google.common.math.LongMath;
import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concordsmt.api.ArrayValue;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.Datatype;
import org.concordsmt.api.DatatypeValue;
import org.concordsmt.api.FiniteFieldValue;
import org.concordsmt.api.FloatingPointValue;
import org.concordsmt.api.FunctionValue;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.RoundingMode;
import org.concordsmt.api.SetValue;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Value;

/** Counts and lists the values of finite sorts. */
public final class Domains {
  /** The size of a sort that is infinite, too large to count, or of unknown size. */
  public static final long UNBOUNDED = Long.MAX_VALUE;

  /** The domains that are the same in every model. */
  public static final Domains FIXED = new Domains(sort -> Optional.empty());

  private static final int MAX_DATATYPES = 64;

  private final Function<Sort<?>, Optional<List<Value>>> universes;

  /** Takes the elements of each declared sort, where they are known. */
  public Domains(Function<Sort<?>, Optional<List<Value>>> universes) {
    this.universes = universes;
  }

  /** Returns the number of values, or {@link #UNBOUNDED}. */
  public long size(Sort<?> sort) {
    return size(sort, new HashMap<>());
  }

  /** Returns the number of ways to pick one value of each sort, or {@link #UNBOUNDED}. */
  public long size(List<Sort<?>> sorts) {
    return product(sorts, new HashMap<>());
  }

  private long size(Sort<?> sort, Map<Sort<?>, Long> counted) {
    return switch (sort.kind()) {
      case BOOLEAN -> 2;
      case ROUNDING_MODE -> RoundingMode.values().length;
      case BITVECTOR -> power(2, sort.width());
      case FLOATING_POINT ->
          sort.width() > 62
              ? UNBOUNDED
              : (1L << sort.width()) - (1L << sort.significandWidth()) + 3;
      case FINITE_FIELD -> sort.modulus().bitLength() > 62 ? UNBOUNDED : sort.modulus().longValue();
      case UNINTERPRETED ->
          universes.apply(sort).map(elements -> (long) elements.size()).orElse(UNBOUNDED);
      case ARRAY, FUNCTION ->
          power(size(sort.elementSort(), counted), product(keySorts(sort), counted));
      case SET -> power(2, size(sort.elementSort(), counted));
      case DATATYPE, TUPLE, NULLABLE -> datatypeSize(sort, counted);
      case INTEGER, REAL, STRING, REGEX, SEQUENCE, BAG, PLACEHOLDER -> UNBOUNDED;
    };
  }

  private long datatypeSize(Sort<?> sort, Map<Sort<?>, Long> counted) {
    // A datatype that meets itself while it is being counted recurs, and so is infinite.
    Long known =
        counted.size() < MAX_DATATYPES
            ? counted.putIfAbsent(sort, UNBOUNDED)
            : Long.valueOf(UNBOUNDED);
    if (known != null) {
      return known;
    }
    long sum = 0;
    for (int i = 0; i < sort.constructors().size() && sum != UNBOUNDED; i++) {
      sum = LongMath.saturatedAdd(sum, product(fieldSorts(sort, i), counted));
    }
    counted.put(sort, sum);
    return sum;
  }

  private long product(List<Sort<?>> sorts, Map<Sort<?>, Long> counted) {
    long product = 1;
    for (int i = 0; i < sorts.size() && product != UNBOUNDED; i++) {
      product = LongMath.saturatedMultiply(product, size(sorts.get(i), counted));
    }
    return product;
  }

  private static long power(long base, long exponent) {
    return LongMath.saturatedPow(base, (int) Math.min(exponent, Long.SIZE));
  }

  /** Returns the ways to pick one value of each sort; their number must be small. */
  public List<List<Value>> values(List<Sort<?>> sorts) {
    return Lists.cartesianProduct(sorts.stream().map(this::values).toList());
  }

  /** Returns all values of a sort whose {@link #size(Sort)} is small. */
  public List<Value> values(Sort<?> sort) {
    Stream<? extends Value> values =
        switch (sort.kind()) {
          case BOOLEAN -> Stream.of(BooleanValue.FALSE, BooleanValue.TRUE);
          case ROUNDING_MODE -> Stream.of(RoundingMode.values());
          case BITVECTOR -> below(size(sort)).map(bits -> new BitvectorValue(sort.width(), bits));
          case FLOATING_POINT ->
              below(1L << sort.width()).map(bits -> new FloatingPointValue(sort, bits)).distinct();
          case FINITE_FIELD ->
              below(size(sort)).map(residue -> new FiniteFieldValue(sort, residue));
          case UNINTERPRETED -> universes.apply(sort).orElseThrow().stream();
          case ARRAY, FUNCTION -> tables(sort);
          case SET ->
              Sets.powerSet(ImmutableSet.copyOf(values(sort.elementSort()))).stream()
                  .map(elements -> new SetValue(sort, elements));
          case DATATYPE, TUPLE, NULLABLE ->
              IntStream.range(0, sort.constructors().size())
                  .boxed()
                  .flatMap(
                      i ->
                          values(fieldSorts(sort, i)).stream()
                              .map(fields -> new DatatypeValue(sort, i, fields)));
          case INTEGER, REAL, STRING, REGEX, SEQUENCE, BAG, PLACEHOLDER ->
              throw new InvalidArgumentException("sort " + sort + " is not finite");
        };
    return values.collect(ImmutableList.toImmutableList());
  }

  private Stream<Value> tables(Sort<?> sort) {
    List<Value> results = values(sort.elementSort());
    List<List<Value>> keys = results.size() == 1 ? List.of() : values(keySorts(sort));
    return Lists.cartesianProduct(Collections.nCopies(keys.size(), results)).stream()
        .map(
            row -> {
              Map<List<Value>, Value> entries = new LinkedHashMap<>();
              keys.forEach(key -> entries.put(key, row.get(entries.size())));
              return table(sort, results.get(0), entries);
            });
  }

  /** Returns the array or function of a sort with these entries. */
  public static Value table(Sort<?> sort, Value defaultValue, Map<List<Value>, Value> entries) {
    if (sort.kind() == SortKind.FUNCTION) {
      return new FunctionValue(sort, defaultValue, entries);
    }
    Map<Value, Value> cells = new LinkedHashMap<>();
    entries.forEach((key, value) -> cells.put(key.get(0), value));
    return new ArrayValue(sort, defaultValue, cells);
  }

  /** Returns the index sort of an array, or the parameter sorts of a function. */
  public static List<Sort<?>> keySorts(Sort<?> sort) {
    return sort.arguments().subList(0, sort.arguments().size() - 1);
  }

  /** Returns the sorts of the fields of one constructor. */
  public static List<Sort<?>> fieldSorts(Sort<?> sort, int constructor) {
    return Lists.transform(sort.constructors().get(constructor).fields(), Datatype.Field::sort);
  }

  private static Stream<BigInteger> below(long count) {
    return IntStream.range(0, Math.toIntExact(count)).mapToObj(BigInteger::valueOf);
  }
}
