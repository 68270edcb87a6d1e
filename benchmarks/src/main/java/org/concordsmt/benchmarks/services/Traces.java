package org.concordsmt.benchmarks.services;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.concordsmt.api.ArrayFormula;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.BooleanFormulaManager;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.IntegerFormulaManager;
import org.concordsmt.api.Sort;

/** Long program traces that cannot run, as one formula for each step. */
final class Traces {
  private static final FormulaManager FORMULAS = FormulaManager.create();
  private static final IntegerFormulaManager INTEGERS = FORMULAS.getIntegerFormulaManager();
  private static final BooleanFormulaManager BOOLEANS = FORMULAS.getBooleanFormulaManager();

  private Traces() {}

  static Map<String, List<BooleanFormula>> all(long seed) {
    Map<String, List<BooleanFormula>> traces = new LinkedHashMap<>();
    for (int steps : List.of(200, 2000)) {
      traces.put(steps + " assignments", assignments(steps, new Random(seed)));
    }
    traces.put("200 rounds of a loop", loop(200));
    for (int steps : List.of(10, 200)) {
      traces.put(steps + " branches", branches(steps));
    }
    for (int steps : List.of(15, 50)) {
      traces.put(steps + " allocations at a growing address", heap(steps, false));
      traces.put(steps + " allocations at any free address", heap(steps, true));
    }
    return traces;
  }

  private static IntegerFormula version(String name, int step) {
    return INTEGERS.makeVariable(name + step);
  }

  /** Each step moves an amount from one of eight accounts to another, which keeps their sum. */
  private static List<BooleanFormula> assignments(int steps, Random random) {
    List<IntegerFormula> accounts =
        new ArrayList<>(
            IntStream.range(0, 8).mapToObj(i -> version("account" + i + "_", 0)).toList());
    List<BooleanFormula> parts = new ArrayList<>(List.of(INTEGERS.sum(accounts).eq(100)));
    for (int step = 1; step <= steps; step++) {
      int from = random.nextInt(8);
      int to = (from + 1 + random.nextInt(7)) % 8;
      IntegerFormula amount = version("amount", step);
      IntegerFormula less = version("account" + from + "_", step);
      IntegerFormula more = version("account" + to + "_", step);
      parts.add(
          less.eq(accounts.set(from, less).minus(amount))
              .and(more.eq(accounts.set(to, more).plus(amount))));
    }
    parts.add(INTEGERS.sum(accounts).ne(100));
    return parts;
  }

  private static List<BooleanFormula> loop(int steps) {
    IntegerFormula n = INTEGERS.makeVariable("n");
    List<BooleanFormula> parts =
        new ArrayList<>(
            List.of(BOOLEANS.and(version("i", 0).eq(0), version("s", 0).eq(0), n.ge(0))));
    for (int k = 1; k <= steps; k++) {
      parts.add(
          BOOLEANS.and(
              version("i", k - 1).lt(n),
              version("i", k).eq(version("i", k - 1).plus(1)),
              version("s", k).eq(version("s", k - 1).plus(2))));
    }
    parts.add(version("i", steps).ge(n).and(version("s", steps).ne(n.times(2))));
    return parts;
  }

  private static List<BooleanFormula> branches(int steps) {
    List<BooleanFormula> parts =
        new ArrayList<>(List.of(version("a", 0).eq(0).and(version("b", 0).eq(0))));
    for (int k = 1; k <= steps; k++) {
      BooleanFormula choice = BOOLEANS.makeVariable("c" + k);
      IntegerFormula a = version("a", k - 1);
      IntegerFormula b = version("b", k - 1);
      parts.add(
          version("a", k)
              .eq(choice.ifThenElse(a.plus(1), a.plus(2)))
              .and(version("b", k).eq(choice.ifThenElse(b.plus(2), b.plus(1)))));
    }
    parts.add(version("a", steps).plus(version("b", steps)).ne(3L * steps));
    return parts;
  }

  /**
   * Each step allocates a cell and writes its number there. In the end, some cell has lost its
   * number.
   */
  private static List<BooleanFormula> heap(int steps, boolean anywhere) {
    BiFunction<String, Integer, ArrayFormula<IntegerFormula, IntegerFormula>> array =
        (name, step) -> FORMULAS.makeVariable(Sort.array(Sort.INTEGER, Sort.INTEGER), name + step);
    List<BooleanFormula> parts = new ArrayList<>();
    List<BooleanFormula> losses = new ArrayList<>();
    for (int k = 1; k <= steps; k++) {
      IntegerFormula pointer = version("p", k);
      BooleanFormula allocation =
          anywhere
              ? array
                  .apply("used", k - 1)
                  .select(pointer)
                  .eq(0)
                  .and(
                      array
                          .apply("used", k)
                          .eq(array.apply("used", k - 1).store(pointer, INTEGERS.makeNumber(1))))
              : pointer.eq(version("top", k - 1)).and(version("top", k).eq(pointer.plus(4)));
      parts.add(
          allocation.and(
              array
                  .apply("heap", k)
                  .eq(array.apply("heap", k - 1).store(pointer, INTEGERS.makeNumber(k)))));
      losses.add(array.apply("heap", steps).select(pointer).ne(k));
    }
    parts.add(BOOLEANS.or(losses));
    return parts;
  }
}
