package org.concordsmt.core.proof.kernel;

/**
 * What one refutation may use.
 *
 * @param bytes about how much memory its clauses may take
 * @param checkpoint runs at every small step, and may end the work by throwing
 */
public record Budget(long bytes, Runnable checkpoint) {}
