package org.concordsmt.core.eval;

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

  static Value apply(Use use) {
    return switch (use.op()) {
      case CONSTRUCTOR ->
          new DatatypeValue(use.sort(), use.index(0), use.machine().export(use.operands()));
      case TESTER -> BooleanValue.of(hasConstructor(use));
      case SELECTOR -> hasConstructor(use) ? subject(use).fields().get(use.index(1)) : use.open();
      case UPDATER -> hasConstructor(use) ? update(use) : use.get(0);
      case TUPLE_PROJECT -> project(subject(use), use.term().indices());
      case NULLABLE_LIFT -> lift(use);
      default -> throw use.missingCase();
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

  private static DatatypeValue subject(Use use) {
    return (DatatypeValue) use.machine().functions.unfold(use.get(0));
  }

  private static boolean hasConstructor(Use use) {
    return subject(use).constructorIndex() == use.index(0);
  }

  private static Value update(Use use) {
    List<Value> fields = new ArrayList<>(subject(use).fields());
    fields.set(use.index(1), use.exported(1));
    return new DatatypeValue(use.sort(), use.index(0), fields);
  }

  private static Value lift(Use use) {
    List<Value> contents = new ArrayList<>();
    for (Value nullable : use.operands().subList(1, use.operands().size())) {
      if (fields(nullable).isEmpty()) {
        return new DatatypeValue(use.sort(), NULL, List.of());
      }
      contents.add(fields(nullable).get(0));
    }
    return new DatatypeValue(
        use.sort(),
        SOME,
        List.of(use.machine().export(use.machine().functions.call(use.get(0), contents))));
  }
}
