package org.concordsmt.api.internal;

import java.util.List;
import java.util.ServiceLoader;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverUnavailableException;

/** The solvers that {@code concord-core} provides to the API. */
public interface SolverProvider {
  /** The one provider. */
  SolverProvider INSTANCE =
      ServiceLoader.load(SolverProvider.class, SolverProvider.class.getClassLoader())
          .findFirst()
          .orElseThrow(
              () ->
                  new SolverUnavailableException(
                      "solvers need org.concordsmt:concord-core; in a shaded jar, merge the files under META-INF/services"));

  /** Opens the context for a solver string. */
  SolverContext open(String solver);

  /** Returns the names of the installed solvers. */
  List<String> installedSolvers();
}
