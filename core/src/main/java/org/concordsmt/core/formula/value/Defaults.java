package org.concordsmt.core.formula.value;

import com.google.common.collect.Iterables;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.concordsmt.api.BagValue;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.DatatypeValue;
import org.concordsmt.api.ElementValue;
import org.concordsmt.api.FiniteFieldValue;
import org.concordsmt.api.FloatingPointValue;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.RoundingMode;
import org.concordsmt.api.SequenceValue;
import org.concordsmt.api.SetValue;
import org.concordsmt.api.Sort;
import org.concordsmt.api.StringValue;
import org.concordsmt.api.SymbolicValue;
import org.concordsmt.api.Value;
import org.concordsmt.api.internal.Domains;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;

/**
 * The value that stands in where a model is silent: false, zero, empty, or the first constructor.
 */
public final class Defaults {
  private final Function<Sort<?>, Value> firstElement;
  private final Set<Sort<?>> enclosing = new HashSet<>();
  private final Map<Sort<?>, Value> built = new HashMap<>();

  private Defaults(Function<Sort<?>, Value> firstElement) {
    this.firstElement = firstElement;
  }

  /**
   * Returns the default of a sort. A datatype takes the first constructor that holds no datatype,
   * or else the first that does not recur.
   */
  public static Value of(Sort<?> sort) {
    return of(sort, declared -> new ElementValue(declared, 0));
  }

  /** Returns the default of a sort, given that of each declared sort. */
  public static Value of(Sort<?> sort, Function<Sort<?>, Value> firstElement) {
    Defaults defaults = new Defaults(firstElement);
    return defaults.finite(sort).orElseGet(() -> new SymbolicValue(defaults.cyclic(sort)));
  }

  private Optional<Value> finite(Sort<?> sort) {
    return switch (sort.kind()) {
      case BOOLEAN -> Optional.of(BooleanValue.FALSE);
      case INTEGER -> Optional.of(IntegerValue.of(0));
      case REAL -> Optional.of(Rational.ZERO);
      case BITVECTOR -> Optional.of(BitvectorValue.of(sort.width(), 0));
      case FLOATING_POINT -> Optional.of(FloatingPointValue.zero(sort, false));
      case ROUNDING_MODE -> Optional.of(RoundingMode.NEAREST_TIES_TO_EVEN);
      case STRING -> Optional.of(StringValue.of(""));
      case REGEX -> Optional.of(new SymbolicValue(Terms.apply(Op.RE_NONE)));
      case FINITE_FIELD -> Optional.of(new FiniteFieldValue(sort, BigInteger.ZERO));
      case UNINTERPRETED -> Optional.of(firstElement.apply(sort));
      case ARRAY, FUNCTION ->
          finite(sort.elementSort()).map(element -> Domains.table(sort, element, Map.of()));
      case SEQUENCE -> Optional.of(new SequenceValue(sort, List.of()));
      case SET -> Optional.of(new SetValue(sort, List.of()));
      case BAG -> Optional.of(new BagValue(sort, Map.of()));
      case DATATYPE, TUPLE, NULLABLE -> construct(sort);
      case PLACEHOLDER ->
          throw new InvalidArgumentException("the placeholder " + sort + " has no values");
    };
  }

  private Optional<Value> construct(Sort<?> sort) {
    if (built.containsKey(sort) || !enclosing.add(sort)) {
      return Optional.ofNullable(built.get(sort));
    }
    // Constructors that hold no datatype come first, so that a datatype which recurs at ever larger
    // sorts ends.
    Optional<Value> value =
        IntStream.range(0, sort.constructors().size())
            .boxed()
            .sorted(
                Comparator.comparing(
                    i -> Domains.fieldSorts(sort, i).stream().anyMatch(Sort::hasConstructors)))
            .map(i -> construct(sort, i))
            .filter(Optional::isPresent)
            .findFirst()
            .flatMap(found -> found);
    enclosing.remove(sort);
    value.ifPresent(found -> built.put(sort, found));
    return value;
  }

  private Optional<Value> construct(Sort<?> sort, int constructor) {
    List<Value> fields = new ArrayList<>();
    for (Sort<?> field : Domains.fieldSorts(sort, constructor)) {
      Optional<Value> value = finite(field);
      if (value.isEmpty()) {
        return value;
      }
      fields.add(value.get());
    }
    return Optional.of(new DatatypeValue(sort, constructor, fields));
  }

  /** Returns a value of a sort without finite ones, such as a stream, as a recursive definition. */
  private Term cyclic(Sort<?> root) {
    Map<Sort<?>, Term> names = new LinkedHashMap<>();
    List<Term> definitions = new ArrayList<>();
    Function<Sort<?>, Term> part =
        sort ->
            finite(sort)
                .map(ValueTerms::toTerm)
                .orElseGet(
                    () ->
                        names.computeIfAbsent(
                            sort, key -> Terms.boundVariable(key, "default" + names.size())));
    names.put(root, Terms.boundVariable(root, "default"));
    while (definitions.size() < names.size()) {
      Sort<?> sort = Iterables.get(names.keySet(), definitions.size());
      definitions.add(
          switch (sort.kind()) {
            case ARRAY -> Terms.sorted(Op.CONST_ARRAY, sort, part.apply(sort.elementSort()));
            case FUNCTION ->
                Binders.bind(
                    Op.LAMBDA,
                    ValueTerms.parameters(sort),
                    part.apply(sort.elementSort()),
                    List.of());
            default ->
                Terms.apply(
                    Op.CONSTRUCTOR,
                    List.of(0),
                    sort,
                    Domains.fieldSorts(sort, 0).stream().map(part).toList());
          });
    }
    return Binders.recursiveFunctions(List.copyOf(names.values()), definitions).get(0);
  }
}
