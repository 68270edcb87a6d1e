package org.concordsmt.core.reasoning.horn;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.HornResult;

/**
 * An answer to Horn clauses. Its definitions are written out only when somebody wants them.
 *
 * @param answer has no definitions
 * @param interpretation what was confirmed, after a {@code sat} with evidence
 */
record Finding(HornResult answer, Optional<Interpretation> interpretation) {
  static Finding safe(Interpretation confirmed) {
    return new Finding(
        new HornResult(CheckResult.sat(), Map.of(), List.of()), Optional.of(confirmed));
  }

  static Finding violated(List<HornResult.Step> derivation) {
    return new Finding(new HornResult(CheckResult.unsat(), Map.of(), derivation), Optional.empty());
  }

  static Finding withoutEvidence(CheckResult result) {
    return new Finding(new HornResult(result, Map.of(), List.of()), Optional.empty());
  }
}
