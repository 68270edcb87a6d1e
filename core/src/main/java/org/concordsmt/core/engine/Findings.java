package org.concordsmt.core.engine;

import org.concordsmt.api.CrossCheckException;

/** Reports a solver's bug together with a script that shows it. */
final class Findings {
  private Findings() {}

  static CrossCheckException of(String finding, Query query) {
    return new CrossCheckException(finding, query.formulas() + "(check-sat)\n");
  }
}
