package org.concordsmt.spi;

import java.util.List;
import java.util.stream.Stream;
import org.concordsmt.api.Op;

/**
 * The defects of SymFPU before version 1.2, a library from which several solvers take their floats.
 */
public final class SymFpuQuirks {
  private SymFpuQuirks() {}

  /** Returns the quirks of a solver that builds on it, each named after the solver. */
  public static List<Quirk> of(String solver, String version) {
    return Stream.of(
            Quirk.of(solver + "-round-to-integral-overflow", Op.FP_ROUND_TO_INTEGRAL)
                .where(node -> Triggers.isLopsided(node.sort())),
            Quirk.of(
                    solver + "-conversion-without-spare-bits",
                    Op.FP_FROM_FP,
                    Op.FP_FROM_SBV,
                    Op.FP_FROM_UBV)
                .where(Triggers::roundsWithoutSpareBits),
            Quirk.of(
                    solver + "-arithmetic-in-a-tiny-format",
                    Op.FP_ADD,
                    Op.FP_SUB,
                    Op.FP_MUL,
                    Op.FP_DIV,
                    Op.FP_FMA,
                    Op.FP_REM)
                .where(node -> Triggers.isCramped(node.sort())),
            Quirk.of(solver + "-subnormal-square-root", Op.FP_SQRT)
                .where(node -> Triggers.isLopsided(node.sort())),
            Quirk.of(solver + "-float-to-one-signed-bit", Op.FP_TO_SBV)
                .where(node -> node.sort().width() == 1))
        .map(defect -> defect.seenIn(version).lowered())
        .toList();
  }
}
