package org.concordsmt.core.formula.eval;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.DatatypeValue;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Value;

/** Datatypes, tuples and nullables. */
final class DatatypeOperators {
  private static final int NULL = 0;
  private static final int SOME = 1;

  private DatatypeOperators() {}

  static Value apply(Operation operation) {
    return switch (operation.op()) {
      case CONSTRUCTOR ->
          new DatatypeValue(
              operation.sort(),
              operation.index(0),
              operation.evaluation().export(operation.operands()));
      case TESTER -> BooleanValue.of(hasConstructor(operation));
      case SELECTOR ->
          hasConstructor(operation)
              ? subject(operation).fields().get(operation.index(1))
              : operation.open();
      case UPDATER -> hasConstructor(operation) ? update(operation) : operation.get(0);
      case TUPLE_PROJECT -> project(subject(operation), operation.term().indices());
      case NULLABLE_LIFT -> lift(operation);
      default -> throw operation.missingCase();
    };
  }

  static List<Value> fields(Value tuple) {
    return ((DatatypeValue) tuple).fields();
  }

  static Value tuple(List<Value> fields) {
    return new DatatypeValue(Sort.tuple(Lists.transform(fields, Value::sort)), 0, fields);
  }

  static Value project(Value tuple, List<Integer> columns) {
    return tuple(Lists.transform(columns, fields(tuple)::get));
  }

  private static DatatypeValue subject(Operation operation) {
    return (DatatypeValue) operation.evaluation().functions.unfold(operation.get(0));
  }

  private static boolean hasConstructor(Operation operation) {
    return subject(operation).constructorIndex() == operation.index(0);
  }

  private static Value update(Operation operation) {
    List<Value> fields = new ArrayList<>(subject(operation).fields());
    fields.set(operation.index(1), operation.exported(1));
    return new DatatypeValue(operation.sort(), operation.index(0), fields);
  }

  private static Value lift(Operation operation) {
    List<Value> contents = new ArrayList<>();
    for (Value nullable : operation.operands().subList(1, operation.operands().size())) {
      if (fields(nullable).isEmpty()) {
        return new DatatypeValue(operation.sort(), NULL, List.of());
      }
      contents.add(fields(nullable).get(0));
    }
    Evaluation evaluation = operation.evaluation();
    Value result = evaluation.export(evaluation.functions.call(operation.get(0), contents));
    return new DatatypeValue(operation.sort(), SOME, List.of(result));
  }
}
