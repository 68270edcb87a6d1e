package org.concordsmt.core.solving.engine;

/** Which models are judged beyond those that a solver's profile calls for, and to what end. */
public enum Validation {
  /** None. */
  WHERE_DOUBTFUL,
  /** Every model. An invalid one is a finding, unless the solver was not trusted there anyway. */
  CROSS_CHECK,
  /** Every model, and an invalid one is a finding. */
  STRICT
}
