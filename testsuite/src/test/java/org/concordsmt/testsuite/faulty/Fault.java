package org.concordsmt.testsuite.faulty;

import java.util.Locale;

/** What a deliberately wrong backend gets wrong. */
public enum Fault {
  /** Builds {@code bvor} for {@code bvxor}. */
  SWAPPED_OPERATOR,
  /** Builds {@code bvult} for {@code bvslt}. */
  FLIPPED_SIGNEDNESS,
  /** Flips the lowest bit of each bit-vector in a model. */
  WRONG_MODEL,
  /** Keeps the assertions of a level that was popped. */
  IGNORED_POP,
  /** Leaves out one of the failed assumptions, and with it a member of each core. */
  SHORT_CORE;

  /** Returns the solver string, such as "faulty:wrong-model". */
  public String solver() {
    return "faulty:" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
