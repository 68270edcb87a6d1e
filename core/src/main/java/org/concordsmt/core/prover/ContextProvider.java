package org.concordsmt.core.prover;

import java.util.List;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.internal.SolverProvider;
import org.concordsmt.core.solving.registry.Backends;
import org.concordsmt.core.solving.registry.SolverChoice;

/** The service behind {@link SolverContextFactory}. */
public final class ContextProvider implements SolverProvider {
  /** Creates the provider. */
  public ContextProvider() {}

  @Override
  public SolverContext open(String solver) {
    return new Context(SolverChoice.parse(solver));
  }

  @Override
  public List<String> installedSolvers() {
    return Backends.names();
  }
}
