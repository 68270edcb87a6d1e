package org.concordsmt.testsuite;

import java.util.Locale;

/** What the evaluator says about the models of a script, from best to worst. */
public enum ModelStatus {
  /** No check answered {@code sat}. */
  NONE,
  VALID,
  /** The evaluator cannot decide. */
  UNCHECKED,
  INVALID;

  /** Returns the worse of this status and another. */
  public ModelStatus worst(ModelStatus other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** Returns the spelling in reports, which is the name in lower case. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
