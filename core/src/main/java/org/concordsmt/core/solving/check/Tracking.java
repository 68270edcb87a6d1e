package org.concordsmt.core.solving.check;

/** What a check must be able to name as the cause of its {@code unsat}, from least to most. */
public enum Tracking {
  NONE,
  ASSUMPTIONS,
  /** The assumptions and the assertions that have a name. */
  NAMED_ASSERTIONS,
  ALL_ASSERTIONS;

  /** Tells whether this tracks all that the other does. */
  public boolean covers(Tracking other) {
    return compareTo(other) >= 0;
  }

  /** Returns the one that tracks more. */
  public Tracking or(Tracking other) {
    return covers(other) ? this : other;
  }

  /** Tells whether the newest assertion of a stack is tracked. */
  public boolean tracks(Assertions entry) {
    return this == ALL_ASSERTIONS || (this == NAMED_ASSERTIONS && entry.name() != null);
  }
}
