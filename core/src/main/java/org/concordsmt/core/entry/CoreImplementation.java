package org.concordsmt.core.entry;

import org.concordsmt.api.Formula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.internal.Implementation;
import org.concordsmt.core.manager.Formulas;
import org.concordsmt.core.smtlib.print.Printer;
import org.concordsmt.core.term.Term;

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
