package org.concordsmt.api;

/** A truth value. */
public record BooleanValue(boolean value) implements Value {
  public static final BooleanValue TRUE = new BooleanValue(true);
  public static final BooleanValue FALSE = new BooleanValue(false);

  /** Returns {@link #TRUE} or {@link #FALSE}. */
  public static BooleanValue of(boolean value) {
    return value ? TRUE : FALSE;
  }

  @Override
  public Sort<BooleanFormula> sort() {
    return Sort.BOOLEAN;
  }

  @Override
  public String toString() {
    return Boolean.toString(value);
  }
}
