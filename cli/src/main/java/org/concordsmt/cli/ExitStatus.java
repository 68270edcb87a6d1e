package org.concordsmt.cli;

/** The exit statuses of every command. */
public final class ExitStatus {
  public static final int CLEAN = 0;

  /** A disagreement, a wrong model or a crash; for {@code solve}, an error reply. */
  public static final int FINDING = 1;

  /** Wrong usage, unreadable input or lost output. */
  public static final int USAGE = 2;

  private ExitStatus() {}
}
