package org.concordsmt.bitwuzla;

import java.util.List;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Op;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Theory;
import org.concordsmt.spi.Quirk;
import org.concordsmt.spi.SymFpuQuirks;
import org.concordsmt.spi.Triggers;

/**
 * The known defects of Bitwuzla. The file of known bugs describes each, with a script that shows
 * it.
 */
final class BitwuzlaQuirks {
  private static final String VERSION = "0.8.2-dev-HEAD@86432ccd";

  /** Bitwuzla takes an array sort to have as many values as index and element have pairs. */
  private static final int FEWEST_ARRAYS = 4;

  static final List<Quirk> OF_FLOATS = SymFpuQuirks.of("bitwuzla", VERSION);

  static final List<Quirk> OWN =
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
          defect("one-result-for-two-conversions", Op.FP_TO_SBV).lowered(),
          defect("array-as-an-argument", Op.APPLY)
              .where(BitwuzlaQuirks::takesAnArray)
              .satValidated());

  private BitwuzlaQuirks() {}

  private static Quirk.Defect defect(String name, Op first, Op... others) {
    return Quirk.of("bitwuzla-" + name, first, others).seenIn(VERSION);
  }

  private static boolean takesAnArray(Formula application) {
    return application.children().get(0).sort().parameterSorts().stream()
        .anyMatch(sort -> sort.kind() == SortKind.ARRAY);
  }
}
