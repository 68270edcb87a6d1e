package org.concordsmt.core.reuse;

/** Spaces out attempts that keep failing, so that they take a vanishing share of the time. */
final class Backoff {
  private static final int LONGEST_PAUSE = 256;

  private final int patience;
  private int failures;
  private int pause;

  /** Creates a backoff that starts to pause after this many failures in a row. */
  Backoff(int patience) {
    this.patience = patience;
  }

  /** Tells whether to try this time. */
  boolean isDue() {
    if (pause > 0) {
      pause--;
      return false;
    }
    return true;
  }

  void record(boolean success) {
    failures =
        success
            ? 0
            : Math.min(failures + 1, patience + Integer.numberOfTrailingZeros(LONGEST_PAUSE));
    pause = failures <= patience ? 0 : 1 << (failures - patience);
  }
}
