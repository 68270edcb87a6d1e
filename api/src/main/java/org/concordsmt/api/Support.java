package org.concordsmt.api;

/** How a solver comes by an operator, theory or service. */
public enum Support {
  /** The solver does it itself. */
  NATIVE,
  /** Concord rewrites it into what the solver has. Uses where that is unsound are refused. */
  LOWERED,
  /** Concord provides the service on top of plain checks. */
  SHARED,
  /** Asking for it raises {@link UnsupportedFeatureException}. */
  REFUSED
}
