package org.concordsmt.api;

/** Why a check gave neither {@code sat} nor {@code unsat}. */
public enum UnknownReason {
  /** The time limit passed. */
  TIMEOUT,
  /** The caller cancelled the check. */
  INTERRUPTED,
  /** The solver ran out of memory. */
  MEMORY,
  /** The solver gave up. */
  INCOMPLETE,
  /** The solver's process died or stopped making sense. */
  CRASHED,
  /** The search used up its resource limit. */
  RESOURCE_LIMIT
}
