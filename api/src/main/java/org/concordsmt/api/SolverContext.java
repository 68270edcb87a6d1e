package org.concordsmt.api;

/** A chosen solver, from which provers are opened. Contexts are cheap and thread-safe. */
public interface SolverContext extends AutoCloseable {
  /** Returns the manager. Its formulas go to any solver, and outlive this context. */
  FormulaManager getFormulaManager();

  /** Returns the solver string in its normal form, such as "portfolio:z3+cvc5". */
  String getSolverName();

  /**
   * Loads the solver and returns its version; for a combination, the name and version of each
   * member.
   *
   * @throws SolverUnavailableException if it cannot load; the message says why
   */
  String getVersion();

  /** Returns what the solver can be asked; for a combination, the best that any member offers. */
  Capabilities getCapabilities();

  /**
   * Opens a prover with {@link ProverOptions#defaults()}.
   *
   * @throws InvalidArgumentException if the solver refuses an option of the solver string
   * @throws SolverUnavailableException if the solver cannot load
   * @throws SolverStateException if this context is closed
   */
  default ProverEnvironment newProverEnvironment() {
    return newProverEnvironment(ProverOptions.defaults());
  }

  /**
   * Opens a prover without assertions.
   *
   * @throws InvalidArgumentException if the solver refuses the name or value of a native option
   * @throws SolverUnavailableException if the solver cannot load
   * @throws SolverStateException if this context is closed
   * @throws UnsupportedFeatureException if there is a resource limit, and the solver does not count
   *     resources
   */
  ProverEnvironment newProverEnvironment(ProverOptions options);

  /**
   * Opens a runner of scripts with {@link ProverOptions#defaults()}.
   *
   * @throws SolverStateException if this context is closed
   */
  default ScriptRunner newScriptRunner() {
    return newScriptRunner(ProverOptions.defaults());
  }

  /**
   * Opens a runner of scripts. A script's own options are added to these.
   *
   * @throws SolverStateException if this context is closed
   */
  default ScriptRunner newScriptRunner(ProverOptions options) {
    throw new UnsupportedFeatureException("this context does not run scripts");
  }

  /**
   * Closes the provers that are still open, cancelling their checks. Closing again does nothing.
   */
  @Override
  void close();
}
