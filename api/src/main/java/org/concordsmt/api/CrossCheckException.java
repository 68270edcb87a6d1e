package org.concordsmt.api;

/** Solvers disagree, or a solver's model breaks an assertion. One of them has a bug. */
public final class CrossCheckException extends SolverException {
  private static final long serialVersionUID = 1L;
  private static final int MAX_QUOTED = 4000;

  private final String script;

  /** Creates an exception from what was found and the SMT-LIB script that shows it. */
  public CrossCheckException(String finding, String script) {
    super(
        finding
            + (script.length() <= MAX_QUOTED
                ? "; this script reproduces it:\n" + script
                : "; script() reproduces it"));
    this.script = script;
  }

  /** Returns an SMT-LIB script that reproduces the finding. */
  public String script() {
    return script;
  }
}
