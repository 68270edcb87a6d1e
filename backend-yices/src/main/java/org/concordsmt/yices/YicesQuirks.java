package org.concordsmt.yices;

import java.util.List;
import java.util.Map;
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

  /** A model may use up so few indices, and then need a new one to tell two arrays apart. */
  private static final long FEW_INDICES = 256;

  /** It needs a new element only if it has more arrays than elements, so fewer are at risk. */
  private static final long FEW_ELEMENTS = 16;

  /** From this width on, a few hundred products or quotients take gigabytes. */
  private static final int WIDE = 32;

  static final List<Quirk> ALL =
      List.of(
          defect("model-of-small-arrays", Op.VARIABLE)
              .where(symbol -> holdsASmallArray(symbol.sort()))
              .runInWorker(),
          defect(
                  "endless-bit-blasting",
                  Op.BV_MUL,
                  Op.BV_UDIV,
                  Op.BV_UREM,
                  Op.BV_SDIV,
                  Op.BV_SREM,
                  Op.BV_SMOD)
              .where(node -> node.sort().width() >= WIDE)
              .where(
                  node -> node.children().stream().noneMatch(operand -> operand.op() == Op.LITERAL))
              .runInWorker(),
          defect("value-of-an-equation-of-arrays", Op.EQUAL, Op.DISTINCT, Op.APPLY, Op.SELECT)
              .where(YicesQuirks::comparesArrays)
              .avoidedBy(Map.of("var-elim", "false")));

  private YicesQuirks() {}

  private static Quirk.Defect defect(String name, Op first, Op... others) {
    return Quirk.of("yices-" + name, first, others).seenIn(VERSION);
  }

  private static boolean holdsASmallArray(Sort<?> sort) {
    boolean small =
        sort.kind() == SortKind.ARRAY
            && (Triggers.valueCount(sort.indexSort()) <= FEW_INDICES
                || (sort.elementSort().kind() != SortKind.BOOLEAN
                    && Triggers.valueCount(sort.elementSort()) <= FEW_ELEMENTS));
    return small || sort.arguments().stream().anyMatch(YicesQuirks::holdsASmallArray);
  }

  /** To apply a function or to read an array is to compare the argument with others. */
  private static boolean comparesArrays(Formula node) {
    return node.children().stream()
        .skip(1)
        .anyMatch(operand -> operand.sort().kind() == SortKind.ARRAY);
  }
}
