package org.concordsmt.core.engine;

import org.concordsmt.api.CrossCheckException;
import org.concordsmt.core.smtlib.print.Printer;

/** Reports a solver's bug together with a script that shows it. */
final class Findings {
  private Findings() {}

  static CrossCheckException of(String finding, Query query) {
    return new CrossCheckException(finding, Printer.script(query.formulas()) + "(check-sat)\n");
  }
}
