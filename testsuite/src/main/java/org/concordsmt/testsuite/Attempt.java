package org.concordsmt.testsuite;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.concordsmt.api.Verdict;

/**
 * What one solver did with a script, before it is compared with the others.
 *
 * @param checks one entry for each of the row's answers
 */
record Attempt(Row row, List<Check> checks) {
  /** One answer, with the status of its model and whether {@code :status} contradicts it. */
  record Check(Verdict answer, ModelStatus model, boolean againstStatus, boolean certified) {
    Check(Verdict answer, ModelStatus model, boolean againstStatus) {
      this(answer, model, againstStatus, false);
    }
  }

  /** Recovers what a stored row tells: its worst model stands for each. */
  static Attempt of(Row row) {
    List<Check> checks = new ArrayList<>();
    for (Verdict answer : row.answers()) {
      checks.add(
          new Check(
              answer,
              answer == Verdict.SAT ? row.model() : ModelStatus.NONE,
              false,
              answer == Verdict.UNSAT && row.proof().equals(Optional.of(ProofStatus.CERTIFIED))));
    }
    return new Attempt(row, checks);
  }
}
