package org.concordsmt.z3;

import com.microsoft.z3.Native;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.LongUnaryOperator;
import org.concordsmt.api.Op;

/**
 * The tables in which one model lists its choices for unspecified results, such as divisions by
 * zero. Z3's evaluator would write out a whole table for each application.
 */
final class OpenResultTables {
  /** The functions that Z3 defines division by zero with; other operators are their own. */
  private static final Map<Op, String> AT_ZERO =
      Map.of(Op.INT_DIV, "div0", Op.MOD, "mod0", Op.REAL_DIV, "/0");

  private final Z3Symbols symbols;
  private final long z3;
  private final long model;
  private final LongUnaryOperator evaluate;
  private final Map<Long, Choices> tables = new HashMap<>();

  private record Choices(Map<List<Long>, Long> entries, long otherwise) {
    static final Choices NONE = new Choices(Map.of(), 0);
  }

  OpenResultTables(Z3Symbols symbols, long model, LongUnaryOperator evaluate) {
    this.symbols = symbols;
    this.z3 = symbols.context;
    this.model = model;
    this.evaluate = evaluate;
  }

  /** Returns the model's result for an application, or 0 if no table gives one. */
  long find(Op op, long application) {
    if (!AT_ZERO.containsKey(op) && op != Op.SELECTOR) {
      return 0;
    }
    List<Long> point = new ArrayList<>();
    for (int i = 0; i < Native.getAppNumArgs(z3, application); i++) {
      point.add(evaluate.applyAsLong(Native.getAppArg(z3, application, i)));
    }
    boolean byZero =
        op != Op.SELECTOR
            && point.stream().allMatch(value -> Native.isNumeralAst(z3, value))
            && Native.getNumeralString(z3, point.get(1)).equals("0");
    if (op != Op.SELECTOR && !byZero) {
      return 0;
    }
    Choices table =
        tables.computeIfAbsent(
            Native.getAppDecl(z3, application), operator -> read(function(op, operator)));
    return table.entries().getOrDefault(point, byZero ? table.otherwise() : 0);
  }

  private long function(Op op, long operator) {
    for (int i = 0; i < Native.modelGetNumFuncs(z3, model); i++) {
      long function = Native.modelGetFuncDecl(z3, model, i);
      if (function == operator
          || (symbols.symbol(function) == null && symbols.name(function).equals(AT_ZERO.get(op)))) {
        return function;
      }
    }
    return 0;
  }

  private Choices read(long function) {
    long table = function == 0 ? 0 : Native.modelGetFuncInterp(z3, model, function);
    if (table == 0) {
      return Choices.NONE;
    }
    Native.funcInterpIncRef(z3, table);
    Map<List<Long>, Long> entries = new HashMap<>();
    forEachEntry(z3, table, entries::put);
    long otherwise = Native.funcInterpGetElse(z3, table);
    Native.funcInterpDecRef(z3, table);
    return new Choices(
        entries, otherwise != 0 && Native.isNumeralAst(z3, otherwise) ? otherwise : 0);
  }

  /** Gives out the arguments and the result of each entry of a function's table, the last first. */
  static void forEachEntry(long z3, long table, BiConsumer<List<Long>, Long> action) {
    for (int i = Native.funcInterpGetNumEntries(z3, table) - 1; i >= 0; i--) {
      long entry = Native.funcInterpGetEntry(z3, table, i);
      Native.funcEntryIncRef(z3, entry);
      List<Long> point = new ArrayList<>();
      for (int position = 0; position < Native.funcEntryGetNumArgs(z3, entry); position++) {
        point.add(Native.funcEntryGetArg(z3, entry, position));
      }
      action.accept(point, Native.funcEntryGetValue(z3, entry));
      Native.funcEntryDecRef(z3, entry);
    }
  }
}
