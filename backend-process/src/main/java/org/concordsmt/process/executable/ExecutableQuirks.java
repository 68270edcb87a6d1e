package org.concordsmt.process.executable;

import java.util.List;
import org.concordsmt.api.Op;
import org.concordsmt.spi.Quirk;
import org.concordsmt.spi.Triggers;

/**
 * The defects that an unknown executable is likely to have, since most solvers take their floats
 * from one library. Each is named after a script that shows it, and costs little where it is
 * absent.
 */
final class ExecutableQuirks {
  static final List<Quirk> ALL =
      List.of(
          Quirk.of("cvc5-round-to-integral-overflow", Op.FP_ROUND_TO_INTEGRAL)
              .where(node -> Triggers.isLopsided(node.sort()))
              .seenIn("1.3.2")
              .lowered(),
          Quirk.of(
                  "cvc5-conversion-without-spare-bits",
                  Op.FP_FROM_FP,
                  Op.FP_FROM_SBV,
                  Op.FP_FROM_UBV)
              .where(Triggers::roundsWithoutSpareBits)
              .seenIn("1.3.2")
              .lowered());

  private ExecutableQuirks() {}
}
