package org.concordsmt.bitwuzla;

import java.util.List;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Op;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Theory;
import org.concordsmt.spi.Quirk;
import org.concordsmt.spi.Triggers;

/**
 * The known defects of Bitwuzla. The file of known bugs describes each, with a script that shows
 * it.
 */
final class BitwuzlaQuirks {
  /** Bitwuzla takes an array sort to have as many values as index and element have pairs. */
  private static final int FEWEST_ARRAYS = 4;

  static final List<Quirk> ALL =
      List.of(
          // A shift by a literal is gone before the faulty rule sees it.
          defect("sum-of-shifts", Op.BV_SHL)
              .where(shift -> shift.children().get(1).op() != Op.LITERAL)
              .lowered(),
          defect("distinct-arrays", Op.DISTINCT)
              .where(node -> node.children().size() > FEWEST_ARRAYS)
              .where(node -> Triggers.uses(node.children().get(0).sort(), Theory.ARRAYS))
              .lowered(),
          defect("choice-between-zeros", Op.FP_MIN, Op.FP_MAX).lowered(),
          defect("round-to-integral-overflow", Op.FP_ROUND_TO_INTEGRAL)
              .where(node -> Triggers.isLopsided(node.sort()))
              .lowered(),
          defect("conversion-without-spare-bits", Op.FP_FROM_FP, Op.FP_FROM_SBV, Op.FP_FROM_UBV)
              .where(Triggers::roundsWithoutSpareBits)
              .lowered(),
          defect(
                  "arithmetic-in-a-tiny-format",
                  Op.FP_ADD,
                  Op.FP_SUB,
                  Op.FP_MUL,
                  Op.FP_DIV,
                  Op.FP_FMA,
                  Op.FP_REM)
              .where(node -> Triggers.isCramped(node.sort()))
              .lowered(),
          defect("subnormal-square-root", Op.FP_SQRT)
              .where(node -> Triggers.isLopsided(node.sort()))
              .lowered(),
          defect("float-to-one-signed-bit", Op.FP_TO_SBV)
              .where(node -> node.sort().width() == 1)
              .lowered(),
          defect("one-result-for-two-conversions", Op.FP_TO_SBV).lowered(),
          defect("array-as-an-argument", Op.APPLY)
              .where(BitwuzlaQuirks::takesAnArray)
              .satValidated(),
          defect("unfinished-model", Op.FORALL, Op.EXISTS).satValidated());

  private BitwuzlaQuirks() {}

  private static Quirk.Defect defect(String name, Op first, Op... others) {
    return Quirk.of("bitwuzla-" + name, first, others).seenIn("0.8.2-dev-HEAD@86432ccd");
  }

  private static boolean takesAnArray(Formula application) {
    return application.children().get(0).sort().parameterSorts().stream()
        .anyMatch(sort -> sort.kind() == SortKind.ARRAY);
  }
}
