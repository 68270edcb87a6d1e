package org.concordsmt.cvc5;

import io.github.cvc5.DatatypeConstructorDecl;
import io.github.cvc5.DatatypeDecl;
import io.github.cvc5.TermManager;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.concordsmt.api.Datatype;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.spi.SortOrder;

/**
 * Translates sorts both ways. Each instance of a parametric sort becomes a sort of its own, so a
 * tree over lists of trees is plain mutual recursion to cvc5.
 */
final class SortTranslator {
  private final Cvc5Context context;
  private final Map<Sort<?>, io.github.cvc5.Sort> translated = new HashMap<>();
  private final Map<io.github.cvc5.Sort, Sort<?>> declared = new HashMap<>();
  private final Map<Sort<?>, io.github.cvc5.Datatype> datatypes = new HashMap<>();

  SortTranslator(Cvc5Context context) {
    this.context = context;
  }

  io.github.cvc5.Sort translate(Sort<?> sort) {
    if (!translated.containsKey(sort)) {
      switch (sort.kind()) {
        case DATATYPE -> declareDatatypes(sort);
        case UNINTERPRETED -> declare(sort, context.terms.mkUninterpretedSort(sort.toString()));
        default -> translated.put(sort, context.arena.keep(build(sort, this::translate)));
      }
    }
    return Objects.requireNonNull(translated.get(sort));
  }

  /** Returns the definition of a sort with constructors. cvc5 copies all of it at each request. */
  io.github.cvc5.Datatype datatype(Sort<?> sort) {
    return datatypes.computeIfAbsent(sort, key -> context.arena.keep(translate(key).getDatatype()));
  }

  private void declare(Sort<?> sort, io.github.cvc5.Sort result) {
    translated.put(sort, context.arena.keep(result));
    declared.put(result, sort);
  }

  private io.github.cvc5.Sort build(Sort<?> sort, Function<Sort<?>, io.github.cvc5.Sort> argument) {
    TermManager terms = context.terms;
    io.github.cvc5.Sort[] parts =
        sort.arguments().stream().map(argument).toArray(io.github.cvc5.Sort[]::new);
    return switch (sort.kind()) {
      case BOOLEAN -> terms.getBooleanSort();
      case INTEGER -> terms.getIntegerSort();
      case REAL -> terms.getRealSort();
      case STRING -> terms.getStringSort();
      case REGEX -> terms.getRegExpSort();
      case ROUNDING_MODE -> terms.getRoundingModeSort();
      case BITVECTOR -> terms.mkBitVectorSort(sort.width());
      case FLOATING_POINT -> {
        context.needs.add(ExpertOption.ANY_FLOAT_FORMAT);
        yield terms.mkFloatingPointSort(sort.exponentWidth(), sort.significandWidth());
      }
      case ARRAY -> terms.mkArraySort(parts[0], parts[1]);
      case FUNCTION ->
          terms.mkFunctionSort(Arrays.copyOf(parts, parts.length - 1), parts[parts.length - 1]);
      case SEQUENCE -> terms.mkSequenceSort(parts[0]);
      case SET -> terms.mkSetSort(parts[0]);
      case BAG -> terms.mkBagSort(parts[0]);
      case TUPLE -> terms.mkTupleSort(parts);
      case NULLABLE -> terms.mkNullableSort(parts[0]);
      default -> throw new UnsupportedFeatureException("cvc5 does not support the sort " + sort);
    };
  }

  /** Declares a datatype, after the datatypes in it that do not hold it in turn. */
  private void declareDatatypes(Sort<?> root) {
    for (List<Sort<?>> cycle : SortOrder.groups(root, translated.keySet())) {
      List<Sort<?>> group =
          cycle.stream().filter(sort -> sort.kind() == SortKind.DATATYPE).toList();
      if (group.isEmpty()) {
        cycle.forEach(this::translate);
      } else {
        declareTogether(group, new HashSet<>(cycle));
      }
    }
  }

  private void declareTogether(List<Sort<?>> group, Set<Sort<?>> cycle) {
    if (group.size() < cycle.size()) {
      context.needs.add(ExpertOption.NESTED_RECURSION);
    }
    io.github.cvc5.Sort[] results =
        context.terms.mkDatatypeSorts(
            group.stream().map(sort -> declaration(sort, cycle)).toArray(DatatypeDecl[]::new));
    for (int i = 0; i < results.length; i++) {
      declare(group.get(i), results[i]);
    }
  }

  private DatatypeDecl declaration(Sort<?> sort, Set<Sort<?>> cycle) {
    DatatypeDecl datatype = context.terms.mkDatatypeDecl(sort.toString(), sort.isCoinductive());
    for (Datatype.Constructor constructor : sort.constructors()) {
      DatatypeConstructorDecl declaration =
          context.terms.mkDatatypeConstructorDecl(constructor.name());
      constructor
          .fields()
          .forEach(field -> declaration.addSelector(field.name(), fieldSort(field.sort(), cycle)));
      datatype.addConstructor(declaration);
    }
    return datatype;
  }

  private io.github.cvc5.Sort fieldSort(Sort<?> sort, Set<Sort<?>> cycle) {
    if (!cycle.contains(sort)) {
      return translate(sort);
    }
    return sort.kind() == SortKind.DATATYPE
        ? context.terms.mkUnresolvedDatatypeSort(sort.toString(), 0)
        : build(sort, part -> fieldSort(part, cycle));
  }

  Sort<?> toSort(io.github.cvc5.Sort sort) {
    return switch (sort.getKind()) {
      case BOOLEAN_SORT -> Sort.BOOLEAN;
      case INTEGER_SORT -> Sort.INTEGER;
      case REAL_SORT -> Sort.REAL;
      case STRING_SORT -> Sort.STRING;
      case REGLAN_SORT -> Sort.REGEX;
      case ROUNDINGMODE_SORT -> Sort.ROUNDING_MODE;
      case BITVECTOR_SORT -> Sort.bitvector(sort.getBitVectorSize());
      case FLOATINGPOINT_SORT ->
          Sort.floatingPoint(
              sort.getFloatingPointExponentSize(), sort.getFloatingPointSignificandSize());
      case ARRAY_SORT ->
          Sort.array(toSort(sort.getArrayIndexSort()), toSort(sort.getArrayElementSort()));
      case FUNCTION_SORT ->
          Sort.function(
              toSorts(sort.getFunctionDomainSorts()), toSort(sort.getFunctionCodomainSort()));
      case SEQUENCE_SORT -> Sort.sequence(toSort(sort.getSequenceElementSort()));
      case SET_SORT -> Sort.set(toSort(sort.getSetElementSort()));
      case BAG_SORT -> Sort.bag(toSort(sort.getBagElementSort()));
      case TUPLE_SORT -> Sort.tuple(toSorts(sort.getTupleSorts()));
      case NULLABLE_SORT -> Sort.nullable(toSort(sort.getNullableElementSort()));
      default ->
          Optional.<Sort<?>>ofNullable(declared.get(sort))
              .orElseThrow(
                  () -> new UnsupportedFeatureException("Concord has no sort for cvc5's " + sort));
    };
  }

  private List<Sort<?>> toSorts(io.github.cvc5.Sort[] sorts) {
    return Arrays.stream(sorts).<Sort<?>>map(this::toSort).toList();
  }
}
