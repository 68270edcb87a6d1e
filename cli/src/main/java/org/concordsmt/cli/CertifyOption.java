package org.concordsmt.cli;

import picocli.CommandLine.Option;

/** The option by which each {@code unsat} is checked. */
public final class CertifyOption {
  @Option(
      names = "--certify",
      description = "Check each unsat in Java, which finds a wrong one that all solvers share.")
  private boolean certify;

  /** Tells whether the option is given. */
  public boolean isGiven() {
    return certify;
  }
}
