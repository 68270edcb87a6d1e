package org.concordsmt.yices;

import static org.concordsmt.yices.YicesTranslator.checked;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.sri.yices.BigRational;
import com.sri.yices.YVal;
import com.sri.yices.YValTag;
import com.sri.yices.Yices;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.ElementValue;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.jspecify.annotations.Nullable;

/** The model of one check, whose values are read by the sorts that they should have. */
final class YicesModel {
  private static final FormulaManager FORMULAS = FormulaManager.create();

  private final long model;

  YicesModel(long context) {
    model = Yices.getModel(context, 1);
    checked(model == 0 ? -1 : 0);
  }

  Formula valueOf(int term, Sort<?> sort) {
    // The commonest sorts are read without a descriptor, which costs a call back into Java.
    if (sort.kind() == SortKind.BOOLEAN) {
      return FORMULAS.makeValue(BooleanValue.of(checked(Yices.getBoolValue(model, term)) != 0));
    } else if (sort.kind() == SortKind.BITVECTOR) {
      return FORMULAS.makeValue(bits(present(Yices.getBvValue(model, term))));
    }
    return read(present(Yices.getValue(model, term)), sort);
  }

  private static <T> T present(@Nullable T result) {
    checked(result == null ? -1 : 0);
    return Objects.requireNonNull(result);
  }

  private Formula read(YVal value, Sort<?> sort) {
    int tag = value.tag.ordinal();
    if (value.tag == YValTag.UNKNOWN) {
      return anyValue(sort);
    }
    return switch (sort.kind()) {
      case BOOLEAN ->
          FORMULAS.makeValue(BooleanValue.of(checked(Yices.valGetBool(model, tag, value.id)) != 0));
      case BITVECTOR -> FORMULAS.makeValue(bits(present(Yices.valGetBV(model, tag, value.id))));
      case INTEGER ->
          FORMULAS.makeValue(new IntegerValue(present(Yices.valGetInteger(model, tag, value.id))));
      case REAL -> {
        BigRational number = present(Yices.valGetRational(model, tag, value.id));
        yield FORMULAS.makeValue(new Rational(number.getNumerator(), number.getDenominator()));
      }
      case UNINTERPRETED -> {
        int[] indexAndType = new int[2];
        checked(Yices.valGetScalar(model, tag, value.id, indexAndType));
        yield FORMULAS.makeValue(new ElementValue(sort, indexAndType[0]));
      }
      default -> table(value, sort);
    };
  }

  private static Formula anyValue(Sort<?> sort) {
    return switch (sort.kind()) {
      case BOOLEAN -> FORMULAS.makeValue(BooleanValue.of(false));
      case BITVECTOR -> FORMULAS.makeValue(new BitvectorValue(sort.width(), BigInteger.ZERO));
      case INTEGER -> FORMULAS.makeValue(new IntegerValue(BigInteger.ZERO));
      case REAL -> FORMULAS.makeValue(Rational.ZERO);
      case UNINTERPRETED -> FORMULAS.makeValue(new ElementValue(sort, 0));
      default -> table(sort, anyValue(sort.elementSort()), List.of());
    };
  }

  private static BitvectorValue bits(boolean[] leastFirst) {
    byte[] bytes = new byte[(leastFirst.length + 7) / 8];
    for (int i = 0; i < leastFirst.length; i++) {
      bytes[bytes.length - 1 - i / 8] |= (byte) (leastFirst[i] ? 1 << (i % 8) : 0);
    }
    return new BitvectorValue(leastFirst.length, new BigInteger(1, bytes));
  }

  private record Entry(List<Formula> arguments, Formula result) {}

  private static List<Sort<?>> domain(Sort<?> sort) {
    return sort.kind() == SortKind.ARRAY ? List.of(sort.indexSort()) : sort.parameterSorts();
  }

  private Formula table(YVal function, Sort<?> sort) {
    int tag = function.tag.ordinal();
    List<Sort<?>> domain = domain(sort);
    YVal[] result = new YVal[1];
    YVal[] mappings = new YVal[checked(Yices.valFunctionCardinality(model, tag, function.id))];
    checked(Yices.valExpandFunction(model, tag, function.id, result, mappings));
    Formula otherwise = read(result[0], sort.elementSort());
    List<Entry> entries = new ArrayList<>();
    for (YVal mapping : mappings) {
      YVal[] arguments = new YVal[domain.size()];
      checked(Yices.valExpandMapping(model, mapping.tag.ordinal(), mapping.id, arguments, result));
      entries.add(
          new Entry(
              IntStream.range(0, arguments.length)
                  .mapToObj(i -> read(arguments[i], domain.get(i)))
                  .toList(),
              read(result[0], sort.elementSort())));
    }
    return table(sort, otherwise, entries);
  }

  private static Formula table(Sort<?> sort, Formula otherwise, List<Entry> entries) {
    if (sort.kind() == SortKind.ARRAY) {
      Formula array = FORMULAS.makeTerm(Op.CONST_ARRAY, List.of(), sort, List.of(otherwise));
      for (Entry entry : entries) {
        array = FORMULAS.makeTerm(Op.STORE, array, entry.arguments().get(0), entry.result());
      }
      return array;
    }
    List<Formula> parameters = new ArrayList<>();
    for (Sort<?> parameter : sort.parameterSorts()) {
      parameters.add(FORMULAS.makeBoundVariable(parameter, "x" + parameters.size()));
    }
    Formula body = otherwise;
    for (Entry entry : Lists.reverse(entries)) {
      List<Formula> tests =
          IntStream.range(0, parameters.size())
              .mapToObj(
                  i -> FORMULAS.makeTerm(Op.EQUAL, parameters.get(i), entry.arguments().get(i)))
              .toList();
      body =
          FORMULAS.makeTerm(
              Op.ITE, FORMULAS.makeTerm(Op.AND, List.of(), tests), entry.result(), body);
    }
    return FORMULAS.makeTerm(
        Op.LAMBDA,
        List.of(parameters.size()),
        ImmutableList.<Formula>builder().addAll(parameters).add(body).build());
  }

  void close() {
    Yices.freeModel(model);
  }
}
