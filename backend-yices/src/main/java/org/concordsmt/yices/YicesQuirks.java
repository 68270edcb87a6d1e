package org.concordsmt.yices;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.spi.Quirk;
import org.concordsmt.spi.Triggers;

/**
 * The known defects of Yices. The file of known bugs describes each, with a script that shows it.
 */
final class YicesQuirks {
  private static final String VERSION = "2.6.4";

  /** Up to this many indices, a model may name all or most cells of an array. */
  private static final long FEW_INDICES = 256;

  /** An array's default may have to be a new value, and a model soon has all of so few. */
  private static final long FEW_ELEMENTS = 16;

  /** From this width on, a few hundred products or quotients take gigabytes. */
  private static final int WIDE = 32;

  static final List<Quirk> ALL =
      List.of(
          defect("model-of-small-arrays", Op.VARIABLE)
              .where(symbol -> holds(symbol.sort(), YicesQuirks::hasFewElements))
              .runInWorker(),
          defect("model-with-an-array-as-argument", Op.VARIABLE)
              .where(symbol -> holds(symbol.sort(), YicesQuirks::takesAShortArray))
              .runInWorker(),
          defect(
                  "endless-bit-blasting",
                  Op.BV_MUL,
                  Op.BV_UDIV,
                  Op.BV_UREM,
                  Op.BV_SDIV,
                  Op.BV_SREM,
                  Op.BV_SMOD)
              .where(
                  node ->
                      node.sort().width() >= WIDE
                          && node.children().stream()
                              .noneMatch(operand -> operand.op() == Op.LITERAL))
              .runInWorker(),
          defect("value-of-an-equation-of-arrays", Op.EQUAL, Op.DISTINCT, Op.APPLY, Op.SELECT)
              .where(YicesQuirks::comparesArrays)
              .avoidedBy(Map.of("var-elim", "false")));

  private YicesQuirks() {}

  private static Quirk.Defect defect(String name, Op first, Op... others) {
    return Quirk.of("yices-" + name, first, others).seenIn(VERSION);
  }

  private static boolean holds(Sort<?> sort, Predicate<Sort<?>> test) {
    return test.test(sort) || sort.arguments().stream().anyMatch(part -> holds(part, test));
  }

  private static boolean hasFewElements(Sort<?> sort) {
    return sort.kind() == SortKind.ARRAY
        && Triggers.valueCount(sort.elementSort()) <= FEW_ELEMENTS
        && (isShort(sort) || sort.elementSort().kind() != SortKind.BOOLEAN);
  }

  /** To apply a function or to read an array is to compare the argument with others. */
  private static boolean comparesArrays(Formula node) {
    return node.children().stream()
        .skip(1)
        .anyMatch(operand -> operand.sort().kind() == SortKind.ARRAY);
  }

  private static boolean isShort(Sort<?> sort) {
    return sort.kind() == SortKind.ARRAY && Triggers.valueCount(sort.indexSort()) <= FEW_INDICES;
  }

  /** The last argument of an array's or a function's sort is its result. */
  private static boolean takesAShortArray(Sort<?> sort) {
    List<Sort<?>> parts = sort.arguments();
    return !parts.isEmpty()
        && parts.subList(0, parts.size() - 1).stream()
            .anyMatch(part -> holds(part, YicesQuirks::isShort));
  }
}
