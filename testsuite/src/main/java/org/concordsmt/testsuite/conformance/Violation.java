package org.concordsmt.testsuite.conformance;

import org.concordsmt.testsuite.bugs.Symptom;

/** A solver did not do what a case expects. */
final class Violation extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Symptom symptom;

  Violation(Symptom symptom, String message) {
    super(message);
    this.symptom = symptom;
  }

  Symptom symptom() {
    return symptom;
  }
}
