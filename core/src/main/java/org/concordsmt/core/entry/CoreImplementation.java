package org.concordsmt.core.entry;

import org.concordsmt.api.Formula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.Value;
import org.concordsmt.api.internal.Implementation;
import org.concordsmt.core.manager.Formulas;

/** The service behind the static factories of the API. */
public final class CoreImplementation implements Implementation {
  @Override
  public FormulaManager formulaManager() {
    return Formulas.INSTANCE;
  }

  @Override
  public String describe(Formula formula) {
    return formula.name().orElseGet(() -> formula.value().map(Value::toString).orElse("(" + formula.op().smtName() + " ...)"));
  }
}
