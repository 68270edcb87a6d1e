package org.concordsmt.api;

/** Reasoning beyond {@code sat} and {@code unsat}. */
public enum Service {
  ENUMERATION,
  MINIMAL_CORES,
  OPTIMIZATION,
  INTERPOLATION,
  QUANTIFIER_ELIMINATION,
  SIMPLIFICATION,
  STATISTICS,
  OPTIONS,
  PROOFS,
  ABDUCTION,
  SYNTHESIS,
  INSIGHT,
  NATIVE_ACCESS,
  TACTICS
}
