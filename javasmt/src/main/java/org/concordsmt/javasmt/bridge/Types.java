package org.concordsmt.javasmt.bridge;

import com.google.common.base.Preconditions;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import java.util.stream.Stream;
import org.concordsmt.api.Datatype;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.sosy_lab.java_smt.api.FormulaType;
import org.sosy_lab.java_smt.api.FormulaType.ArrayFormulaType;
import org.sosy_lab.java_smt.api.FormulaType.BitvectorType;
import org.sosy_lab.java_smt.api.FormulaType.EnumerationFormulaType;
import org.sosy_lab.java_smt.api.FormulaType.FloatingPointType;

/** JavaSMT's types for Concord's sorts, and back. */
public final class Types {
  private Types() {}

  /** Returns the type of a sort, or throws {@link IllegalArgumentException} if JavaSMT has none. */
  public static FormulaType<?> type(Sort<?> sort) {
    return switch (sort.kind()) {
      case BOOLEAN -> FormulaType.BooleanType;
      case INTEGER -> FormulaType.IntegerType;
      case REAL -> FormulaType.RationalType;
      case BITVECTOR -> FormulaType.getBitvectorTypeWithSize(sort.width());
      case FLOATING_POINT ->
          FormulaType.getFloatingPointType(sort.exponentWidth(), sort.significandWidth() - 1);
      case ROUNDING_MODE -> FormulaType.FloatingPointRoundingModeType;
      case STRING -> FormulaType.StringType;
      case REGEX -> FormulaType.RegexType;
      case ARRAY -> FormulaType.getArrayType(type(sort.indexSort()), type(sort.elementSort()));
      default -> {
        Preconditions.checkArgument(
            isEnumeration(sort), "JavaSMT has no type for the sort %s", sort);
        yield FormulaType.getEnumerationType(
            sort.name(),
            ImmutableSet.copyOf(Lists.transform(sort.constructors(), Datatype.Constructor::name)));
      }
    };
  }

  private static boolean isEnumeration(Sort<?> sort) {
    return sort.kind() == SortKind.DATATYPE
        && sort.constructors().stream().allMatch(constructor -> constructor.fields().isEmpty());
  }

  /** Returns the sort of a type. JavaSMT does not count a float's hidden bit, and SMT-LIB does. */
  static Sort<?> sort(FormulaType<?> type) {
    if (type instanceof BitvectorType bits) {
      return Errors.building(() -> Sort.bitvector(bits.getSize()));
    } else if (type instanceof FloatingPointType format) {
      return Errors.building(
          () -> Sort.floatingPoint(format.getExponentSize(), format.getMantissaSize() + 1));
    } else if (type instanceof ArrayFormulaType<?, ?> array) {
      return Sort.array(sort(array.getIndexType()), sort(array.getElementType()));
    } else if (type instanceof EnumerationFormulaType enumeration) {
      return Errors.building(
          () ->
              Sort.datatype(
                  Datatype.of(
                      enumeration.getName(),
                      enumeration.getElements().stream()
                          .map(Datatype::constructor)
                          .toArray(Datatype.Constructor[]::new))));
    }
    return Stream.<Sort<?>>of(
            Sort.BOOLEAN, Sort.INTEGER, Sort.REAL, Sort.STRING, Sort.REGEX, Sort.ROUNDING_MODE)
        .filter(sort -> type.equals(type(sort)))
        .findAny()
        .orElseThrow();
  }
}
