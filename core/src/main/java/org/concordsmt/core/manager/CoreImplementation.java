package org.concordsmt.core.manager;

import org.concordsmt.api.Formula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.internal.Implementation;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.text.smtlib.print.Printer;

/** The service behind the static factories of the API. */
public final class CoreImplementation implements Implementation {
  @Override
  public FormulaManager formulaManager() {
    return Formulas.INSTANCE;
  }

  @Override
  public String describe(Formula formula) {
    return Printer.describe(Term.of(formula));
  }
}
