package org.concordsmt.api.internal;

import java.util.ServiceLoader;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.SolverUnavailableException;

/** What {@code concord-core} provides to the API. */
public interface Implementation {
  /** The one implementation. */
  Implementation INSTANCE = load();

  private static Implementation load() {
    return ServiceLoader.load(Implementation.class, Implementation.class.getClassLoader())
        .findFirst()
        .orElseThrow(
            () ->
                new SolverUnavailableException(
                    "concord-api needs org.concordsmt:concord-core beside it; in a shaded jar, merge the files under META-INF/services"));
  }

  /** Returns the formula manager. */
  FormulaManager formulaManager();

  /** Returns the text of {@code formula.toString()}. */
  String describe(Formula formula);
}
