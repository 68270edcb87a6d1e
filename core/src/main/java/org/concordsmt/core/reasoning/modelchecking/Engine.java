package org.concordsmt.core.reasoning.modelchecking;

/** One way to decide some properties, which works in short turns. */
interface Engine {
  /** Returns how much of the time it deserves beside others. */
  int weight();

  /** Tells whether it has something to do now. It is asked only between turns. */
  boolean isReady();

  /** Tells whether its present work is still of use. Any thread may ask. */
  boolean isWanted();

  /**
   * Tells whether it is sure to end, given a depth. Any other is stopped soon after those that are.
   */
  boolean isBounded();

  /** Does a small piece of work. If that throws at a deadline, a later call takes it up again. */
  void advance();
}
