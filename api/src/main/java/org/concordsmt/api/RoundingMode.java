package org.concordsmt.api;


/** The five rounding modes of IEEE 754. */
public enum RoundingMode implements Value {
  NEAREST_TIES_TO_EVEN("RNE"),
  NEAREST_TIES_AWAY("RNA"),
  TOWARD_POSITIVE("RTP"),
  TOWARD_NEGATIVE("RTN"),
  TOWARD_ZERO("RTZ");

  private final String smtName;

  RoundingMode(String smtName) {
    this.smtName = smtName;
  }

  /** Returns the short SMT-LIB name. */
  public String smtName() {
    return smtName;
  }

  @Override
  public Sort<RoundingModeFormula> sort() {
    return Sort.ROUNDING_MODE;
  }
}
