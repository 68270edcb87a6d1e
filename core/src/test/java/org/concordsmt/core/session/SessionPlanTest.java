package org.concordsmt.core.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.concordsmt.core.check.Queries.product;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.concordsmt.api.Sort;
import org.concordsmt.core.check.Tracking;
import org.concordsmt.core.logic.Usage;
import org.junit.jupiter.api.Test;

class SessionPlanTest {
  private static final SessionMode SERIES = SessionMode.EMPTY.withStack(true, false);
  private static final Usage NONLINEAR = Usage.of(List.of(product()));
  private static final Usage WORDS = Usage.of(Sort.bitvector(8));

  private static SessionPlan plan(SessionMode open, int keepable, SessionMode wanted) {
    return SessionPlan.of(
        new SessionPlan.State(open, keepable, false, 0, false), wanted, 10, Optional.empty());
  }

  private static SessionMode tracking(Tracking tracking) {
    return new SessionMode(Usage.NONE, true, false, tracking, null, Map.of(), "");
  }

  @Test
  void aFirstQueryOpensWhatItWants() {
    assertThat(SessionPlan.of(null, SERIES, 10, Optional.empty()))
        .isEqualTo(new SessionPlan(SERIES, 0));
  }

  @Test
  void anIncrementalSessionStaysForQueriesThatItCovers() {
    assertThat(plan(SERIES.withUsage(NONLINEAR), 3, SERIES)).isEqualTo(new SessionPlan(null, 3));
    assertThat(plan(SessionMode.EMPTY, 3, SERIES)).isEqualTo(new SessionPlan(SERIES, 0));
  }

  @Test
  void aNewTheoryOpensASessionForTheOldOnesToo() {
    assertThat(plan(SERIES.withUsage(WORDS), 3, SERIES.withUsage(NONLINEAR)).reopenAs())
        .isEqualTo(SERIES.withUsage(WORDS.union(NONLINEAR)));
  }

  @Test
  void aStackThatNoPopReachesOpensARetractableSession() {
    assertThat(plan(SERIES, -1, SERIES).reopenAs()).isEqualTo(SERIES.withStack(true, true));
  }

  @Test
  void aNameWithAnotherMeaningOpensASession() {
    assertThat(
            SessionPlan.of(
                    new SessionPlan.State(SERIES, 3, true, 0, false), SERIES, 10, Optional.empty())
                .reopenAs())
        .isEqualTo(SERIES);
  }

  @Test
  void trackedAssumptionsStayAndTrackedAssertionsGo() {
    assertThat(plan(tracking(Tracking.ASSUMPTIONS), 1, SERIES).reopenAs()).isNull();
    assertThat(plan(tracking(Tracking.ALL_ASSERTIONS), 1, SERIES).reopenAs()).isEqualTo(SERIES);
    assertThat(plan(SERIES, 1, tracking(Tracking.ASSUMPTIONS)).reopenAs())
        .isEqualTo(tracking(Tracking.ASSUMPTIONS));
  }

  @Test
  void clutterOpensASessionButNotForAShortCheck() {
    SessionPlan.State cluttered = new SessionPlan.State(SERIES, 3, false, 300_000, false);
    assertThat(SessionPlan.of(cluttered, SERIES, 10, Optional.empty()).reopenAs())
        .isEqualTo(SERIES);
    assertThat(SessionPlan.of(cluttered, SERIES, 100_000, Optional.empty()).reopenAs()).isNull();
    assertThat(SessionPlan.of(cluttered, SERIES, 10, Optional.of(Duration.ofMillis(10))).reopenAs())
        .isNull();
  }
}
