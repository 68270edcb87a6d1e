package org.concordsmt.core.solving.reuse;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ReuseAccountTest {
  private static final int NODES = 1_000;
  private static final long ATTEMPT = 10 * NODES;

  /** Returns how many of 10,000 checks get an attempt, if one attempt in so many succeeds. */
  private static int attempts(ReuseAccount account, int oneSuccessIn) {
    int attempts = 0;
    for (int check = 0; check < 10_000; check++) {
      if (account.affords(NODES, ATTEMPT)) {
        account.spend(ATTEMPT);
        if (++attempts % oneSuccessIn == 0) {
          account.saveCheck(NODES);
        }
      }
    }
    return attempts;
  }

  @Test
  void attemptsGoOnWhileTheyPay() {
    assertThat(attempts(new ReuseAccount(), 2)).isEqualTo(10_000);
  }

  @Test
  void attemptsThatLoseBecomeRareButNeverEnd() {
    assertThat(attempts(new ReuseAccount(), Integer.MAX_VALUE)).isBetween(5, 10);
    assertThat(attempts(new ReuseAccount(), 10)).isBetween(5, 30);
  }

  @Test
  void oldGainsFinanceOnlyAFewLosses() {
    ReuseAccount account = new ReuseAccount();
    attempts(account, 1);
    assertThat(attempts(account, Integer.MAX_VALUE)).isLessThan(60);
  }
}
