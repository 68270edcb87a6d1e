package org.concordsmt.api;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The type of a formula. Sorts are immutable values that belong to no solver.
 *
 * <p>An accessor that does not apply to a sort's {@link #kind()} throws {@link
 * SortMismatchException}.
 *
 * @param <T> the Java type of the formulas of this sort
 */
public final class Sort<T extends Formula> {
  private static final Interner<Sort<?>> INTERNER = Interners.newWeakInterner();
  private static final @Nullable Sort<?>[] SMALL_BITVECTORS = new Sort<?>[129];

  public static final Sort<BooleanFormula> BOOLEAN = of(SortKind.BOOLEAN, "Bool", List.of());
  public static final Sort<IntegerFormula> INTEGER = of(SortKind.INTEGER, "Int", List.of());
  public static final Sort<RealFormula> REAL = of(SortKind.REAL, "Real", List.of());
  public static final Sort<StringFormula> STRING = of(SortKind.STRING, "String", List.of());
  public static final Sort<RegexFormula> REGEX = of(SortKind.REGEX, "RegLan", List.of());
  public static final Sort<RoundingModeFormula> ROUNDING_MODE =
      of(SortKind.ROUNDING_MODE, "RoundingMode", List.of());

  /** The format of Java's {@code float}. */
  public static final Sort<FloatingPointFormula> FLOAT32 = floatingPoint(8, 24);

  /** The format of Java's {@code double}. */
  public static final Sort<FloatingPointFormula> FLOAT64 = floatingPoint(11, 53);

  private final SortKind kind;
  private final String name;
  private final ImmutableList<BigInteger> indices;
  private final ImmutableList<Sort<?>> arguments;
  private final List<Datatype> definitions;
  private final int width;
  private final int hash;
  private final int nesting;
  private final int size;
  private final boolean hasPlaceholder;
  private volatile @Nullable ImmutableList<Datatype.Constructor> constructors;

  private Sort(
      SortKind kind,
      String name,
      List<BigInteger> indices,
      List<? extends Sort<?>> arguments,
      List<Datatype> definitions) {
    this.kind = kind;
    this.name = name;
    this.indices = ImmutableList.copyOf(indices);
    this.arguments = ImmutableList.copyOf(arguments);
    this.definitions = definitions;
    int bits = 0;
    for (BigInteger index : indices) {
      bits += index.intValue();
    }
    this.width = bits;
    int deepest = 0;
    long total = 1;
    boolean placeholder = kind == SortKind.PLACEHOLDER;
    for (Sort<?> argument : arguments) {
      deepest = Math.max(deepest, argument.nesting);
      total += argument.size;
      placeholder |= argument.hasPlaceholder;
    }
    this.nesting = SortLimits.check("the nesting of a sort", deepest + 1L, 1, SortLimits.NESTING);
    this.size = SortLimits.check("the size of a sort", total, 1, SortLimits.SIZE);
    this.hasPlaceholder = placeholder;
    this.hash = Objects.hash(kind.name(), name, this.indices, this.arguments);
  }

  @SuppressWarnings("unchecked") // Each factory pairs a kind with its formula type.
  private static <T extends Formula> Sort<T> intern(
      SortKind kind,
      String name,
      List<BigInteger> indices,
      List<? extends Sort<?>> arguments,
      List<Datatype> definitions) {
    return (Sort<T>) INTERNER.intern(new Sort<>(kind, name, indices, arguments, definitions));
  }

  private static <T extends Formula> Sort<T> of(
      SortKind kind, String name, List<? extends Sort<?>> arguments) {
    return intern(kind, name, List.of(), arguments, List.of());
  }

  private static <T extends Formula> Sort<T> indexed(
      SortKind kind, String name, BigInteger... indices) {
    return intern(kind, name, List.of(indices), List.of(), List.of());
  }

  /**
   * Returns the sort of bit-vectors of a width from 1 to 2<sup>24</sup>.
   *
   * @throws InvalidArgumentException if the width is not positive
   * @throws LimitExceededException if the width is above 2<sup>24</sup>
   */
  @SuppressWarnings("unchecked") // The cache holds bit-vector sorts alone.
  public static Sort<BitvectorFormula> bitvector(int width) {
    SortLimits.check("the bit width", width, 1, SortLimits.BIT_WIDTH);
    boolean small = width < SMALL_BITVECTORS.length;
    Sort<?> sort = small ? SMALL_BITVECTORS[width] : null;
    if (sort == null) {
      sort = indexed(SortKind.BITVECTOR, "BitVec", BigInteger.valueOf(width));
      if (small) {
        SMALL_BITVECTORS[width] = sort;
      }
    }
    return (Sort<BitvectorFormula>) sort;
  }

  /**
   * Returns a floating-point format. Both widths are at least 2. As in SMT-LIB, the significand
   * width counts the hidden bit, so {@code float} is (8, 24).
   *
   * @throws InvalidArgumentException if a width is below 2
   * @throws LimitExceededException if the exponent width is above 62, or the significand width
   *     above 65,536
   */
  public static Sort<FloatingPointFormula> floatingPoint(int exponentWidth, int significandWidth) {
    SortLimits.check("the exponent width", exponentWidth, 2, SortLimits.EXPONENT_WIDTH);
    SortLimits.check("the significand width", significandWidth, 2, SortLimits.SIGNIFICAND_WIDTH);
    return indexed(
        SortKind.FLOATING_POINT,
        "FloatingPoint",
        BigInteger.valueOf(exponentWidth),
        BigInteger.valueOf(significandWidth));
  }

  /**
   * Returns the field of the integers modulo a prime; any other modulus is refused.
   *
   * @throws InvalidArgumentException if the number is no prime
   * @throws LimitExceededException if it has more than 4,096 bits
   */
  public static Sort<FiniteFieldFormula> finiteField(BigInteger prime) {
    SortLimits.check(
        "the bit length of a field's order", prime.bitLength(), 0, SortLimits.MODULUS_BITS);
    if (prime.signum() <= 0 || !prime.isProbablePrime(64)) {
      throw new InvalidArgumentException(
          "the order of a finite field must be a prime, not " + prime);
    }
    return indexed(SortKind.FINITE_FIELD, "FiniteField", prime);
  }

  /**
   * Returns a declared sort, which is its name and its arguments. It has at least one element.
   *
   * @throws LimitExceededException if the sort would nest more than 200 deep, or have more than
   *     100,000 parts
   */
  public static Sort<UninterpretedFormula> uninterpreted(String name, Sort<?>... arguments) {
    return of(SortKind.UNINTERPRETED, name, List.of(arguments));
  }

  /**
   * Returns the sort of arrays, which may nest on either side.
   *
   * @throws LimitExceededException if the sort would nest more than 200 deep, or have more than
   *     100,000 parts
   */
  public static <I extends Formula, E extends Formula> Sort<ArrayFormula<I, E>> array(
      Sort<I> index, Sort<E> element) {
    return of(SortKind.ARRAY, "Array", List.of(index, element));
  }

  /**
   * Returns the sort of functions of one or more parameters. Functions are curried: if the result
   * is itself a function, its parameters are appended.
   *
   * @throws InvalidArgumentException if there is no parameter
   * @throws LimitExceededException if the sort would nest more than 200 deep, or have more than
   *     100,000 parts
   */
  public static <R extends Formula> Sort<FunctionFormula<R>> function(
      List<? extends Sort<?>> parameters, Sort<R> result) {
    if (parameters.isEmpty()) {
      throw new InvalidArgumentException(
          "a function needs at least one parameter; use a variable of sort " + result);
    }
    List<Sort<?>> all = new ArrayList<>(parameters);
    all.addAll(result.kind == SortKind.FUNCTION ? result.arguments : List.of(result));
    return of(SortKind.FUNCTION, "->", all);
  }

  /**
   * Returns the sort of finite sequences.
   *
   * @throws LimitExceededException if the sort would nest more than 200 deep, or have more than
   *     100,000 parts
   */
  public static <E extends Formula> Sort<SequenceFormula<E>> sequence(Sort<E> element) {
    return of(SortKind.SEQUENCE, "Seq", List.of(element));
  }

  /**
   * Returns the sort of finite sets. A relation is a set of tuples.
   *
   * @throws LimitExceededException if the sort would nest more than 200 deep, or have more than
   *     100,000 parts
   */
  public static <E extends Formula> Sort<SetFormula<E>> set(Sort<E> element) {
    return of(SortKind.SET, "Set", List.of(element));
  }

  /**
   * Returns the sort of finite multisets. A table is a bag of tuples.
   *
   * @throws LimitExceededException if the sort would nest more than 200 deep, or have more than
   *     100,000 parts
   */
  public static <E extends Formula> Sort<BagFormula<E>> bag(Sort<E> element) {
    return of(SortKind.BAG, "Bag", List.of(element));
  }

  /**
   * Returns the sort of tuples, whose fields are named "0", "1" and so on. There may be none.
   *
   * @throws LimitExceededException if the sort would nest more than 200 deep, or have more than
   *     100,000 parts
   */
  public static Sort<DatatypeFormula> tuple(List<? extends Sort<?>> fields) {
    return of(SortKind.TUPLE, fields.isEmpty() ? "UnitTuple" : "Tuple", fields);
  }

  /**
   * Returns the sort whose values are null or some value of {@code element}.
   *
   * @throws LimitExceededException if the sort would nest more than 200 deep, or have more than
   *     100,000 parts
   */
  public static Sort<DatatypeFormula> nullable(Sort<?> element) {
    return of(SortKind.NULLABLE, "Nullable", List.of(element));
  }

  /**
   * Returns the sort of a datatype, given one argument for each of its parameters.
   *
   * @throws InvalidArgumentException if the number of arguments is wrong, a placeholder names
   *     nothing or has the wrong number of arguments, or an inductive datatype has no finite value
   * @throws LimitExceededException if the sort would nest more than 200 deep, or have more than
   *     100,000 parts
   */
  public static Sort<DatatypeFormula> datatype(Datatype definition, Sort<?>... arguments) {
    return datatype(List.of(definition), definition.name(), List.of(arguments));
  }

  /**
   * Returns the sort of the datatype {@code name} in a group of mutually recursive definitions.
   *
   * @throws InvalidArgumentException if the group lacks the name or has one twice, the number of
   *     arguments is wrong, a placeholder names nothing or has the wrong number of arguments, or an
   *     inductive datatype has no finite value
   * @throws LimitExceededException if the sort would nest more than 200 deep, or have more than
   *     100,000 parts
   */
  public static Sort<DatatypeFormula> datatype(
      List<Datatype> group, String name, List<? extends Sort<?>> arguments) {
    DatatypeGroup checked = DatatypeGroup.of(group);
    int wanted = checked.member(name).parameters().size();
    if (arguments.size() != wanted) {
      throw new InvalidArgumentException(
          "datatype " + name + " takes " + wanted + " sort arguments, not " + arguments.size());
    }
    return intern(SortKind.DATATYPE, name, List.of(), arguments, checked);
  }

  /**
   * Returns a stand-in, inside a {@link Datatype}, for a parameter or a datatype of its group.
   *
   * @throws LimitExceededException if the sort would nest more than 200 deep, or have more than
   *     100,000 parts
   */
  public static Sort<Formula> placeholder(String name, Sort<?>... arguments) {
    return of(SortKind.PLACEHOLDER, name, List.of(arguments));
  }

  /** Returns the family of this sort. */
  public SortKind kind() {
    return kind;
  }

  /** Returns the declared name, or the SMT-LIB name of a built-in family, such as "BitVec". */
  public String name() {
    return name;
  }

  /**
   * Returns the sorts that this one is built from; for a function, its parameters and its result.
   */
  public List<Sort<?>> arguments() {
    return arguments;
  }

  /**
   * Returns the sort of the same family over as many other {@link #arguments()}.
   *
   * @throws InvalidArgumentException if the number of arguments differs
   * @throws LimitExceededException if the sort would nest more than 200 deep, or have more than
   *     100,000 parts
   */
  public Sort<?> withArguments(List<? extends Sort<?>> replacements) {
    int count = arguments.size();
    if (replacements.size() != count) {
      throw new InvalidArgumentException(
          this + " has " + count + " arguments, not " + replacements.size());
    }
    return kind == SortKind.FUNCTION
        ? function(replacements.subList(0, count - 1), replacements.get(count - 1))
        : intern(kind, name, indices, replacements, definitions);
  }

  /**
   * Returns the number of bits of a bit-vector, or of a float in the IEEE encoding.
   *
   * @throws SortMismatchException if this is neither
   */
  public int width() {
    require(kind == SortKind.BITVECTOR || kind == SortKind.FLOATING_POINT, "a width");
    return width;
  }

  /**
   * Returns the exponent width of a floating-point format.
   *
   * @throws SortMismatchException if this is no floating-point format
   */
  public int exponentWidth() {
    require(kind == SortKind.FLOATING_POINT, "an exponent width");
    return indices.get(0).intValue();
  }

  /**
   * Returns the significand width of a floating-point format, the hidden bit included.
   *
   * @throws SortMismatchException if this is no floating-point format
   */
  public int significandWidth() {
    return width - exponentWidth();
  }

  /**
   * Returns the order of a finite field.
   *
   * @throws SortMismatchException if this is no finite field
   */
  public BigInteger modulus() {
    require(kind == SortKind.FINITE_FIELD, "a modulus");
    return indices.get(0);
  }

  /**
   * Returns the index sort of an array.
   *
   * @throws SortMismatchException if this is no array sort
   */
  public Sort<?> indexSort() {
    require(kind == SortKind.ARRAY, "an index sort");
    return arguments.get(0);
  }

  /**
   * Returns what an array, sequence, set, bag or nullable holds, or what a function returns.
   *
   * @throws SortMismatchException if this is none of those
   */
  public Sort<?> elementSort() {
    require(
        switch (kind) {
          case ARRAY, SEQUENCE, SET, BAG, NULLABLE, FUNCTION -> true;
          default -> false;
        },
        "an element sort");
    return arguments.get(arguments.size() - 1);
  }

  /**
   * Returns the parameter sorts of a function.
   *
   * @throws SortMismatchException if this is no function sort
   */
  public List<Sort<?>> parameterSorts() {
    require(kind == SortKind.FUNCTION, "parameters");
    return arguments.subList(0, arguments.size() - 1);
  }

  /** Tells whether this sort has {@link #constructors()}: a datatype, a tuple or a nullable. */
  public boolean hasConstructors() {
    return kind == SortKind.DATATYPE || kind == SortKind.TUPLE || kind == SortKind.NULLABLE;
  }

  /**
   * Returns the constructors, with the placeholders in their fields resolved.
   *
   * @throws SortMismatchException unless this is a datatype, a tuple or a nullable
   */
  public List<Datatype.Constructor> constructors() {
    ImmutableList<Datatype.Constructor> known = constructors;
    if (known == null) {
      require(hasConstructors(), "constructors");
      known = kind == SortKind.DATATYPE ? DatatypeGroup.instantiate(this) : builtInConstructors();
      constructors = known;
    }
    return known;
  }

  private ImmutableList<Datatype.Constructor> builtInConstructors() {
    if (kind == SortKind.NULLABLE) {
      return ImmutableList.of(
          Datatype.constructor("nullable.null"),
          Datatype.constructor("nullable.some", Datatype.field("nullable.val", elementSort())));
    }
    List<Datatype.Field> fields = new ArrayList<>();
    for (Sort<?> argument : arguments) {
      fields.add(Datatype.field(Integer.toString(fields.size()), argument));
    }
    return ImmutableList.of(new Datatype.Constructor("tuple", fields));
  }

  /**
   * Returns the group of definitions that a declared datatype belongs to; empty for other sorts.
   */
  public List<Datatype> definitions() {
    return definitions;
  }

  /** Tells whether this is a codatatype, whose values may be infinite. */
  public boolean isCoinductive() {
    return kind == SortKind.DATATYPE && DatatypeGroup.of(definitions).member(name).coinductive();
  }

  /** Tells whether a {@link #placeholder} occurs in this sort, so that no formula can have it. */
  public boolean hasPlaceholder() {
    return hasPlaceholder;
  }

  /**
   * Returns {@code formula} under the Java type of this sort.
   *
   * @throws SortMismatchException if it has another sort
   */
  @SuppressWarnings("unchecked") // The sort decides the class of a formula.
  public T cast(Formula formula) {
    if (!equals(formula.sort())) {
      throw new SortMismatchException(
          "expected sort " + this + ", but " + formula + " has sort " + formula.sort());
    }
    return (T) formula;
  }

  List<BigInteger> indices() {
    return indices;
  }

  Sort<?> sibling(String siblingName, List<Sort<?>> siblingArguments) {
    return intern(SortKind.DATATYPE, siblingName, List.of(), siblingArguments, definitions);
  }

  private void require(boolean condition, String what) {
    if (!condition) {
      throw new SortMismatchException("sort " + this + " does not have " + what);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Sort<?> that
            && hash == that.hash
            && kind == that.kind
            && name.equals(that.name)
            && indices.equals(that.indices)
            && arguments.equals(that.arguments)
            && definitions.equals(that.definitions));
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** Returns the sort as SMT-LIB writes it, but with declared names as they are, unquoted. */
  @Override
  public String toString() {
    if (indices.isEmpty() && arguments.isEmpty()) {
      return name;
    }
    StringBuilder text = new StringBuilder(indices.isEmpty() ? "(" : "(_ ").append(name);
    indices.forEach(index -> text.append(' ').append(index));
    arguments.forEach(argument -> text.append(' ').append(argument));
    return text.append(')').toString();
  }
}
