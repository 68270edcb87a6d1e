package org.concordsmt.testsuite.conformance;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.concordsmt.api.ArrayValue;
import org.concordsmt.api.BagValue;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.Datatype;
import org.concordsmt.api.DatatypeValue;
import org.concordsmt.api.FiniteFieldValue;
import org.concordsmt.api.FloatingPointValue;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.RoundingMode;
import org.concordsmt.api.SequenceValue;
import org.concordsmt.api.SetValue;
import org.concordsmt.api.Sort;
import org.concordsmt.api.StringValue;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.value.ValueTerms;

/** Closed terms of a sort: those at its boundaries, and random ones. */
final class Operands {
  private static final Map<Sort<?>, List<Term>> BOUNDARIES = new ConcurrentHashMap<>();

  private final Random random;

  Operands(Random random) {
    this.random = random;
  }

  /** Returns the values of a sort at which operators change their behaviour. */
  static List<Term> boundaries(Sort<?> sort) {
    return BOUNDARIES.computeIfAbsent(sort, Operands::listBoundaries);
  }

  private static List<Term> listBoundaries(Sort<?> sort) {
    return switch (sort.kind()) {
      case REGEX -> regularExpressions();
      case FUNCTION -> List.of(function(sort));
      default -> values(sort).stream().map(ValueTerms::toTerm).toList();
    };
  }

  /** Returns a random number, bit-vector, float or string, and of any other sort a boundary. */
  Term random(Sort<?> sort) {
    return switch (sort.kind()) {
      case INTEGER -> Terms.integer(random.nextInt(24) - 8);
      case REAL -> Terms.literal(Rational.of(random.nextInt(200) - 100, 1 + random.nextInt(12)));
      case BITVECTOR -> Terms.bitvector(sort.width(), new BigInteger(sort.width(), random));
      case FLOATING_POINT ->
          Terms.literal(new FloatingPointValue(sort, new BigInteger(sort.width(), random)));
      case STRING ->
          Terms.literal(
              StringValue.ofCodePoints(random.ints(random.nextInt(4), 'a', 'd').toArray()));
      default -> boundary(sort);
    };
  }

  private Term boundary(Sort<?> sort) {
    List<Term> all = boundaries(sort);
    return all.get(random.nextInt(all.size()));
  }

  private static List<? extends Value> values(Sort<?> sort) {
    return switch (sort.kind()) {
      case BOOLEAN -> List.of(BooleanValue.FALSE, BooleanValue.TRUE);
      case INTEGER -> LongStream.of(0, 1, -1, 2, 3, -7, 97).mapToObj(IntegerValue::of).toList();
      case REAL ->
          List.of(
              Rational.ZERO,
              Rational.ONE,
              Rational.of(-1, 1),
              Rational.of(1, 3),
              Rational.of(-5, 2),
              Rational.of(4, 1));
      case BITVECTOR -> bitvectors(sort.width());
      case FLOATING_POINT -> floats(sort);
      case ROUNDING_MODE -> List.of(RoundingMode.values());
      case STRING ->
          Stream.of("", "a", "ab", "abab", "b", "7", "007", "A\\u{e9}\"", "\0\uD834\uDD1E")
              .map(StringValue::of)
              .toList();
      case FINITE_FIELD ->
          LongStream.of(0, 1, -1, 2, 7)
              .mapToObj(value -> new FiniteFieldValue(sort, BigInteger.valueOf(value)))
              .distinct()
              .toList();
      case ARRAY -> arrays(sort);
      case SEQUENCE ->
          collections(sort).stream().map(elements -> new SequenceValue(sort, elements)).toList();
      case SET -> collections(sort).stream().map(elements -> new SetValue(sort, elements)).toList();
      case BAG ->
          collections(sort).stream().map(elements -> new BagValue(sort, counts(elements))).toList();
      case DATATYPE, TUPLE, NULLABLE -> constructed(sort);
      case REGEX, FUNCTION, UNINTERPRETED, PLACEHOLDER ->
          throw new IllegalArgumentException("no values are listed for " + sort);
    };
  }

  private static List<BitvectorValue> bitvectors(int width) {
    BigInteger leastSigned = BigInteger.ONE.shiftLeft(width - 1);
    return Stream.of(
            BigInteger.ZERO,
            BigInteger.ONE,
            BigInteger.ONE.negate(),
            leastSigned,
            leastSigned.subtract(BigInteger.ONE),
            BigInteger.valueOf(width))
        .map(number -> BitvectorValue.wrapping(width, number))
        .distinct()
        .toList();
  }

  private static List<FloatingPointValue> floats(Sort<?> sort) {
    FloatingPointValue infinity = FloatingPointValue.infinity(sort, false);
    Function<Rational, FloatingPointValue> near =
        number -> FloatingPointValue.round(sort, RoundingMode.TOWARD_ZERO, number);
    return List.of(
        FloatingPointValue.zero(sort, false),
        FloatingPointValue.zero(sort, true),
        FloatingPointValue.nan(sort),
        infinity,
        infinity.negate(),
        near.apply(Rational.ONE),
        near.apply(Rational.of(-5, 2)),
        new FloatingPointValue(sort, BigInteger.ONE),
        new FloatingPointValue(sort, BigInteger.ONE.shiftLeft(sort.significandWidth() - 1)),
        new FloatingPointValue(sort, infinity.bits().subtract(BigInteger.ONE)));
  }

  private static List<ArrayValue> arrays(Sort<?> sort) {
    List<? extends Value> indices = values(sort.indexSort());
    List<? extends Value> elements = values(sort.elementSort());
    return List.of(
        new ArrayValue(sort, elements.get(0), Map.of()),
        new ArrayValue(sort, elements.get(0), ImmutableMap.of(indices.get(1), elements.get(1))),
        new ArrayValue(
            sort,
            elements.get(1),
            ImmutableMap.of(indices.get(0), elements.get(0), indices.get(2), elements.get(0))));
  }

  private static List<List<Value>> collections(Sort<?> sort) {
    List<? extends Value> pool = values(sort.elementSort());
    return Stream.of(List.<Integer>of(), List.of(0), List.of(1), List.of(0, 1), List.of(1, 2, 1))
        .map(positions -> positions.stream().<Value>map(pool::get).toList())
        .toList();
  }

  private static Map<Value, BigInteger> counts(List<Value> elements) {
    Map<Value, BigInteger> counts = new LinkedHashMap<>();
    elements.forEach(element -> counts.merge(element, BigInteger.ONE, BigInteger::add));
    return counts;
  }

  /**
   * Each constructor thrice, with fields that overlap so that tuples join. Recursion uses the last
   * value.
   */
  private static List<Value> constructed(Sort<?> sort) {
    List<Value> built = new ArrayList<>();
    for (int constructor = 0; constructor < sort.constructors().size(); constructor++) {
      for (int variant = 0; variant < 3; variant++) {
        List<Value> fields = new ArrayList<>();
        for (Datatype.Field field : sort.constructors().get(constructor).fields()) {
          List<? extends Value> pool =
              field.sort().equals(sort) ? List.of(Iterables.getLast(built)) : values(field.sort());
          fields.add(pool.get((variant + fields.size()) % pool.size()));
        }
        built.add(new DatatypeValue(sort, constructor, fields));
      }
    }
    return built.stream().distinct().toList();
  }

  private static List<Term> regularExpressions() {
    Function<String, Term> text = string -> Terms.literal(StringValue.of(string));
    Term ab = Terms.apply(Op.STR_TO_RE, text.apply("ab"));
    return List.of(
        Terms.apply(Op.RE_NONE),
        Terms.apply(Op.STR_TO_RE, text.apply("")),
        ab,
        Terms.apply(Op.RE_STAR, ab),
        Terms.apply(Op.RE_RANGE, text.apply("a"), text.apply("b")),
        Terms.apply(Op.RE_ALL_CHAR),
        Terms.apply(Op.RE_ALL));
  }

  /** Returns a test, an equivalence, or a sum that any order of folding leaves the same. */
  private static Term function(Sort<?> sort) {
    List<Term> parameters = ValueTerms.parameters(sort);
    Term first =
        parameters.get(0).sort().hasConstructors()
            ? Terms.indexed(Op.SELECTOR, List.of(0, 1), parameters.get(0))
            : parameters.get(0);
    Term body;
    if (sort.elementSort().equals(Sort.BOOLEAN)) {
      Term positive = Terms.apply(Op.GT, first, Terms.integer(0));
      body =
          parameters.size() == 1
              ? positive
              : Terms.equal(positive, Terms.apply(Op.GT, parameters.get(1), Terms.integer(0)));
    } else {
      body =
          parameters.size() == 1
              ? Terms.apply(Op.ABS, first)
              : Terms.apply(Op.ADD, first, parameters.get(1));
    }
    return Binders.bind(Op.LAMBDA, parameters, body, List.of());
  }
}
