package org.concordsmt.testsuite;

import java.util.Locale;

/** What has come of certifying the {@code unsat} answers of a script, from best to worst. */
public enum ProofStatus {
  /** No check answered {@code unsat}. */
  NONE,
  CERTIFIED,
  /** Some {@code unsat} is not certified, which does not make it wrong. */
  UNCERTIFIED;

  /** Returns the spelling in reports, which is the name in lower case. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
