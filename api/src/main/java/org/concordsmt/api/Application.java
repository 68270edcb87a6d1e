package org.concordsmt.api;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An operator with the indices and sorts that it is applied to, for checking them. */
record Application(
    Op op, List<Integer> indices, List<? extends Sort<?>> operands, @Nullable Sort<?> given) {

  Sort<?> check(Signature signature) {
    checkCounts(signature);
    int wrong = signature.firstMismatch(operands);
    if (wrong >= 0) {
      throw mismatch(wrong, signature.operand(wrong).describe(operands, wrong));
    }
    return resultSort(signature.result());
  }

  private void checkCounts(Signature signature) {
    int count = operands.size();
    if (count < signature.minArity() || count > signature.maxArity()) {
      String bound = signature.minArity() == signature.maxArity() ? "" : "at least ";
      throw invalid("takes " + bound + signature.minArity() + " operand(s), but got " + count);
    }
    if (signature.indexCount() != Signature.ANY && indices.size() != signature.indexCount()) {
      throw invalid("takes " + signature.indexCount() + " index(es), but got " + indices.size());
    }
    for (int index : indices) {
      require(index >= 0 || signature.result() == Result.WEIGHTS, "takes no negative index");
    }
    require(
        signature.takesSort() == (given != null), given == null ? "needs a sort" : "takes no sort");
  }

  private Sort<?> resultSort(Result rule) {
    return switch (rule) {
      case BOOLEAN -> Sort.BOOLEAN;
      case INTEGER -> Sort.INTEGER;
      case REAL -> Sort.REAL;
      case STRING -> Sort.STRING;
      case REGEX -> Sort.REGEX;
      case BIT -> Sort.bitvector(1);
      case FIRST -> operand(0);
      case LAST -> last();
      case ELEMENT -> operand(0).elementSort();
      case LEAF -> throw invalid("is not built from operands");
      case GIVEN -> Objects.requireNonNull(given);
      case QUANTIFIER -> quantifier();
      case LAMBDA -> Sort.function(operands.subList(0, boundBeforeBody()), last());
      case WITNESS -> witness();
      case RECURSIVE -> recursive();
      case APPLY -> apply();
      case CARDINALITY -> {
        given(SortKind.UNINTERPRETED);
        yield positiveIndex(Sort.BOOLEAN);
      }
      case POSITIVE_INDEX -> positiveIndex(op == Op.DIVISIBLE ? Sort.BOOLEAN : Sort.INTEGER);
      case WEIGHTS -> {
        require(
            indices.size() == operands.size() + 1, "needs a bound and one weight for each operand");
        yield Sort.BOOLEAN;
      }
      case CONCAT -> bitvector(operands.stream().mapToLong(Sort::width).sum());
      case EXTRACT -> {
        require(index(1) <= index(0) && index(0) < operand(0).width(), "needs width > high >= low");
        yield bitvector(index(0) - index(1) + 1L);
      }
      case EXTEND -> bitvector((long) operand(0).width() + index(0));
      case REPEAT -> bitvector((long) operand(0).width() * index(0));
      case INDEXED_BITVECTOR -> bitvector(index(0));
      case FLOAT_FROM_PARTS -> Sort.floatingPoint(operand(1).width(), operand(2).width() + 1);
      case FLOAT_FROM_BITS -> {
        Sort<?> format = Sort.floatingPoint(index(0), index(1));
        expect(0, Sort.bitvector(format.width()));
        yield format;
      }
      case INDEXED_FLOAT -> Sort.floatingPoint(index(0), index(1));
      case FLOAT_BITS -> Sort.bitvector(operand(0).width());
      case CONSTANT_ARRAY -> {
        expect(0, given(SortKind.ARRAY).elementSort());
        yield given(SortKind.ARRAY);
      }
      case FUNCTION_ARRAY -> {
        require(operand(0).parameterSorts().size() == 1, "needs a function of one parameter");
        yield Sort.array(operand(0).parameterSorts().get(0), operand(0).elementSort());
      }
      case CONSTRUCTOR -> construct();
      case SELECTOR -> field();
      case TESTER -> {
        fields(operand(0));
        yield Sort.BOOLEAN;
      }
      case UPDATER -> {
        expect(1, field());
        yield operand(0);
      }
      case LIFT -> {
        expect(
            0,
            Sort.function(
                Lists.transform(operands.subList(1, operands.size()), Sort::elementSort),
                operand(0).elementSort()));
        yield Sort.nullable(operand(0).elementSort());
      }
      case EMPTY_SEQUENCE -> given(SortKind.SEQUENCE);
      case EMPTY_SET -> given(SortKind.SET);
      case EMPTY_BAG -> given(SortKind.BAG);
      case SEQUENCE_OF -> Sort.sequence(operand(0));
      case SET_OF -> Sort.set(operand(0));
      case BAG_OF -> Sort.bag(operand(0));
      case MAP, FILTER, TEST_ELEMENTS, FOLD, FOLD_LEFT, PARTITION ->
          CollectionRules.withFunction(rule, this);
      case PROJECT,
          JOIN,
          TABLE_JOIN,
          PRODUCT,
          TRANSPOSE,
          CLOSURE,
          JOIN_IMAGE,
          IDENTITY,
          GROUP,
          AGGREGATE ->
          CollectionRules.relational(rule, this);
    };
  }

  private Sort<?> quantifier() {
    require(index(0) >= 1 && index(0) < operands.size(), "needs at least one variable, and a body");
    for (int i = index(0); i < operands.size(); i++) {
      expect(i, Sort.BOOLEAN);
    }
    return Sort.BOOLEAN;
  }

  private int boundBeforeBody() {
    require(index(0) == operands.size() - 1, "needs its variables and then one body");
    return index(0);
  }

  private Sort<?> witness() {
    require(boundBeforeBody() == 1, "binds one variable");
    expect(1, Sort.BOOLEAN);
    return operand(0);
  }

  private Sort<?> recursive() {
    int count = index(0);
    require(
        operands.size() == 2L * count && index(1) < count, "needs one definition for each name");
    for (int i = 0; i < count; i++) {
      expect(count + i, operand(i));
    }
    return operand(index(1));
  }

  private Sort<?> apply() {
    List<Sort<?>> parameters = operand(0).parameterSorts();
    int count = operands.size() - 1;
    require(
        count <= parameters.size(),
        "got " + count + " arguments for a function of " + parameters.size());
    for (int i = 0; i < count; i++) {
      if (!parameters.get(i).equals(operand(i + 1))) {
        throw new SortMismatchException(
            "argument "
                + (i + 1)
                + " of the function must have sort "
                + parameters.get(i)
                + ", but has "
                + operand(i + 1));
      }
    }
    Sort<?> result = operand(0).elementSort();
    return count == parameters.size()
        ? result
        : Sort.function(parameters.subList(count, parameters.size()), result);
  }

  private Sort<?> construct() {
    Sort<?> datatype = Objects.requireNonNull(given);
    List<Datatype.Field> fields = fields(datatype);
    require(
        fields.size() == operands.size(),
        datatype.constructors().get(index(0)).name() + " has " + fields.size() + " field(s)");
    for (int i = 0; i < fields.size(); i++) {
      expect(i, fields.get(i).sort());
    }
    return datatype;
  }

  private List<Datatype.Field> fields(Sort<?> datatype) {
    require(index(0) < datatype.constructors().size(), "names no constructor");
    return datatype.constructors().get(index(0)).fields();
  }

  private Sort<?> field() {
    List<Datatype.Field> fields = fields(operand(0));
    require(index(1) < fields.size(), "names no field");
    return fields.get(index(1)).sort();
  }

  private Sort<?> positiveIndex(Sort<?> result) {
    require(index(0) > 0, "needs a positive index");
    return result;
  }

  private static Sort<?> bitvector(long width) {
    return Sort.bitvector(SortLimits.check("the bit width", width, 1, SortLimits.BIT_WIDTH));
  }

  private Sort<?> given(SortKind kind) {
    if (given == null || given.kind() != kind) {
      throw new SortMismatchException(
          op.smtName() + " needs a sort of kind " + kind + ", but got " + given);
    }
    return given;
  }

  Sort<?> operand(int position) {
    return operands.get(position);
  }

  Sort<?> last() {
    return operands.get(operands.size() - 1);
  }

  int index(int position) {
    return indices.get(position);
  }

  void expect(int position, Sort<?> sort) {
    if (!sort.equals(operand(position))) {
      throw mismatch(position, sort.toString());
    }
  }

  void require(boolean condition, String complaint) {
    if (!condition) {
      throw invalid(complaint);
    }
  }

  private InvalidArgumentException invalid(String complaint) {
    return new InvalidArgumentException(
        op.smtName()
            + " "
            + complaint
            + (indices.isEmpty() ? "" : "; indices " + indices)
            + (operands.isEmpty()
                ? ""
                : "; operand sorts " + operands.subList(0, Math.min(operands.size(), 8))));
  }

  private SortMismatchException mismatch(int position, String expected) {
    return new SortMismatchException(
        "operand "
            + (position + 1)
            + " of "
            + op.smtName()
            + " must be "
            + expected
            + ", but has sort "
            + operand(position));
  }
}
