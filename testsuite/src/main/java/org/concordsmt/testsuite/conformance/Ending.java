package org.concordsmt.testsuite.conformance;

import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.testsuite.Outcome;
import org.concordsmt.testsuite.bugs.Symptom;
import org.jspecify.annotations.Nullable;

/**
 * How a case ended.
 *
 * @param symptom null unless the solver is at fault
 */
record Ending(Outcome outcome, @Nullable Symptom symptom, String message) {
  static Ending of(Case test, Trial trial) {
    boolean declared = test.needs().test(trial.capabilities());
    try {
      test.body().accept(trial);
      if (declared && trial.gaveUpLate()) {
        return new Ending(Outcome.TIMEOUT, null, ConformanceSuite.UNDECIDABLE);
      }
      return declared
          ? new Ending(Outcome.OK, null, "")
          : new Ending(
              Outcome.WRONG,
              Symptom.ERROR,
              "the solver does not declare this, but did not refuse it");
    } catch (Violation violation) {
      return new Ending(Outcome.WRONG, violation.symptom(), String.valueOf(violation.getMessage()));
    } catch (UnsupportedFeatureException refusal) {
      // What an executable was found to take is no promise of its own.
      return declared && !trial.context().getSolverName().contains("process:")
          ? new Ending(
              Outcome.WRONG,
              Symptom.ERROR,
              "the solver declares this, but refuses it: " + refusal.getMessage())
          : new Ending(Outcome.UNSUPPORTED, null, String.valueOf(refusal.getMessage()));
    } catch (UnknownResultException unknown) {
      String message = String.valueOf(unknown.getMessage());
      return switch (unknown.reason()) {
        case TIMEOUT -> new Ending(Outcome.TIMEOUT, null, message);
        case CRASHED, MEMORY -> new Ending(Outcome.CRASH, Symptom.CRASH, message);
        case INCOMPLETE, INTERRUPTED, RESOURCE_LIMIT ->
            new Ending(
                Outcome.WRONG,
                Symptom.ERROR,
                "the solver does not declare this incomplete, but gives " + message);
      };
    } catch (RuntimeException e) {
      return new Ending(Outcome.ERROR, Symptom.ERROR, e.toString());
    }
  }
}
