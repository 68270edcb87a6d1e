package org.concordsmt.testsuite;

import java.util.Locale;

/** Whether a row shows a fault of a solver: a disagreement, a wrong answer or model, or a crash. */
public enum Finding {
  NONE,
  /** A fault that the file of known bugs lists. */
  KNOWN,
  NEW;

  /** Returns the spelling in reports, which is the name in lower case. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
