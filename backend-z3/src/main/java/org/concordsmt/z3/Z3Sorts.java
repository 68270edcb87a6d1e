package org.concordsmt.z3;

import com.google.common.base.CharMatcher;
import com.google.common.primitives.Longs;
import com.microsoft.z3.Native;
import com.microsoft.z3.Z3Exception;
import com.microsoft.z3.enumerations.Z3_sort_kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.concordsmt.api.Datatype;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.spi.SortOrder;

/**
 * The sorts of one context, in both directions. Each instance of a datatype is a sort of its own.
 */
final class Z3Sorts {
  private static final CharMatcher PLAIN =
      CharMatcher.inRange('!', '}').and(CharMatcher.noneOf("|\\\"();"));

  private final long context;
  private final Map<Sort<?>, Long> handles = new HashMap<>();
  private final Map<Long, Sort<?>> declared = new HashMap<>();
  private final Map<Long, List<Integer>> positions = new HashMap<>();
  private final Set<String> names = new HashSet<>();

  Z3Sorts(long context) {
    this.context = context;
  }

  /** Returns a symbol that is new in this context, and is {@code name} if Z3 can hold that. */
  long newSymbol(String name) {
    boolean usable =
        !name.isEmpty()
            && PLAIN.matchesAllOf(name)
            && name.indexOf('!') < 0
            && !names.contains(name);
    String label = usable ? name : PLAIN.retainFrom(name) + "~" + names.size();
    names.add(label);
    return Native.mkStringSymbol(context, label);
  }

  long handle(Sort<?> sort) {
    Long known = handles.get(sort);
    if (known == null) {
      known = create(sort);
      handles.put(sort, known);
    }
    return known;
  }

  long[] handles(List<Sort<?>> sorts) {
    return sorts.stream().mapToLong(this::handle).toArray();
  }

  private long create(Sort<?> sort) {
    return switch (sort.kind()) {
      case BOOLEAN -> Native.mkBoolSort(context);
      case INTEGER -> Native.mkIntSort(context);
      case REAL -> Native.mkRealSort(context);
      case BITVECTOR -> Native.mkBvSort(context, sort.width());
      case FLOATING_POINT -> {
        if (sort.significandWidth() < 3) {
          throw unsupported("floats with a significand of 2 bits");
        }
        yield Native.mkFpaSort(context, sort.exponentWidth(), sort.significandWidth());
      }
      case ROUNDING_MODE -> Native.mkFpaRoundingModeSort(context);
      case STRING -> Native.mkStringSort(context);
      case REGEX -> Native.mkReSort(context, handle(Sort.STRING));
      case SEQUENCE -> Native.mkSeqSort(context, handle(sort.elementSort()));
      case SET -> Native.mkSetSort(context, handle(sort.elementSort()));
      case ARRAY ->
          Native.mkArraySort(context, handle(sort.indexSort()), handle(sort.elementSort()));
      case FUNCTION ->
          Native.mkArraySortN(
              context,
              sort.parameterSorts().size(),
              handles(sort.parameterSorts()),
              handle(sort.elementSort()));
      case UNINTERPRETED -> {
        long handle = Native.mkUninterpretedSort(context, newSymbol(sort.name()));
        declared.put(handle, sort);
        yield handle;
      }
      case DATATYPE, TUPLE, NULLABLE -> declareDatatype(sort);
      default -> throw unsupported("sort " + sort);
    };
  }

  /** Declares a datatype, after the datatypes in it that do not hold it in turn. */
  private long declareDatatype(Sort<?> sort) {
    for (List<Sort<?>> cycle : SortOrder.groups(sort, handles.keySet())) {
      List<Sort<?>> group = cycle.stream().filter(Sort::hasConstructors).toList();
      if (group.isEmpty()) {
        handles(cycle);
      } else {
        declareTogether(group);
      }
    }
    return handle(sort);
  }

  private void declareTogether(List<Sort<?>> group) {
    Map<Sort<?>, Integer> places = new HashMap<>();
    group.forEach(member -> places.put(member, places.size()));
    long[] symbols = group.stream().mapToLong(member -> newSymbol(member.name())).toArray();
    for (int i = 0; i < symbols.length; i++) {
      handles.put(group.get(i), Z3Binding.datatypeSort(context, symbols[i]));
    }
    List<Long> constructors = new ArrayList<>();
    long[] lists = new long[symbols.length];
    long[] results = new long[symbols.length];
    try {
      for (int i = 0; i < lists.length; i++) {
        long[] own =
            group.get(i).constructors().stream()
                .mapToLong(constructor -> constructor(constructor, places))
                .toArray();
        constructors.addAll(Longs.asList(own));
        lists[i] = Native.mkConstructorList(context, own.length, own);
      }
      Native.mkDatatypes(context, symbols.length, symbols, results, lists);
    } catch (Z3Exception e) {
      throw unsupported("datatype " + group.get(0) + " (" + e.getMessage() + ")");
    } finally {
      Arrays.stream(lists).forEach(list -> Native.delConstructorList(context, list));
      constructors.forEach(constructor -> Native.delConstructor(context, constructor));
    }
    for (int i = 0; i < results.length; i++) {
      handles.put(group.get(i), results[i]);
      declared.put(results[i], group.get(i));
      recordPositions(results[i], group.get(i).constructors());
    }
  }

  private void recordPositions(long datatype, List<Datatype.Constructor> constructors) {
    for (int i = 0; i < constructors.size(); i++) {
      positions.put(Native.getDatatypeSortConstructor(context, datatype, i), List.of(i));
      for (int field = 0; field < constructors.get(i).fields().size(); field++) {
        positions.put(
            Native.getDatatypeSortConstructorAccessor(context, datatype, i, field),
            List.of(i, field));
      }
    }
  }

  /** Returns the indices that stand for the declaration of a constructor or a selector. */
  List<Integer> position(long declaration) {
    return Objects.requireNonNull(positions.get(declaration));
  }

  private long constructor(Datatype.Constructor constructor, Map<Sort<?>, Integer> places) {
    int count = constructor.fields().size();
    long[] fieldNames = new long[count];
    long[] fieldSorts = new long[count];
    int[] members = new int[count];
    for (int i = 0; i < count; i++) {
      Datatype.Field field = constructor.fields().get(i);
      fieldNames[i] = newSymbol(field.name());
      members[i] = places.getOrDefault(field.sort(), 0);
      fieldSorts[i] = places.containsKey(field.sort()) ? 0 : handle(field.sort());
    }
    return Native.mkConstructor(
        context,
        newSymbol(constructor.name()),
        newSymbol("is-" + constructor.name()),
        count,
        fieldNames,
        fieldSorts,
        members);
  }

  /** Returns the sort of a handle. An array with several indices is a function. */
  Sort<?> sort(long handle) {
    Sort<?> known = declared.get(handle);
    if (known != null) {
      return known;
    }
    return switch (Z3_sort_kind.fromInt(Native.getSortKind(context, handle))) {
      case Z3_BOOL_SORT -> Sort.BOOLEAN;
      case Z3_INT_SORT, Z3_CHAR_SORT -> Sort.INTEGER;
      case Z3_REAL_SORT -> Sort.REAL;
      case Z3_BV_SORT -> Sort.bitvector(Native.getBvSortSize(context, handle));
      case Z3_FLOATING_POINT_SORT ->
          Sort.floatingPoint(
              Native.fpaGetEbits(context, handle), Native.fpaGetSbits(context, handle));
      case Z3_ROUNDING_MODE_SORT -> Sort.ROUNDING_MODE;
      case Z3_RE_SORT -> Sort.REGEX;
      case Z3_SEQ_SORT ->
          Native.isStringSort(context, handle)
              ? Sort.STRING
              : Sort.sequence(sort(Native.getSeqSortBasis(context, handle)));
      case Z3_ARRAY_SORT -> arraySort(handle);
      default -> throw Z3Importer.inexpressible("sort " + Native.sortToString(context, handle));
    };
  }

  private Sort<?> arraySort(long handle) {
    Sort<?> index = sort(Native.getArraySortDomain(context, handle));
    Sort<?> element = sort(Native.getArraySortRange(context, handle));
    if (Native.mkArraySort(
            context,
            Native.getArraySortDomain(context, handle),
            Native.getArraySortRange(context, handle))
        == handle) {
      return Sort.array(index, element);
    }
    // The C interface does not tell the number of indices, so only a sort of ours can be read.
    return handles.entrySet().stream()
        .filter(entry -> entry.getValue() == handle)
        .findAny()
        .orElseThrow(() -> Z3Importer.inexpressible("sort " + Native.sortToString(context, handle)))
        .getKey();
  }

  static UnsupportedFeatureException unsupported(String feature) {
    return new UnsupportedFeatureException(Z3Backend.NAME + " does not support " + feature);
  }
}
